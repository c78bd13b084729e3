import { testDatabase, uniqueName } from '@varve/testkit/database';
import { record } from '@varve/testkit/expectations';
import { expect, onTestFinished, test, vi } from 'vitest';

const define = ({ v, collection, defineSchema }, version = 1) => {
  const Note = v.object({ id: v.number(), text: v.string() });
  const loop = () => {
    for (;;);
  };
  const old = collection(Note);
  return defineSchema(
    {
      notes: collection(v.object({ ...Note.entries, otherId: v.optional(v.number()) })).link('other', {
        path: 'otherId',
        to: 'others',
      }),
      others: collection(Note),
      old: version === 1 ? old : old.version(2, Note, loop),
    },
    { operators: { $loops: loop } },
  );
};

const RUNAWAY = /^(a+)+$/;
const bait = { id: 2, text: `${'a'.repeat(60)}!` };
const hung = (collection) => ({
  code: 'worker-failed',
  message: expect.stringContaining('This live query hung the worker'),
  details: { collection },
});
const patiently = (read) => expect.poll(read, { timeout: 20_000 });

/** The page's watchdog ticks 20 times as fast, so that a hang is noticed in 1.5 s. It waits while a worker loads. */
async function watched(options = {}) {
  const { setInterval } = window;
  let isLoaded = false;
  const spy = vi.spyOn(window, 'setInterval');
  spy.mockImplementation((tick, period) =>
    period === 1000 ? setInterval(() => isLoaded && tick(), 50) : setInterval(tick, period),
  );
  onTestFinished(() => spy.mockRestore());
  const workers = [];
  const onWorker = (worker) => {
    workers.push(worker);
    isLoaded = false;
    worker.addEventListener('message', () => {
      isLoaded = true;
    });
  };
  const db = testDatabase(define, { ...options, onWorker });
  await db.notes.put({ id: 1, text: 'aa' });
  const before = record(db.notes.where({ text: /^a/ }).observeCount());
  await patiently(() => before.last).toBe(1);
  const goesOn = async (...others) => {
    await db.notes.put({ id: 3, text: 'a' });
    const count = await db.notes.count();
    for (const live of [before, ...others]) await patiently(() => live.error ?? live.last).toBe(count);
  };
  return { db, workers, goesOn };
}

test.each([
  ['a pattern', { text: RUNAWAY }],
  ['a pattern in a list', { $or: [{ id: 0 }, { text: { $in: ['b', RUNAWAY] } }] }],
  ['an operator', { text: { $loops: true } }],
])('a live query that hangs in %s is ended, and the others and a waiting read go on', async (_, filter) => {
  const { db, workers, goesOn } = await watched();
  await db.notes.put(bait);
  const runaway = record(db.notes.where(filter).observe());
  const after = record(db.notes.where({ text: /a/ }).observeCount());
  expect(await db.notes.get(1)).toEqual({ id: 1, text: 'aa' });
  await patiently(() => runaway.error).toMatchObject(hung('notes'));
  await goesOn(after);
  expect(workers).toHaveLength(2);
});

test('so is one that runs away on a later write by another tab, while no call is waiting', async () => {
  const name = uniqueName();
  const { db, workers, goesOn } = await watched({ name });
  const runaway = record(db.notes.where({ text: RUNAWAY }).observeCount());
  await patiently(() => runaway.last).toBe(1);
  await testDatabase(define, { name }).notes.put(bait);
  await patiently(() => runaway.error).toMatchObject(hung('notes'));
  await goesOn();
  expect(workers).toHaveLength(2);
});

test('so are two at once, one of them through a link', async () => {
  const { db, goesOn } = await watched();
  await db.others.put(bait);
  await db.notes.put({ ...bait, otherId: 2 });
  const runaways = [{ text: RUNAWAY }, { other: { $some: { text: RUNAWAY } } }].map((filter) =>
    record(db.notes.where(filter).observe()),
  );
  await patiently(() => runaways.map(({ error }) => error)).toMatchObject([hung('notes'), hung('notes')]);
  await goesOn();
});

test('so is one that hangs in an upgrade, which announces nothing', async () => {
  const name = uniqueName();
  await testDatabase(define, { name }).old.put(bait);
  const { db, goesOn } = await watched({ name, argument: 2 });
  const [runaway, after] = [record(db.old.observe(2)), record(db.notes.all().observeCount())];
  await patiently(() => runaway.error).toMatchObject(hung('old'));
  await goesOn(after);
});

test('no live query is blamed for a call that hangs', async () => {
  const { db, goesOn } = await watched();
  await db.notes.put(bait);
  await expect(db.notes.where({ text: RUNAWAY }).count()).rejects.toMatchObject({ code: 'worker-failed' });
  await goesOn();
});

test('a burst of live queries costs the page a few messages, however many they are', async () => {
  const { db, workers } = await watched();
  const posted = vi.spyOn(workers[0], 'postMessage');
  const sent = () => posted.mock.calls.filter(([{ path }]) => path[0] !== 'ping').length;
  const lives = Array.from({ length: 600 }, (_, at) => record(db.notes.observe(at < 300 ? at : 1)));
  await patiently(() => lives.every(({ values }) => values.length > 0)).toBe(true);
  for (const live of lives) live.stop();
  await db.notes.count();
  expect(sent()).toBe(4);
});
