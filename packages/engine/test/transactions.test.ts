import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { commitCount } from '@varve/testkit/raw-storage';
import { describe, expect, test } from 'vitest';

const bank = ({ v, collection, defineSchema }) =>
  defineSchema({
    accounts: collection(v.object({ id: v.number(), balance: v.number(), owner: v.optional(v.string()) }))
      .index('balance')
      .index('owner', { unique: true }),
    entries: collection(v.object({ text: v.string(), stamp: v.optional(v.number(), () => Math.random()) })),
  });

async function tabs(count, options = {}) {
  const name = uniqueName();
  const all = Array.from({ length: count }, () => testDatabase(bank, { name, ...options }));
  await all[0].accounts.insertMany([1, 2, 3].map((id) => ({ id, balance: 100 })));
  await Promise.all(all.map((db) => db.open()));
  return Object.assign(all, { name });
}

const balances = (db) => db.accounts.all().pluck('balance');

test('reads and queries see its own writes, and nobody else does until it commits', async () => {
  const [db, other] = await tabs(2);
  const result = await db.transaction(async (tx) => {
    await tx.accounts.update(1, { balance: 500 });
    await tx.accounts.delete(2);
    const id = await tx.entries.insert({ text: 'moved' });
    expect([
      await tx.accounts.orderBy('balance', 'desc').ids(),
      await tx.accounts.where({ balance: 100 }).count(),
      await tx.entries.all().ids(),
    ]).toEqual([[1, 3], 1, [id]]);
    expect([await balances(db), await balances(other)]).toEqual(Array(2).fill([100, 100, 100]));
    await tx.accounts.clear();
    await tx.accounts.insert({ id: 9, balance: 1 });
    for await (const account of tx.accounts.all()) return account;
  });
  expect([result, await balances(other), await other.entries.count()]).toEqual([{ id: 9, balance: 1 }, [1], 1]);
});

test('a throw after awaiting a timer and a fetch stores and emits nothing', async () => {
  const [db] = await tabs(1);
  const [changes, live] = [record(db.changes$), record(db.accounts.all().observe())];
  const thrown = new Error('changed my mind');
  const attempt = db.transaction(async (tx) => {
    await tx.accounts.update(1, { balance: 0 });
    await sleep(50);
    await fetch('data:,answer');
    await tx.entries.insert({ text: 'never' });
    throw thrown;
  });
  await expect(attempt).rejects.toBe(thrown);
  expect([await balances(db), await db.entries.count(), changes.values, live.values.length]).toEqual([
    [100, 100, 100],
    0,
    [],
    1,
  ]);
});

test('a failed call that is caught changes nothing, and one that is not awaited fails the whole', async () => {
  const [db] = await tabs(1);
  await db.transaction(async (tx) => {
    expect(
      (
        await failure(
          tx.accounts.insertMany([
            { id: 4, balance: 0 },
            { id: 1, balance: 0 },
          ]),
        )
      ).code,
    ).toBe('duplicate-key');
    await tx.accounts.update(3, { balance: 3 });
  });
  const careless = db.transaction((tx) => {
    void tx.accounts.update(1, { balance: 1 });
    tx.accounts.update(99, { balance: 1 }).catch(() => undefined);
  });
  expect([(await failure(careless)).code, await balances(db)]).toEqual(['not-found', [100, 100, 3]]);
});

describe('the callback runs again only if what it read has changed', () => {
  test.each([
    ['another document', ({ accounts }) => accounts.update(2, { balance: 7 }), 1],
    ['a document outside its unindexed filter', ({ accounts }) => accounts.insert({ id: 5, balance: 0 }), 1],
    [
      'so much elsewhere that its pages are gone',
      ({ accounts }) => accounts.insertMany(Array.from({ length: 9000 }, (_, at) => ({ id: 10 + at, balance: 0 }))),
      1,
    ],
    ['the document that it read', ({ accounts }) => accounts.update(1, { balance: 7 }), 2],
    ['a new match for its filter', ({ accounts }) => accounts.insert({ id: 5, balance: 0, owner: 'ada' }), 2],
  ])('%s', async (_, interfere, expectedRuns) => {
    const [db, other] = await tabs(2, { cacheSize: 0 });
    await db.entries.insertMany(Array(20_000).fill({ text: 'enough to put the accounts in pages' }));
    let runs = 0;
    const written = await db.transaction(async (tx) => {
      const { balance } = await tx.accounts.get(1);
      const owned = await tx.accounts.where({ owner: { $regex: 'a' } }).count();
      const entry = await tx.entries.get(await tx.entries.insert({ text: 'seen' }));
      if (runs++ === 0) await interfere(other);
      await tx.accounts.update(3, { balance: balance + owned });
      return entry;
    });
    const expected = (await db.accounts.get(1)).balance + (await db.accounts.where({ owner: 'ada' }).count());
    expect([runs, (await db.accounts.get(3)).balance, await db.entries.where({ text: 'seen' }).toArray()]).toEqual([
      expectedRuns,
      expected,
      [written],
    ]);
    expect((await db.$verify()).problems).toEqual([]);
  });
});

test('write skew cannot happen', async () => {
  const both = await tabs(2);
  const withdraw = (db, id) =>
    db.transaction(async (tx) => {
      const total = await tx.accounts.all().sum('balance');
      await sleep(30);
      if (total >= 200) await tx.accounts.update(id, { $inc: { balance: -200 } });
    });
  await Promise.all([withdraw(both[0], 1), withdraw(both[1], 2)]);
  expect(await both[0].accounts.all().sum('balance')).toBe(100);
});

test('400 concurrent increments from four tabs all succeed', async () => {
  const four = await tabs(4);
  const increment = (db) =>
    db.transaction(async (tx) => {
      const account = await tx.accounts.get(1);
      await tx.accounts.put({ ...account, balance: account.balance + 1 });
    });
  await Promise.all(four.flatMap((db) => Array.from({ length: 100 }, () => increment(db))));
  expect((await four[3].accounts.get(1)).balance).toBe(500);
});

test('a steady stream of writes from another tab does not starve a slow transaction', async () => {
  const [db, other] = await tabs(2);
  let isDone = false;
  let increments = 0;
  const stream = (async () => {
    for (; !isDone; increments++) await other.accounts.update(1, { $inc: { balance: 1 } });
  })();
  await db.transaction(async (tx) => {
    const { balance } = await tx.accounts.get(1);
    await sleep(100);
    await tx.accounts.update(1, { balance: balance + 1000 });
  });
  isDone = true;
  await stream;
  expect((await db.accounts.get(1)).balance).toBe(1100 + increments);
});

test('a callback that never ends, even on its second run, does not stop other writers', async () => {
  const [db, other] = await tabs(2);
  let runs = 0;
  void db.transaction(async (tx) => {
    await tx.accounts.update(1, { $inc: { balance: 1 } });
    await (runs++ === 0 ? other.accounts.update(1, { balance: 0 }) : new Promise(() => undefined));
  });
  await expect.poll(() => runs).toBe(2);
  await Promise.all([other.accounts.update(1, { balance: 1 }), db.accounts.update(2, { balance: 2 })]);
  expect(await balances(other)).toEqual([1, 2, 100]);
});

test('misuse never hangs', async () => {
  const [db] = await tabs(1);
  const leaked = await db.transaction((tx) => tx);
  expect((await failure(leaked.accounts.get(1))).code).toBe('closed');
  await db.transaction(async (tx) => {
    await tx.accounts.update(1, { balance: 1 });
    await db.accounts.update(2, { balance: 2 });
    await db.transaction((inner) => inner.accounts.update(3, { balance: 3 }));
    expect(record(tx.accounts.observe(1)).error.code).toBe('invalid-query');
  });
  expect(await balances(db)).toEqual([1, 2, 3]);
  expect((await failure(db.transaction((tx) => db.close().then(() => tx.accounts.clear())))).code).toBe('closed');
});

test('a callback that spoils its own reads gets conflict after 10 tries', async () => {
  const [db] = await tabs(1);
  let runs = 0;
  const attempt = db.transaction(async (tx) => {
    runs++;
    await tx.accounts.update(2, { balance: (await tx.accounts.get(1)).balance + 1 });
    await db.accounts.update(1, { $inc: { balance: 1 } });
  });
  expect([await failure(attempt), runs, await balances(db)]).toMatchObject([
    { code: 'conflict', details: { tries: 10 } },
    10,
    [110, 100, 100],
  ]);
});

test('close waits for a transaction that has begun', async () => {
  const [db, other] = await tabs(2);
  const slow = db.transaction(async (tx) => {
    await sleep(100);
    await tx.accounts.update(1, { balance: 1 });
  });
  await Promise.all([slow, db.close()]);
  expect(await balances(other)).toEqual([1, 100, 100]);
});

test("concurrent single writes share commits, and one's failure is its own", async () => {
  const { 0: db, name } = await tabs(1);
  const before = await commitCount(name);
  const outcomes = await Promise.allSettled(
    Array.from({ length: 300 }, (_, at) =>
      db.accounts.insert({ id: 10 + at, balance: at % 100 === 50 ? 'bad' : at, owner: at === 299 ? '0' : `${at}` }),
    ),
  );
  expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual([
    ...Array(3).fill('invalid-document'),
    'duplicate-key',
  ]);
  expect(await db.accounts.count()).toBe(299);
  expect((await commitCount(name)) - before).toBeLessThan(75);
});
