import { filter, firstValueFrom } from 'rxjs';
import { connect, type Database } from 'varve';
import { httpRemote, startSync } from 'varve/sync';
import type { City } from '../city';
import { digest } from '../digest';
import { median } from '../median';
import { Stopwatch } from '../stopwatch';
import type { schema } from '../sync/schema';

const EDITS = 50;
const PAUSE_MS = 100;

async function device(name: string): Promise<Database<typeof schema>> {
  const db = connect<typeof schema>({
    name,
    worker: () => new Worker(new URL('../sync/worker.ts', import.meta.url), { type: 'module' }),
  });
  await db.open();
  return db;
}

async function readCities(): Promise<(City & { id: string })[]> {
  const cities: City[] = await (await fetch('/cities.json')).json();
  return cities.map((city) => ({ id: String(city.cityId), ...city }));
}

declare global {
  /** By a pull from `url`, or without it by a bulk write. */
  var fillDevice: (url?: string) => Promise<{ milliseconds: number; digest: string }>;
  /** The median time from one device's call to the other's live query. */
  var timeEdits: (url: string, isCouch: boolean) => Promise<number>;
}

globalThis.fillDevice = async (url) => {
  const [db, cities] = [await device('filled'), url ? [] : await readCities()];
  const { milliseconds } = await new Stopwatch().time<unknown>(() =>
    url ? startSync(db, { remote: httpRemote(url), direction: 'pull' }).done : db.cities.putMany(cities),
  );
  return { milliseconds, digest: await digest(await db.cities.all().toArray()) };
};

globalThis.timeEdits = async (url, isCouch) => {
  const [writer, reader, [city]] = [await device('writer'), await device('reader'), await readCities()];
  for (const db of [writer, reader])
    startSync(db, isCouch ? { url, live: true } : { remote: httpRemote(url), live: true });
  const times: number[] = [];
  for (let population = 0; population < EDITS; population++) {
    const arrival = firstValueFrom(
      reader.cities.observe(city.id).pipe(filter((seen) => seen?.population === population)),
    );
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const start = performance.now();
    await Promise.all([writer.cities.put({ ...city, population }), arrival]);
    times.push(performance.now() - start);
  }
  return median(times);
};
