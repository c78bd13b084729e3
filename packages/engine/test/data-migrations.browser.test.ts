import { record } from '@varve/testkit/expectations';
import { expect, test } from 'vitest';
import { orderIds, withOrders } from './fixtures/orders';

test('when the tab that runs one is killed, a waiting tab finishes it', async () => {
  const open = await withOrders();
  let worker: Worker;
  const doomed = open(
    { stallAt: 50 },
    {
      onWorker: (started) => {
        worker = started;
      },
    },
  );
  const status = record(doomed.status$);
  await expect.poll(() => status.last.migrations[0]?.progress?.done).toBe(50);
  const heir = open();
  const waiting = record(heir.status$);
  await expect.poll(() => waiting.last.migrations[0]?.state).toBe('running');
  worker.terminate();
  expect([await heir.lines.all().pluck('order'), await heir.runs.all().pluck('name')]).toEqual([
    orderIds,
    ['split', 'second'],
  ]);
});

test('they run once across tabs where the browser refuses Web Locks', async () => {
  const open = await withOrders();
  const before = () => {
    navigator.locks.request = () => Promise.reject(new DOMException('The request was denied.', 'SecurityError'));
  };
  const tabs = [open({}, { before }), open({}, { before })];
  expect(await Promise.all(tabs.map((db) => db.lines.all().pluck('order')))).toEqual([orderIds, orderIds]);
});
