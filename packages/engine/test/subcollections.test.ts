import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { kit } from '@varve/testkit/kit';
import { Random, seeds } from '@varve/testkit/random';
import { optimistic } from 'varve/optimistic';
import { copyDatabase, exportDatabase, importDatabase, importFile } from 'varve/transfer';
import { undoHistory } from 'varve/undo';
import { expect, test } from 'vitest';

const board = (
  { v, collection, defineSchema, textIndex, vectorIndex },
  { version = 1, as = 'tasks', ...options } = {},
) => {
  const number = v.optional(v.number());
  const Task = v.object({
    ...{ id: v.number(), n: number, code: number, ownerId: number, parentId: number },
    ...{ title: v.optional(v.string()), file: v.optional(v.blob()), spot: v.optional(v.array(v.number())) },
  });
  let tasks = collection(Task, { subcollections: true });
  if (version > 1) tasks = tasks.version(2, Task, (old) => ({ ...old, n: old.n + 100 }));
  tasks = tasks
    .index('n')
    .index('code', { unique: true })
    .use(textIndex(['title']))
    .use(vectorIndex('spot', { dimensions: 2 }))
    .link('owner', { path: 'ownerId', to: 'users', onDelete: 'cascade' })
    .link('parent', { path: 'parentId', to: as, backlink: 'children', onDelete: 'cascade' });
  return defineSchema(
    { users: collection(v.object({ id: v.number() })), ...(!options.dropped && { [as]: tasks }) },
    options,
  );
};

function releases() {
  const name = uniqueName();
  return (argument) => testDatabase(board, { name, argument, sizes: TINY_SIZES });
}

test('each has its own documents and indexes, and is listed from its first write until it is dropped', async () => {
  const open = releases();
  const [db, other] = [open(), open()];
  const [a, b] = [db.tasks.subcollection('a'), db.tasks.subcollection('b/😀')];
  const listed = record(other.$observe((tx) => tx.tasks.subcollections()));
  const live = record(other.tasks.subcollection('a').orderBy('n').observe());
  const changes = record(other.changes$);
  await other.$caughtUp();
  expect([await a.count(), await a.search('x').toArray(), await a.nearest('spot', [1, 0]).ids()]).toEqual([0, [], []]);
  expect(await db.tasks.subcollections()).toEqual([]);
  await a.putMany([
    { id: 1, code: 1, n: 2, title: 'wash up', spot: [1, 0] },
    { id: 2, n: 1, file: new Blob(['x']) },
  ]);
  await b.put({ id: 1, code: 1 });
  expect((await failure(b.put({ id: 2, code: 1 }))).code).toBe('duplicate-key');
  expect([await a.search('wash').ids(), await a.nearest('spot', [1, 0]).ids(), await b.search('wash').ids()]).toEqual([
    [1],
    [1],
    [],
  ]);
  expect([await db.tasks.count(), await (await a.get(2)).file.text()]).toEqual([0, 'x']);
  await expect
    .poll(() => [listed.last, live.last.map(({ id }) => id)])
    .toEqual([
      ['a', 'b/😀'],
      [2, 1],
    ]);
  expect(changes.values.flatMap(({ collections }) => Object.keys(collections))).toContain(b.name);
  await a.drop();
  await expect.poll(() => [listed.last, live.last]).toEqual([['b/😀'], []]);
  expect(await open().$verify()).toEqual({ documents: 1, problems: [] });
});

test('links to the parent stay inside, and delete rules reach those that were never opened', async () => {
  const open = releases();
  const db = open();
  await db.users.put({ id: 7 });
  for (const key of 'ab')
    await db.tasks.subcollection(key).putMany([{ id: 1, ownerId: 7 }, { id: 2, parentId: 1 }, { id: 3 }]);
  const a = db.tasks.subcollection('a');
  expect(await a.where({ id: 1 }).include('owner').include('children').first()).toMatchObject({
    owner: { id: 7 },
    children: [{ id: 2 }],
  });
  await a.delete(1);
  expect([await a.all().ids(), await db.tasks.subcollection('b').count()]).toEqual([[3], 3]);
  await open().users.delete(7);
  expect(await db.tasks.subcollection('b').all().ids()).toEqual([3]);
});

test('they are upgraded, renamed and dropped with their parent, and restored from older backups', async () => {
  const open = releases();
  const old = open();
  await old.tasks.subcollection('a').put({ id: 1, n: 1 });
  const backup = await new Response(exportDatabase(old)).blob();
  const newer = open({ version: 2, as: 'jobs', renamed: { tasks: 'jobs' } });
  expect(await newer.jobs.subcollection('a').where({ n: 101 }).ids()).toEqual([1]);
  for (const key of 'ab') expect((await failure(old.tasks.subcollection(key).put({ id: 2 }))).code).toBe('outdated');
  await newer.jobs.subcollection('later').put({ id: 1 });
  await newer.jobs.subcollection('a').drop();
  await importDatabase(open({ version: 2, as: 'jobs', renamed: { tasks: 'jobs' } }), backup, { mode: 'replace' });
  expect([await newer.jobs.subcollections(), await newer.jobs.subcollection('a').get(1)]).toEqual([
    ['a'],
    { id: 1, n: 101 },
  ]);
  const last = open({ dropped: ['jobs'] });
  expect(await new Response(exportDatabase(last, { password: null })).text()).not.toContain('jobs');
});

test('one that nobody opens still has its expired documents purged', async () => {
  const open = releases();
  const db = open();
  await db.tasks.subcollection('a').put({ id: 1 }, { expiresAt: new Date(Date.now() + 100) });
  await db.close();
  const later = open();
  await expect.poll(() => later.tasks.subcollections(), { timeout: 20_000, interval: 1200 }).toEqual([]);
});

test('they work optimistically, with undo and with files', async () => {
  const db = releases()();
  const live = record(optimistic(db).tasks.subcollection('a').all().observe());
  await db.$caughtUp();
  const writing = optimistic(db).tasks.subcollection('a').put({ id: 1 });
  expect(live.last).toEqual([{ id: 1 }]);
  await writing;
  const history = undoHistory(db);
  await history.record('drop', (tx) => tx.tasks.subcollection('a').drop());
  await history.undo();
  await importFile(db.tasks.subcollection('b'), new Blob(['id,n\n4,2\n']));
  expect([live.last, await db.tasks.subcollection('b').all().toArray()]).toEqual([[{ id: 1 }], [{ id: 4, n: 2 }]]);
});

test('misuse is refused', async () => {
  const db = releases()();
  for (const key of ['', 1, 'x'.repeat(513)])
    expect((await failure(db.tasks.subcollection(key).put({ id: 1 }))).code).toBe('invalid-argument');
  for (const call of [
    db.tasks.drop(),
    db.users.subcollection('a').count(),
    db.tasks.subcollection('a').subcollection('b').count(),
  ].map(failure))
    expect((await call).code).toBe('invalid-query');
  const { v, collection, defineSchema, synced } = kit;
  const tasks = collection(v.object({ userId: v.string() }), { subcollections: true });
  const users = collection(v.object({}));
  for (const each of [tasks.use(synced()), tasks.link('user', { path: 'userId', to: 'users', backlink: 'tasks' })])
    expect((await failure(() => defineSchema({ tasks: each, users }))).code).toBe('invalid-schema');
});

test.each(seeds(4))('two tabs, transactions, drops and copies agree with a model, seed %i', async (seed) => {
  const random = new Random(seed);
  const open = releases();
  const tabs = [open(), open()];
  const model = { a: new Set(), b: new Set(), c: new Set() };
  const write = (db) => {
    const [key, ids] = [random.pick(['a', 'b', 'c']), random.list(8, () => random.below(12))];
    const [run, apply] = random.pick([
      ...Array(3).fill([
        (to) => to.putMany(ids.map((id) => ({ id, code: id, file: new Blob([key]) }))),
        (set) => ids.map((id) => set.add(id)),
      ]),
      [(from) => from.deleteMany(ids), (set) => ids.map((id) => set.delete(id))],
      [(from) => from.drop(), (set) => set.clear()],
    ]);
    apply(model[key]);
    return (on = db) => run(on.tasks.subcollection(key));
  };
  const check = async (db) => {
    const keys = Object.keys(model).filter((key) => model[key].size > 0);
    expect(await db.tasks.subcollections()).toEqual(keys);
    for (const key of keys) {
      const found = await db.tasks.subcollection(key).orderBy('code').toArray();
      expect([found.map(({ id }) => id), await found[0].file.text()]).toEqual([
        [...model[key]].sort((a, b) => a - b),
        key,
      ]);
    }
  };
  for (let step = 0; step < 30; step++) {
    const db = random.pick(tabs);
    const writes = random.list(4, () => write(db));
    if (random.chance(0.5)) await Promise.all(writes.map((run) => run()));
    else await db.transaction((tx) => Promise.all(writes.map((run) => run(tx))));
    await check(random.pick(tabs));
  }
  const copy = testDatabase(board);
  await copyDatabase(tabs[0], copy);
  await check(copy);
  expect((await tabs[1].$verify()).problems).toEqual([]);
});

test('a copy is of one moment, and replaces nothing unasked', async () => {
  const open = releases();
  const [db, copy] = [open(), testDatabase(board, { password: 'another' })];
  await db.tasks.put({ id: 1 });
  const [copied] = await Promise.all([copyDatabase(db, copy), db.tasks.put({ id: 2 })]);
  expect([copied, await copy.tasks.all().ids()]).toEqual([{ stored: 1 }, [1]]);
  expect((await failure(copyDatabase(db, copy))).message).toContain('overwrite');
  expect((await failure(copyDatabase(db, db, { overwrite: true }))).message).toContain('onto itself');
  expect(await copyDatabase(db, copy, { overwrite: true })).toEqual({ stored: 2 });
});
