import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { withRawStorage } from '@varve/testkit/raw-storage';
import { describe, expect, test } from 'vitest';

const schema = ({ v, collection, defineSchema }) =>
  defineSchema(
    { rows: collection(v.object({ id: v.number(), n: v.number() })).index('n') },
    { operators: { $kills: () => close() ?? true } },
  );

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, n: id % 100 }));
const states = ({ values }) => values.map(({ state }) => state).filter((state, at, all) => state !== all[at - 1]);

/** Lets the page arm one fault at a time inside the worker, by posting its name. */
const faults = () => {
  let armed: string | undefined;
  const connections = [];
  addEventListener('message', ({ data }) => {
    if (data === 'lose the connection') for (const each of connections.splice(0)) each.close();
    else if (typeof data === 'string') armed = data;
  });
  const fires = (name) => {
    if (armed !== name) return false;
    armed = undefined;
    return true;
  };
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...parameters) {
    if (armed === 'stay down') throw new DOMException('Connection to the server lost', 'UnknownError');
    if (!connections.includes(this)) connections.push(this);
    return transaction.apply(this, parameters);
  };
  const { commit } = IDBTransaction.prototype;
  IDBTransaction.prototype.commit = function () {
    if (!this.movesHead) return commit.call(this);
    if (fires('abort the commit')) return this.abort();
    if (fires('lose the acknowledgement')) this.oncomplete = this.onabort;
    if (fires('die before the commit')) {
      this.abort();
      return close();
    }
    commit.call(this);
    if (fires('die after the commit')) this.oncomplete = () => close();
  };
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (value, key) {
    this.transaction.movesHead ||= key === 'head';
    if (key === 'head' && fires('throw from put')) throw new DOMException('Refused', 'DataCloneError');
    return put.call(this, value, key);
  };
};

async function faulty() {
  const workers = [];
  const name = uniqueName();
  const db = testDatabase(schema, { name, before: faults, onWorker: (worker) => workers.push(worker) });
  const status = record(db.status$);
  await db.rows.insert({ id: 1, n: 0 });
  const [live, changes] = [record(db.rows.observe(1)), record(db.rows.changes$)];
  await expect.poll(() => live.last).toEqual({ id: 1, n: 0 });
  return { db, name, status, live, changes, workers, inject: (fault) => workers.at(-1).postMessage(fault) };
}

describe('a lost connection', () => {
  test.each(['lose the connection', 'abort the commit', 'lose the acknowledgement'])(
    'a write takes effect exactly once: %s',
    async (fault) => {
      const { db, status, live, changes, inject } = await faulty();
      inject(fault);
      expect(await db.rows.update(1, { $inc: { n: 1 } })).toEqual({ id: 1, n: 1 });
      await expect
        .poll(() => [live.last.n, states(status)])
        .toEqual([1, ['opening', 'ready', 'reconnecting', 'ready']]);
      expect([await db.rows.get(1), changes.values]).toMatchObject([{ n: 1 }, [{ origin: 'local', updated: [1] }]]);
    },
  );

  test('that stays lost fails calls after bounded retries, and live queries resume when it returns', async () => {
    const { db, name, status, live, inject } = await faulty();
    inject('stay down');
    // For 20 ms after the reads above, another may rightly be answered from memory.
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect((await failure(db.rows.get(1))).code).toBe('storage-unavailable');
    await testDatabase(schema, { name }).rows.update(1, { n: 5 });
    inject('come back');
    await expect.poll(() => [live.last.n, status.last.state]).toEqual([5, 'ready']);
  });

  test('a throw in the middle of a burst of writes stores none of them', async () => {
    const { db, inject } = await faulty();
    inject('throw from put');
    expect((await failure(db.rows.putMany(rows(20_000)))).code).toBe('storage-unavailable');
    await db.rows.insert({ id: 2, n: 2 });
    expect(await db.$verify()).toEqual({ documents: 2, problems: [] });
  });
});

describe('a worker that dies', () => {
  test.each([
    ['die before the commit', 1],
    ['die after the commit', 20_000],
  ])('leaves a write whole or absent, says that its fate is unknown, and is restarted: %s', async (fault, count) => {
    const { db, status, live, changes, workers, inject } = await faulty();
    inject(fault);
    expect(await failure(db.rows.putMany(rows(20_000)))).toMatchObject({
      code: 'worker-failed',
      details: { outcome: 'unknown' },
    });
    expect(await db.$verify()).toEqual({ documents: count, problems: [] });
    await db.rows.update(1, { n: 7 });
    await expect.poll(() => live.last.n).toBe(7);
    expect([workers.length, states(status), changes.values.map(({ reset }) => reset)]).toEqual([
      2,
      ['opening', 'ready', 'reconnecting', 'ready'],
      [true, false],
    ]);
  });

  test('has its reads repeated, and its open transactions fail without a trace', async () => {
    const { db, workers } = await faulty();
    const interrupted = db.transaction(async (tx) => {
      await tx.rows.clear();
      workers[0].terminate();
      expect(await db.rows.count()).toBe(1);
      await tx.rows.insert({ id: 2, n: 2 });
    });
    expect([(await failure(interrupted)).code, await db.rows.all().ids()]).toEqual(['worker-failed', [1]]);
  });

  test('again and again ends in failed, from which the next call recovers', async () => {
    const { db, status } = await faulty();
    const deadly = record(db.rows.where({ n: { $kills: true } }).observe());
    await expect.poll(() => [deadly.error?.code, status.last.state]).toEqual(['worker-failed', 'failed']);
    expect(await db.rows.count()).toBe(1);
  });
});

test('a database that is deleted under a running app is reported as replaced', async () => {
  const { db, name, status, live, changes } = await faulty();
  await testDatabase(schema, { name }).destroy();
  await expect
    .poll(() => [status.last.replaced, live.values.at(-1), changes.values[0]?.reset])
    .toEqual([true, undefined, true]);
  await db.rows.insert({ id: 1, n: 9 });
  await expect.poll(() => live.last).toEqual({ id: 1, n: 9 });
});

describe('a damaged record', () => {
  /** Rewrites the first page in a store whose text matches, and opens the database with nothing cached. */
  async function damaged(store, pattern, damage) {
    const name = uniqueName();
    const first = testDatabase(schema, { name });
    await first.rows.insertMany(rows(20_000));
    await first.close();
    await withRawStorage(name, async (raw) => {
      const [keys, pages] = [await raw.getAllKeys(store), await raw.getAll(store)];
      const at = pages.findIndex((bytes) => pattern.test(new TextDecoder().decode(bytes)));
      const replacement = damage(pages[at]);
      await (replacement === undefined ? raw.delete(store, keys[at]) : raw.put(store, replacement, keys[at]));
    });
    return testDatabase(schema, { name });
  }

  const damages = [
    ['missing', () => undefined],
    ['truncated', (bytes) => bytes.slice(0, 100)],
    ['of another kind', () => ({ not: 'bytes' })],
    ['changed by one digit', (bytes) => bytes.map((byte, at) => (at === bytes.lastIndexOf(49) ? 50 : byte))],
  ];

  test.each(damages)('of documents, %s, names its range, and the rest can be read and written', async (_, damage) => {
    const db = await damaged('documents', /\[1,10000,0\]/, damage);
    const error = await failure(db.rows.all().toArray());
    const { from, before } = error.details;
    expect([error.code, error.details.collection, from <= 10_000 && before > 10_000 && before - from < 1000]).toEqual([
      'corrupt',
      'rows',
      true,
    ]);
    expect(error.message).toContain(`from ${from} to just before ${before}`);
    expect((await failure(db.rows.put({ id: 10_000, n: 0 }))).code).toBe('corrupt');
    const rest = db.rows.where({ $or: [{ id: { $lt: from } }, { id: { $gte: before } }] });
    expect((await rest.toArray()).length).toBe(20_000 - (before - from));
    await rest.update({ n: 1 });
    expect(await db.$verify({ repair: true })).toEqual({
      documents: 20_000 - (before - from),
      problems: [{ collection: 'rows', message: error.message }],
    });
    await db.rows.clear();
    expect(await db.$verify()).toEqual({ documents: 0, problems: [] });
  });

  test.each(damages)('of an index, %s, is rebuilt by the query that meets it', async (_, damage) => {
    const db = await damaged('indexes', /,5,5,5,5,/, damage);
    expect(
      (
        await db.rows
          .where({ n: { $gte: 0 } })
          .orderBy('n')
          .hint('n')
          .ids()
      ).length,
    ).toBe(20_000);
    await expect.poll(() => db.rows.indexes()).toMatchObject([{ state: 'ready', entries: 20_000 }]);
    expect((await db.$verify()).problems).toEqual([]);
  });

  test('of an index does not stop a write that must merge into it', async () => {
    const db = await damaged('indexes', /,5,5,5,5,/, () => undefined);
    expect(await db.rows.all().update({ $inc: { n: 1 } })).toBe(20_000);
    expect(await db.rows.where({ n: 100 }).count()).toBe(200);
  });

  test('of an index is found and repaired by the integrity check', async () => {
    const db = await damaged('indexes', /,5,5,5,5,/, () => undefined);
    for (const repair of [false, true])
      expect((await db.$verify({ repair })).problems).toMatchObject([{ collection: 'rows', index: 'n' }]);
    expect([(await db.$verify()).problems, await db.rows.indexes()]).toMatchObject([[], [{ state: 'ready' }]]);
  });
});

test('the integrity check finds an index that disagrees with the documents', async () => {
  const name = uniqueName();
  const computing = ({ v, collection, defineSchema }, factor) =>
    defineSchema({
      rows: collection(v.object({ id: v.number(), n: v.number() })).index('scaled', { compute: ({ n }) => n * factor }),
    });
  await testDatabase(computing, { name, argument: 1 }).rows.insertMany(rows(10));
  // The function changed, and nobody raised its revision.
  const db = testDatabase(computing, { name, argument: 2 });
  expect((await db.$verify({ repair: true })).problems).toEqual([
    { collection: 'rows', index: 'scaled', message: 'It lacks entries for some documents.' },
  ]);
  expect([(await db.$verify()).problems, await db.rows.where({ scaled: 18 }).ids()]).toEqual([[], [9]]);
});

test('usage grows with the data', async () => {
  const db = testDatabase(schema);
  const before = await db.$usage();
  await db.rows.insertMany(rows(50_000));
  const after = await db.$usage();
  expect([after.usage > before.usage, after.quota > after.usage, after.persisted]).toEqual([
    true,
    true,
    await navigator.storage.persisted(),
  ]);
});
