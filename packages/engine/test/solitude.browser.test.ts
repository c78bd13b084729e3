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
