import type { City } from '../city';
import { median } from '../median';
import type { Atlas } from '../peer';
import type { Context, Fixture, Outcome, Scenario } from './scenario';
import { SINGLE_CALLS } from './spread';

const QUERIES = 200;
const TOP = 10;
/** More than any city has, so each write puts its city at the head of a list. */
const RECORD_POPULATION = 100_000_000;

/** The live list of one region's largest cities. */
class Ranking {
  latest: City[] | undefined;
  private notify: (() => void) | undefined;

  constructor(
    atlas: Atlas,
    readonly members: readonly City[],
  ) {
    atlas.observeLargest(members[0], TOP).subscribe((cities) => {
      this.latest = cities;
      this.notify?.();
    });
  }

  /** Resolves, to the time, once the list satisfies the condition. One caller may wait at a time. */
  until(isReached: (cities: City[]) => boolean): Promise<number> {
    return new Promise((resolve) => {
      this.notify = () => this.latest && isReached(this.latest) && resolve(performance.now());
      this.notify();
    });
  }

  untilLedBy({ population }: City): Promise<number> {
    return this.until(([first]) => first.population === population);
  }
}

/** The first 100,000 cities have fewer than 200 countries, so lists are by region. A small run may have fewer. */
function busiestRegions(cities: readonly City[]): City[][] {
  const regions = new Map<string, City[]>();
  for (const city of cities) {
    const key = `${city.country}/${city.adminCode}`;
    const members = regions.get(key) ?? [];
    members.push(city);
    regions.set(key, members);
  }
  return [...regions.values()].sort((a, b) => b.length - a.length).slice(0, QUERIES);
}

interface Stage {
  readonly atlas: Atlas;
  readonly rankings: readonly Ranking[];
  /** Each changes exactly one ranking. */
  readonly writes: readonly { readonly city: City; readonly ranking: Ranking }[];
}

async function subscribeAll({ open, loadCities }: Context, isOptimistic = false): Promise<Stage> {
  const regions = busiestRegions(await loadCities());
  const opened = await open('regional');
  const atlas = (isOptimistic && opened.optimistic?.()) || opened;
  const rankings = regions.map((members) => new Ranking(atlas, members));
  await Promise.all(rankings.map((ranking) => ranking.until(() => true)));
  const writes = Array.from({ length: SINGLE_CALLS }, (_, at) => {
    const ranking = rankings[at % rankings.length];
    return { ranking, city: { ...ranking.members[at % ranking.members.length], population: RECORD_POPULATION + at } };
  });
  return { atlas, rankings, writes };
}

function lastEmissions(rankings: readonly Ranking[]): City[] {
  return rankings.flatMap(({ latest }) => latest ?? []);
}

/** Dexie emits from its cache before the write commits, and that early emission is the one that counts. */
async function writeToEmission(context: Context, isOptimistic = false): Promise<Outcome> {
  const { atlas, rankings, writes } = await subscribeAll(context, isOptimistic);
  const delays: number[] = [];
  await context.stopwatch.time(async () => {
    for (const { city, ranking } of writes) {
      const start = performance.now();
      const [emittedAt] = await Promise.all([ranking.untilLedBy(city), atlas.put(city)]);
      delays.push(emittedAt - start);
    }
  });
  return { milliseconds: median(delays), value: lastEmissions(rankings) };
}

async function writesUntilSettled(context: Context): Promise<Outcome> {
  const { atlas, rankings, writes } = await subscribeAll(context);
  const leaders = new Map(writes.map(({ ranking, city }) => [ranking, city]));
  return context.stopwatch.time(async () => {
    for (const { city } of writes) await atlas.put(city);
    await Promise.all([...leaders].map(([ranking, city]) => ranking.untilLedBy(city)));
    return lastEmissions(rankings);
  });
}

function regional(documents: number): Fixture {
  return { release: 'regional', documents };
}

export const live: readonly Scenario[] = [
  {
    name: 'live-emission',
    title: `live queries (${QUERIES} at most), median from write to emission`,
    fixture: regional,
    run: (context) => writeToEmission(context),
  },
  {
    name: 'optimistic-emission',
    title: `live queries (${QUERIES} at most), median from optimistic write to emission`,
    fixture: regional,
    run: (context) => writeToEmission(context, true),
  },
  {
    name: 'live-writes',
    title: `live queries (${QUERIES} at most), ${SINGLE_CALLS} writes until all have emitted`,
    fixture: regional,
    run: writesUntilSettled,
  },
];
