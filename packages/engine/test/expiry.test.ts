import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { TestClock } from '@varve/testkit/probes';
import { describe, expect, test } from 'vitest';

const cache = ({ v, collection, defineSchema }, { version = 1 } = {}) => {
  const Entry = v.object({ id: v.number(), url: v.optional(v.string()), n: v.optional(v.number()) });
  const entries = collection(Entry).index('url', { unique: true }).index('n');
  return defineSchema({
    entries: version === 1 ? entries : entries.version(2, Entry, (entry) => ({ ...entry, n: entry.n + 100 })),
    sessions: collection(v.object({ id: v.number(), n: v.optional(v.number()) }), { timeToLive: 3_600_000 }),
  });
};

const HOUR = 3_600_000;
const { now } = Date;
const inHours = (hours) => new Date(now() + hours * HOUR);

function setUp(options = {}) {
  const clock = new TestClock();
  return { db: testDatabase(cache, { clock, ...options }), travel: (hours) => clock.travel(hours * HOUR) };
}

const storedExpiring = async (collection) =>
  (await collection.indexes()).find(({ name }) => name === '$expiry').entries;

test('expiry is set on write or later, read, kept by other writes, and cleared', async () => {
  const { entries } = testDatabase(cache);
  const [soon, later] = [inHours(1), inHours(2)];
  const expiries = async () => entries.all().pluck('$meta.expiresAt');
  await entries.insert({ id: 1 }, { expiresAt: soon });
  await entries.putMany([{ id: 2 }, { id: 3 }]);
  expect(await expiries()).toEqual([soon, undefined, undefined]);
  expect(await entries.setExpiry(2, later)).toBeUndefined();
  await entries.put({ id: 1, n: 1 });
  await entries.update(2, { n: 2 });
  expect(await expiries()).toEqual([soon, later, undefined]);
  expect(await entries.getMeta(2)).toMatchObject({ revision: 3, expiresAt: later });
  expect(await entries.where({ '$meta.expiresAt': { $gt: soon } }).ids()).toEqual([2]);
  expect(await entries.where({ '$meta.expiresAt': null }).ids()).toEqual([3]);
  const [second] = await entries.where({ id: 2 }).withMeta().toArray();
  expect(await entries.orderBy('$meta.expiresAt', 'desc').startAfter(second).ids()).toEqual([1, 3]);
  await entries.setExpiry(1, null);
  await entries.where({ id: { $gt: 1 } }).update({}, { expiresAt: soon });
  expect(await expiries()).toEqual([undefined, soon, soon]);
  expect(await entries.getMeta(1)).not.toHaveProperty('expiresAt');
  expect(await entries.getMeta(9)).toBeUndefined();
});

test('what is not a time is refused', async () => {
  const { entries } = testDatabase(cache);
  await entries.insert({ id: 1 });
  for (const time of [undefined, 5, 'tomorrow', new Date(Number.NaN)])
    expect((await failure(entries.setExpiry(1, time))).code).toBe('invalid-argument');
  expect((await failure(entries.setExpiry(2, null))).code).toBe('not-found');
});

test('a time to live starts anew with each put, and not with an update', async () => {
  const { db, travel } = setUp();
  await db.sessions.insertMany([{ id: 1 }, { id: 2 }]);
  await db.sessions.insert({ id: 3 }, { expiresAt: null });
  travel(0.9);
  await db.sessions.put({ id: 1 });
  await db.sessions.update(2, { n: 1 });
  travel(1.1);
  expect(await db.sessions.all().ids()).toEqual([1, 3]);
});

describe('an expired document that is still stored', () => {
  // A transaction's draft is never purged, so everything in the callback meets the expired rows.
  const withExpired = (check) =>
    testDatabase(cache).transaction(async ({ entries }) => {
      await entries.insertMany([2, 4].map((id) => ({ id, url: `/${id}`, n: id })));
      const expired = [1, 3, 5].map((id) => ({ id, url: `/${id}`, n: id }));
      await entries.insertMany(expired, { expiresAt: inHours(-1) });
      expect(await storedExpiring(entries)).toBe(3);
      await check(entries);
    });

  test('is gone from every read and count', () =>
    withExpired(async (entries) => {
      expect(await entries.getMany([1, 2])).toEqual([undefined, { id: 2, url: '/2', n: 2 }]);
      expect(await entries.getMeta(1)).toBeUndefined();
      expect([await entries.count(), await entries.where({ n: { $gte: 0 } }).count()]).toEqual([2, 2]);
      expect(await entries.orderBy('n').offset(1).ids()).toEqual([4]);
      expect(await entries.all().distinct('n').pluck('n')).toEqual([2, 4]);
      expect([await entries.all().min('n'), await entries.all().sum('n')]).toEqual([2, 6]);
      expect(await entries.versions()).toEqual({ 1: 2 });
    }));

  test('is gone for every write', () =>
    withExpired(async (entries) => {
      expect((await failure(entries.update(1, { n: 0 }))).code).toBe('not-found');
      expect((await failure(entries.delete(1, { ifRevision: 1 }))).code).toBe('conflict');
      expect(await entries.all().update({ $inc: { n: 1 } })).toBe(2);
      await entries.insert({ id: 1, url: '/1' });
      expect(await entries.getMeta(1)).toEqual({
        revision: 1,
        createdAt: expect.any(Date),
        updatedAt: expect.any(Date),
      });
    }));

  test('is purged by a write that reuses its unique value', () =>
    withExpired(async (entries) => {
      await entries.insert({ id: 6, url: '/1' });
      expect(await entries.put({ id: 7, url: '/3' }, { by: 'url' })).toBe(7);
      expect(await storedExpiring(entries)).toBe(1);
      expect((await failure(entries.put({ id: 5, url: '/2' }))).code).toBe('duplicate-key');
    }));
});

test('live queries emit when a document expires, in every tab, and then it is purged', async () => {
  const name = uniqueName();
  const [here, there] = [testDatabase(cache, { name }), testDatabase(cache, { name })];
  await here.entries.insertMany([1, 2, 3].map((id) => ({ id, n: id })));
  const live = [
    there.entries.orderBy('n').limit(2).observe(),
    there.entries.all().observeCount(),
    here.entries.observe(1),
  ].map(record);
  const changes = record(there.entries.changes$);
  await expect.poll(() => live[1].last).toBe(3);
  // A callback that keeps calling keeps the purge away, so only the clock can cause the emissions.
  const expiresAt = new Date(Date.now() + 600);
  await here.entries.setExpiry(1, expiresAt);
  while (live[1].last === 3) await Promise.all([here, there].map((db) => db.sessions.count()));
  expect(Date.now()).toBeGreaterThanOrEqual(+expiresAt);
  expect(changes.values.flatMap(({ deleted }) => deleted)).toEqual([]);
  await expect.poll(() => live.map(({ last }) => last)).toEqual([[2, 3].map((id) => ({ id, n: id })), 2, undefined]);
  await expect.poll(() => changes.last.deleted).toEqual([1]);
  expect([await storedExpiring(here.entries), live[1].values]).toEqual([0, [3, 2]]);
  expect((await here.$verify()).problems).toEqual([]);
});

test('a live query notices a clock that has jumped, as after sleep', async () => {
  const { db, travel } = setUp();
  await db.sessions.insertMany(Array.from({ length: 5000 }, (_, id) => ({ id })));
  const count = record(db.sessions.all().observeCount());
  await expect.poll(() => count.last).toBe(5000);
  travel(2);
  await expect.poll(() => count.values).toEqual([5000, 0]);
  await expect.poll(() => storedExpiring(db.sessions)).toBe(0);
});

test('a transaction whose document expires before it commits runs again', async () => {
  const { db, travel } = setUp();
  await db.sessions.insert({ id: 1 });
  const seen = [];
  await db.transaction(async (tx) => {
    const session = await tx.sessions.get(1);
    seen.push(session);
    if (session) await tx.sessions.setExpiry(1, null);
    travel(2);
    await sleep(10);
  });
  expect([seen, await db.sessions.count()]).toEqual([[{ id: 1 }, undefined], 0]);
});

test('expiry outlasts an upgrade and its write-back, with no rebuild', async () => {
  const name = uniqueName();
  const old = testDatabase(cache, { name });
  await old.entries.insert({ id: 1, n: 1 }, { expiresAt: inHours(1) });
  await old.entries.insert({ id: 2, n: 2 });
  await old.close();
  const { db, travel } = setUp({ name, argument: { version: 2 } });
  expect((await db.entries.indexes()).find((index) => index.name === '$expiry')).toMatchObject({
    state: 'ready',
    entries: 1,
  });
  await db.entries.migrateAll();
  travel(2);
  expect(await db.entries.all().toArray()).toEqual([{ id: 2, n: 102 }]);
});
