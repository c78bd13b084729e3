import { testDatabase, uniqueName } from '@varve/testkit/database';
import { record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { describeCase, QueryMaker } from '@varve/testkit/random-queries';
import { runQuery } from 'varve/document';
import { expect, test } from 'vitest';

/** `$seen` matches everything, and tells the page each time that a query looks at a document. */
const shop = ({ v, collection, defineSchema, tell }) =>
  defineSchema(
    {
      shelves: collection(v.looseObject({ id: v.number() })),
      things: collection(v.looseObject({ id: v.number(), shelfId: v.optional(v.number()) }))
        .index('n')
        .link('shelf', { path: 'shelfId', to: 'shelves' }),
    },
    { operators: { $seen: () => tell('seen') ?? true } },
  );

test('a write costs a live total only the changed document, also through a link', async () => {
  let seen = 0;
  const db = testDatabase(shop, { onReport: ({ told }) => told && seen++ });
  await db.shelves.put({ id: 1, name: 'top' });
  await db.things.putMany(Array.from({ length: 300 }, (_, id) => ({ id, n: id, s: id % 3, shelfId: 1 })));
  const query = db.things.where({ id: { $seen: true } }).hint(null);
  const aggregates = { most: { $max: 'n' }, kinds: { $countDistinct: 'n' }, first: { $documents: 1 } };
  const [sum, average, groups, shelved] = [
    query.observeSum('n'),
    query.observeAverage('n'),
    query.observeGroupBy('s', aggregates),
    query.observeGroupBy('shelf.name', { total: { $sum: 'n' } }),
  ].map(record);
  await db.$caughtUp();
  seen = 0;
  await db.things.update(299, { n: 599 });
  await db.things.delete(2);
  await db.$caughtUp();
  expect(seen).toBeLessThan(30);
  expect([sum.last, average.last, groups.last[2], shelved.last]).toEqual([
    45_148,
    45_148 / 299,
    { key: 2, count: 99, most: 599, kinds: 99, first: [{ id: 5, n: 5, s: 2, shelfId: 1 }] },
    [{ key: 'top', count: 299, total: 45_148 }],
  ]);
  await db.shelves.put({ id: 1, name: 'low' });
  await expect.poll(() => shelved.last[0].key).toBe('low');
});

test.each(seeds(8))('a patched total is exactly that of a fresh run, seed %i', async (seed) => {
  const random = new Random(seed);
  const maker = new QueryMaker(random);
  const name = uniqueName();
  const tabs = [testDatabase(shop, { name }), testDatabase(shop, { name })];
  const rare = [1n, 2n ** 60n, Infinity, -Infinity, Number.NaN, 1.7e308, 1];
  const number = () => random.pick(seed % 2 && random.chance(0.1) ? rare : [0.1, 0.2, 0.7, 1e17, -1e17, 3, null]);
  const make = () => ({ ...maker.document(random.below(50)), x: number(), shelfId: random.below(4) });
  const watched = Array.from({ length: 12 }, () => {
    const where = random.pick([{}, { 'shelf.n': { $ne: 1 } }, maker.filter(['n', 's', 't'])]);
    const query = random.pick(tabs).things.where(where).orderBy('n', 'desc');
    const grouping = maker.grouping(['n', 's', 't', 'x', 'x', 'shelf.n']);
    const [live, fresh] = random.pick([
      [() => query.observeCount(), () => query.count()],
      [() => query.observeSum('x'), () => query.sum('x')],
      [() => query.observeAverage('x'), () => query.average('x')],
      ...Array(4).fill([() => query.observeGroupBy(...grouping), () => query.groupBy(...grouping)]),
    ]);
    return { recording: record(live()), fresh, message: describeCase({ where, grouping }) };
  });
  for (let step = 0; step < 60; step++) {
    const { things, shelves } = random.pick(tabs);
    await random.pick([
      () => things.put(make()),
      () => things.putMany(random.list(25, make)),
      () => things.put(make(), { expiresAt: new Date(0) }),
      () => things.deleteMany(random.list(12, () => random.below(50))),
      () => shelves.put({ id: random.below(3), n: random.below(3) }),
    ])();
    await Promise.all(tabs.map((db) => db.$caughtUp()));
    for (const { recording, fresh, message } of watched) expect(recording.last, message).toEqual(await fresh());
  }
});

test('runQuery has aggregates and groups', () => {
  const sales = [2, 5, 5, 20].map((price, id) => ({ id, price, country: id < 3 ? 'DE' : 'FR' }));
  const aggregate = { total: { $sum: 'price' } };
  expect(runQuery(sales, { aggregate, limit: 3 })).toEqual({ count: 3, total: 12 });
  expect(runQuery([], { aggregate })).toEqual({ count: 0, total: 0 });
  expect(runQuery(sales, { groupBy: 'country', aggregate, groups: { having: { total: { $gt: 12 } } } })).toEqual([
    { key: 'FR', count: 1, total: 20 },
  ]);
  expect(() => runQuery(sales, { groups: {} })).toThrow('needs a groupBy');
});

test('changes$ misses no commit of another tab once $caughtUp has resolved', async () => {
  const name = uniqueName();
  const [db, other] = [testDatabase(shop, { name }), testDatabase(shop, { name })];
  await other.open();
  const changes = record(db.things.changes$);
  await db.$caughtUp();
  await other.things.put({ id: 1 });
  await db.$caughtUp();
  expect(changes.values).toMatchObject([{ origin: 'remote', inserted: [1] }]);
});
