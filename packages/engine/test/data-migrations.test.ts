import { testDatabase } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { expect, test } from 'vitest';
import { orderIds, schema, withOrders } from './fixtures/orders';

test('they run at open, in order, once across tabs, and report as they go', async () => {
  const open = await withOrders();
  const tabs = [open(), open(), open()];
  const statuses = tabs.map((db) => record(db.status$));
  for (const names of await Promise.all(tabs.map((db) => db.runs.all().pluck('name'))))
    expect(names).toEqual(['split', 'second']);
  expect([await tabs[0].lines.all().pluck('order'), await open().runs.count()]).toEqual([orderIds, 2]);
  for (const db of tabs) expect(await db.orders.all().distinct('item').pluck('item')).toEqual(['a']);
  const reports = statuses.flatMap(({ values }) => values.map(({ state, migrations }) => [state, migrations[0]]));
  expect(reports).toContainEqual(['opening', { name: 'split', state: 'running', progress: { done: 50, total: 100 } }]);
  expect(statuses[0].last.migrations.map(({ state }) => state)).toEqual(['finished', 'finished', 'pending', 'pending']);
});

test('one on demand runs after those before it, and only once', async () => {
  const open = await withOrders();
  const [a, b] = [open(), open()];
  const progress = [];
  await Promise.all([a, b, a].map((db) => db.$migrate('fourth', { onProgress: (each) => progress.push(each) })));
  expect(await a.runs.all().pluck('name')).toEqual(['split', 'second', 'third', 'fourth']);
  expect(progress).toContainEqual({ done: 1, total: 1 });
  expect((await failure(a.$migrate('fifth'))).code).toBe('invalid-argument');
});

test('a failure is reported, stops those after it, and the next open resumes from the checkpoint', async () => {
  const open = await withOrders();
  const broken = open({ throwAt: 30 });
  const status = record(broken.status$);
  expect(await failure(broken.open())).toMatchObject({
    code: 'migration-failed',
    message: expect.stringMatching(/"split".*no luck/),
  });
  expect(status.last.migrations.slice(0, 2)).toMatchObject([
    { state: 'failed', error: { code: 'migration-failed' } },
    { state: 'pending' },
  ]);
  expect([await broken.lines.count(), await broken.runs.count()]).toEqual([30, 0]);
  expect(await open().lines.all().pluck('order')).toEqual(orderIds);
});

test.each([
  () => ({ migrations: [{ name: 'bare', run: () => 1 }] }),
  ({ dataMigration }) => ({ migrations: [dataMigration({ name: 'no run' })] }),
  ({ dataMigration }) => ({ migrations: ['twice', 'twice'].map((name) => dataMigration({ name, run: () => 1 })) }),
])('a wrong definition is invalid-schema (%#)', async (serve) => {
  expect((await failure(testDatabase(schema, { serve }).open())).code).toBe('invalid-schema');
});

test('a worker with no data migrations refuses to run one', async () => {
  expect((await failure(testDatabase(schema).$migrate('split'))).code).toBe('invalid-argument');
});
