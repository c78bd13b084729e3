import { createElement as h, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { connect } from 'varve';
import * as react from 'varve/react';
import * as vue from 'varve/vue';
import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';

test('a server renders the loading state and starts no worker', async () => {
  let workers = 0;
  const db = connect({ name: 'notes', worker: () => workers++ });
  const States = () => `${react.useLive(db.status$).status} ${react.useLivePages(db.notes.all(), 2).status}`;
  const Count = () => react.useSuspenseLive(db.notes.all().observeCount());
  expect(renderToString(h(States))).toBe('loading loading');
  expect(renderToString(h(Suspense, { fallback: h('i', null, 'wait') }, h(Count)))).toContain('<i>wait</i>');

  const setup = () => {
    const [status, pages] = [vue.useLive(db.status$), vue.useLivePages(db.notes.all(), 2)];
    return () => `${status.status.value} ${pages.status.value}`;
  };
  expect(await renderVue(createSSRApp({ setup }))).toBe('loading loading');
  await new Promise((resolve) => setTimeout(resolve));
  expect(workers).toBe(0);
});
