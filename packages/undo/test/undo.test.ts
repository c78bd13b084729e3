import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { optimistic } from 'varve/optimistic';
import { changesSince } from 'varve/sync';
import { undoHistory } from 'varve/undo';
import { expect, test } from 'vitest';

const board = ({ v, collection, defineSchema, tracked, addField }, { isNewer = true } = {}) => {
  const List = v.object({ id: v.number(), name: v.string() });
  return defineSchema({
    lists: isNewer
      ? collection(List).version(2, v.object({ ...List.entries, color: v.optional(v.string()) }), [
          addField('color', 'red'),
        ])
      : collection(List),
    tasks: collection(
      v.object({
        id: v.number(),
        title: v.string(),
        listId: v.optional(v.number()),
        watchedIn: v.optional(v.array(v.number())),
        position: v.optional(v.number()),
        style: v.optional(v.object({ bold: v.boolean(), size: v.number() })),
        file: v.optional(v.blob()),
      }),
    )
      .index('position', { unique: true })
      .link('list', { path: 'listId', to: 'lists', onDelete: 'cascade' })
      .link('watchers', { path: 'watchedIn', to: 'lists', onDelete: 'unlink' })
      .use(tracked()),
  });
};

async function setUp(options?) {
  const name = uniqueName();
  await testDatabase(board, { name, argument: { isNewer: false } }).lists.insert({ id: 1, name: 'old' });
  const db = testDatabase(board, { name, sizes: TINY_SIZES });
  await db.tasks.insertMany([
    { id: 1, title: 'one', listId: 1, position: 1, style: { bold: false, size: 1 } },
    { id: 2, title: 'two', watchedIn: [1], position: 2 },
  ]);
  const everything = async () => [await db.lists.all().toArray(), await db.tasks.all().toArray()];
  return { db, history: undoHistory(db, options), other: testDatabase(board, { name }), everything };
}

const rename = (history, title, options?) => history.record(title, (tx) => tx.tasks.update(1, { title }), options);

test('steps are undone and redone in order, and state$ names them', async () => {
  const { db, history } = await setUp({ limit: 2 });
  const state = record(history.state$);
  const title = async () => (await db.tasks.get(1)).title;
  for (const text of ['a', 'b', 'c']) expect((await rename(history, text)).title).toBe(text);
  await history.record('reading', (tx) => tx.tasks.get(1));
  expect(await Promise.all([history.undo(), history.undo(), history.undo()])).toEqual(Array(3).fill({ skipped: [] }));
  expect(await title()).toBe('a');
  await history.redo();
  expect(await title()).toBe('b');
  await rename(history, 'd');
  history.clear();
  expect(state.values.map(({ undoLabel = '-', redoLabel = '-' }) => undoLabel + redoLabel).join(' ')).toBe(
    '-- a- b- c- bc -b bc d- --',
  );
});

test('a deletion comes back with its cascades, links, blobs, expiry and time of creation', async () => {
  const { db, history } = await setUp();
  await db.tasks.update(1, { file: new File(['bytes'], 'a.txt') }, { expiresAt: new Date(Date.now() + 1e7) });
  const { createdAt, expiresAt } = await db.tasks.getMeta(1);
  await history.record('delete', (tx) => tx.lists.delete(1));
  const { checkpoint } = await changesSince(db.tasks);
  for (let round = 0; round < 2; round++) {
    expect(await db.tasks.all().toArray()).toEqual([{ id: 2, title: 'two', watchedIn: [], position: 2 }]);
    for (let writes = 0; writes < 20; writes++) await db.lists.put({ id: 9, name: `${writes}` });
    expect(await history.undo()).toEqual({ skipped: [] });
    const [one, two] = await db.tasks.all().include('list').toArray();
    expect([one.list, one.file.name, await one.file.text(), two.watchedIn]).toEqual([
      { id: 1, name: 'old', color: 'red' },
      'a.txt',
      'bytes',
      [1],
    ]);
    expect(await db.tasks.getMeta(1)).toMatchObject({ createdAt, expiresAt });
    const { changes } = await changesSince(db.tasks, checkpoint);
    expect(changes.map(({ id, deleted }) => [id, deleted]).sort()).toEqual([
      [1, false],
      [2, false],
    ]);
    expect(await history.redo()).toEqual({ skipped: [] });
  }
  expect((await db.$verify()).problems).toEqual([]);
});

test('a field that has been changed again is left alone, and named', async () => {
  const { db, history, other } = await setUp();
  await history.record('edit', async (tx) => {
    await tx.tasks.update(1, { title: 'mine', 'style.bold': true, file: new Blob(['mine']) });
    await tx.tasks.update(2, { title: 'mine' });
    await tx.tasks.insert({ id: 3, title: 'new' });
  });
  await other.tasks.update(1, { title: 'theirs', 'style.size': 2 });
  await other.tasks.delete(2);
  await other.tasks.update(3, { position: 3 });
  expect((await history.undo()).skipped.sort((a, b) => a.id - b.id)).toEqual([
    { collection: 'tasks', id: 1, path: 'title' },
    { collection: 'tasks', id: 2, path: '' },
    { collection: 'tasks', id: 3, path: 'position' },
  ]);
  expect(await db.tasks.all().toArray()).toEqual([
    { id: 1, title: 'theirs', listId: 1, position: 1, style: { bold: false, size: 2 } },
    { id: 3, title: 'new', position: 3 },
  ]);
  expect(await history.redo()).toEqual({ skipped: [] });
  expect(await db.tasks.get(1)).toMatchObject({ title: 'theirs', style: { bold: true, size: 2 }, file: { size: 4 } });
});

test('undoing an insert takes nothing along that has been linked to it since', async () => {
  const { db, history, other } = await setUp();
  await history.record('add', (tx) => tx.lists.insertMany([2, 3].map((id) => ({ id, name: 'new' }))));
  await other.tasks.insert({ id: 3, title: 'theirs', listId: 2 });
  expect(await history.undo()).toEqual({ skipped: [{ collection: 'lists', id: 2, path: '' }] });
  expect([await db.lists.all().ids(), await db.tasks.count()]).toEqual([[1, 2], 3]);
});

test('keystrokes through the optimistic database show at once, keep their order and are one step', async () => {
  const { db, other } = await setUp();
  const fast = optimistic(db);
  const [history, live] = [undoHistory(fast), record(fast.tasks.observe(1))];
  await expect.poll(() => live.last?.title).toBe('one');
  const typing = [];
  for (const letter of 'abcdefghijkl') {
    const title = live.last.title + letter;
    typing.push(history.record('type', (tx) => tx.tasks.update(1, { title }), { group: 'title' }));
    typing.push(other.tasks.update(1, { $inc: { 'style.size': 1 } }));
    if (letter === 'f') await typing[2];
  }
  expect(live.last.title).toBe('oneabcdefghijkl');
  await Promise.all(typing);
  const lengths = live.values.map(({ title }) => title.length);
  expect([lengths, (await db.tasks.get(1)).title]).toEqual([lengths.toSorted((a, b) => a - b), 'oneabcdefghijkl']);
  expect(await history.undo()).toEqual({ skipped: [] });
  expect(live.last).toMatchObject({ title: 'one', style: { size: 13 } });
  await rename(history, 'x', { group: 'title' });
  await history.undo();
  expect([live.last.title, record(history.state$).last.undoLabel]).toEqual(['one', undefined]);
});

test('an undo that is refused changes nothing, and can be tried again', async () => {
  const { db, history } = await setUp();
  await history.record('delete', (tx) => tx.tasks.deleteMany([1, 2]));
  await db.tasks.insert({ id: 3, title: 'rival', position: 2 });
  expect([(await failure(history.undo())).code, await db.tasks.all().ids()]).toEqual(['duplicate-key', [3]]);
  await db.tasks.delete(3);
  await history.undo();
  expect(await db.tasks.all().ids()).toEqual([1, 2]);
});

test('bad input and steps that are too large are refused, and destroy() clears the history', async () => {
  const db = testDatabase(board);
  const history = undoHistory(db);
  const many = Array.from({ length: 10_001 }, (_, id) => ({ id, name: '' }));
  const refusals = [
    () => undoHistory(db, { limit: 0 }),
    () => undoHistory({}),
    history.record(() => 1),
    history.record('a', () => 1, { grouped: 'a' }),
    history.record('a', (tx) => tx.lists.insertMany(many)),
  ].map(failure);
  expect((await Promise.all(refusals)).map(({ code }) => code)).toEqual([
    ...Array(4).fill('invalid-argument'),
    'limit-exceeded',
  ]);
  await db.lists.insert({ id: 1, name: 'private' });
  await history.record('clear', (tx) => tx.lists.clear());
  await db.destroy();
  await db.open();
  await history.undo();
  expect(await db.lists.count()).toBe(0);
});

test.for(seeds(6))('undoing and redoing walk through exactly the earlier states, seed %i', async (seed) => {
  const random = new Random(seed);
  const { history, everything } = await setUp();
  const states = [await everything()];
  const drawWrite = () => {
    const [id, listId, position] = [random.below(5), random.below(3), random.below(5)];
    return random.pick([
      (tx) => tx.lists.put({ id: listId, name: `${id}` }),
      (tx) => tx.lists.delete(listId),
      async (tx) => (await tx.lists.get(listId)) && tx.tasks.put({ id, title: 'put', listId, position }),
      async (tx) => (await tx.lists.get(listId)) && tx.tasks.update(id, { listId, watchedIn: [listId] }),
      (tx) => tx.tasks.where({ position: { $gte: 0 } }).update({ $inc: { position: 1 } }),
      (tx) => tx.tasks.delete(id),
    ]);
  };
  for (let step = 0; step < 15; step++) {
    const writes = random.list(4, drawWrite);
    const run = async (tx) => {
      await tx.lists.put({ id: 9, name: `${step}` });
      for (const write of writes) await write(tx).catch(() => undefined);
    };
    await history.record('step', run);
    states.push(await everything());
  }
  for (const [move, expected] of [
    [history.undo, states.toReversed()],
    [history.redo, states],
  ])
    for (const state of expected.slice(1)) expect([await move(), await everything()]).toEqual([{ skipped: [] }, state]);
});
