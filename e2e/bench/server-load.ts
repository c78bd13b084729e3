import { randomUUID } from 'node:crypto';
import { filter, firstValueFrom, timeout } from 'rxjs';
import { httpRemote, startSync } from 'varve/sync';
import { createTestDatabase } from 'varve/testing';
import { sideBySide } from './contest';
import type { City } from './page/city';
import { digest } from './page/digest';
import { median } from './page/median';
import { schema } from './page/sync/schema';
import { figure } from './report';

type Cities = (City & { id: string })[];

const DEVICES = 200;
const WRITES_EACH = 2;
const PATIENCE_MS = 300_000;
const PULLS = 300;

/** Devices in this process, in memory, all write at once. Each must end with what all wrote. */
export async function crowd(url: string, all: Cities): Promise<string> {
  const cities = all.slice(0, DEVICES * WRITES_EACH);
  const devices = await Promise.all(Array.from({ length: DEVICES }, () => createTestDatabase(schema)));
  const syncs = devices.map((db) => startSync(db, { remote: httpRemote(url), live: true }));
  try {
    const start = performance.now();
    await Promise.all(
      devices.map(async (db, at) => {
        for (const city of cities.slice(at * WRITES_EACH, (at + 1) * WRITES_EACH)) await db.cities.put(city);
        const isWhole = (count: number): boolean => count === cities.length;
        await firstValueFrom(db.cities.all().observeCount().pipe(filter(isWhole), timeout(PATIENCE_MS)));
      }),
    );
    const [time, expected] = [performance.now() - start, await digest(cities)];
    for (const db of devices)
      if ((await digest(await db.cities.all().toArray())) !== expected) throw new Error('A device lacks a write.');
    return `${DEVICES} live devices each held all ${cities.length} writes after ${figure(time)} ms.`;
  } finally {
    await Promise.all(syncs.map((sync) => sync.stop()));
    await Promise.all(devices.map((db) => db.close()));
  }
}

/** A pull that finds nothing, in a space of ten copies of the cities and in one of a tenth of them. */
export async function quietPulls(
  runs: number,
  cities: Cities,
  fill: (space: string, cities: Cities) => Promise<void>,
  urlOf: (space: string) => string,
): Promise<string> {
  const [large, small, few] = [randomUUID(), randomUUID(), cities.slice(0, cities.length / 10)];
  await fill(small, few);
  for (let copy = 0; copy < 10; copy++)
    await fill(
      large,
      cities.map((city) => ({ ...city, id: `${copy}-${city.id}` })),
    );
  const pullFrom = (space: string, checkpoint: unknown) =>
    httpRemote(urlOf(space)).pull({
      collection: 'cities',
      checkpoint,
      limit: 5000,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
  const ends = new Map<string, unknown>();
  for (const space of [large, small])
    for (let hasMore = true; hasMore; ) {
      const page = await pullFrom(space, ends.get(space));
      ends.set(space, page.checkpoint);
      hasMore = page.hasMore;
    }
  return sideBySide(`${10 * cities.length} documents stored`, `${few.length} stored`, runs, async (side) => {
    const [space, times] = [side === 'varve' ? large : small, [] as number[]];
    while (times.length < PULLS) {
      const start = performance.now();
      if ((await pullFrom(space, ends.get(space))).changes.length > 0) throw new Error('A pull found news.');
      times.push(performance.now() - start);
    }
    return { 'a pull with no news': median(times) };
  });
}
