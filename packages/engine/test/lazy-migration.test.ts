import { checkpoint } from '@varve/testkit/damage';
import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { commitCount } from '@varve/testkit/raw-storage';
import { expect, test, vi } from 'vitest';

/** Version 2 turns centimetres into millimetres. `broken` ids make it throw, and `factor` can be wrong. */
const release = ({ v, collection, defineSchema }, { version, writeBack, broken = [], factor = 10, revision }) => {
  const V1 = v.object({ id: v.number(), length: v.number(), name: v.string() });
  const V2 = v.object({ ...V1.entries, unit: v.literal('mm'), tags: v.optional(v.array(v.string()), []) });
  let parts = collection(V1, { writeBack });
  if (version >= 2) {
    const toMillimetres = (part) => {
      if (broken.includes(part.id)) throw new Error('bad part');
      part.length *= factor;
      return { ...part, unit: 'mm' };
    };
    parts = parts.version(2, V2, toMillimetres, { revision });
  }
  if (version >= 3) parts = parts.version(3, V2, (part) => ({ ...part, tags: [...part.tags, 'v3'] }));
  return defineSchema({ parts: parts.index('length').index('name', { unique: true }), other: collection(V1) });
};

const part = (id) => ({ id, length: id, name: `part ${id}` });
const upgraded = (id) => ({ ...part(id), length: id * 10, unit: 'mm', tags: [] });
const indexesReady = (db) =>
  expect.poll(async () => (await db.parts.indexes()).every(({ state }) => state === 'ready')).toBe(true);

async function stored(count) {
  const name = uniqueName();
  const open = (argument) => testDatabase(release, { name, argument });
  const first = open({ version: 1 });
  await first.parts.insertMany(Array.from({ length: count }, (_, at) => part(at + 1)));
  await first.close();
  return { name, open };
}

test('reads upgrade in memory, and only a save stores the new version', async () => {
  const { parts } = (await stored(100)).open({ version: 2 });
  expect(await parts.get(7)).toEqual(upgraded(7));
  expect(await parts.get(7)).toEqual(upgraded(7));
  expect(await parts.where({ length: { $gte: 990 } }).toArray()).toEqual([upgraded(99), upgraded(100)]);
  expect(await parts.versions()).toEqual({ 1: 100 });
  await parts.update(7, { $inc: { length: 1 } });
  await parts.put(upgraded(8));
  await parts.delete(9);
  expect([await parts.versions(), (await parts.get(7)).length]).toEqual([{ 1: 97, 2: 2 }, 71]);
});

test('a device that skips a version runs every transform in order', async () => {
  const { open } = await stored(3);
  await open({ version: 2 }).parts.update(2, { tags: ['own'] });
  const { parts } = open({ version: 3 });
  expect(await parts.all().pluck('tags')).toEqual([['v3'], ['own', 'v3'], ['v3']]);
  expect([await parts.all().pluck('length'), await parts.versions()]).toEqual([[10, 20, 30], { 1: 2, 2: 1 }]);
});

test('an index on a changed field is right before, while and after it is rebuilt', async () => {
  const db = (await stored(9000)).open({ version: 2 });
  const status = record(db.status$);
  const query = db.parts.where({ length: { $gt: 89_970 } }).orderBy('length', 'desc');
  const live = record(query.observe());
  const expected = [9000, 8999, 8998];
  expect((await query.explain()).index).toBe(null);
  for (let id = 1; (await query.explain()).index === null; id += 7) {
    await db.parts.update(id, { length: 100_000 + id });
    expected.unshift(id);
    expect(await query.ids()).toEqual(expected);
  }
  expect([await query.ids(), await query.count()]).toEqual([expected, expected.length]);
  await expect.poll(() => live.last.map(({ id }) => id)).toEqual(expected);
  expect(await db.parts.versions()).toEqual({ 1: 9003 - expected.length, 2: expected.length - 3 });
  expect(await db.$verify()).toEqual({ documents: 9000, problems: [] });
  const progress = status.values.flatMap(({ indexBuilds }) => indexBuilds).filter(({ index }) => index === 'length');
  expect(progress[0]).toEqual({ collection: 'parts', index: 'length', done: 0, total: 9000 });
  expect(progress.at(-1).done).toBeGreaterThan(0);
  expect(status.last.indexBuilds).toEqual([]);
});

test('a unique check waits for its index, while other collections go on', async () => {
  const db = (await stored(20_000)).open({ version: 2 });
  const order = [];
  const duplicate = failure(db.parts.insert({ ...upgraded(0), name: 'part 20000' })).finally(() => order.push('parts'));
  await db.other.insert(part(1)).then(() => order.push('other'));
  expect(await duplicate).toMatchObject({
    code: 'duplicate-key',
    details: { index: 'name', key: 'part 20000', holder: 20_000 },
  });
  expect(order).toEqual(['other', 'parts']);
});

test("writeBack: 'read' stores what was handed out, with no event and no new revision", async () => {
  const db = (await stored(50)).open({ version: 2, writeBack: 'read' });
  const changes = record(db.changes$);
  const before = await db.parts
    .where({ length: { $lte: 30 } })
    .withMeta()
    .toArray();
  await db.parts.get(40);
  await db.parts.where({ length: { $gt: 0 } }).count();
  await expect.poll(() => db.parts.versions()).toEqual({ 1: 46, 2: 4 });
  expect(
    await db.parts
      .where({ length: { $lte: 30 } })
      .withMeta()
      .toArray(),
  ).toEqual(before);
  expect(changes.values).toEqual([]);
});

test('write-back never goes over a newer write', async () => {
  const { open } = await stored(5);
  const [reader, writer] = [open({ version: 2, writeBack: 'read' }), open({ version: 2 })];
  await Promise.all([reader.open(), writer.open()]);
  await Promise.all([reader.parts.all().toArray(), writer.parts.update(1, { length: 1 }), writer.parts.delete(2)]);
  await expect.poll(() => reader.parts.versions()).toEqual({ 2: 4 });
  expect(await reader.parts.all().pluck('length')).toEqual([1, 30, 40, 50]);
});

test('by default a read stores nothing, so a wrong transform can be corrected', async () => {
  const { name, open } = await stored(10);
  const wrong = open({ version: 2, factor: 100 });
  expect(await wrong.parts.where({ length: 300 }).ids()).toEqual([3]);
  await indexesReady(wrong);
  await sleep(100);
  const commits = await commitCount(name);
  await wrong.parts.all().toArray();
  await sleep(100);
  expect(await commitCount(name)).toBe(commits);

  const corrected = open({ version: 2, revision: 1 });
  expect(await corrected.parts.where({ length: 30 }).ids()).toEqual([3]);
  await indexesReady(corrected);
  expect(await corrected.parts.where({ length: 30 }).hint('length').toArray()).toEqual([upgraded(3)]);
  expect((await failure(wrong.parts.get(3))).code).toBe('outdated');
});

test('a document that does not upgrade is set aside, reported, and settled by put or delete', async () => {
  const db = (await stored(6)).open({ version: 2, broken: [2, 4, 5] });
  const status = record(db.status$);
  const count = record(db.parts.all().observeCount());
  const error = await failure(db.parts.get(2));
  expect(error).toMatchObject({
    code: 'migration-failed',
    details: { collection: 'parts', id: 2, version: 1, cause: 'bad part' },
  });
  expect(status.last.setAside.parts).toBeGreaterThan(0);
  expect([await db.parts.all().ids(), await db.parts.count(), await db.parts.all().offset(1).ids()]).toEqual([
    [1, 3, 6],
    3,
    [3, 6],
  ]);
  await expect.poll(() => count.last).toBe(3);
  expect(await db.parts.migrationFailures()).toEqual(
    [2, 4, 5].map((id) => ({ id, version: 1, original: part(id), cause: 'bad part' })),
  );
  expect((await failure(db.parts.update(2, { length: 1 }))).code).toBe('migration-failed');
  expect((await failure(db.parts.insert(upgraded(2)))).code).toBe('duplicate-key');
  expect(await db.parts.all().delete()).toBe(3);

  await db.parts.put(upgraded(2));
  await db.parts.delete(4);
  expect([status.last.setAside, await db.parts.versions()]).toEqual([{ parts: 1 }, { 1: 1, 2: 1 }]);
  expect((await db.$verify()).problems).toEqual([]);
});

test('a set-aside document is tried again on the next open, and joins the indexes', async () => {
  const { open } = await stored(6);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const broken = open({ version: 2, broken: [2] });
  expect(await broken.parts.where({ length: 20 }).ids()).toEqual([]);
  await indexesReady(broken);
  await broken.close();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"parts".*migrationFailures/)]]);
  warn.mockRestore();

  const mended = open({ version: 2 });
  expect(await mended.parts.where({ length: 20 }).hint('length').explain()).toMatchObject({
    index: 'length',
    returned: 1,
  });
  expect((await failure(mended.parts.insert({ ...upgraded(9), name: 'part 2' }))).code).toBe('duplicate-key');
  expect((await mended.$verify()).problems).toEqual([]);
});

test('older code is outdated on the upgraded collection only, and nothing is wiped', async () => {
  const { open } = await stored(3);
  await open({ version: 2 }).parts.update(1, { tags: ['new'] });
  const old = open({ version: 1 });
  const status = record(old.status$);
  await old.open();
  expect(status.last).toMatchObject({ state: 'outdated', outdated: ['parts'] });
  for (const call of [old.parts.get(1), old.parts.put(part(1)), old.parts.clear()].map(failure)) {
    expect(await call).toMatchObject({ code: 'outdated', details: { collection: 'parts' } });
  }
  expect(await old.other.insert(part(1))).toBe(1);
  expect(await open({ version: 2 }).parts.all().pluck('tags')).toEqual([['new'], [], []]);
});

test('an unrelated write looks at no set-aside document again', async () => {
  const app = ({ v, collection, defineSchema, tell }, release) => {
    const Row = v.object({ id: v.number() });
    const fail = () => {
      tell('upgraded');
      throw new Error('No');
    };
    return defineSchema({ rows: release === 1 ? collection(Row) : collection(Row).version(2, Row, fail) });
  };
  const name = uniqueName();
  const first = testDatabase(app, { name, argument: 1 });
  await first.rows.putMany(Array.from({ length: 300 }, (_, id) => ({ id })));
  await first.close();
  await checkpoint(name);
  let runs = 0;
  const onReport = ({ told }) => told && runs++;
  // With no cache, each look at a document runs its upgrade again.
  const db = testDatabase(app, { name, argument: 2, cacheSize: 0, onReport });
  const status = record(db.status$);
  await db.rows.migrationFailures();
  await expect.poll(() => status.last.setAside).toEqual({ rows: 300 });
  runs = 0;
  for (const id of [1000, 1001, 1002]) await db.rows.insert({ id });
  await db.rows.delete(7);
  expect([status.last.setAside, runs]).toEqual([{ rows: 299 }, 1]);
});
