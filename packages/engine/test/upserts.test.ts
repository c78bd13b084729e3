import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { optimistic } from 'varve/optimistic';
import { undoHistory } from 'varve/undo';
import { expect, test } from 'vitest';
import { sales } from './fixtures/sales';

const upsert = true;
const COUNTING = { $inc: { price: 1 }, $setOnInsert: { country: 'DE' } };

test('upserts from two tabs make one document, and lose no count', async () => {
  const name = uniqueName();
  const tabs = [testDatabase(sales, { name }).sales, testDatabase(sales, { name }).sales];
  expect(await tabs[0].update(7, COUNTING, { upsert })).toEqual({ id: 7, price: 1, country: 'DE', units: 1 });
  expect(await tabs[1].update(7, { $setOnInsert: { country: 'FR' } }, { upsert })).toMatchObject({ country: 'DE' });
  const query = (tab) => tab.where({ code: 'x', tags: { $exists: false } }).where({ $and: [{ year: { $eq: 2020 } }] });
  expect(await Promise.all([...tabs, ...tabs].map((tab) => query(tab).update(COUNTING, { upsert })))).toEqual([
    1, 1, 1, 1,
  ]);
  expect(await tabs[0].where({ code: 'x' }).toArray()).toEqual([
    { id: 8, code: 'x', year: 2020, price: 4, country: 'DE', units: 1 },
  ]);
});

test('an upsert keeps every rule of an insert', async () => {
  const { sales: collection } = testDatabase(sales);
  await collection.put({ id: 1, code: 'x' });
  const refusals = [
    [collection.update(2, { code: 'x' }, { upsert }), 'duplicate-key'],
    [collection.update(2, { price: 'x' }, { upsert }), 'invalid-document'],
    [collection.update(2, { id: 3 }, { upsert }), 'invalid-document'],
    [collection.update(2, {}, { upsert, ifRevision: 1 }), 'conflict'],
    [collection.where({ id: 1, code: 'y' }).update({}, { upsert }), 'duplicate-key'],
    [collection.update(2, {}, { upsert: 1 }), 'invalid-argument'],
  ];
  expect(await Promise.all(refusals.map(async ([call]) => (await failure(call)).code))).toEqual(
    refusals.map(([, code]) => code),
  );
  expect(await collection.all().ids()).toEqual([1]);
});

test('an upsert starts afresh over an expired document, and stores its blob', async () => {
  const { sales: collection } = testDatabase(sales);
  await collection.put({ id: 1, price: 5 }, { expiresAt: new Date(1) });
  const made = await collection.update(1, { $inc: { price: 1 }, $set: { receipt: new Blob(['paid']) } }, { upsert });
  expect([made.price, await made.receipt.text(), await (await collection.get(1)).receipt.text()]).toEqual([
    1,
    'paid',
    'paid',
  ]);
});

test('$ is the first element that the query matches', async () => {
  const { sales: collection } = testDatabase(sales);
  const lines = (...numbers) => numbers.map((n, at) => ({ item: at ? 'b' : 'a', n }));
  await collection.put({ id: 1, lines: lines(1, 1, 5), tags: ['a', 'b'] });
  await collection
    .where({ 'lines.item': 'b', tags: 'b' })
    .update({ $inc: { 'lines.$.n': 1 }, $set: { 'tags.$': 'c' } });
  await collection.where({ lines: { $elemMatch: { item: 'b', n: 5 } } }).update({ 'lines.$.n': 9 });
  for (const filter of [{ id: 1 }, { 'lines.item': 'a', 'lines.n': 9 }])
    expect((await failure(collection.where(filter).update({ 'lines.$.n': 0 }))).code).toBe('invalid-query');
  expect(await collection.get(1)).toMatchObject({ lines: lines(1, 2, 9), tags: ['a', 'c'] });
});

test('they show at once through the optimistic database, and can be undone', async () => {
  const fast = optimistic(testDatabase(sales));
  const [live, history] = [record(fast.sales.observe(1)), undoHistory(fast)];
  await fast.sales.put({ id: 1 });
  await expect.poll(() => live.last).toBeDefined();
  await fast.sales.delete(1);
  const writes = [fast.sales.update(1, { $setOnInsert: { tags: ['a', 'b'] } }, { upsert })];
  expect(live.last).toEqual({ id: 1, units: 1, tags: ['a', 'b'] });
  writes.push(fast.sales.update(1, { 'tags.$[x]': 'c' }, { arrayFilters: [{ x: 'a' }] }));
  writes.push(fast.sales.where({ tags: 'b' }).update({ 'tags.$': 'd' }));
  expect(live.last.tags).toEqual(['c', 'd']);
  await Promise.all(writes);
  await history.record('Both', async (tx) => {
    await tx.sales.update(1, { $pop: { tags: 1 } });
    await tx.sales.where({ code: 'x' }).update(COUNTING, { upsert });
    await tx.sales.update(9, COUNTING, { upsert });
  });
  expect(await fast.sales.count()).toBe(3);
  await history.undo();
  expect(await fast.sales.all().toArray()).toEqual([{ id: 1, units: 1, tags: ['c', 'd'] }]);
});
