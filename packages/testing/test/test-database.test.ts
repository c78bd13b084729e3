import { failure, record } from '@varve/testkit/expectations';
import * as v from 'valibot';
import { collection, defineSchema, renameField } from 'varve/schema';
import { createTestDatabase } from 'varve/testing';
import { copyDatabase, exportDatabase, importDatabase } from 'varve/transfer';
import { dataMigration } from 'varve/worker';
import { afterEach, describe, expect, test, vi } from 'vitest';

const V1 = v.object({ id: v.number(), name: v.string() });
const V2 = v.object({ id: v.number(), title: v.string() });
const V3 = v.object({ ...V2.entries, size: v.number(), photo: v.optional(v.blob()) });
const sized = (city) => {
  if (city.title === 'Atlantis') throw new Error('Sunk');
  return { ...city, size: city.title.length };
};
const schema = defineSchema({
  cities: collection(V1)
    .version(2, V2, [renameField('name', 'title')])
    .version(3, V3, sized)
    .index('title', { unique: true }),
  notes: collection(v.object({ id: v.number(), text: v.string() })),
});
const berlin = { id: 1, title: 'Berlin', size: 6 };

test('each is separate, and keeps its documents until it is destroyed', async () => {
  const [db, other] = [
    await createTestDatabase(schema, { seed: { cities: [berlin] } }),
    await createTestDatabase(schema),
  ];
  await db.close();
  await db.open();
  expect([await db.cities.all().toArray(), await other.cities.count()]).toEqual([[berlin], 0]);
  await db.destroy();
  await db.open();
  expect(await db.cities.count()).toBe(0);
});

test('stored documents are as their releases left them, beside the seed', async () => {
  const db = await createTestDatabase(schema, {
    seed: { cities: [berlin] },
    stored: {
      cities: {
        2: [
          { id: 3, title: 'Lima' },
          { id: 4, title: 'Atlantis' },
        ],
        1: [{ id: 2, name: 'Oslo', fax: '1' }],
      },
    },
  });
  const status = record(db.status$);
  expect(await db.cities.versions()).toEqual({ 1: 1, 2: 2, 3: 1 });
  expect(await db.cities.orderBy('title').toArray()).toEqual([
    berlin,
    { id: 3, title: 'Lima', size: 4 },
    { id: 2, title: 'Oslo', size: 4, fax: '1' },
  ]);
  expect([(await failure(db.cities.get(4))).code, status.last.setAside]).toEqual(['migration-failed', { cities: 1 }]);
  expect((await failure(db.cities.put({ id: 9, title: 'Oslo', size: 1 }))).code).toBe('duplicate-key');
  expect((await db.cities.versionHistory()).map(({ version }) => version)).toEqual([1, 2, 3]);
});

test('a version that changes the id moves the stored documents', async () => {
  const moved = defineSchema({ cities: collection(V1).version(2, V1, (city) => city, { id: 'name' }) });
  const db = await createTestDatabase(moved, { stored: { cities: { 1: [{ id: 2, name: 'Oslo' }] } } });
  expect(await db.cities.get('Oslo')).toEqual({ id: 2, name: 'Oslo' });
});

test('data migrations run once, on the stored documents and the seed, and one that fails rejects', async () => {
  const run = async (db) => db.notes.insertMany((await db.cities.all().pluck('title')).map((text) => ({ text })));
  const db = await createTestDatabase(schema, {
    seed: { cities: [berlin] },
    stored: { cities: { 1: [{ id: 2, name: 'Oslo' }] } },
    migrations: [dataMigration({ name: 'notes', run })],
  });
  expect(await db.notes.all().pluck('text')).toEqual(['Berlin', 'Oslo']);
  const broken = dataMigration({ name: 'broken', run: () => Promise.reject(new RangeError('No')) });
  expect(await failure(createTestDatabase(schema, { migrations: [broken] }))).toMatchObject({
    code: 'migration-failed',
    cause: { name: 'RangeError' },
  });
});

test('what crosses is copied, as it would be for a worker', async () => {
  const db = await createTestDatabase(schema);
  const city = { ...berlin, photo: new File(['bytes'], 'gate.jpg') };
  const saving = db.cities.put(city);
  city.title = 'changed';
  await saving;
  (await db.cities.get(1)).title = 'altered';
  const { title, photo } = await db.cities.get(1);
  expect([title, photo.name, await photo.text()]).toEqual(['Berlin', 'gate.jpg', 'bytes']);
});

test.each([
  [{ seed: { towns: [] } }, 'invalid-argument', /"towns"/],
  [{ seed: { cities: berlin } }, 'invalid-argument', /seed/],
  [{ stored: { cities: [berlin] } }, 'invalid-argument', /stored/],
  [{ stored: { cities: { 7: [] } } }, 'invalid-argument', /version "7".*1, 2, 3/],
  [{ seeds: {} }, 'invalid-argument', /no option "seeds"/],
  [{ migrations: [{}] }, 'invalid-schema', /dataMigration/],
  [{ seed: { cities: [{ id: 1 }] } }, 'invalid-document', /title/],
  [{ stored: { cities: { 1: [berlin] } } }, 'invalid-document', /name/],
  [{ seed: { cities: [berlin, berlin] } }, 'duplicate-key', /id 1/],
])('%j is refused', async (options, code, message) => {
  expect(await failure(createTestDatabase(schema, options))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('a test that polls it does not keep its own timer from firing', async () => {
  const db = await createTestDatabase(schema);
  setTimeout(() => void db.cities.put(berlin), 5);
  while ((await db.cities.count()) === 0);
  expect(await db.cities.get(1)).toEqual(berlin);
});

describe('under fake timers', () => {
  afterEach(() => vi.useRealTimers());

  test('no call waits for one', async () => {
    vi.useFakeTimers();
    const db = await createTestDatabase(schema, { stored: { cities: { 1: [{ id: 2, name: 'Oslo' }] } } });
    await db.cities.put({ ...berlin, photo: new Blob(['gate']) });
    let runs = 0;
    await db.transaction(async (tx) => {
      const { size } = await tx.cities.get(1);
      if (runs++ === 0) await db.cities.update(1, { size: 10 });
      await tx.cities.update(1, { size: size + 1 });
    });
    await db.cities.migrateAll();
    const copy = await createTestDatabase(schema);
    await importDatabase(copy, exportDatabase(db));
    expect([runs, await copy.cities.all().pluck('size')]).toEqual([2, [11, 4]]);
    await db.close();
  });

  test('documents expire by them, even a year on, and all timers can be run', async () => {
    vi.useFakeTimers({ now: new Date('2030-01-01') });
    const db = await createTestDatabase(schema);
    await db.notes.put({ id: 1, text: 'soon' }, { expiresAt: new Date('2031-01-01') });
    const live = record(db.notes.all().observeCount());
    await vi.advanceTimersByTimeAsync(364 * 86_400_000);
    expect([live.values, (await db.notes.getMeta(1)).createdAt]).toEqual([[1], new Date('2030-01-01')]);
    await vi.runAllTimersAsync();
    expect([live.values, vi.getTimerCount()]).toEqual([[1, 0], 0]);
  });
});

test('one test database can be copied into another, though they have one name', async () => {
  const [db, copy] = [
    await createTestDatabase(schema, { seed: { cities: [berlin] } }),
    await createTestDatabase(schema),
  ];
  await copyDatabase(db, copy);
  expect(await copy.cities.all().toArray()).toEqual([berlin]);
});
