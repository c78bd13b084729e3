import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { optimistic } from 'varve/optimistic';
import { exportDatabase } from 'varve/transfer';
import { expect, test } from 'vitest';
import { board, task } from './board';

async function setUp(tasks = [task('a', 1), task('b', 2), task('c', 3)]) {
  const name = uniqueName();
  const db = testDatabase(board, { name });
  await db.tasks.insertMany(tasks);
  return { db, fast: optimistic(db), name };
}

async function watch(...sources) {
  const lives = sources.map(record);
  await expect.poll(() => lives.map(({ values, error }) => error ?? values.length)).toEqual(lives.map(() => 1));
  return lives;
}

const ids = (list) => list.map(({ id }) => id).join('');

test('a write is emitted before its call returns, and its commit emits nothing more', async () => {
  const { db, fast } = await setUp();
  const { tasks } = fast;
  const [one, todo, done, count, plain] = await watch(
    tasks.observe('b'),
    tasks.where({ column: 'todo' }).orderBy('n', 'desc').limit(2).observe(),
    tasks.where({ column: 'done' }).select('id').observe(),
    tasks.where({ column: 'done' }).observeCount(),
    db.tasks.observe('b'),
  );
  const writing = tasks.update('b', { $set: { column: 'done' }, $inc: { n: 10 } });
  const shown = () => [one.last.n, ids(todo.last), done.last, count.last];
  expect([...shown(), plain.last.n]).toEqual([12, 'ca', [{ id: 'b' }], 1, 2]);
  expect(todo.last[0]).toBe(todo.values[0][0]);
  await writing;
  expect([...shown(), plain.last.n]).toEqual([12, 'ca', [{ id: 'b' }], 1, 12]);
  expect([one, todo, done, count].map(({ values }) => values.length)).toEqual([2, 2, 2, 2]);
});

test('every kind of write shows at once', async () => {
  const { fast } = await setUp();
  const { tasks } = fast;
  const [list, count] = await watch(tasks.orderBy('n').observe(), tasks.where({ n: { $gt: 1 } }).observeCount());
  const shown = [];
  const writes = [
    () => tasks.insertMany([task('d', 0), task('e', 5)]),
    () => tasks.put(task('a', 9)),
    () => tasks.putMany([task('f', 4), task('d', 6)]),
    () => tasks.deleteMany(['b', 'x']),
    () => tasks.where({ n: { $gte: 6 } }).update({ $inc: { n: -8 } }),
    () => tasks.where({ n: 4 }).delete(),
    () => tasks.setExpiry('c', new Date(0)),
    () => tasks.clear(),
    () => tasks.insert(task('g', 2)),
  ].map((write) => {
    const writing = write();
    shown.push(`${ids(list.last)} ${count.last}`);
    return writing;
  });
  expect(shown).toEqual(['dabce 3', 'dbcea 4', 'bcfeda 6', 'cfeda 5', 'dacfe 3', 'dace 2', 'dae 1', ' 0', 'g 1']);
  await Promise.all(writes);
  expect(list.values).toHaveLength(10);
});

test('an insert shows with its defaults and the id that it keeps, unless only the schema can tell', async () => {
  const { fast } = await setUp([]);
  const [todo, stamps] = await watch(fast.tasks.where({ column: 'todo' }).observe(), fast.stamps.all().observe());
  const writes = [fast.tasks.insert({ title: 'new', n: 1 }), fast.stamps.insert({ id: 's' })];
  const [early, earlyStamps] = [todo.last, stamps.last];
  const [id] = await Promise.all(writes);
  expect([early, todo.values.length]).toEqual([[{ id, title: 'new', n: 1, column: 'todo' }], 2]);
  expect([earlyStamps, stamps.last]).toEqual([[], [{ id: 's', at: expect.any(Date) }]]);
});

test('a refused write is taken back alone', async () => {
  const { fast } = await setUp();
  const [live] = await watch(fast.tasks.observe('a'));
  const add = (n) => fast.tasks.update('a', { $inc: { n } });
  const [first, refused, last] = [add(1), failure(add(5000)), add(10)];
  expect(live.last.n).toBe(5012);
  expect((await refused).code).toBe('invalid-document');
  await Promise.all([first, last]);
  expect(live.values.map(({ n }) => n)).toEqual([1, 2, 5002, 5012, 12]);
  expect((await failure(fast.tasks.update('a', { $nothing: {} }))).code).toBe('invalid-query');
  expect((await failure(fast.missing.put({}))).code).toBe('invalid-query');
});

test('$meta.pending lasts until the commit', async () => {
  const { fast } = await setUp();
  const query = fast.tasks.orderBy('$meta.revision', 'desc').limit(2).withMeta();
  const [live] = await watch(query.observe());
  const metas = () => live.last.map(({ id, $meta }) => [id, $meta.revision, $meta.pending]);
  const writing = fast.tasks.update('a', { n: 5 });
  expect(metas()).toEqual([
    ['a', 2, true],
    ['c', 1, false],
  ]);
  await writing;
  expect([metas()[0], live.last]).toEqual([['a', 2, false], await query.toArray()]);
});

test('where the page cannot judge, it patches what it has and waits for the rest', async () => {
  const { db, fast } = await setUp([task('a', 1, { ownerId: 1 }), task('b', 2, { ownerId: 1 }), task('c', 3)]);
  await db.people.put({ id: 1, name: 'Ada' });
  const { tasks } = fast;
  const lives = await watch(
    tasks.search('task').orderBy('n').observe(),
    tasks.where({ n: { $odd: true } }).observe(),
    tasks.where({ owner: { $some: { name: 'Ada' } } }).observe(),
    tasks.all().include('owner').observe(),
    tasks.orderBy('n').offset(1).observe(),
  );
  const shown = () => lives.map(({ last }) => last.map(({ id, n }) => id + n).join(''));
  const writes = [tasks.put(task('a', 0, { ownerId: 1 })), tasks.delete('c'), tasks.insert(task('d', -1))];
  expect(shown()).toEqual(['a0b2', 'a0', 'a0b2', 'a0b2', 'b2']);
  expect(lives[3].last[0].owner.name).toBe('Ada');
  await Promise.all(writes);
  expect(shown()).toEqual(['d-1a0b2', '', 'a0b2', 'a0b2d-1', 'a0b2']);
});

test('a slow query goes on showing a write until it holds it', async () => {
  const { fast } = await setUp(Array.from({ length: 200 }, (_, at) => task(`t${100 + at}`, 0)));
  const [slow, quick] = await watch(
    fast.tasks
      .where({ n: { $slow: 2 } })
      .offset(1)
      .observe(),
    fast.tasks.observe('t101'),
  );
  for (let times = 0; times < 4; times++) await fast.tasks.update('t101', { $inc: { n: 1 } });
  await fast.people.put({ id: 1, name: 'Ada' });
  await fast.tasks.insert(task('z', 0));
  await expect.poll(() => slow.last.length).toBe(200);
  expect(slow.values.map(([{ n }]) => n)).toEqual([0, 1, 2, 3, 4, 4]);
  expect(quick.values.map(({ n }) => n)).toEqual([0, 1, 2, 3, 4]);
});

test('a transaction shows its writes as it makes them, keeps them over a repeat, and takes them back together', async () => {
  const { fast, name } = await setUp();
  const [live] = await watch(fast.tasks.all().observe());
  const shown = () => live.values.map((list) => list.map(({ n }) => n).join());
  const failing = fast.transaction(async (tx) => {
    await tx.tasks.update('a', { n: 7 });
    await tx.tasks.delete('b');
    throw new RangeError('own');
  });
  expect(shown()).toEqual(['1,2,3', '7,2,3']);
  await expect(failing).rejects.toThrow('own');
  expect(shown().slice(2)).toEqual(['7,3', '1,2,3']);

  let runs = 0;
  await fast.transaction(async (tx) => {
    await tx.tasks.update('a', { $inc: { n: 10 } });
    if (runs++ === 0) await testDatabase(board, { name }).tasks.update('a', { title: 'changed' });
  });
  expect([runs, new Set(shown().slice(4)), live.last[0].title]).toEqual([2, new Set(['11,2,3']), 'changed']);
});

test('a subscriber may write, or alter what it is given', async () => {
  const { fast } = await setUp();
  const [one, list] = await watch(fast.tasks.observe('a'), fast.tasks.where({ id: 'a' }).observe());
  const subscription = fast.tasks.observe('a').subscribe(({ n }) => n === 2 && fast.tasks.update('a', { n: 3 }));
  await sleep(20);
  list.last[0].title = 'altered';
  await fast.tasks.update('a', { n: 2 });
  expect([one.values.map(({ n }) => n), list.last]).toEqual([[1, 2, 3], [task('a', 3)]]);
  subscription.unsubscribe();
});

test('it is one object for a database, and works wherever that does', async () => {
  const { db, fast } = await setUp();
  expect([optimistic(db), optimistic(fast)].map((each) => each === fast)).toEqual([true, true]);
  expect((await failure(() => optimistic({}))).code).toBe('invalid-argument');
  expect((await failure(db.transaction((tx) => optimistic(tx)))).code).toBe('invalid-argument');
  expect(await new Response(await exportDatabase(fast)).text()).toContain('task b');
  const [live] = await watch(fast.tasks.observe('a'));
  const writing = fast.tasks.update('a', { file: new Blob(['bytes']) });
  expect(await live.last.file.text()).toBe('bytes');
  await writing;
  await fast.tasks.putMany([task('a', 4)].values());
  expect(live.last).toEqual(task('a', 4));
  await fast.close();
  expect([live.isComplete, (await failure(fast.tasks.delete('a'))).code]).toEqual([true, 'closed']);
});
