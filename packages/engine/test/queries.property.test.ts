import { testDatabase } from '@varve/testkit/database';
import { Random, seeds } from '@varve/testkit/random';
import { buildQuery, describeCase, PATHS, QueryMaker } from '@varve/testkit/random-queries';
import { find } from 'mingo';
import { runQuery } from 'varve/document';
import { expect, test } from 'vitest';

const indexed = ({ v, collection, defineSchema }, { id, indexes }) =>
  defineSchema({
    things: indexes.reduce(
      (definition, [paths, options], at) => definition.index(paths, { ...options, name: `index ${at}` }),
      collection(v.looseObject({ id: v.number() }), { id }),
    ),
  });

async function setUp(seed, isMongo) {
  const random = new Random(seed);
  const maker = new QueryMaker(random, isMongo);
  // Few paths for each run, so that its filters, sorts and indexes keep meeting.
  const paths = Array.from({ length: 3 }, () => random.pick(isMongo ? PATHS.filter((path) => path !== 't.0') : PATHS));
  const options = () =>
    random.pick([
      {},
      {},
      {},
      {},
      { caseSensitive: false },
      { hash: true },
      { hash: 'elements', caseSensitive: random.chance(0.5) },
    ]);
  const indexes = Array.from({ length: 5 }, () => [
    [...new Set([random.pick(paths), ...random.list(2, () => random.pick(paths))])],
    options(),
  ]);
  const id = seed % 4 === 0 && !isMongo ? ['n', 'id'] : 'id';
  const db = testDatabase(indexed, { argument: { id, indexes } });
  // Padding spreads the documents over several pages, and makes the first write large enough to skip the log.
  const make = (at) => ({ ...maker.document(at), ...(id !== 'id' && { n: at % 4 }), padding: 'x'.repeat(3000) });
  const documents = new Map(Array.from({ length: 60 }, (_, at) => [at, make(at)]));
  await db.things.insertMany([...documents.values(), { id: -1, n: 0, padding: new Uint8Array(2_200_000) }]);
  await db.things.where({ id: -1 }).delete();
  const write = async () => {
    const at = random.below(60);
    if (random.chance(0.3) && documents.delete(at)) await db.things.where({ id: at }).delete();
    else await db.things.put(documents.set(at, make(at)).get(at));
  };
  return { random, maker, paths, indexes, id, db, documents, write };
}

const idsOf = (documents) => documents.map(({ id }) => id);

test.each(seeds(24))('an index changes speed, never results, seed %i', async (seed) => {
  const { random, maker, paths, indexes, id, db, documents, write } = await setUp(seed, false);
  let indexedRuns = 0;
  for (let round = 0; round < 60; round++) {
    if (random.chance(0.3)) await write();
    const data = maker.query([...documents.values()], paths);
    const results = runQuery([...documents.values()], data, { id });
    const expected = idsOf(results);
    const query = buildQuery(db.things.all(), data).omit('padding');
    const message = describeCase({ data: { ...data }, indexes }).replaceAll('x'.repeat(3000), '');
    const hinted = [query, query.hint(null), ...indexes.map((_, at) => query.hint(`index ${at}`))];
    expect(await Promise.all(hinted.map((each) => each.pluck('id'))), message).toEqual(hinted.map(() => expected));

    const chosen = random.pick(hinted);
    const paged = [];
    for await (const page of chosen.pages(random.pick([2, 7]))) paged.push(...idsOf(page));
    const path = random.pick(paths);
    const [count, first, last, exists, plan, extremes, scannedExtremes] = await Promise.all([
      chosen.count(),
      chosen.first(),
      chosen.last(),
      chosen.exists(),
      query.explain(),
      ...[chosen, query.hint(null)].map((each) => Promise.all([each.min(path), each.max(path), each.sum(path)])),
    ]);
    expect([paged, count, first?.id, last?.id, exists], message).toEqual([
      expected,
      expected.length,
      expected[0],
      expected.at(-1),
      expected.length > 0,
    ]);
    expect(extremes, message).toEqual(scannedExtremes);
    const [groupBy, { first: _, ...aggregate }, groups] = maker.grouping(
      paths.filter((each) => each !== 'w').concat('n'),
    );
    expect(await chosen.groupBy(groupBy, aggregate, groups), message).toEqual(
      runQuery([...documents.values()], { ...data, groupBy, aggregate, groups }, { id }),
    );
    if (plan.index) indexedRuns++;
  }
  expect(indexedRuns).toBeGreaterThan(3);
  expect((await db.$verify()).problems).toEqual([]);
});

test.each(seeds(6))('filters and sorts agree with mingo, seed %i', async (seed) => {
  const { random, maker, paths, db, documents, write } = await setUp(100 + seed, true);
  for (let round = 0; round < 100; round++) {
    if (random.chance(0.2)) await write();
    const filter = maker.filter(paths);
    const [sign, skip, limit] = [random.pick([1, -1]), random.below(3), 1 + random.below(30)];
    const sortable = [...documents.values()].filter((document) => 'n' in document);
    const expected = find(sortable, filter).sort({ n: sign, id: sign }).skip(skip).limit(limit).all();
    const query = db.things
      .where(filter)
      .where({ n: { $exists: true } })
      .orderBy('n', sign > 0 ? 'asc' : 'desc');
    expect(await query.offset(skip).limit(limit).ids(), describeCase(filter)).toEqual(idsOf(expected));
  }
});

test('a number in a path also names a key inside an array, with or without an index', async () => {
  const db = testDatabase(indexed, { argument: { id: 'id', indexes: [[['a.0'], {}]] } });
  await db.things.putMany([
    { id: 1, a: [5] },
    { id: 2, a: [{ x: 1 }] },
    { id: 3, a: { 0: 5 } },
  ]);
  const fives = db.things.where({ 'a.0': 5 }).hint('index 0');
  expect([await fives.ids(), (await fives.explain()).index]).toEqual([[1, 3], 'index 0']);
  await db.things.put({ id: 4, a: [1, { 0: 5 }] });
  expect([await fives.ids(), await db.things.where({ 'a.0': null }).ids()]).toEqual([[1, 3, 4], []]);
  expect((await db.$verify()).problems).toEqual([]);
});
