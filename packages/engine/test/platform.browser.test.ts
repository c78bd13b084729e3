import { testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record } from '@varve/testkit/expectations';
import { exportDatabase, importDatabase, importFile } from 'varve/transfer';
import { expect, test } from 'vitest';

const app = ({ v, collection, defineSchema }) =>
  defineSchema({ things: collection(v.looseObject({ id: v.number() })) });
const things = (count, fields = {}) => Array.from({ length: count }, (_, id) => ({ id, ...fields }));

test('live queries catch up even when no hint arrives', async () => {
  const name = uniqueName();
  const before = () => Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set() {} });
  const live = record(testDatabase(app, { name, before }).things.all().observeCount());
  await expect.poll(() => live.last).toBe(0);
  await testDatabase(app, { name }).things.insert({ id: 1 });
  await expect.poll(() => live.last).toBe(1);
});

test('results leave the worker in batches bounded by size, and stop when the loop does', async () => {
  const replies = [];
  const onWorker = (worker) =>
    worker.addEventListener('message', ({ data }) => data.value?.value?.after && replies.push(data));
  const db = testDatabase(app, { onWorker });
  await db.things.insertMany(things(60, { kind: 'x'.repeat(500_000) }));
  const seen = [];
  for await (const { id } of db.things.all()) if (seen.push(id) === 20) break;
  expect([seen, replies.length]).toEqual([things(20).map(({ id }) => id), 3]);
});

test('strict durability reaches IndexedDB, for a database or for one transaction', async () => {
  const durabilities = [];
  const before = () => {
    const { commit } = IDBTransaction.prototype;
    IDBTransaction.prototype.commit = function () {
      postMessage(this.durability);
      commit.call(this);
    };
  };
  const onWorker = (worker) =>
    worker.addEventListener('message', ({ data }) => typeof data === 'string' && durabilities.push(data));
  const [relaxed, strict] = ['relaxed', 'strict'].map((durability) =>
    testDatabase(app, { before, onWorker, durability }),
  );
  for (const db of [relaxed, strict]) await db.things.insertMany(things(3));
  durabilities.length = 0;
  await relaxed.things.delete(1);
  await relaxed.transaction((tx) => tx.things.delete(2), { durability: 'strict' });
  await strict.things.delete(1);
  expect(durabilities).toEqual(['relaxed', 'strict', 'strict']);
});

test("storage: 'memory' stores nothing, belongs to one connection, and says so when its worker is lost", async () => {
  const [name, workers] = [uniqueName(), []];
  const db = testDatabase(app, { name, storage: 'memory', onWorker: (worker) => workers.push(worker) });
  const [live, status] = [record(db.things.all().observeCount()), record(db.status$)];
  await db.things.insertMany(things(3));
  await expect.poll(() => live.last).toBe(3);
  expect(await testDatabase(app, { name, storage: 'memory' }).things.count()).toBe(0);
  expect((await indexedDB.databases()).filter((each) => each.name.includes(name))).toEqual([]);
  expect([await db.$persist(), status.last.replaced]).toEqual([false, false]);
  // A page that is cached for Back keeps its worker, and so its data.
  dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  expect([await db.things.count(), workers.length]).toEqual([3, 1]);
  workers[0].terminate();
  await expect.poll(() => [live.last, status.last.replaced]).toEqual([0, true]);
});

test("an unexpected error arrives with the worker's stack as its cause", async () => {
  const before = () => {
    const { encodeInto } = TextEncoder.prototype;
    TextEncoder.prototype.encodeInto = function brokenEncoder(text, bytes) {
      if (text.includes('fatal')) throw new RangeError('Injected');
      return encodeInto.call(this, text, bytes);
    };
  };
  await expect(testDatabase(app, { before }).things.put({ id: 1, text: 'fatal' })).rejects.toMatchObject({
    code: 'worker-failed',
    cause: { name: 'RangeError', message: 'Injected', stack: expect.stringContaining('brokenEncoder') },
  });
});

test.each([
  [
    'import',
    (db) =>
      importFile(
        db.things,
        new Blob([
          things(9000)
            .map((thing) => JSON.stringify(thing))
            .join('\n'),
        ]),
        { format: 'jsonl' },
      ),
  ],
  ['restore', (db, backup) => importDatabase(db, backup)],
])("another tab's destroy() during an %s is said to be that", async (_, run) => {
  const name = uniqueName();
  const [db, other] = [testDatabase(app, { name }), testDatabase(app, { name })];
  await db.things.putMany(things(9000));
  const backup = await new Response(exportDatabase(db)).blob();
  await db.things.clear();
  // The page's request to commit is held back until the other tab is done.
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...parameters) {
    if (parameters[0]?.argumentList?.[0]?.value?.step !== 'commit') return postMessage.apply(this, parameters);
    Worker.prototype.postMessage = postMessage;
    void other.destroy().then(() => this.postMessage(...parameters));
  };
  const error = await failure(run(db, backup));
  expect([error.code, error.message, await db.things.count()]).toEqual([
    'conflict',
    expect.stringContaining('destroyed by another tab'),
    0,
  ]);
});
