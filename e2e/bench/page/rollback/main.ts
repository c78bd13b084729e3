import { connect, type Database } from 'varve';
import type { City } from '../city';
import { digest } from '../digest';
import { median } from '../median';
import type { schemas } from './schemas';

export type Side = keyof typeof schemas;

const TOP_CALLS = 500;

function open<Name extends Side>(name: Name): Database<(typeof schemas)[Name]> {
  return connect({
    name: 'rollback',
    worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name }),
  });
}

/** Cities in order of size, from a bound down, in one release's names. */
async function readerOf(side: Side): Promise<(bound: number, limit: number) => Promise<{ cityId: number }[]>> {
  const [older, newer] = [open('older'), open('newer')];
  await (side === 'older' ? older : newer).open();
  return ($lt, limit) =>
    side === 'older'
      ? older.cities.where({ population: { $lt } }).orderBy('population', 'desc').limit(limit).toArray()
      : newer.cities.where({ people: { $lt } }).orderBy('people', 'desc').limit(limit).toArray();
}

const rollback = {
  /** Every document is stored in the newer version, which is the worst case for the older code. */
  async fill(documents: number): Promise<void> {
    const cities = ((await (await fetch('/cities.json')).json()) as City[]).slice(0, documents);
    const db = open('newer');
    await db.cities.insertMany(cities.map(({ population, ...rest }) => ({ ...rest, people: population, tags: [] })));
    await db.close();
  },

  async time(side: Side): Promise<{ timings: Record<string, number>; digest: string }> {
    const read = await readerOf(side);
    const ids: number[][] = [];
    const time = async (bound: number, limit: number): Promise<number> => {
      const start = performance.now();
      const cities = await read(bound, limit);
      const milliseconds = performance.now() - start;
      ids.push(cities.map(({ cityId }) => cityId));
      return milliseconds;
    };
    const [cold, warm, tops]: [number, number[], number[]] = [await time(Infinity, 5000), [], []];
    while (warm.length < 5) warm.push(await time(Infinity, 5000));
    while (tops.length < TOP_CALLS) tops.push(await time(1000 + tops.length * 37, 20));
    const timings = {
      '5,000 rows by an index, cold': cold,
      'the same, warm': median(warm),
      'top 20 below a new bound': tops.reduce((sum, each) => sum + each) / TOP_CALLS,
    };
    return { timings, digest: await digest(ids) };
  },
};

declare global {
  var rollbackBench: typeof rollback;
}
globalThis.rollbackBench = rollback;
