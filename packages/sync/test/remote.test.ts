import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { failure, record, sleep } from '@varve/testkit/expectations';
import { documentFromJson, documentToJson, httpRemote, resetSync, startSync, syncProblems } from 'varve/sync';
import { undoHistory } from 'varve/undo';
import { expect, onTestFinished, test } from 'vitest';
import { memoryRemote } from './memory-remote';

const app = ({ v, collection, defineSchema, synced }) =>
  defineSchema({
    notes: collection(
      v.object({ id: v.string(), text: v.string(), n: v.optional(v.number()), file: v.optional(v.blob()) }),
    ).use(synced({ merge: { n: 'counter' } })),
  });

const note = (id, more = {}) => ({ id, text: id, ...more });

function device(remote, options?) {
  const db = testDatabase(app, { sizes: TINY_SIZES, ...options });
  const start = (settings?) => {
    const sync = startSync(db, { remote, ...settings });
    onTestFinished(() => sync.stop());
    return sync;
  };
  return { db, notes: db.notes, start, sync: (settings?) => start(settings).done };
}

test('pulled rows are not sent back, edits merge on a base, and a bad row is held alone', async () => {
  const remote = memoryRemote();
  const [a, b] = [device(remote), device(remote)];
  const cyclic = { text: '' };
  cyclic.self = cyclic;
  for (const [id, document] of Object.entries({
    bad: { text: 1 },
    cyclic,
    code: { text: () => 1 },
    x: { text: 'x', n: 1 },
  }))
    remote.store(id, document);
  for (const each of [a, b, a]) await each.sync();
  expect([await a.notes.all().toArray(), remote.rows.get('x').revision]).toEqual([[note('x', { n: 1 })], 'v4']);
  expect((await syncProblems(a.notes)).held.map(({ id, reason }) => `${id} ${reason}`)).toEqual([
    'bad invalid',
    'code invalid',
    'cyclic invalid',
  ]);
  const expiresAt = new Date(Date.now() + 1e7);
  await a.notes.update('x', { $inc: { n: 2 } }, { expiresAt });
  await b.notes.update('x', { $inc: { n: 4 }, $set: { text: 'b' } });
  remote.store('bad', { text: 'mended' });
  for (const each of [a, b, a]) await each.sync();
  expect(await a.notes.getMany(['x', 'bad'])).toEqual([
    note('x', { n: 7, text: 'b' }),
    note('bad', { text: 'mended' }),
  ]);
  expect((await a.notes.getMeta('x')).expiresAt).toEqual(expiresAt);
});

test('a worker that dies between a push and its answer applies nothing twice', async () => {
  const remote = memoryRemote();
  let kill: () => void;
  let deaths = 0;
  const push = async (call) => {
    const results = await remote.push(call);
    if (deaths++ === 0) kill();
    return results;
  };
  remote.store('x', note('x', { n: 0 }));
  const a = device({ ...remote, push }, { onStart: (end) => (kill = end) });
  await a.sync();
  await a.notes.update('x', { $inc: { n: 1 } });
  await a.sync();
  expect([deaths, remote.rows.get('x'), await a.notes.get('x')]).toMatchObject([
    2,
    { revision: 'v2', document: { n: 1 } },
    { n: 1 },
  ]);
});

test.for([
  ['pull', () => undefined, 'pull gives { changes, checkpoint, hasMore }'],
  ['pull', () => ({ changes: [], checkpoint: 1 }), 'hasMore is a boolean'],
  ['pull', () => ({ changes: [], checkpoint: 1, hasMore: true }), 'the checkpoint moves while hasMore is true'],
  ['pull', () => ({ changes: [], hasMore: false }), 'pull gives a checkpoint'],
  ['pull', () => ({ changes: [], checkpoint: () => 1, hasMore: false }), 'a checkpoint is plain data'],
  [
    'pull',
    () => ({ changes: [{ id: 'y', document: null }], checkpoint: 9, hasMore: false }),
    'a revision is a string or a number',
  ],
  [
    'pull',
    () => ({ changes: [{ id: 'x', revision: 9 }], checkpoint: 9, hasMore: false }),
    'a document is an object, or null if it is deleted',
  ],
  [
    'pull',
    () => ({ changes: [{ id: ['y'], revision: 9, document: null }], checkpoint: 9, hasMore: false }),
    'an id is one that "notes" can have',
  ],
  ['push', () => [], 'push gives one result for each change'],
  ['push', () => [{ ok: true }], 'a result is { revision }, { conflict } or { rejected }'],
  ['push', () => [{ revision: 'v1' }], 'an accepted change gets a new revision'],
  [
    'push',
    () => [{ conflict: { id: 'other', revision: 5, document: null } }],
    'results come in the order of their changes',
  ],
  [
    'push',
    () => [{ conflict: { id: 'x', revision: 'v1', document: null } }],
    'a conflict has another revision than the base of its change',
  ],
])('nonsense from %s names its rule, and nothing is lost or skipped: %#', async ([method, answer, rule]) => {
  const remote = memoryRemote();
  const a = device(remote);
  remote.store('x', note('x'));
  await a.sync();
  await a.notes.update('x', { text: 'mine' });
  remote.store('y', note('y'));
  const error = await failure(a.sync({ remote: { ...remote, [method]: async () => answer() } }));
  expect([error.code, error.details.rule, error.message.includes(rule)]).toEqual(['sync-failed', rule, true]);
  await a.sync();
  expect([await a.notes.all().pluck('text'), remote.rows.get('x').document.text]).toEqual([['mine', 'y'], 'mine']);
});

test('a live sync backs off, listens in one tab at a time, and aborts its calls when it stops', async () => {
  const remote = memoryRemote();
  const [listeners, signals, name] = [new Set(), [], uniqueName()];
  let mode = 'throws';
  const flaky = {
    push: remote.push,
    subscribe: (notify) => listeners.add(notify) && (() => listeners.delete(notify)),
    pull(call) {
      if (mode === 'throws') throw Object.assign(new Error('Later'), { status: 503 });
      return mode === 'hangs' ? new Promise(() => signals.push(call.signal)) : remote.pull(call);
    },
  };
  const [a, tab] = [device(flaky, { name }), device(flaky, { name })];
  const [first, second] = [a.start({ live: true }), await sleep(100).then(() => tab.start({ live: true }))];
  const status = record(first.status$);
  await expect
    .poll(() => status.last)
    .toMatchObject({ state: 'error', error: { code: 'sync-failed', details: { status: 503 } } });
  mode = 'works';
  await tab.notes.insert(note('mine'));
  await expect.poll(() => [status.last.state, remote.rows.size, listeners.size]).toEqual(['idle', 1, 1]);
  first.stop();
  remote.store('theirs', note('theirs'));
  await expect.poll(async () => [await tab.notes.count(), listeners.size]).toEqual([2, 1]);
  mode = 'hangs';
  for (const notify of listeners) notify();
  await expect.poll(() => signals.length).toBe(1);
  second.stop();
  await expect.poll(() => [signals[0].aborted, listeners.size]).toEqual([true, 0]);
});

test('a document that leaves the view goes from the device alone, even after a reset, and can come back', async () => {
  const remote = memoryRemote();
  const a = device(remote);
  remote.store('x', note('x'));
  await a.sync();
  const gone = { changes: [{ id: 'x', revision: 'v1', document: null, removed: true }], checkpoint: 1, hasMore: false };
  const hiding = { ...remote, pull: async () => gone };
  await a.sync({ remote: hiding });
  await resetSync(a.notes);
  await a.sync({ direction: 'push' });
  expect([await a.notes.count(), remote.rows.get('x').document]).toEqual([0, note('x')]);
  await a.sync();
  expect(await a.notes.count()).toBe(1);
});

test.for([
  ['nothing else', {}, ['n']],
  ['another field', { text: 'b' }, ['text', 'n']],
])('counters that agree without a base are reported, when %s differs', async ([, more, paths]) => {
  const [old, remote] = [memoryRemote(), memoryRemote()];
  const [a, b] = [device(old), device(old)];
  await a.notes.putMany([note('x', { n: 0 }), note('untouched', { n: 5 })]);
  for (const each of [a, b]) await each.sync();
  await a.notes.put(note('x', { n: 1 }));
  await b.notes.put(note('x', { n: 1, ...more }));
  for (const each of [a, b]) {
    await resetSync(each.notes);
    await each.sync({ remote });
  }
  const { conflicts } = await syncProblems(b.notes);
  expect(conflicts.map(({ path }) => path)).toEqual(paths);
  expect(conflicts.at(-1)).toMatchObject({ id: 'x', kept: 1, lost: 1 });
});

test('a counter that a merge took over without a base is not added again by the next merge', async () => {
  const [old, remote] = [memoryRemote(), memoryRemote()];
  const [a, b] = [device(old), device(old)];
  await a.notes.put(note('x', { n: 1 }));
  for (const each of [a, b]) await each.sync();
  remote.store('x', note('x', { n: 0 }), { updatedAt: 1 });
  for (const each of [a, b]) {
    await each.notes.update('x', { text: 'edited' });
    await resetSync(each.notes);
    await each.sync({ remote, direction: 'pull' });
  }
  for (const each of [a, b]) await each.sync({ remote });
  expect(remote.rows.get('x').document).toEqual(note('x', { n: 1, text: 'edited' }));
});

test.for([
  ['the same time', 0, []],
  ['another time', 1, ['n']],
])('after a reset, an equal copy from %s is told apart for its counter', async ([, later, paths]) => {
  const [a, remote] = [device(memoryRemote()), memoryRemote()];
  await a.notes.put(note('x', { n: 1 }));
  await a.sync();
  remote.store('x', note('x', { n: 1 }), { updatedAt: +(await a.notes.getMeta('x')).updatedAt + later });
  await resetSync(a.notes);
  await a.sync({ remote });
  expect((await syncProblems(a.notes)).conflicts.map(({ path }) => path)).toEqual(paths);
});

test('a blob is rejected where the remote cannot take it, and an undo is sent like any write', async () => {
  const remote = memoryRemote();
  const [a, b] = [device(remote), device(remote)];
  const history = undoHistory(a.db);
  await a.notes.insertMany([note('photo', { file: new Blob(['x']) }), note('x', { n: 1 })]);
  await history.record('edit', (tx) => tx.notes.update('x', { text: 'edited', n: 2 }));
  for (const each of [a, b]) await each.sync();
  await b.notes.update('x', { n: 5 });
  for (const each of [b, a]) await each.sync();
  expect(await history.undo()).toEqual({ skipped: [{ collection: 'notes', id: 'x', path: 'n' }] });
  for (const each of [a, b]) await each.sync();
  expect(await b.notes.all().toArray()).toEqual([note('x', { n: 5 })]);
  expect((await syncProblems(a.notes)).rejected).toEqual([
    { id: 'photo', message: expect.stringContaining('putBlob') },
  ]);
});

test('documents go to JSON and back, and bad options are refused', async () => {
  const document = {
    at: new Date(1),
    n: 5n,
    text: 'a\0',
    $key: new Set([undefined]),
    file: { $blob: { digest: 'abcdefgh', size: 1, type: '' } },
  };
  const json = JSON.parse(JSON.stringify(documentToJson(document)));
  expect([documentFromJson(json), json.at, json.file]).toEqual([
    document,
    { $date: '1970-01-01T00:00:00.001Z' },
    document.file,
  ]);
  const { db } = device(undefined);
  const remote = memoryRemote();
  const codes = [
    () => documentToJson({ file: new Blob() }),
    () => documentFromJson({ n: { $bigint: 'x' } }),
    () => startSync(db, { remote: {} }),
    () => startSync(db, { remote, url: 'http://127.0.0.1/' }),
    () => httpRemote('ftp://127.0.0.1/'),
  ].map(async (call) => (await failure(call)).code);
  expect(await Promise.all(codes)).toEqual([
    ...Array(2).fill('invalid-document'),
    ...Array(3).fill('invalid-argument'),
  ]);
});
