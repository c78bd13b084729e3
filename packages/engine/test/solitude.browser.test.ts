import { testDatabase, uniqueName } from '@varve/testkit/database';
import { kit } from '@varve/testkit/kit';
import { suitePassword } from '@varve/testkit/password';
import { released } from '@varve/testkit/released';
import { connectInline } from 'varve/inline';
import { expect, test } from 'vitest';

const app = ({ v, collection, defineSchema }) =>
  defineSchema({ notes: collection(v.object({ id: v.number(), n: v.number() })) });

/** Messages between tabs may be late, so nothing may depend on them. */
function hearNothing() {
  Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set: () => undefined });
}

/** Reads until some reads need no check of the head, and then until told to stop. */
async function readingAlone(db, reads) {
  const isAnsweredFromMemory = async () => {
    const before = reads.length;
    for (let count = 0; count < 5; count++) await db.notes.get(1);
    return reads.length === before;
  };
  await expect.poll(isAnsweredFromMemory, { interval: 1, timeout: 40_000 }).toBe(true);
  let isStopped = false;
  const loop = (async () => {
    while (!isStopped) await db.notes.get(1);
  })();
  return () => {
    isStopped = true;
    return loop;
  };
}

test.each([
  ['a worker', hearNothing, (name) => testDatabase(app, { name })],
  ['an inline connection', hearNothing, (name) => connectInline(app(kit), { name, password: suitePassword })],
  ['the released code', undefined, (name) => testDatabase(app, { name, on: released })],
])('a tab that answers from memory sees the first write of %s that has just opened', async (_, before, open) => {
  const name = uniqueName();
  for (let n = 1; n <= 4; n++) {
    const reads = [];
    const reader = testDatabase(app, { name, before, onReport: ({ read }) => read && reads.push(read) });
    await reader.notes.put({ id: 1, n: 0 });
    const stop = await readingAlone(reader, reads);
    const newcomer = open(name);
    for (const value of [n, -n]) {
      await newcomer.notes.put({ id: 1, n: value });
      expect(await reader.notes.get(1)).toEqual({ id: 1, n: value });
    }
    await stop();
    await Promise.all([newcomer.close(), reader.close()]);
  }
});

test('beside another connection, even a silent one, every read checks the head', async () => {
  const [name, reads] = [uniqueName(), []];
  await testDatabase(app, { name, before: hearNothing }).notes.put({ id: 1, n: 0 });
  const reader = testDatabase(app, { name, onReport: ({ read }) => read && reads.push(read) });
  await reader.notes.get(1);
  reads.length = 0;
  for (let count = 0; count < 100; count++) await reader.notes.get(1);
  expect(reads.length).toBeGreaterThanOrEqual(100);
});

/** A `get` that follows may be answered in the task that brings it. */
async function afterRunOfReads(db, reads, collection) {
  await (await readingAlone(db, reads))();
  for (let count = 0; count < 3; count++) await collection.get(1);
}

test('a get in a run of reads keeps its place among the writes of its page', async () => {
  const reads = [];
  const db = testDatabase(app, { onReport: ({ read }) => read && reads.push(read) });
  await db.notes.put({ id: 1, n: 0 });
  for (let n = 1; n <= 10; n++) {
    await afterRunOfReads(db, reads, db.notes);
    const calls = [db.notes.get(1), db.notes.put({ id: 1, n }), db.notes.get(1), db.notes.get(2)];
    expect(await Promise.all(calls)).toEqual([{ id: 1, n: n - 1 }, 1, { id: 1, n }, undefined]);
    await afterRunOfReads(db, reads, db.notes);
    await db.transaction(async (tx) => {
      await tx.notes.put({ id: 2, n });
      expect([await tx.notes.get(2), await db.notes.get(2)]).toEqual([{ id: 2, n }, undefined]);
      await tx.notes.delete(2);
    });
  }
});

test('a get in a run of reads upgrades, refuses, expires and fetches bytes as any other does', async () => {
  const release = ({ v, collection, defineSchema }, version) => {
    const Note = v.object({ id: v.number(), n: v.number() });
    const tenfold = ({ id, n }) => ({ id, n: n < 0 ? 'none' : 10 * n });
    return defineSchema({
      notes: version === 1 ? collection(Note) : collection(Note).version(2, Note, tenfold),
      tokens: collection(Note),
      files: collection(v.object({ id: v.number(), file: v.blob() })),
    });
  };
  const [name, reads] = [uniqueName(), []];
  const old = testDatabase(release, { name, argument: 1 });
  await old.notes.putMany([1, 2, -1].map((n, at) => ({ id: at + 1, n })));
  await old.files.put({ id: 1, file: new Blob(['bytes']) });
  await old.close();
  const db = testDatabase(release, { name, argument: 2, onReport: ({ read }) => read && reads.push(read) });

  await afterRunOfReads(db, reads, db.notes);
  expect(await db.notes.get(2)).toEqual({ id: 2, n: 20 });
  await afterRunOfReads(db, reads, db.notes);
  await expect(db.notes.get(3)).rejects.toMatchObject({ code: 'migration-failed', details: { collection: 'notes' } });
  await afterRunOfReads(db, reads, db.notes);
  await expect(db.notes.get({})).rejects.toMatchObject({ code: 'invalid-query', details: { collection: 'notes' } });
  await afterRunOfReads(db, reads, db.files);
  expect(await (await db.files.get(1)).file.text()).toBe('bytes');

  const expiresAt = new Date(Date.now() + 500);
  await db.tokens.put({ id: 1, n: 0 }, { expiresAt });
  while (Date.now() <= +expiresAt + 2) await db.tokens.get(1);
  expect(await db.tokens.get(1)).toBeUndefined();
});
