import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { exportDatabase, importDatabase } from 'varve/transfer';
import { describe, expect, test } from 'vitest';

const app = ({ v, collection, defineSchema }, { release = 1 } = {}) => {
  const Person = v.object({ id: v.number(), name: v.string() });
  const people = collection(Person).index('name', { unique: true });
  const shout = ({ id, name }) => ({ id, name: name === 'bad' ? 5 : name.toUpperCase() });
  const things = collection(v.looseObject({ kind: v.string(), on: v.date() }), { id: ['kind', 'on'] });
  if (release === 'renamed')
    return defineSchema({ folk: people }, { renamed: { people: 'folk' }, dropped: ['things'] });
  if (release === 'other') return defineSchema({ people: collection(v.object({ id: v.number(), name: v.number() })) });
  if (release === 'new ids')
    return defineSchema({ people: people.version(2, Person, undefined, { id: 'name' }), things });
  return defineSchema({ people: release === 1 ? people : people.version(2, Person, shout), things });
};

const backupOf = async (db, options?) => {
  const parts = [];
  const stream = exportDatabase(db, options);
  for (const reader = stream.getReader(); ; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts);
    parts.push(value);
  }
};

async function withPeople(names, options?) {
  const db = testDatabase(app, options);
  await db.people.insertMany(names.map((name) => ({ name })));
  return db;
}

const many = (count, length = 0) => Array.from({ length: count }, (_, at) => `${at}`.padEnd(length, '.'));
const keysIn = (name, store) => withRawStorage(name, (raw) => raw.getAllKeys(store));
const aesKey = () => crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);

/** Blobs have no fields to compare, so they are replaced by all that they hold. */
async function opened(value) {
  if (value instanceof Blob) return ['blob', value.type, value.name, value.lastModified, await value.text()];
  if (value instanceof Map || value instanceof Set) return [value.constructor.name, await opened([...value])];
  if (Array.isArray(value)) return Promise.all(value.map(opened));
  return value?.constructor === Object ? ['object', await opened(Object.entries(value))] : value;
}

test.each(seeds(4))('export then import is the identity, seed %i', async (seed) => {
  const random = new Random(seed);
  const leaves = [
    ...[0, -0, 1.5, Number.NaN, -Infinity, 2n ** 70n, '', '\ud800\n\r\u2028"', true, null, undefined, /a\/b/giu],
    ...[new Date(-5), new Date(Number.NaN), Float32Array.of(0.1), new ArrayBuffer(2), new DataView(new ArrayBuffer(1))],
    ...[new Blob(), new Blob(['é'.repeat(600_000)], { type: 'a/b' }), new File(['x'], 'x.txt', { lastModified: 1 })],
  ];
  const value = (depth) => {
    const inner = () => value(depth - 1);
    const entries = () => random.list(3, () => [random.pick(['a', '$date', '$$a', '$', '__proto__', '1']), inner()]);
    const branches = [
      () => random.list(3, inner),
      () => Object.fromEntries(entries()),
      () => new Map(entries()),
      () => new Set([inner()]),
    ];
    return depth === 0 || random.chance(0.3) ? random.pick(leaves) : random.pick(branches)();
  };
  const password = seed % 2 ? await aesKey() : undefined;
  const [source, target] = [testDatabase(app, { password }), await withPeople(['replaced'], { password })];
  const things = Array.from({ length: 25 }, (_, at) => ({ kind: 'a b', on: new Date(at), value: value(3) }));
  await source.things.putMany(things);
  await source.things.putMany(things.slice(0, 5), { expiresAt: new Date(4e12) });
  await source.things.put({ kind: 'expired', on: new Date(0) }, { expiresAt: new Date(0) });
  await source.people.delete(await source.people.insert({ id: 70, name: 'gone' }));

  const backup = await backupOf(source, { gzip: seed > 2 });
  expect(await importDatabase(target, backup.stream(), { mode: 'replace' })).toEqual({ stored: 25 });
  const contents = async (db) => opened(await db.things.all().withMeta().toArray());
  expect(await contents(target)).toEqual(await contents(source));
  expect([await target.people.count(), await target.people.nextId()]).toEqual([0, 71]);
  expect((await target.$verify()).problems).toEqual([]);
});

test('an export is of one moment, whatever another tab does meanwhile, and then lets go', async () => {
  const name = uniqueName();
  const db = await withPeople(many(3000, 1000), { name });
  await db.things.put({ kind: 'a', on: new Date(0), file: new Blob(['kept']) });
  const cold = testDatabase(app, { name, cacheSize: 0 });
  const reader = exportDatabase(cold).getReader();
  const parts = [(await reader.read()).value];
  await Promise.all([db.people.clear(), db.things.clear()]);
  await db.people.insert({ name: 'later' });
  await sleep(1500);
  for (let next = await reader.read(); !next.done; next = await reader.read()) parts.push(next.value);
  await expect.poll(async () => (await keysIn(name, 'documents')).length).toBeLessThan(5);
  const copy = testDatabase(app);
  await importDatabase(copy, new Blob(parts));
  expect([await copy.people.count(), await (await copy.things.all().first()).file.text()]).toEqual([3000, 'kept']);
});

test('a merge keeps other documents, raises revisions, and tells live queries in other tabs', async () => {
  const name = uniqueName();
  const db = await withPeople(['x', 'y', 'z'], { name });
  const live = record(testDatabase(app, { name }).people.orderBy('name').observe());
  const backup = await backupOf(await withPeople(['a', 'b']));
  const progress = [];
  await importDatabase(db, backup, { onProgress: (each) => progress.push(each) });
  await expect.poll(() => live.last?.map((person) => person.name)).toEqual(['a', 'b', 'z']);
  expect((await db.people.getMeta(1)).revision).toBe(2);
  expect([progress[0], progress.at(-1)]).toEqual([
    { phase: 'reading', done: backup.size, total: backup.size },
    { phase: 'storing', done: 2, total: 2 },
  ]);
  expect((await failure(importDatabase(db, await backupOf(await withPeople(['z']))))).code).toBe('duplicate-key');
});

describe('a backup from an older schema', () => {
  test.each(['merge', 'replace'])('migrates lazily after a %s, and keeps what is set aside', async (mode) => {
    const db = testDatabase(app, { argument: { release: 2 } });
    record(db.status$);
    await importDatabase(db, await backupOf(await withPeople(['ann', 'bad'])), { mode });
    expect([await db.people.where({ name: 'ANN' }).ids(), await db.people.versions()]).toEqual([[1], { 1: 2 }]);
    expect((await db.$verify()).problems).toEqual([]);
    const again = testDatabase(app, { argument: { release: 2 } });
    record(again.status$);
    await importDatabase(again, await backupOf(db));
    expect(await again.people.migrationFailures()).toMatchObject([{ id: 2, original: { name: 'bad' } }]);
  });

  test('follows renamed and dropped collections, and new ids', async () => {
    const backup = await backupOf(await withPeople(['ann']));
    const [renamed, rekeyed] = ['renamed', 'new ids'].map((release) => testDatabase(app, { argument: { release } }));
    await Promise.all([renamed, rekeyed].map((db) => importDatabase(db, backup)));
    expect([await renamed.folk.get(1), await rekeyed.people.get('ann')]).toEqual(Array(2).fill({ id: 1, name: 'ann' }));
  });

  test('has the data migrations that it missed run again', async () => {
    const serve = ({ dataMigration }) => ({
      migrations: [dataMigration({ name: 'add', run: (db) => db.people.insert({ name: 'added' }) })],
    });
    const db = testDatabase(app, { serve });
    await importDatabase(db, await backupOf(await withPeople(['ann'])), { mode: 'replace' });
    await importDatabase(db, await backupOf(db), { mode: 'replace' });
    expect(await db.people.all().pluck('name')).toEqual(['ann', 'added']);
  });
});

test('a backup that cannot be used is refused with the cause, and the database is as it was', async () => {
  const name = uniqueName();
  const db = await withPeople(['mine'], { name });
  const source = await withPeople(many(9000));
  const text = await (await backupOf(source)).text();
  const lastLine = text.lastIndexOf('{"end"');
  const cases = [
    ['', 'corrupt', 'is empty'],
    ['id,name', 'invalid-argument', 'not a backup'],
    [text.slice(0, 50), 'corrupt', 'line 1'],
    [text.slice(0, lastLine), 'corrupt', 'cut short at line 9001'],
    [text.slice(0, lastLine - 9), 'corrupt', 'line 9001'],
    [text.replace('"name":"77"', '"name":"7 "'), 'corrupt', 'checksum'],
    [text + text, 'corrupt', 'past its end'],
    [text.replace('"version":1', '"version":2'), 'outdated', 'format 2'],
    [(await backupOf(source, { gzip: true })).slice(0, -3), 'corrupt', 'gzip'],
    [await backupOf(testDatabase(app, { argument: { release: 2 } })), 'outdated', 'version 2'],
    [await backupOf(testDatabase(app, { argument: { release: 'other' } })), 'invalid-argument', '"name" is number'],
    [await backupOf(testDatabase(app, { argument: { release: 'renamed' } })), 'invalid-argument', 'option collections'],
  ];
  for (const [given, code, cause] of cases) {
    const error = await failure(importDatabase(db, new Blob([given]), { mode: 'replace' }));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(cause)]);
  }
  expect([await db.people.all().pluck('name'), await keysIn(name, 'blobs')]).toEqual([['mine'], []]);
  const resaved = `\ufeff${text.replaceAll('\n', '\r\n\r\n')}`;
  expect(await importDatabase(db, new Blob([Uint16Array.from(resaved, (unit) => unit.charCodeAt(0))]))).toEqual({
    stored: 9000,
  });
});

test('the backup of an encrypted database is encrypted, unless asked otherwise', async () => {
  const source = await withPeople(['a secret'], { password: 'sesame' });
  const [sealed, plain] = [await backupOf(source), await backupOf(source, { password: null })];
  const text = await sealed.text();
  expect([/secret|people/.test(text), /secret/.test(await plain.text())]).toEqual([false, true]);
  const db = testDatabase(app);
  for (const password of [undefined, 'barley'])
    expect((await failure(importDatabase(db, sealed, { password }))).code).toBe('wrong-password');
  const altered = new Blob([text.replace(/\n"(.)/, (_, first) => `\n"${first === 'A' ? 'B' : 'A'}`)]);
  expect((await failure(importDatabase(db, altered, { password: 'sesame' }))).code).toBe('corrupt');
  expect(await importDatabase(db, sealed, { password: 'sesame' })).toEqual({ stored: 1 });
});

test('an import too large for memory is whole or nothing, and leaves nothing behind', async () => {
  const name = uniqueName();
  const db = await withPeople(['mine'], { name });
  const backup = await backupOf(await withPeople(many(600, 30_000)));
  await db.people.put({ id: 9999, name: many(600, 30_000).at(-1) });
  expect((await failure(importDatabase(db, backup))).code).toBe('duplicate-key');
  expect([await db.people.count(), await keysIn(name, 'blobs')]).toEqual([2, []]);
  expect((await keysIn(name, 'documents')).length).toBeLessThan(5);
  await db.people.delete(9999);
  await importDatabase(db, backup);
  expect(await testDatabase(app, { name }).$verify()).toEqual({ documents: 600, problems: [] });
});

test('both can be cancelled, also while a source is silent', async () => {
  const name = uniqueName();
  const db = await withPeople(many(5000), { name });
  const backup = await backupOf(db);
  const abortingAt = (phase) => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: (progress) => progress.phase === phase && controller.abort() };
  };
  expect((await failure(backupOf(db, { ...abortingAt('exporting'), gzip: true }))).code).toBe('aborted');
  await exportDatabase(db).cancel();
  await expect.poll(async () => (await keysIn(name, 'meta')).filter((key) => key.startsWith('lease'))).toEqual([]);
  const empty = testDatabase(app);
  for (const phase of ['reading', 'storing'])
    expect((await failure(importDatabase(empty, backup, abortingAt(phase)))).code).toBe('aborted');
  expect((await failure(importDatabase(empty, new ReadableStream(), { signal: AbortSignal.timeout(20) }))).code).toBe(
    'aborted',
  );
  expect(await empty.people.count()).toBe(0);
});

test('all but a damaged page can be exported', async () => {
  const name = uniqueName();
  await (await withPeople(many(3000, 1000), { name })).close();
  await withRawStorage(name, async (raw) => raw.delete('documents', (await raw.getAllKeys('documents'))[20]));
  const db = testDatabase(app, { name });
  expect((await failure(backupOf(db))).code).toBe('corrupt');
  const lost = [];
  const backup = await backupOf(db, { onDamaged: ({ details }) => lost.push(details.before - details.from) });
  expect(lost).toHaveLength(1);
  expect(await importDatabase(testDatabase(app), backup)).toEqual({ stored: 3000 - lost[0] });
});
