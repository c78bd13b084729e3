import { testDatabase } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { Random } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { sales } from './fixtures/sales';

const TAKINGS = { takings: { $sum: { $multiply: ['price', 'units'] } } };

async function stocked() {
  const db = testDatabase(sales);
  await db.sales.putMany([
    { id: 1, country: 'DE', year: 2020, price: 2, units: 3, tags: ['a', 'b', 'a'] },
    { id: 2, country: 'DE', year: 2020, price: 5, tags: ['b'], receipt: new Blob(['paid']) },
    { id: 3, country: 'DE', year: 2021, price: 5, units: 0, tags: [] },
    { id: 4, country: 'FR', year: 2020, price: 20 },
    { id: 5, year: 2020 },
  ]);
  return db.sales;
}

test('groups have several keys, expressions and distinct counts', async () => {
  const aggregates = {
    ...TAKINGS,
    prices: { $countDistinct: 'price' },
    most: { $max: { $divide: [{ $add: ['price', 1] }, 'units'] } },
  };
  expect(await (await stocked()).all().groupBy(['country', 'year'], aggregates)).toEqual([
    { key: [null, 2020], count: 1, takings: 0, prices: 0, most: undefined },
    { key: ['DE', 2020], count: 2, takings: 11, prices: 2, most: 6 },
    { key: ['DE', 2021], count: 1, takings: 0, prices: 1, most: undefined },
    { key: ['FR', 2020], count: 1, takings: 20, prices: 1, most: 21 },
  ]);
});

test('a document counts once in the group of each element', async () => {
  expect(await (await stocked()).all().groupBy('tags', {}, { elements: true })).toEqual([
    { key: null, count: 2 },
    { key: 'a', count: 1 },
    { key: 'b', count: 2 },
  ]);
});

test("each group's documents follow the query's order, and their blobs can be read", async () => {
  const query = (await stocked()).where({ country: 'DE' }).orderBy('price', 'desc');
  for (const each of [query, query.limit(3)]) {
    const [{ top }] = await each.groupBy('country', { top: { $documents: 2 } });
    expect([top.map(({ id }) => id), await top[1].receipt.text()]).toEqual([[3, 2], 'paid']);
  }
});

test('groups are filtered, sorted and cut alike by any index, and live', async () => {
  const [collection, random] = [testDatabase(sales).sales, new Random(1)];
  const options = {
    having: { count: { $gt: 1 }, 'key.1': { $ne: 3 } },
    orderBy: [{ path: 'takings', direction: 'desc' }],
    offset: 1,
    limit: 4,
  };
  const query = collection.where({ year: { $gte: 1 } });
  const live = record(query.observeGroupBy(['country', 'year'], TAKINGS, options));
  const model = new Map();
  for (let round = 0; round < 20; round++) {
    const some = Array.from({ length: 8 }, () => ({
      id: random.below(60),
      country: random.pick(['DE', 'FR', 'IT']),
      year: random.below(5),
      price: random.below(3),
      units: random.below(3),
    }));
    for (const sale of some) model.set(sale.id, sale);
    await collection.putMany(some);
    const expected = ['DE', 'FR', 'IT']
      .flatMap((country) => [1, 2, 4].map((year) => [country, year]))
      .map((key) => {
        const own = [...model.values()].filter(({ country, year }) => country === key[0] && year === key[1]);
        return { key, count: own.length, takings: own.reduce((sum, { price, units }) => sum + price * units, 0) };
      })
      .filter(({ count }) => count > 1)
      .sort((a, b) => b.takings - a.takings)
      .slice(1, 5);
    for (const hint of [null, 'year'])
      expect(await query.hint(hint).groupBy(['country', 'year'], TAKINGS, options)).toEqual(expected);
    await expect.poll(() => live.last).toEqual(expected);
  }
});

test.each([
  [[[]]],
  [['year', {}, { top: 1 }]],
  [['year', {}, 1]],
  [['year', {}, { elements: 1 }]],
  [['year', {}, { having: { price: 1 } }]],
  [['year', {}, { orderBy: [{ path: 'price' }] }]],
  [['year', {}, { orderBy: 'count' }]],
  [['year', {}, { limit: -1 }]],
  [['year', { a: { $documents: 'price' } }]],
  [['year', { a: { $sum: 1 } }]],
  [['year', { a: { $sum: { $power: ['price', 2] } } }]],
  [['year', { a: { $sum: { $add: ['price'] } } }]],
])('groupBy with %j is invalid-query', async (given) => {
  expect(
    (
      await failure(
        testDatabase(sales)
          .sales.all()
          .groupBy(...given),
      )
    ).code,
  ).toBe('invalid-query');
});
