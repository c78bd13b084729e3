import { testDatabase, uniqueName } from '@varve/testkit/database';
import { describe, expect, test } from 'vitest';
import { item, shop, stocked } from './fixtures/shop';

describe('the work that a query does', () => {
  const name = uniqueName();
  let loaded: Promise<unknown>;
  /** A worker with an empty cache, over 100,000 documents in some 600 pages and a few commits in the log. */
  const cold = async () => {
    loaded ??= stocked(100_000, name).then(({ items }) =>
      Promise.all([5, 50_000, 99_000].map((id) => items.update(id, { price: 499 }))),
    );
    await loaded;
    let pages = 0;
    const onReport = ({ read = [] }) => {
      pages += read.filter((store) => store !== 'meta').length;
    };
    const db = testDatabase(shop, { name, onReport });
    await db.open();
    pages = 0;
    return { items: db.items, pages: () => pages };
  };

  test.each([
    ['the top 50', (items) => items.orderBy('price', 'desc').limit(50).toArray(), 50],
    ['the last 50', (items) => items.orderBy('price').limitToLast(50).toArray(), 50],
    [
      'a compound prefix with a range',
      (items) =>
        items
          .where({ kind: 'kind 2', price: { $lt: 900 } })
          .orderBy('price', 'desc')
          .limit(5)
          .toArray(),
      5,
    ],
    ['a deep offset', (items) => items.orderBy('price').offset(90_000).limit(10).toArray(), 10],
    ['a deep offset by id', (items) => items.all().offset(90_000).limit(10).toArray(), 0],
    ['a cursor among ties', (items) => items.orderBy('kind').startAfter(item(90_000)).limit(10).toArray(), 0],
    ['a range count', (items) => items.where({ price: { $gt: 100, $lte: 900 } }).count(), 0],
    ['a minimum', (items) => items.where({ kind: 'kind 3' }).min('price'), 1],
    ['a maximum', (items) => items.all().max('price'), 1],
    ['distinct values', (items) => items.all().distinct('kind').pluck('kind'), 7],
    ['an unindexed filter with a limit', (items) => items.where({ stock: 1 }).limit(5).toArray(), 0],
  ])('%s reads a few pages and its results', async (_, run, results) => {
    const { items, pages } = await cold();
    const answer = await run(items);
    expect(pages()).toBeLessThanOrEqual(results + 12);
    const scanning = new Proxy(
      {},
      {
        get:
          (__, method) =>
          (...parameters) =>
            method === 'all'
              ? items.all().hint(null)
              : items
                  .all()
                  .hint(null)
                  [method](...parameters),
      },
    );
    expect(answer).toEqual(await run(scanning));
  });

  test('explain says what was done', async () => {
    const { items, pages } = await cold();
    const explained = await items
      .where({ kind: 'kind 1', price: { $gt: 10, $lte: 20 } })
      .orderBy('price')
      .limit(3)
      .explain();
    expect(explained).toEqual({
      index: 'kind+price',
      ranges: ['kind: ["kind 1", "kind 1"]', 'price: (10, 20]'],
      sort: 'index',
      examined: 3,
      returned: 3,
      pagesRead: pages(),
    });
    const plans = [
      [items.where({ kind: { $gt: 'kind 1' }, price: 7 }), { index: 'price', examined: 100 }],
      [items.where({ price: { $in: [1, 2] } }), { index: 'price', ranges: ['price: [1, 1] ∪ [2, 2]'], examined: 200 }],
      [
        items.where({ $or: [{ price: 1 }, { id: { $in: [0, 679] } }] }),
        { index: 'price | $id', examined: 101, returned: 101 },
      ],
      [items.where({ $or: [{ price: 1 }, { stock: 1 }] }), { index: null, examined: 100_000 }],
      [
        items.orderBy('price').orderBy('stock', 'desc').limit(150),
        { index: 'price', sort: 'index-then-ties', examined: 199 },
      ],
      [
        items.where({ price: 1 }).orderBy('stock').limit(5),
        { index: 'price', sort: 'top-k', examined: 100, returned: 5 },
      ],
      [items.where({ price: 1 }).orderBy('kind').limit(5), { index: 'price', sort: 'top-k' }],
      [items.where({ price: 1 }).orderBy('stock'), { sort: 'memory' }],
    ];
    for (const [query, plan] of plans) expect(await query.explain()).toMatchObject(plan);
  });
});
