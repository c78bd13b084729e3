import { damagePage } from '@varve/testkit/damage';
import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { exportDatabase, importDatabase, importFile } from 'varve/transfer';
import { describe, expect, test } from 'vitest';

const app = ({ v, collection, defineSchema }, { onConflict = 'error', onDelete = 'cascade' } = {}) =>
  defineSchema({
    items: collection(
      v.object({
        id: v.number(),
        position: v.number(),
        tags: v.optional(v.array(v.number())),
        code: v.optional(v.number()),
      }),
    )
      .index('position', { unique: true, onConflict })
      .index('tags', { unique: true, onConflict })
      .index('code', { unique: true }),
    notes: collection(v.object({ id: v.number(), itemId: v.number() })).link('item', {
      path: 'itemId',
      to: 'items',
      onDelete,
    }),
  });

const ids = (count) => Array.from({ length: count }, (_, at) => at + 1);
const inOrder = (count) => ids(count).map((id) => ({ id, position: id }));
const reversed = (count) => ids(count).map((id) => ({ id, position: count + 1 - id }));
const fileOf = (items) => new Blob([items.map((item) => JSON.stringify(item)).join('\n')]);
const contents = (db) => Promise.all([db.items.all().toArray(), db.notes.all().ids()]);

async function fill(db, items) {
  await db.items.clear();
  await db.items.putMany(items);
  await db.notes.putMany(items.map(({ id }) => ({ id, itemId: id })));
  return db;
}

async function backupOf(db, items) {
  await db.items.clear();
  await db.items.putMany(items);
  return new Response(exportDatabase(db, { collections: ['items'] })).blob();
}

describe.each(['error', 'replace'])('with onConflict %s, only the end state counts', (onConflict) => {
  test('when a merged backup reverses 10,000 positions', async () => {
    const db = testDatabase(app, { argument: { onConflict } });
    const backup = await backupOf(db, reversed(10_000));
    await importDatabase(await fill(db, inOrder(10_000)), backup);
    expect(await contents(db)).toEqual([reversed(10_000), ids(10_000)]);
  });

  test.each(seeds(2))('a file, a backup and an update by query do what one putMany does, seed %i', async (seed) => {
    const random = new Random(seed);
    const [db, plain] = [{ sizes: TINY_SIZES }, {}].map((options) =>
      testDatabase(app, { argument: { onConflict }, ...options }),
    );
    const shuffled = (list) =>
      list
        .map((item) => [random.next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item);
    const outcomes = new Set();
    for (let round = 0; round < 9; round++) {
      const stored = inOrder(12).map((item) => ({ ...item, tags: [item.id], code: item.id }));
      const spread = random.pick([12, 13, 40]);
      const [positions, tags, codes] = [0, 1, 2].map(() => shuffled(ids(spread)));
      const written = random.some(ids(spread > 12 ? 14 : 12), round % 2 ? 1 : 0.9).map((id) => ({
        id,
        position: positions[id - 1] ?? 99,
        tags: [tags[id - 1] ?? 99, ...(id === 3 ? [100] : [])],
        ...(round % 3 === 0 && { code: codes[id - 1] ?? 99 }),
      }));
      const repeated = [...written, { ...random.pick(written), position: random.pick(positions) }];
      const step = random.pick([1, 5]);
      const moved = stored.slice(0, random.pick([8, 12])).map((item) => ({ ...item, position: item.position + step }));
      const backup = await backupOf(plain, written);
      for (const [items, write] of [
        [repeated, () => importFile(db.items, fileOf(repeated), { format: 'jsonl', mode: 'put' })],
        [written, () => importDatabase(db, backup)],
        [moved, () => db.items.where({ id: { $lte: moved.length } }).update({ $inc: { position: step } })],
      ]) {
        await Promise.all([fill(db, stored), fill(plain, stored)]);
        const [expected, actual] = await Promise.all(
          [plain.items.putMany(items), write()].map((call) =>
            call.then(
              () => 'stored',
              ({ code }) => code,
            ),
          ),
        );
        expect([actual, await contents(db)], `${write}`).toEqual([expected, await contents(plain)]);
        outcomes.add(actual);
      }
    }
    expect([outcomes.has('stored'), (await db.$verify()).problems]).toEqual([true, []]);
    if (onConflict === 'error') expect(outcomes).toContain('duplicate-key');
  });
});

describe('a file in many batches', () => {
  const skipping = { format: 'jsonl', mode: 'put', badRows: 'skip' };

  test('skips only the rows that break a rule in the end, and those that counted on them', async () => {
    const db = await fill(testDatabase(app, { sizes: TINY_SIZES }), inOrder(20));
    // The first ten trade places. The next five each move up, into the way of a document that stays.
    const rows = [
      ...reversed(10),
      ...[11, 12, 13, 14, 15].map((id) => ({ id, position: id + 1 })),
      { id: 30, position: 'x' },
    ];
    const { stored, skipped, errors } = await importFile(db.items, fileOf(rows), skipping);
    expect([stored, skipped, errors.map(({ details }) => details.line)]).toEqual([10, 6, [11, 12, 13, 14, 15, 16]]);
    expect(await db.items.all().toArray()).toEqual([...reversed(10), ...inOrder(20).slice(10)]);
    expect(
      await failure(importFile(db.items, fileOf(rows.slice(0, 15)), { ...skipping, badRows: undefined })),
    ).toMatchObject({
      code: 'duplicate-key',
      details: { line: 15, index: 'position', holder: 16 },
    });
  });

  test('keeps the first of rows that share a value, and a row whose rival is skipped for another reason', async () => {
    const db = await fill(testDatabase(app, { sizes: TINY_SIZES }), [{ id: 1, position: 1, code: 1 }]);
    const rows = [{ id: 2, position: 2, code: 1 }, ...[3, 4, 5, 6, 7].map((id) => ({ id, position: 2 }))];
    await importFile(db.items, fileOf(rows), skipping);
    expect(await db.items.all().ids()).toEqual([1, 3]);
  });

  test('skips the row that would replace a document which a link holds', async () => {
    const db = testDatabase(app, { sizes: TINY_SIZES, argument: { onConflict: 'replace', onDelete: 'restrict' } });
    await fill(db, inOrder(6));
    await db.notes.deleteMany([1, 2, 3, 4, 6]);
    const { errors } = await importFile(
      db.items,
      fileOf(inOrder(6).map((item) => ({ ...item, id: item.id + 10 }))),
      skipping,
    );
    expect([errors, await db.items.all().ids()]).toMatchObject([
      [{ code: 'still-linked', details: { line: 5 } }],
      [5, 11, 12, 13, 14, 16],
    ]);
  });

  test('generates no id that a later row brings', async () => {
    const db = testDatabase(app, { sizes: TINY_SIZES });
    const rows = [...ids(5).map((position) => ({ position })), { id: 2, position: 6 }];
    await importFile(db.items, fileOf(rows), { format: 'jsonl', mode: 'put' });
    expect(await db.items.all().ids()).toEqual([2, 3, 4, 5, 6, 7]);
  });
});

test('an update or a delete by query in many batches is one commit, lists its ids, and fails whole', async () => {
  const db = await fill(testDatabase(app, { sizes: TINY_SIZES }), inOrder(60));
  const changes = record(db.changes$);
  await db.items.update(59, { code: 1 });
  expect((await failure(db.items.all().update({ $inc: { code: 1 } }))).code).toBe('duplicate-key');
  const [refused, updated] = await Promise.allSettled([
    db.items.all().update({ tags: [1] }),
    db.items.all().update({ $inc: { position: 1 } }),
  ]);
  expect([refused.status, updated.value, await db.items.where({ id: { $gt: 10 } }).delete()]).toEqual([
    'rejected',
    60,
    50,
  ]);
  await expect
    .poll(() => changes.values.slice(1))
    .toMatchObject([
      { collections: { items: { updated: ids(60) } } },
      { collections: { items: { deleted: ids(60).slice(10) }, notes: { deleted: ids(60).slice(10) } } },
    ]);
  expect(await db.$verify()).toEqual({ documents: 20, problems: [] });
});

test('a transaction clears 150,000 new documents that a link points at', async () => {
  const linked = ({ v, collection, defineSchema }) =>
    defineSchema({
      items: collection(v.object({ id: v.number() })),
      notes: collection(v.object({ id: v.number(), itemId: v.number() })).link('item', {
        path: 'itemId',
        to: 'items',
        onDelete: 'cascade',
      }),
    });
  const db = testDatabase(linked);
  await db.notes.put({ id: 1, itemId: 150_000 });
  await db.transaction(async (tx) => {
    await tx.items.putMany(ids(150_000).map((id) => ({ id })));
    await tx.items.clear();
  });
  expect([await db.items.count(), await db.notes.count()]).toEqual([0, 0]);
});

test('a read of everything that is sent as stored pages gives what a scan gives', async () => {
  const define = ({ v, collection, defineSchema }) =>
    defineSchema({ things: collection(v.looseObject({ id: v.number() })) });
  const things = Array.from({ length: 200 }, (_, id) => ({
    id,
    at: new Date(id),
    big: BigInt(id),
    bytes: Uint8Array.of(id),
  }));
  const [name, parcels] = [`whole-${Math.random()}`, []];
  await testDatabase(define, { name, sizes: TINY_SIZES }).things.insertMany(things);
  const db = testDatabase(define, { name, sizes: TINY_SIZES, onEvent: ({ parcel }) => parcels.push(parcel) });
  await db.transaction((tx) =>
    Promise.all([tx.things.delete(7), tx.things.put({ id: 90 }), tx.things.put({ id: 200 })]),
  );
  const expected = [...things.with(90, { id: 90 }).toSpliced(7, 1), { id: 200 }];
  expect(await db.things.all().toArray()).toStrictEqual(expected);
  expect(parcels.filter((parcel) => parcel instanceof Uint8Array).length).toBeGreaterThan(30);
  await db.things.setExpiry(0, new Date(1));
  expect(await db.things.all().toArray()).toStrictEqual(expected.slice(1));
});

describe('a read of everything that has sent some of its pages', () => {
  const define = ({ v, collection, defineSchema }) =>
    defineSchema({ things: collection(v.object({ id: v.number(), n: v.number() })) });
  const things = (n) => Array.from({ length: 600 }, (_, id) => ({ id, n }));

  async function stored() {
    const name = uniqueName();
    const writer = testDatabase(define, { name, sizes: TINY_SIZES });
    await writer.things.insertMany(things(0));
    return { name, writer };
  }

  test('takes them back when it meets damage', async () => {
    const { name, writer } = await stored();
    await writer.close();
    await damagePage(name, 'things', { id: 500 });
    const parcels = [];
    const onEvent = ({ varve, parcel }) => varve === 'parcel' && parcels.push(parcel);
    const { code } = await failure(testDatabase(define, { name, sizes: TINY_SIZES, onEvent }).things.all().toArray());
    expect([code, parcels.length > 30, parcels.indexOf(undefined)]).toEqual(['corrupt', true, parcels.length - 1]);
  });

  test('gives one moment, though another tab replaces the rest', async () => {
    const { name, writer } = await stored();
    let rewrite: Promise<unknown> | undefined;
    const onEvent = ({ parcel }) => {
      if (parcel) rewrite ??= writer.things.putMany(things(1));
    };
    const found = await testDatabase(define, { name, sizes: TINY_SIZES, onEvent }).things.all().toArray();
    expect([await rewrite, found]).toEqual([things(1).map(({ id }) => id), things(found[0].n)]);
  });
});
