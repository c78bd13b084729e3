import type { Observable } from 'rxjs';
import type { City } from '../city';
import { digest } from '../digest';
import { median } from '../median';
import type { Atlas } from '../peer';
import { dexie } from '../peers/dexie';
import { connectTo, varve } from '../peers/varve';
import { type BareWorker, bareFill, bareRead } from './bare';
import { bulkFloor, type FloorWork, floorOf } from './floor';
import { storageFloor } from './storage-floor';

const peers = { varve, dexie, storage: storageFloor };
export type Side = keyof typeof peers;

const CALLS = 200;
const ROUNDS = 7;
const LIVE_WRITES = 9;
const FIRST_ROWS = 50;

const CALLS_BY_NAME = {
  get: (atlas, { cityId }) => atlas.get(cityId),
  top: (atlas, { population }) => atlas.largestBelow(population, 20),
  put: (atlas, city) => atlas.put({ ...city, population: city.population + 1 }),
  transaction: (atlas, { cityId }) => atlas.addResident(cityId),
} satisfies Record<string, (atlas: Atlas, city: City) => Promise<unknown>>;
export type Call = keyof typeof CALLS_BY_NAME;

/** A time, and a hash of what both sides must agree on. */
export interface Measured {
  readonly milliseconds: number;
  readonly digest: string;
}

let cities: City[] = [];
let atlas: Atlas;
let callsMade = 0;

/** It steps through them all before it repeats one, so that no cache of results can answer. */
function nextCity(): City {
  return cities[(++callsMade * 1237) % cities.length];
}

/** The time of one call, and the last round's answers. The first round is not counted. */
async function timeCalls(on: Atlas, call: Call): Promise<[number, unknown[]]> {
  const [times, answers]: [number[], unknown[]] = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    for (let at = 0; at < CALLS; at++) answers[at] = await CALLS_BY_NAME[call](on, nextCity());
    times.push((performance.now() - start) / CALLS);
  }
  return [median(times.slice(1)), answers];
}

const everyday = {
  async open(side: Side, documents: number): Promise<void> {
    cities = ((await (await fetch('/cities.json')).json()) as City[]).slice(0, documents);
    atlas = (await peers[side]('base')) as Atlas;
  },

  close: (): Promise<void> => atlas.close(),

  async fill(): Promise<void> {
    await atlas.insertAll(cities);
  },

  fillBare: (): Promise<void> => bareFill(cities),

  async write(count: number): Promise<void> {
    for (let at = 0; at < count; at++) await atlas.put(nextCity());
  },

  async time(call: Call): Promise<Measured> {
    const [milliseconds, answers] = await timeCalls(atlas, call);
    return { milliseconds, digest: await digest([answers, await atlas.all()]) };
  },

  /** The same call on the open atlas, or on a bare worker. Only reads give answers to compare. */
  async timeFloor(call: Exclude<Call, 'top'>, bare?: FloorWork): Promise<Measured> {
    const [milliseconds, answers] = await timeCalls(bare ? ((await floorOf(cities, bare)) as Atlas) : atlas, call);
    return { milliseconds, digest: await digest(call === 'get' ? answers : []) };
  },

  /** A write of all the cities to the open atlas, or to a bare worker. */
  async timeBulk(bare?: { readonly isWhole: boolean }): Promise<Measured> {
    const write = bare ? await bulkFloor(bare.isWhole) : atlas.insertAll;
    const start = performance.now();
    const stored = await write(cities);
    const milliseconds = performance.now() - start;
    return { milliseconds, digest: await digest([bare ? stored : (await atlas.all()).length]) };
  },

  /** From a write until a list of the first so many cities has it, and the write has resolved. */
  async timeUnderList(rows: number): Promise<Measured> {
    const sorted = cities.toSorted((a, b) => a.cityId - b.cityId);
    let emitted = Promise.withResolvers<City[]>();
    const subscription = atlas.observeUpTo(sorted[rows - 1].cityId).subscribe((list) => emitted.resolve(list));
    let list = await emitted.promise;
    const times: number[] = [];
    for (let at = 1; at <= LIVE_WRITES; at++) {
      const city = sorted[(at * 1237) % rows];
      emitted = Promise.withResolvers();
      const start = performance.now();
      [list] = await Promise.all([emitted.promise, atlas.put({ ...city, population: city.population + rows + at })]);
      times.push(performance.now() - start);
    }
    subscription.unsubscribe();
    return { milliseconds: median(times), digest: await digest(list) };
  },

  /** From a write until a live grouping of all cities has it, or else a live top 10. Each write changes both. */
  async timeUnderTotal(isGrouped: boolean): Promise<Measured> {
    const { cities: stored } = connectTo('base');
    const totals = { people: { $sum: 'population' }, mean: { $average: 'population' } } as const;
    const live: Observable<unknown> = isGrouped
      ? stored.all().observeGroupBy('country', totals)
      : stored.orderBy('population', 'desc').limit(10).observe();
    let emitted = Promise.withResolvers<unknown>();
    live.subscribe((value) => emitted.resolve(value));
    let last = await emitted.promise;
    const times: number[] = [];
    for (let at = 1; at <= CALLS; at++) {
      emitted = Promise.withResolvers();
      const start = performance.now();
      const writing = stored.put({ ...nextCity(), population: 100_000_000 + at });
      last = await emitted.promise;
      times.push(performance.now() - start);
      await writing;
    }
    const fresh = await stored.all().groupBy('country', totals);
    return { milliseconds: median(times), digest: await digest(isGrouped ? (last as unknown[]) : fresh) };
  },

  async timeFirstRows(side: 'varve' | BareWorker): Promise<Measured> {
    const start = performance.now();
    const rows = await (side === 'varve'
      ? connectTo('base').cities.all().limit(FIRST_ROWS).toArray()
      : bareRead(side, FIRST_ROWS));
    return { milliseconds: performance.now() - start, digest: await digest(rows) };
  },
};

declare global {
  var everydayBench: typeof everyday;
}
globalThis.everydayBench = everyday;
