import { testDatabase } from '@varve/testkit/database';
import { failure } from '@varve/testkit/expectations';
import { startSync } from 'varve/sync';
import { checkRemote } from 'varve/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { memoryRemote } from '../../sync/test/memory-remote';

test('a back end that keeps the contract passes', async () => {
  await expect(checkRemote(() => memoryRemote())).resolves.toBeUndefined();
});

test.for([
  ['timestamp', /paging skips nothing/],
  ['sequence', /whatever order they commit in/],
  ['forgetful', /repeated changeId/],
  ['last wins', /old revision is a conflict/],
  ['no tombstones', /deletion is pulled/],
])('one with the flaw "%s" fails, and its rule is named', async ([flaw, rule]) => {
  const { code, message } = await failure(checkRemote(() => memoryRemote(flaw)));
  expect([code, message]).toEqual(['sync-failed', expect.stringMatching(rule)]);
});

test('one that hangs fails the check and a sync, in time', async () => {
  const db = testDatabase(({ v, collection, defineSchema, synced }) =>
    defineSchema({ notes: collection(v.object({})).use(synced()) }),
  );
  await db.open();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  let calls = 0;
  const remote = { ...memoryRemote(), pull: () => new Promise(() => calls++) };
  const failures = Promise.all([failure(checkRemote(() => remote)), failure(startSync(db, { remote }).done)]);
  await vi.waitUntil(() => calls === 2);
  await vi.advanceTimersByTimeAsync(31_000);
  vi.useRealTimers();
  expect((await failures).map(({ message }) => message)).toEqual([
    expect.stringContaining('did not end within 15 s'),
    expect.stringContaining('pull answers within 30 s'),
  ]);
});
