import { testDatabase, uniqueName } from '@varve/testkit/database';
import { record, sleep } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { buildQuery, describeCase, QueryMaker } from '@varve/testkit/random-queries';
import { firstValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';

/** `$seen` matches everything, and tells the page each time that a query looks at a document. */
const board = ({ v, collection, defineSchema, tell }, version = 1) => {
  const Thing = v.looseObject({ id: v.number() });
  const things = version === 1 ? collection(Thing) : collection(Thing).version(2, Thing);
  const $seen = () => tell('seen') ?? true;
  return defineSchema(
    { things: things.index('n').index(['s', 'n']).index('t'), other: collection(Thing) },
    { operators: { $seen } },
  );
};

async function setUp(count) {
  const name = uniqueName();
  const work = { seen: 0, emissions: 0 };
  const db = testDatabase(board, {
    name,
    onReport: ({ told }) => told && work.seen++,
    onEvent: ({ emissions }) => (work.emissions += emissions?.length ?? 0),
  });
  await db.things.insertMany(Array.from({ length: count }, (_, id) => ({ id, n: id })));
  /** Live queries emit in order, so once a marker has been seen, all earlier writes have been too. */
  const marker = record(db.other.observe(0));
  let marks = 0;
  const settle = async () => {
    await db.other.put({ id: 0, mark: ++marks });
    await expect.poll(() => marker.last?.mark).toBe(marks);
    await db.other.count();
    const done = { seen: work.seen, emissions: work.emissions - 1 };
    Object.assign(work, { seen: 0, emissions: 0 });
    return done;
  };
  await expect.poll(() => marker.values).toHaveLength(1);
  await settle();
  return { db, things: db.things, open: (version) => testDatabase(board, { name, argument: version }), settle };
}

const ids = (things) => things?.map(({ id }) => id);

test.each(seeds(8))('the last emission equals a fresh run, under writes from two tabs, seed %i', async (seed) => {
  const random = new Random(seed);
  const maker = new QueryMaker(random);
  const name = uniqueName();
  const tabs = [testDatabase(board, { name }), testDatabase(board, { name })];
  const paths = ['n', 's', 't', 'm'];
  const documents = Array.from({ length: 60 }, (_, id) => maker.document(id));
  await tabs[0].things.insertMany(documents);
  const watch = () => {
    const { things } = random.pick(tabs);
    const data = {
      ...maker.query(documents, paths),
      ...(random.chance(0.3) && { where: {} }),
      ...(random.chance(0.2) && { select: ['n'] }),
    };
    const query = buildQuery(things.all(), data);
    const id = random.below(60);
    const [live, fresh] = random.pick([
      ...Array(5).fill([() => query.observe(), () => query.toArray()]),
      [() => query.observeCount(), () => query.count()],
      [() => query.observeSum('n'), () => query.sum('n')],
      [() => query.observeMax('s'), () => query.max('s')],
      [
        () => query.observeGroupBy('s', { mean: { $average: 'n' } }),
        () => query.groupBy('s', { mean: { $average: 'n' } }),
      ],
      [() => things.observe(id), () => things.get(id)],
    ]);
    return { data, recording: record(live()), fresh };
  };
  const write = () => {
    const db = random.pick(tabs);
    const [one, many] = [maker.document(random.below(60)), random.list(30, () => maker.document(random.below(60)))];
    const some = db.things
      .where(maker.filter(paths))
      .orderBy('n')
      .limit(random.pick([3, 25]));
    return random.pick([
      ...Array(4).fill(() => db.things.put(one)),
      () => db.things.delete(one.id),
      () => db.things.putMany(many),
      () => db.things.putMany(many),
      () => some.delete(),
      () => some.update({ n: one.id % 5 }),
      () => db.transaction((tx) => tx.things.delete(one.id).then(() => tx.things.insert(one))),
      // Large enough to skip the log and free the pages that the other tab is reading.
      () =>
        random.chance(0.3)
          ? db.other.put({ id: 1, bytes: new Uint8Array(2_200_000) })
          : random.chance(0.2) && db.things.clear(),
    ])();
  };
  const watched = Array.from({ length: 20 }, watch);
  for (let burst = 0; burst < 12; burst++) {
    const writes = random.list(6, write);
    watched.splice(random.below(20), 1, watch())[0].recording.stop();
    await Promise.all(writes);
    const expected = await Promise.all(watched.map(({ fresh }) => fresh()));
    for (const [at, { data, recording }] of watched.entries()) {
      await expect
        .poll(() => recording.error ?? recording.values.slice(-1), { message: describeCase(data), timeout: 1500 })
        .toEqual([expected[at]]);
    }
  }
});

test('a write that cannot affect a query costs it no read and no emission', async () => {
  const { things, settle } = await setUp(500);
  const query = things.where({ id: { $seen: true }, n: { $lt: 400 } }).hint(null);
  const all = [
    query.observe(),
    query.offset(5).observe(),
    query.observeCount(),
    query.observeSum('n'),
    things.observe(1),
  ].map(record);
  await expect.poll(() => all.map(({ values }) => values.length)).toEqual([1, 1, 1, 1, 1]);
  await settle();
  await things.update(450, { n: 451 });
  // Each of the four filters looks at the document before and after the write, and at nothing else.
  expect(await settle()).toEqual({ seen: 8, emissions: 0 });
  await things.put({ id: 1, n: 1 });
  expect((await settle()).emissions).toBe(0);
});

test('a sorted window is patched, and unchanged documents keep their identity', async () => {
  const { things, settle } = await setUp(500);
  const live = record(
    things
      .where({ id: { $seen: true } })
      .orderBy('n', 'desc')
      .limit(3)
      .hint(null)
      .observe(),
  );
  await expect.poll(() => ids(live.last)).toEqual([499, 498, 497]);
  await settle();
  const [, second, third] = live.last;
  await things.update(7, { n: 498.5 });
  await things.delete(499);
  expect((await settle()).seen).toBeLessThan(10);
  expect(ids(live.last)).toEqual([7, 498, 497]);
  expect(live.values.at(-2)[0].id).toBe(499);
  expect(live.last[1]).toBe(second);
  expect(live.last[2]).not.toBe(third);
  await things.where({ n: { $gt: 100 } }).delete();
  await expect.poll(() => ids(live.last)).toEqual([100, 99, 98]);
});

test('equal queries share one subscription, which a latecomer finds up to date', async () => {
  const { things, settle, open } = await setUp(5);
  const query = () => things.where({ n: { $gte: 3 } }).observe();
  const [a, b] = [record(query()), record(query())];
  await expect.poll(() => [ids(a.last), ids(b.last)]).toEqual(Array(2).fill([3, 4]));
  expect([(await settle()).emissions, a.last[0] === b.last[0]]).toEqual([1, true]);
  for (const writer of [things, open(1).things]) {
    const id = await writer.insert({ n: 9 });
    expect(ids(await firstValueFrom(query()))).toContain(id);
  }
  a.stop();
  await things.delete(3);
  await expect.poll(() => ids(b.last)).toEqual([4, 5, 6]);
  b.stop();
  await settle();
  await things.delete(4);
  expect((await settle()).emissions).toBe(0);
});

test('a burst of writes coalesces', async () => {
  const { things } = await setUp(0);
  const live = record(things.all().observeCount());
  await Promise.all(Array.from({ length: 500 }, (_, id) => things.put({ id })));
  await expect.poll(() => live.last).toBe(500);
  expect(live.values.length).toBeLessThan(100);
});

test('subscribing during a long write, and tagging under a tag query, end at the fresh result', async () => {
  const { things } = await setUp(1);
  const writing = things.putMany(Array.from({ length: 30_000 }, (_, id) => ({ id, t: id % 10_000 ? [] : ['x'] })));
  await sleep(50);
  const [tagged, all] = [record(things.where({ t: 'x' }).observe()), record(things.all().select('id').observe())];
  await writing;
  await things.update(5, { $push: { t: 'x' } });
  await things.update(0, { $pull: { t: 'x' } });
  await expect.poll(() => [ids(tagged.last), all.last?.length]).toEqual([[5, 10_000, 20_000], 30_000]);
});

test('the middle of a transaction is never emitted, and altering an emission alters nothing else', async () => {
  const { db, things } = await setUp(2);
  const [live, changes] = [record(things.all().observe()), record(things.changes$)];
  await expect.poll(() => live.values).toHaveLength(1);
  live.last[0].n = 'altered';
  live.last.pop();
  await db.transaction(async (tx) => {
    await tx.things.delete(1);
    await tx.things.insert({ id: 7 });
    await sleep(30);
    await tx.things.delete(7);
    await tx.things.insert({ id: 1, n: 'again' });
  });
  await expect
    .poll(() => live.values.slice(1))
    .toEqual([
      [
        { id: 0, n: 0 },
        { id: 1, n: 'again' },
      ],
    ]);
  expect([await things.get(0), changes.values]).toEqual([
    { id: 0, n: 0 },
    [{ origin: 'local', inserted: [], updated: [1], deleted: [], reset: false }],
  ]);
});

describe('changes$', () => {
  const change = (origin, fields) => ({ origin, inserted: [], updated: [], deleted: [], reset: false, ...fields });

  test('gives ids for each commit, marked local or remote', async () => {
    const { db, things, open } = await setUp(3);
    const remote = open(1);
    const [all, own] = [record(db.changes$), record(things.changes$)];
    await things.putMany([{ id: 0 }, { id: 9 }]);
    await remote.transaction((tx) =>
      Promise.all([tx.things.delete(1), tx.things.delete(77), tx.other.insert({ id: 5 })]),
    );
    await remote.things.clear();
    const expected = [
      change('local', { inserted: [9], updated: [0] }),
      change('remote', { deleted: [1] }),
      change('remote', { deleted: [0, 2, 9] }),
    ];
    await expect.poll(() => own.values).toEqual(expected);
    expect(all.values[1]).toEqual({
      origin: 'remote',
      collections: { things: expected[1], other: change('remote', { inserted: [5] }) },
    });
  });

  test('says reset when a remote commit was too large to list', async () => {
    const { things, open } = await setUp(0);
    const [changes, count] = [record(things.changes$), record(things.all().observeCount())];
    await open(1).things.putMany(Array.from({ length: 40_000 }, (_, id) => ({ id })));
    await expect.poll(() => [changes.values, count.last]).toEqual([[change('remote', { reset: true })], 40_000]);
  });
});

test('an upgrade in another tab ends live queries with outdated, for that collection only', async () => {
  const { db, things, open } = await setUp(1);
  const ended = [things.observe(0), things.all().observeCount(), things.changes$].map(record);
  const [kept, status] = [record(db.other.all().observeCount()), record(db.status$)];
  await expect.poll(() => ended[1].last).toBe(1);
  await open(2).other.insert({ id: 1 });
  await expect
    .poll(() => [...ended.map(({ error }) => error?.code), kept.last, status.last.state])
    .toEqual(['outdated', 'outdated', 'outdated', 2, 'outdated']);
});

test('a minimum and an average follow writes', async () => {
  const { things } = testDatabase(board);
  await things.insertMany([2, 4].map((n) => ({ id: n, n })));
  const [min, average] = [record(things.all().observeMin('n')), record(things.all().observeAverage('n'))];
  await expect.poll(() => [min.last, average.last]).toEqual([2, 3]);
  await things.delete(2);
  await expect.poll(() => [min.last, average.last]).toEqual([4, 4]);
  await things.clear();
  await expect.poll(() => [min.last, average.last]).toEqual([undefined, undefined]);
});
