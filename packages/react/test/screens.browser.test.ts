import { createElement as h, Suspense, useLayoutEffect, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { map } from 'rxjs';
import { optimistic } from 'varve/optimistic';
import { useDocument, useLive, useLivePages, useSuspenseLive } from 'varve/react';
import { undoHistory } from 'varve/undo';
import { expect, test } from 'vitest';
import { ids, note, notesDatabase, SENTENCE, typeInto } from '../../binding/test/notes';
import { strictRoot } from './render';

/** A component that shows the text that `use` gives, and a list of each text that it has drawn. */
function drawing(use) {
  const drawn = [];
  const Component = (props) => {
    const text = use(props);
    useLayoutEffect(() => void (drawn.at(-1) === text || drawn.push(text)));
    return text;
  };
  return [Component, drawn];
}

test.for(['directly', 'with undo'])('typing into a bound input %s keeps every letter and the caret', async (way) => {
  const { db } = await notesDatabase();
  const fast = optimistic(db);
  const history = undoHistory(fast);
  const save = (text) =>
    way === 'directly'
      ? fast.notes.update(1, { text })
      : history.record('type', (tx) => tx.notes.update(1, { text }), { group: 'text' });
  const saves = [];
  const Editor = () => {
    const { data } = useDocument(fast.notes, 1);
    return data && h('input', { value: data.text, onChange: ({ target }) => saves.push(save(target.value)) });
  };
  const { render, element } = strictRoot();
  render(h(Editor));
  await expect.poll(() => element.firstChild?.value).toBe('word1');
  const input = element.firstChild;
  await typeInto(input, 2, SENTENCE);
  await Promise.all(saves);
  const text = `wo${SENTENCE}rd1`;
  expect([input.value, input.selectionStart, (await db.notes.get(1)).text]).toEqual([text, 2 + SENTENCE.length, text]);
});

test('a checkbox changes in the frame of its click', async () => {
  const fast = optimistic((await notesDatabase()).db);
  const Box = () => {
    const { data = [] } = useLive(fast.notes.where({ tag: 'even' }));
    const isEven = useDocument(fast.notes, 1).data?.tag === 'even';
    const onChange = () => fast.notes.update(1, { tag: 'even' });
    return h('label', null, ids(data), h('input', { type: 'checkbox', checked: isEven, onChange }));
  };
  const { render, shows, element, text } = strictRoot();
  render(h(Box));
  await shows('24');
  await fast.notes.update(2, { text: 'all hooks have a value' });
  element.querySelector('input').click();
  expect([element.querySelector('input').checked, text()]).toEqual([true, '124']);
});

test('useDocument never gives the document of another id', async () => {
  const { db } = await notesDatabase();
  const [Title, drawn] = drawing(({ id }) => {
    const { status, data } = useDocument(db.notes, id);
    return `${id} ${status} ${data?.text}`;
  });
  const { render, shows } = strictRoot();
  for (const [id, end] of [
    [1, /word1/],
    [2, /word2/],
    [0, /0 ready/],
    [undefined, /idle/],
  ]) {
    render(h(Title, { id }));
    await shows(end);
  }
  expect(drawn).toEqual([
    '1 loading undefined',
    '1 ready word1',
    '2 loading undefined',
    '2 ready word2',
    '0 loading undefined',
    '0 ready undefined',
    'undefined idle undefined',
  ]);
});

test('a card that moves is always drawn in exactly one column', async () => {
  const { db } = await notesDatabase();
  const [Board, drawn] = drawing(() => {
    const odd = useLive(db.notes.where({ tag: 'odd' }).offset(1));
    const even = useLive(db.notes.where({ tag: 'even' }));
    return odd.data && even.data ? `${ids(odd.data)} ${ids(even.data)}` : '';
  });
  const { render, shows } = strictRoot();
  render(h(Board));
  await shows('35 24');
  for (let move = 0; move < 50; move++) await db.notes.update(3, { tag: move % 2 ? 'odd' : 'even' });
  expect([new Set(drawn), drawn.length]).toEqual([new Set(['', '35 24', '5 234']), 52]);
});

test('with keepAlive, going back draws the list in the first render', async () => {
  const { db, traffic } = await notesDatabase({ keepAlive: 60_000 });
  const [List, drawn] = drawing(
    () => `${ids(useLive(db.notes.where({ tag: 'odd' })).data)} ${ids(useLivePages(db.notes.all(), 2).data)}`,
  );
  const { render, shows } = strictRoot();
  render(h(List));
  await shows('135 12');
  flushSync(() => render('away'));
  await db.notes.delete(1);
  drawn.length = 0;
  flushSync(() => render(h(List)));
  expect([drawn, traffic.opened]).toEqual([['35 23'], 2]);
});

test('rows keep their identity as a window moves, and across loadMore', async () => {
  const { db } = await notesDatabase();
  let live;
  const List = ({ offset }) => {
    live = [
      useLive(
        db.notes
          .where({ id: { $gt: 0 } })
          .offset(offset)
          .limit(3),
      ),
      useLivePages(db.notes.all(), 2),
    ];
    return live.map(({ data }) => ids(data)).join(' ');
  };
  const { render, shows } = strictRoot();
  render(h(List, { offset: 0 }));
  await shows('123 12');
  const before = live.flatMap(({ data }) => data);
  render(h(List, { offset: 1 }));
  live[1].loadMore();
  await shows('234 1234');
  expect(live.map(({ data }) => ids(data.filter((row) => before.includes(row))))).toEqual(['23', '12']);
});

test('hooks drop their data at destroy(), and follow the database again after open()', async () => {
  const { db } = await notesDatabase();
  const count = (tx) => tx.notes.count();
  const Hooks = () => {
    const piped = useMemo(() => optimistic(db).notes.all().observe().pipe(map(ids)), []);
    const states = [useLive(db.notes.all().observeCount()), useLive(piped), useLive(db.$observe(count))];
    return `${states.map(({ status, data }) => `${status}:${data}`).join(' ')} `;
  };
  const Suspending = () => ids(useSuspenseLive(db.notes.all()));
  const { render, shows } = strictRoot();
  render([h(Hooks, { key: 1 }), h(Suspense, { key: 2, fallback: 'wait' }, h(Suspending))]);
  await shows('ready:5 ready:12345 ready:5 12345');
  await db.notes.delete(5);
  await shows('ready:4 ready:1234 ready:4 1234');
  await db.close();
  await shows('ready:4 ready:1234 ready:4 1234');
  for (const id of [8, 9]) {
    await db.destroy();
    await shows('loading:undefined loading:undefined loading:undefined wait');
    await db.open();
    await db.notes.insert(note(id));
    await shows(`ready:1 ready:${id} ready:1 ${id}`);
  }
});
