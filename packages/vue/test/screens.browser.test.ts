import { optimistic } from 'varve/optimistic';
import { useDocument, useLive } from 'varve/vue';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, createSSRApp, h, nextTick, ref } from 'vue';
import { container, ids, note, notesDatabase, SENTENCE, typeInto } from '../../binding/test/notes';

function mount(setup, element = container(), create = createApp) {
  const app = create({ setup });
  app.mount(element);
  let isMounted = true;
  const unmount = () => {
    if (isMounted) app.unmount();
    isMounted = false;
  };
  onTestFinished(unmount);
  return { element, unmount, shows: (text) => expect.poll(() => element.textContent).toBe(text) };
}

test('typing into a bound input keeps every letter and the caret, and a click shows in its frame', async () => {
  const { db } = await notesDatabase();
  const fast = optimistic(db);
  const { element, shows } = mount(() => {
    const { data } = useDocument(fast.notes, 1);
    return () =>
      data.value && [
        h('input', { value: data.value.text, onInput: ({ target }) => fast.notes.update(1, { text: target.value }) }),
        h('button', { onClick: () => fast.notes.update(1, { tag: 'done' }) }, data.value.tag),
      ];
  });
  await shows('odd');
  const input = element.querySelector('input');
  await typeInto(input, 2, SENTENCE);
  const text = `wo${SENTENCE}rd1`;
  expect([(await db.notes.get(1)).text, input.value, input.selectionStart]).toEqual([text, text, 2 + SENTENCE.length]);
  element.querySelector('button').click();
  await nextTick();
  expect(element.textContent).toBe('done');
});

test('useDocument never gives the document of another id, even before the next render', async () => {
  const { db } = await notesDatabase();
  const id = ref(1);
  let live;
  const { shows } = mount(() => {
    live = useDocument(db.notes, id);
    return () => `${live.status.value} ${live.data.value?.text}`;
  });
  await shows('ready word1');
  id.value = 2;
  expect([live.status.value, live.data.value]).toEqual(['loading', undefined]);
  await shows('ready word2');
  id.value = undefined;
  await shows('idle undefined');
});

test('a commit is drawn in one render, and the hooks follow destroy() and open()', async () => {
  const { db } = await notesDatabase();
  const drawn = [];
  const { shows } = mount(() => {
    const columns = [useLive(db.notes.where({ tag: 'odd' }).offset(1)), useLive(db.notes.where({ tag: 'even' }))];
    return () => drawn[drawn.push(columns.map(({ data }) => ids(data.value)).join(' ')) - 1];
  });
  await shows('35 24');
  drawn.length = 0;
  for (const tag of ['even', 'odd']) await db.notes.update(3, { tag });
  expect(drawn).toEqual(['5 234', '35 24']);
  await db.destroy();
  await shows('- -');
  await db.open();
  await db.notes.insert(note(8));
  await shows(' 8');
});

test('with keepAlive, going back draws the list in the first render, unless that hydrates', async () => {
  const { db } = await notesDatabase({ keepAlive: 60_000 });
  const setup = () => {
    const { data } = useLive(db.notes.all());
    return () => h('p', ids(data.value));
  };
  const first = mount(setup);
  await first.shows('12345');
  first.unmount();
  await db.notes.delete(1);
  expect(mount(setup).element.textContent).toBe('2345');
  const hydrated = mount(setup, Object.assign(container(), { innerHTML: '<p>-</p>' }), createSSRApp);
  expect(hydrated.element.textContent).toBe('-');
  await hydrated.shows('2345');
});
