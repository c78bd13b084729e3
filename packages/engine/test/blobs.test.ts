import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { TestClock } from '@varve/testkit/probes';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { expect, test } from 'vitest';

const album = ({ v, collection, defineSchema, renameField, deleteField }, { upgrade } = {}) => {
  const Photo = v.object({
    id: v.number(),
    n: v.optional(v.number()),
    image: v.optional(v.pipe(v.blob(), v.minSize(1))),
  });
  const Moved = v.object({ id: v.number(), n: v.optional(v.number()), picture: v.optional(v.blob()) });
  const upgrades = {
    rename: [renameField('image', 'picture')],
    drop: [deleteField('image')],
    make: ({ id }) => ({ id, picture: new Blob(['made']) }),
    wrap: ({ id, image }) => ({ id, picture: new Blob([image]) }),
  };
  return defineSchema(
    {
      ...(upgrade !== 'gone' && {
        photos: upgrade ? collection(Photo).version(2, Moved, upgrades[upgrade]) : collection(Photo),
      }),
      anything: collection(v.looseObject({ id: v.number() })),
    },
    { dropped: upgrade === 'gone' ? ['photos'] : [] },
  );
};

/** `calls` has an entry for each chunk that is read or written. */
function spied(options) {
  const calls = [];
  const onReport = ({ read, wrote }) => {
    for (const store of read ?? wrote) if (store === 'blobs') calls.push(read ? 'get' : 'put');
  };
  return { db: testDatabase(album, { onReport, ...options }), calls };
}

const chunks = (name) => withRawStorage(name, (raw) => raw.count('blobs'));
const MIB = 1024 * 1024;
const pattern = (length) => new Uint8Array(length).map((_, at) => at % 251);
const hash = async (source) =>
  new Uint8Array(await crypto.subtle.digest('SHA-256', await new Response(source).arrayBuffer()));

test('a Blob or File anywhere comes back with its bytes, type and name', async () => {
  const name = uniqueName();
  const file = new File(['pdf'], 'é.pdf', { type: 'application/pdf', lastModified: 5 });
  const large = new Blob([pattern(2 * MIB + 1)], { type: 'image/png' });
  await testDatabase(album, { name }).anything.put({
    id: 1,
    list: [{ file }],
    map: new Map([['a', large]]),
    set: new Set([new Blob()]),
  });
  const { list, map, set } = await testDatabase(album, { name }).anything.get(1);
  expect(list[0].file).toBeInstanceOf(File);
  expect(list[0].file).toMatchObject({ name: 'é.pdf', type: 'application/pdf', lastModified: 5 });
  expect([await list[0].file.text(), map.get('a').type, map.get('a') instanceof File, [...set][0].size]).toEqual([
    'pdf',
    'image/png',
    false,
    0,
  ]);
  expect(await hash(map.get('a'))).toEqual(await hash(large));
});

test('filters do not load the bytes, and updates, puts and migrations do not rewrite them', async () => {
  const name = uniqueName();
  await testDatabase(album, { name }).photos.put({ id: 1, n: 1, image: new Blob(['bytes']) });
  const { db, calls } = spied({ name, argument: { upgrade: 'rename' } });
  expect(
    await db.photos
      .where({ picture: { $exists: true } })
      .omit('picture')
      .toArray(),
  ).toEqual([{ id: 1, n: 1 }]);
  await db.photos.migrateAll();
  await db.photos.all().update({ n: 2 });
  expect(calls).toEqual([]);
  const updated = await db.photos.update(1, { n: 3 });
  await db.photos.putMany([updated, { ...updated, id: 2 }]);
  expect([calls, await chunks(name), await (await db.photos.get(2)).picture.text()]).toEqual([['get'], 1, 'bytes']);
});

test('a write that is refused stores no bytes', async () => {
  const name = uniqueName();
  const { photos } = testDatabase(album, { name });
  await photos.insert({ id: 1 });
  expect((await failure(photos.insert({ id: 1, image: new Blob(['x']) }))).code).toBe('duplicate-key');
  expect((await failure(photos.insert({ id: 2, image: new Blob() }))).code).toBe('invalid-document');
  expect((await failure(photos.where({ image: new Blob() }).count())).code).toBe('invalid-query');
  expect(await chunks(name)).toBe(0);
});

test('bytes are freed with their last document, however it goes', async () => {
  const ways = {
    delete: (db) => db.photos.delete(1),
    unset: (db) => db.photos.update(1, { $unset: { image: true } }),
    clear: (db) => db.photos.clear(),
    expire: (db) => db.photos.setExpiry(1, new Date(0)),
    migrate: (_, name) => testDatabase(album, { name, argument: { upgrade: 'drop' } }).photos.migrateAll(),
    drop: (_, name) => testDatabase(album, { name, argument: { upgrade: 'gone' } }).open(),
  };
  const check = async (remove) => {
    const name = uniqueName();
    const db = testDatabase(album, { name });
    await db.photos.putMany([1, 2, 3].map((id) => ({ id, image: new Blob([id < 3 ? 'shared' : 'own']) })));
    await db.photos.deleteMany([2, 3]);
    await expect.poll(() => chunks(name)).toBe(1);
    expect(await (await db.photos.get(1)).image.text()).toBe('shared');
    await remove(db, name);
    await expect.poll(() => chunks(name)).toBe(0);
  };
  await Promise.all(Object.values(ways).map(check));
});

test('a transaction sees and moves blobs, and what it abandons is collected', async () => {
  const name = uniqueName();
  const db = testDatabase(album, { name });
  await db.photos.put({ id: 1, image: new Blob(['old']) });
  await db.transaction(async (tx) => {
    const { image } = await tx.photos.get(1);
    await tx.photos.delete(1);
    await tx.photos.put({ id: 2, image });
    await tx.anything.put({ id: 1, image });
    expect(await (await tx.anything.get(1)).image.text()).toBe('old');
  });
  const abandoned = db.transaction(async (tx) => {
    await tx.photos.put({ id: 3, image: new Blob(['never']) });
    throw new Error('no');
  });
  await expect(abandoned).rejects.toThrow('no');
  expect(await chunks(name)).toBe(3);
  const later = testDatabase(album, { name, clock: new TestClock(11 * 60_000) });
  await later.open();
  await expect.poll(() => chunks(name)).toBe(2);
  expect(await (await later.photos.get(2)).image.text()).toBe('old');
});

test('a transaction whose blob is freed under it runs again', async () => {
  const name = uniqueName();
  const [db, other] = [testDatabase(album, { name }), testDatabase(album, { name })];
  await other.photos.put({ id: 1, image: new Blob(['first']) });
  const text = await db.transaction(async (tx) => {
    await tx.photos.count();
    await other.photos.put({ id: 1, image: new Blob(['second']) });
    await expect.poll(() => chunks(name)).toBe(1);
    return (await tx.photos.get(1)).image.text();
  });
  expect(text).toBe('second');
});

test('a live query emits new bytes, and not for the same ones', async () => {
  const name = uniqueName();
  const [db, other] = [testDatabase(album, { name }), testDatabase(album, { name })];
  await db.photos.put({ id: 1, image: new Blob(['a']) });
  const live = record(other.photos.observe(1));
  await expect.poll(() => live.values.length).toBe(1);
  await db.photos.put({ id: 1, image: new Blob(['a']) });
  await other.photos.count();
  await db.photos.update(1, { image: new Blob(['b']) });
  await expect.poll(() => Promise.all(live.values.map(({ image }) => image.text()))).toEqual(['a', 'b']);
});

test('a stream reads as it is consumed, and fails clearly', async () => {
  const { db, calls } = spied();
  const image = new Blob([pattern(5 * MIB + 7)]);
  await db.photos.put({ id: 1, n: 1, image });
  await db.anything.put({ id: 1, empty: new Blob() });
  const reader = db.photos.stream(1, 'image').getReader();
  expect((await reader.read()).value).toHaveLength(MIB);
  expect(calls.filter((call) => call === 'get').length).toBeLessThanOrEqual(2);
  expect(await hash(db.photos.stream(1, 'image'))).toEqual(await hash(image));
  expect((await db.anything.stream(1, 'empty').getReader().read()).done).toBe(true);
  expect((await failure(db.photos.stream(1, 'n').getReader().read())).code).toBe('invalid-query');
  await db.photos.delete(1);
  expect((await failure(db.photos.stream(1, 'image').getReader().read())).code).toBe('not-found');
  expect((await failure(reader.read().then(() => reader.read()))).code).toBe('conflict');
});

test.each([
  ['make', 'made a blob'],
  ['wrap', 'cannot be read here'],
])('a transform that would %s a blob sets its document aside, bytes and all', async (upgrade, cause) => {
  const name = uniqueName();
  await testDatabase(album, { name }).photos.put({ id: 1, image: new Blob(['kept']) });
  const db = testDatabase(album, { name, argument: { upgrade } });
  record(db.status$);
  const [found] = await db.photos.migrationFailures();
  expect([found.cause, await found.original.image.text()]).toEqual([expect.stringContaining(cause), 'kept']);
});

test('a damaged chunk is corrupt, and the rest of its document can be read', async () => {
  const name = uniqueName();
  const { photos } = testDatabase(album, { name });
  await photos.put({ id: 1, image: new Blob(['x']) });
  await withRawStorage(name, (raw) => raw.clear('blobs'));
  expect((await failure(photos.get(1))).code).toBe('corrupt');
  expect(await photos.all().omit('image').toArray()).toEqual([{ id: 1 }]);
});
