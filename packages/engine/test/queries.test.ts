import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { describe, expect, test } from 'vitest';
import { idsOf, item, range, shop, stocked } from './fixtures/shop';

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
