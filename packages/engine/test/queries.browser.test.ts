import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';

const shop = ({ v, collection, defineSchema }) =>
  defineSchema(
    {
      items: collection(
        v.object({
          id: v.number(),
          kind: v.string(),
          price: v.pipe(v.number(), v.minValue(0)),
          stock: v.optional(v.number()),
        }),
      )
        .index('price')
        .index('kind')
        .index(['kind', 'price']),
    },
    { operators: { $multipleOf: (value, divisor) => value % divisor === 0 } },
  );

const item = (id) => ({ id, kind: `kind ${id % 7}`, price: (id * 7919) % 1000, ...(id % 3 && { stock: id % 5 }) });
const range = (count) => Array.from({ length: count }, (_, id) => item(id));
const idsOf = (items) => items.map(({ id }) => id);

async function stocked(count, name = uniqueName()) {
  const db = testDatabase(shop, { name });
  await db.items.insertMany(range(count));
  return db;
}

test('filter on one field, sort on another, and page, indexed or not', async () => {
  const { items } = await stocked(700);
  for (const [filter, keep] of [
    [{ kind: 'kind 3' }, ({ kind }) => kind === 'kind 3'],
    [{ stock: { $gt: 1 } }, ({ stock }) => stock > 1],
  ]) {
    for (const path of ['price', 'stock']) {
      const expected = idsOf(
        range(700)
          .filter(keep)
          .sort((a, b) => (b[path] ?? -1) - (a[path] ?? -1) || b.id - a.id),
      );
      const query = items.where(filter).orderBy(path, 'desc').limit(30);
      const byCursor = [];
      for (let page = await query.toArray(); page.length > 0; page = await query.startAfter(page.at(-1)).toArray())
        byCursor.push(...idsOf(page));
      expect(byCursor).toEqual(expected);
      expect(await query.offset(60).ids()).toEqual(expected.slice(60, 90));
    }
  }
});

test('a query is immutable, and when() applies a step only if asked', async () => {
  const all = (await stocked(14)).items.all();
  const ofKind = (kind) => all.when(kind, (query) => query.where({ kind })).count();
  expect([await ofKind('kind 1'), await ofKind(undefined), await all.limit(1).count(), await all.count()]).toEqual([
    2, 14, 1, 14,
  ]);
});

test('aggregates, also per group', async () => {
  const { items } = await stocked(9);
  const some = items.where({ id: { $gte: 1 } });
  expect(
    await Promise.all([
      some.sum('stock'),
      some.average('stock'),
      some.min('stock'),
      some.max('price'),
      some.limit(2).sum('stock'),
    ]),
  ).toEqual([12, 2, 0, 919, 3]);
  const none = items.where({ kind: 'none' });
  expect(
    await Promise.all([none.sum('price'), none.average('price'), none.min('price'), none.groupBy('kind')]),
  ).toEqual([0, undefined, undefined, []]);
  expect(
    (await items.all().groupBy('stock', { total: { $sum: 'id' }, dearest: { $max: 'price' } })).slice(0, 4),
  ).toEqual([
    { key: null, count: 3, total: 9, dearest: 757 },
    { key: 0, count: 1, total: 5, dearest: 595 },
    { key: 1, count: 1, total: 1, dearest: 919 },
    { key: 2, count: 2, total: 9, dearest: 838 },
  ]);
});

test('a custom operator runs in the worker', async () => {
  expect(await (await stocked(10)).items.where({ id: { $multipleOf: 4 } }).ids()).toEqual([0, 4, 8]);
});

describe('functions on the page', () => {
  test('are streamed, with offset and limit applied after them', async () => {
    const { items } = await stocked(20_000);
    let calls = 0;
    const isRare = ({ id }) => ++calls && id % 500 === 0;
    expect(
      await items
        .all()
        .limit(3)
        .filter(isRare)
        .map(({ id }) => `#${id}`)
        .offset(1)
        .toArray(),
    ).toEqual(['#500', '#1000', '#1500']);
    expect(calls).toBe(1501);
    const rare = items.orderBy('id').filter(isRare);
    expect([
      await rare.count(),
      (await rare.offset(39).first()).id,
      await rare.offset(40).exists(),
      await rare.limit(0).toArray(),
    ]).toEqual([40, 19_500, false, []]);
    expect(idsOf(await items.orderBy('id').limitToLast(2).filter(isRare).toArray())).toEqual([19_000, 19_500]);
  });

  test('can be observed', async () => {
    const { items } = await stocked(10);
    const live = record(
      items
        .all()
        .filter(({ id }) => id % 2)
        .map(({ price }) => price)
        .limit(2)
        .observe(),
    );
    await expect.poll(() => live.last).toEqual([919, 757]);
    await items.update(2, { price: 1 });
    await items.delete(1);
    await expect
      .poll(() => live.values)
      .toEqual([
        [919, 757],
        [757, 595],
      ]);
  });
});

describe('long reads', () => {
  test.each(['id', 'price', 'stock'])(
    'by %s neither skip nor repeat an unchanged document under writes',
    async (path) => {
      const name = uniqueName();
      const { items } = await stocked(40_000, name);
      const writer = testDatabase(shop, { name }).items;
      const seen = [];
      let round = 0;
      for await (const page of items.orderBy(path).pages(4000)) {
        seen.push(...idsOf(page));
        // Ids that end in 9 are the ones that change.
        await writer.deleteMany(idsOf(page).filter((id) => id % 10 === 9));
        await writer.putMany(
          Array.from({ length: 50 }, (_, at) => ({ ...item(at * 790 + 9), price: round++ % 1000, stock: round % 5 })),
        );
      }
      const unchanged = range(40_000)
        .filter(({ id }) => id % 10 !== 9)
        .sort((a, b) => (a[path] ?? -1) - (b[path] ?? -1) || a.id - b.id);
      expect(seen.filter((id) => id % 10 !== 9).join()).toBe(idsOf(unchanged).join());
    },
  );

  test('come in batches bounded by size, and stop when the loop does', async () => {
    const replies = [];
    const onWorker = (worker) =>
      worker.addEventListener('message', ({ data }) => data.value?.value?.after && replies.push(data));
    const { items } = testDatabase(shop, { onWorker });
    await items.insertMany(range(60).map((each) => ({ ...each, kind: 'x'.repeat(500_000) })));
    const seen = [];
    for await (const { id } of items.all()) if (seen.push(id) === 20) break;
    expect([seen, replies.length]).toEqual([idsOf(range(20)), 3]);
  });
});

describe('writes by query', () => {
  test('honour sort and limit', async () => {
    const { items } = await stocked(10);
    expect(
      await items
        .orderBy('price', 'desc')
        .limit(2)
        .update({ $set: { kind: 'dear' } }),
    ).toBe(2);
    expect(await items.where({ kind: 'dear' }).ids()).toEqual([1, 2]);
    expect(await items.orderBy('price').offset(1).limit(3).delete()).toBe(3);
    expect(await items.all().ids()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  test('are atomic, and patch each document once even as it moves along the index', async () => {
    const { items } = await stocked(3000);
    const total = await items.all().sum('price');
    expect(await failure(items.orderBy('price', 'desc').update({ $inc: { price: -1 } }))).toMatchObject({
      code: 'invalid-document',
      details: { path: 'price', id: 2000 },
    });
    expect(
      await items
        .where({ price: { $gte: 0 } })
        .hint('price')
        .update({ $inc: { price: 500 } }),
    ).toBe(3000);
    expect(await items.all().sum('price')).toBe(total + 3000 * 500);
  });
});

test('an expected revision guards put, update and delete', async () => {
  const { items } = await stocked(1);
  await items.update(0, { price: 1 }, { ifRevision: 1 });
  for (const call of [
    items.put(item(0), { ifRevision: 1 }),
    items.update(0, {}, { ifRevision: 1 }),
    items.delete(0, { ifRevision: 1 }),
  ].map(failure)) {
    expect(await call).toMatchObject({ code: 'conflict', details: { id: 0, expected: 1, actual: 2 } });
  }
  await items.delete(0, { ifRevision: 2 });
  await items.put(item(0), { ifRevision: 0 });
  expect((await failure(items.put(item(0), { ifRevision: 0 }))).code).toBe('conflict');
});

test('a patch cannot change the id by any route', async () => {
  const { items } = await stocked(2);
  const patches = [
    { id: 5 },
    { $inc: { id: 1 } },
    { $unset: { id: true } },
    { $rename: { price: 'id' } },
    { $mergePatch: { id: null } },
    { $jsonPatch: [{ op: 'replace', path: '', value: item(5) }] },
  ];
  for (const patch of patches) expect((await failure(items.update(1, patch))).message).toMatch(/cannot change the id/);
  expect(await items.update(1, item(1))).toEqual(item(1));
});

test('a bad query names its part', async () => {
  const all = (await stocked(1)).items.all();
  const sorted = all.orderBy('price');
  const cases = [
    [all.where({ price: { $between: [1, 2] } }), 'price.$between'],
    [all.where({ '$meta.created': 1 }), '$meta.created'],
    [all.limit(-1), 'limit'],
    [all.limit(undefined), 'limit'],
    [all.offset(1.5), 'offset'],
    [all.startAt(1), 'startAt'],
    [all.limitToLast(1), 'limitToLast'],
    [sorted.endBefore(1, 2), 'endBefore'],
    [sorted.startAfter(undefined), 'A value of startAfter'],
    [sorted.startAfter({ price: 1 }), 'id'],
    [all.orderBy('$meta.revision').startAfter(item(0)), 'A cursor document'],
    [all.orderBy('price', 'down'), 'orderBy("price")'],
    [all.orderBy('kind', 'asc', { collation: { locale: 'not a locale' } }), 'The collation of orderBy("kind")'],
    [all.select('id').omit('kind'), 'select'],
    [all.distinct(), 'distinct'],
    [all.hint('prize'), 'hint'],
    [all.filter({ price: 1 }), 'filter'],
    [all.filter(async () => false), 'filter'],
  ];
  for (const [query, path] of cases)
    expect(await failure(query.toArray())).toMatchObject({ code: 'invalid-query', details: { path } });
  expect((await failure(all.pages(0).next())).details.path).toBe('pages');
  expect((await failure(all.groupBy('kind', { n: { $median: 'price' } }))).details.path).toBe('groupBy.n');
});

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
    const before = () => {
      const { get } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.get = function (key) {
        if (this.name !== 'meta') postMessage('page');
        return get.call(this, key);
      };
    };
    const db = testDatabase(shop, {
      name,
      before,
      onWorker: (worker) => worker.addEventListener('message', ({ data }) => data === 'page' && pages++),
    });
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
