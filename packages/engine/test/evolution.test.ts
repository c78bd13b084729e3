import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { storedBytes, withRawStorage } from '@varve/testkit/raw-storage';
import { describe, expect, test } from 'vitest';

const person = (id) => ({ id, name: `name ${id}`, email: `${id}@example.com`, age: id % 90 });
const people = (count) => Array.from({ length: count }, (_, id) => person(id));

/** A stored database of people at version 1, and a way to open it with any later definition. */
async function stored(count) {
  const name = uniqueName();
  const open = (define, options = {}) =>
    testDatabase(
      (kit, source) => {
        const { v } = kit;
        const V1 = v.object({ id: v.number(), name: v.string(), email: v.string(), age: v.number() });
        const result = new Function(`return ${source}`)()({
          ...kit,
          V1,
          v1: kit.collection(V1).index('age').index('name'),
        });
        return result.collections ? result : kit.defineSchema({ people: result });
      },
      { name, argument: String(define), ...options },
    );
  const first = open(({ v1 }) => v1);
  await first.people.insertMany(people(count));
  await first.close();
  return { name, open };
}

const states = async (collection) =>
  Object.fromEntries((await collection.indexes()).map(({ name, state }) => [name, state]));
const unchanged = ({ v1 }) => v1;
const withTags = ({ v, v1, V1, addField }) =>
  v1.version(2, v.object({ ...V1.entries, tags: v.array(v.string()) }), [addField('tags', [])]);

test('opening a newer schema touches no document, and steps leave other indexes ready', async () => {
  const { open } = await stored(20_000);
  const requests = [];
  const onReport = ({ read = [], wrote = [] }) =>
    requests.push(...read.map((store) => `get ${store}`), ...wrote.map((store) => `put ${store}`));
  const db = open(
    ({ v1, V1, convertField }) => v1.version(2, V1, [convertField('name', (name) => name.toUpperCase())]),
    { onReport },
  );
  await db.open();
  // The one page is the catalog's.
  expect(requests.filter((request) => /documents|indexes/.test(request))).toEqual(['get documents']);
  expect(await states(db.people)).toEqual({ age: 'ready', name: 'building' });
  expect(await db.people.where({ age: 3 }).limit(1).explain()).toMatchObject({ index: 'age', examined: 1 });
  expect(await db.people.where({ name: 'NAME 3' }).ids()).toEqual([3]);
});

test('the history lists the versions that this device has seen', async () => {
  const { open } = await stored(1);
  const db = open(({ v, v1, V1, deleteField }) =>
    v1.version(2, V1).version(3, v.omit(V1, ['email']), [deleteField('email')]),
  );
  const history = await db.people.versionHistory();
  expect(history).toEqual([
    { version: 1, arrivedAt: expect.any(Date), shape: '{ id: number; name: string; email: string; age: number }' },
    { version: 3, arrivedAt: expect.any(Date), shape: '{ id: number; name: string; age: number }' },
  ]);
  expect(history[1].arrivedAt >= history[0].arrivedAt).toBe(true);
});

test('with old steps dropped, the documents that needed them say so and are not lost', async () => {
  const { open } = await stored(3);
  await open(withTags).people.update(0, { tags: ['saved'] });
  const dropped = open(({ v, V1, collection }) =>
    collection(v.object({ ...V1.entries, tags: v.array(v.string()) }), { version: 2 }).index('age'),
  );
  const status = record(dropped.status$);
  await dropped.open();
  expect([
    status.last.setAside,
    await dropped.people.count(),
    await dropped.people.where({ age: { $gte: 0 } }).count(),
  ]).toEqual([{ people: 2 }, 1, 1]);
  expect((await failure(dropped.people.get(1))).message).toMatch(/step from version 1 to 2 is missing/);
  expect(await open(withTags).people.all().pluck('tags')).toEqual([['saved'], [], []]);
});

describe('without a new version', () => {
  test('an incompatible change is reported at open, and changes nothing', async () => {
    const { open } = await stored(2);
    const db = open(({ v, V1, collection, defineSchema }) =>
      defineSchema({ people: collection(v.object({ ...V1.entries, age: v.string() })), pets: collection(V1) }),
    );
    const error = await failure(db.open());
    expect(error).toMatchObject({ code: 'invalid-schema', details: { collection: 'people', path: 'age' } });
    expect(error.message).toMatch(/"age" was number and is now string.*version 2/);
    expect([(await failure(db.people.get(1))).code, await db.pets.count()]).toEqual(['invalid-schema', 0]);
    expect((await failure(open(({ V1, collection }) => collection(V1, { id: 'email' })).open())).message).toMatch(
      /id was "id" and is now "email"/,
    );
    expect(await open(unchanged).people.all().toArray()).toEqual(people(2));
  });

  test('an optional field can be added, and an old tab does not erase it', async () => {
    const { open } = await stored(2);
    const old = open(unchanged);
    const newer = open(({ v, V1, collection }) =>
      collection(v.object({ ...V1.entries, nick: v.optional(v.string()) })).index('nick'),
    );
    await newer.people.all().update({ nick: 'kept' });
    await old.people.update(0, { age: 1 });
    await old.people.put({ ...(await old.people.get(1)), age: 2 });
    expect(await newer.people.where({ nick: 'kept' }).pluck('age')).toEqual([1, 2]);
  });
});

test('an impure transform is named as such for every document, and stores nothing', async () => {
  const { people: collection } = (await stored(200)).open(({ v, v1, V1 }) =>
    v1.version(2, v.object({ ...V1.entries, at: v.number() }), (each) => ({ ...each, at: Date.now() })),
  );
  record(collection.changes$);
  expect((await failure(collection.get(5))).message).toMatch(/impure/);
  expect([await collection.migrateAll(), await collection.versions()]).toEqual([
    { migrated: 0, setAside: 200 },
    { 1: 200 },
  ]);
});

describe('migrateAll', () => {
  test('reports progress, can be cancelled, and resumes in another tab beside writes', async () => {
    const { open } = await stored(30_000);
    const [first, second] = [open(withTags), open(withTags)];
    const changes = record(first.people.changes$);
    const stop = new AbortController();
    const cancelled = first.people.migrateAll({
      signal: stop.signal,
      onProgress: ({ done }) => done > 0 && stop.abort(),
    });
    expect((await failure(cancelled)).code).toBe('aborted');
    const progress = [];
    const writes = Array.from({ length: 20 }, (_, at) =>
      first.people.update(29_999 - at * 1000, { tags: ['written'] }),
    );
    const summary = await second.people.migrateAll({ onProgress: (each) => progress.push(each) });
    await Promise.all(writes);

    expect(summary.migrated).toBeGreaterThan(0);
    expect(progress[0].total).toBeLessThan(30_000);
    expect(progress.map(({ done }) => done)).toEqual(progress.map(({ done }) => done).sort((a, b) => a - b));
    expect(progress.at(-1).done).toBe(progress.at(-1).total);
    expect([
      await first.people.versions(),
      await first.people.where({ tags: 'written' }).count(),
      await first.people.all().sum('$meta.revision'),
    ]).toEqual([{ 2: 30_000 }, 20, 30_020]);
    expect(changes.values.flatMap(({ updated }) => updated)).toHaveLength(20);
    expect(changes.values.some(({ reset }) => reset)).toBe(false);
  });

  test('can run by itself when idle', async () => {
    const db = (await stored(10)).open(({ V1, collection }) =>
      collection(V1, { migrateWhenIdle: true }).version(2, V1),
    );
    expect(await db.people.versions()).toEqual({ 1: 10 });
    await expect.poll(() => db.people.versions(), { interval: 1500 }).toEqual({ 2: 10 });
  });
});

describe('structural changes', () => {
  const pageIds = (name) => withRawStorage(name, (raw) => raw.getAllKeys('documents'));

  test('a rename copies nothing, happens once, and outdates the old name', async () => {
    const { name, open } = await stored(20_000);
    const pages = await pageIds(name);
    const renamed = ({ v1, defineSchema }) => defineSchema({ members: v1 }, { renamed: { people: 'members' } });
    const tabs = [open(renamed), open(renamed)];
    expect(await Promise.all(tabs.map(({ members }) => members.where({ name: 'name 7' }).explain()))).toMatchObject(
      Array(2).fill({ index: 'name', returned: 1 }),
    );
    expect(await pageIds(name)).toEqual(pages);
    expect((await failure(open(unchanged).people.count())).message).toMatch(/renamed/);
    expect(await tabs[0].members.count()).toBe(20_000);
  });

  test('a rename onto a collection that has documents is refused', async () => {
    const { open } = await stored(1);
    await open(({ v1, defineSchema }) => defineSchema({ members: v1 })).members.insert(person(9));
    const db = open(({ v1, defineSchema }) => defineSchema({ members: v1 }, { renamed: { people: 'members' } }));
    expect((await failure(db.open())).code).toBe('invalid-schema');
    expect(await open(unchanged).people.count()).toBe(1);
  });

  test('a collection that is left out is kept, and only dropping gives its space back', async () => {
    const { name, open } = await stored(20_000);
    await open(({ defineSchema }) => defineSchema({})).open();
    const old = open(unchanged);
    const live = record(old.people.all().observeCount());
    await expect.poll(() => live.last).toBe(20_000);
    await open(({ defineSchema }) => defineSchema({}, { dropped: ['people'] })).open();
    await expect.poll(() => storedBytes(name), { interval: 250 }).toBeLessThan(5000);
    await expect.poll(() => live.error?.code).toBe('outdated');
    expect((await failure(old.people.count())).code).toBe('outdated');
  });

  test('a version can move the id, once, keeping revisions and indexes', async () => {
    const { open } = await stored(3000);
    const byEmail = ({ v, v1, V1, deleteField }) =>
      v1.version(2, v.omit(V1, ['id']), [deleteField('id')], { id: 'email' });
    const [a, b] = [open(byEmail), open(byEmail)];
    const { id: _, ...expected } = person(7);
    expect(await Promise.all([a.people.get('7@example.com'), b.people.count(), b.people.versions()])).toEqual([
      expected,
      3000,
      { 2: 3000 },
    ]);
    expect([await a.people.where({ name: 'name 7' }).ids(), await a.people.all().max('$meta.revision')]).toEqual([
      ['7@example.com'],
      1,
    ]);
    expect((await a.$verify()).problems).toEqual([]);
  });

  test('new ids that collide are an error that loses nothing', async () => {
    const { open } = await stored(91);
    const db = open(({ v1, V1 }) => v1.version(2, V1, undefined, { id: 'age' }));
    expect(await failure(db.open())).toMatchObject({
      code: 'migration-failed',
      details: { collection: 'people', id: 0, ids: [0, 90] },
    });
    expect((await failure(db.people.count())).code).toBe('migration-failed');
    await open(unchanged).people.delete(90);
    await db.close();
    await db.open();
    expect(await db.people.all().toArray()).toEqual(people(90));
  });

  test('one definition serves several collections, each with its own documents', async () => {
    const db = (await stored(2)).open(({ v, v1, defineSchema }) =>
      defineSchema({ people: v1, staff: v1, guests: v1.extend({ room: v.number() }).index('room') }),
    );
    await db.staff.insert(person(0));
    await db.guests.insert({ ...person(0), room: 4 });
    expect(
      await Promise.all([db.people.count(), db.staff.count(), db.guests.where({ room: 4, age: 0 }).count()]),
    ).toEqual([2, 1, 1]);
    expect(Object.keys(await states(db.guests))).toEqual(['age', 'name', 'room']);
  });
});

test('an unchanged schema whose parts name the same fields can be written to, and opened again', async () => {
  const define = ({ v, collection, defineSchema }) => {
    const kinds = ['tap', 'key'].map((kind) => v.object({ kind: v.literal(kind) }));
    const [a, b, c] = ['a', 'b', 'c'].map((key) => v.object({ [key]: v.optional(v.number()) }));
    return defineSchema({
      events: collection(v.intersect([v.object({ id: v.number() }), v.variant('kind', kinds)])),
      loose: collection(v.object({ id: v.number(), any: v.union([a, b, c, v.object({})]) })),
    });
  };
  const name = uniqueName();
  for (const id of [1, 2, 3]) {
    const db = testDatabase(define, { name });
    await db.open();
    await Promise.all([db.events.insert({ id, kind: 'key' }), db.loose.insert({ id, any: { a: 1 } })]);
    expect([await db.events.count(), await db.loose.count()]).toEqual([id, id]);
  }
});
