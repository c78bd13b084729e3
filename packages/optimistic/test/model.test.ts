import { TINY_SIZES, testDatabase, uniqueName } from '@varve/testkit/database';
import { record, sleep } from '@varve/testkit/expectations';
import { Random, seeds } from '@varve/testkit/random';
import { optimistic } from 'varve/optimistic';
import { expect, inject, test } from 'vitest';
import { board, task } from './board';

const IDS = ['a', 'b', 'c', 'd', 'e'];
const COLUMNS = ['todo', 'done'];
const byId = (a, b) => (a.id < b.id ? -1 : 1);
const byNumber = (a, b) => a.n - b.n || byId(a, b);

/** Each query, and its result over an array of documents. */
const QUERIES = [
  [(tasks) => tasks.all().observe(), (all) => all.toSorted(byId)],
  [(tasks) => tasks.observe('b'), (all) => all.find(({ id }) => id === 'b')],
  [(tasks) => tasks.orderBy('n').limit(2).observe(), (all) => all.toSorted(byNumber).slice(0, 2)],
  [(tasks) => tasks.orderBy('n').limitToLast(2).observe(), (all) => all.toSorted(byNumber).slice(-2)],
  [
    (tasks) => tasks.where({ column: 'done' }).orderBy('n').select('id').observe(),
    (all) =>
      all
        .filter(({ column }) => column === 'done')
        .toSorted(byNumber)
        .map(({ id }) => ({ id })),
  ],
  [
    (tasks) => tasks.where({ column: 'todo' }).observeCount(),
    (all) => all.filter(({ column }) => column === 'todo').length,
  ],
];

/** A write, and what it makes of an array of documents. Some are refused: a bad value, a taken id or code, a missing id. */
function drawWrite(random: Random) {
  const [id, column, n] = [random.pick(IDS), random.pick(COLUMNS), random.below(4)];
  const saved = task(id, n, { column, ...(random.chance(0.3) && { code: 1 }) });
  const by = random.chance(0.15) ? 5000 : 1;
  const change = (test, edit) => (all) => all.map((each) => (test(each) ? { ...each, ...edit(each) } : each));
  const without = (all) => all.filter((each) => each.id !== id);
  const [isIt, isInColumn] = [(each) => each.id === id, (each) => each.column === column];
  const add = (each) => ({ n: each.n + by });
  return random.pick([
    [(tasks) => tasks.insert(saved), (all) => (all.some(isIt) ? all : [...all, saved])],
    [(tasks) => tasks.put(saved), (all) => [...without(all), saved]],
    [(tasks) => tasks.update(id, { $inc: { n: by } }), change(isIt, add)],
    [(tasks) => tasks.update(id, { $inc: { n: by } }), change(isIt, add)],
    [(tasks) => tasks.update(id, { column }), change(isIt, () => ({ column }))],
    [(tasks) => tasks.where({ column }).update({ $inc: { n: by } }), change(isInColumn, add)],
    [(tasks) => tasks.delete(id), without],
  ]);
}

const { first, count } = inject('mixedSeeds');
const SEEDS = seeds(Math.max(count, 12)).map((seed) => seed + first - 1);

test.for(SEEDS)('every emission is the stored state under the pending writes, seed %i', async (seed) => {
  const random = new Random(seed);
  const db = testDatabase(board, { sizes: TINY_SIZES });
  const fast = optimistic(db);
  const writes = [];
  const emissions = [];
  const lives = QUERIES.map(([observe], query) => {
    observe(fast.tasks).subscribe((value) => emissions.push({ query, value, made: writes.length }));
    return record(observe(fast.tasks));
  });
  await expect.poll(() => lives.every(({ values }) => values.length > 0)).toBe(true);
  for (let step = 0; step < 60; step++) {
    const [run, model] = drawWrite(random);
    const write = { model, isRefused: false };
    writes.push(write);
    write.done = run(fast.tasks).catch(() => Object.assign(write, { isRefused: true }));
    if (random.chance(0.4)) await random.pick([write.done, sleep(0), undefined]);
  }
  await Promise.all(writes.map(({ done }) => done));
  // Refusals come in order, so what is shown is every write so far, less the refused ones before some point.
  const stateOf = (made, answered) =>
    writes
      .slice(0, made)
      .reduce((all, { model, isRefused }, at) => (isRefused && at < answered ? all : model(all)), []);
  const reached = QUERIES.map(() => 0);
  for (const { query, value, made } of emissions) {
    const fits = (answered) => {
      try {
        expect(value).toEqual(QUERIES[query][1](stateOf(made, answered)));
        return true;
      } catch {
        return false;
      }
    };
    while (reached[query] <= made && !fits(reached[query])) reached[query]++;
    expect(reached[query], `query ${query} after ${made} writes gave ${JSON.stringify(value)}`).toBeLessThanOrEqual(
      made,
    );
  }
  const stored = await db.tasks.all().toArray();
  expect(stored).toEqual(stateOf(60, 60).toSorted(byId));
  expect(lives.map(({ last }) => last)).toEqual(QUERIES.map(([, result]) => result(stored)));
});

test.for(SEEDS)(
  'beside a second tab and a dying worker, no increment counts twice or goes back, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const name = uniqueName();
    let kill = () => undefined;
    const db = testDatabase(board, { name, sizes: TINY_SIZES, onStart: (end) => (kill = end) });
    const [fast, other] = [optimistic(db), testDatabase(board, { name, sizes: TINY_SIZES })];
    await db.tasks.insertMany([task('a', 0, { code: 1 }), task('b', 0, { code: 2 })]);
    // A real worker's death is noticed late, so increments sent after it may be rejected too.
    let sent = 0;
    const rejected = [];
    const shown = [];
    const lives = [
      fast.tasks.observe('a'),
      fast.tasks
        .where({ n: { $gte: 0 } })
        .orderBy('code')
        .limit(1)
        .observe(),
    ].map((source, query) => {
      source.subscribe((value) => shown.push({ query, n: [value].flat()[0].n, all: sent }));
      return record(source);
    });
    await expect.poll(() => lives.every(({ values }) => values.length > 0)).toBe(true);
    const calls = [];
    let deaths = 0;
    const increment = (run) => {
      const number = ++sent;
      calls.push(
        run().catch((error) => {
          expect([error.code, deaths > 0]).toEqual(['worker-failed', true]);
          rejected.push(number);
        }),
      );
    };
    const patch = { $inc: { n: 1 } };
    for (let step = 0; step < 50; step++) {
      const draw = random.next();
      if (draw < 0.5) increment(() => fast.tasks.update('a', patch));
      else if (draw < 0.7) increment(() => other.tasks.update('a', patch));
      else if (draw < 0.95) calls.push(fast.tasks.update('a', { title: 'x'.repeat(step), code: 2 }).catch(() => 0));
      else if (deaths++ < 2) kill();
      if (random.chance(0.5)) await random.pick([calls.at(-1), sleep(0)]);
    }
    await Promise.all(calls);
    const stored = await other.tasks.get('a');
    await expect.poll(() => lives.map(({ last }) => last)).toEqual([stored, [stored]]);
    expect(stored.n).toBeGreaterThanOrEqual(sent - rejected.length);
    const highest = [0, 0];
    for (const { query, n, all } of shown) {
      const lost = rejected.filter((number) => number <= all).length;
      expect(n).toBeLessThanOrEqual(all);
      expect(n).toBeGreaterThanOrEqual(highest[query] - lost);
      highest[query] = Math.max(highest[query], n);
    }
  },
);
