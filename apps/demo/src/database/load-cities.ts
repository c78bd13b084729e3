import { dataset } from 'virtual:cities';
import type { City, CityRow } from './city';
import { db } from './db';

export const DOWNLOAD_ID = 'cities';

/** A slow download may take as long as it likes, but not a silent one. */
const SILENCE_MS = 12_000;

async function download(url: string): Promise<CityRow[]> {
  const aborter = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => aborter.abort(), SILENCE_MS);
  };
  heard();
  try {
    const { ok, status, body } = await fetch(url, { signal: aborter.signal });
    if (!ok || !body) throw new Error(`The server answered ${status} for the list of cities.`);
    const transform = (chunk: Uint8Array, next: TransformStreamDefaultController): void => {
      heard();
      next.enqueue(chunk);
    };
    return await new Response(body.pipeThrough(new TransformStream({ transform }))).json();
  } catch (error) {
    if (aborter.signal.aborted) throw new Error('The server is not answering.');
    throw error instanceof TypeError || error instanceof SyntaxError
      ? new Error('The list of cities did not arrive. Check the network.')
      : error;
  } finally {
    clearTimeout(timer);
  }
}

async function fetchBatch(url: string): Promise<City[]> {
  const rows = await download(url);
  return rows.map(([id, name, country, kind, population, longitude, latitude]) => {
    return { id, name, country, kind, population, longitude, latitude };
  });
}

/** Stores the batches that are not stored yet. Each is counted in its own commit, so a load can stop anywhere. */
export async function loadCities(): Promise<void> {
  for (;;) {
    const { batches = 0, stored = 0 } = (await db.downloads.get(DOWNLOAD_ID)) ?? {};
    if (batches >= dataset.batches.length) return;
    const cities = await fetchBatch(dataset.batches[batches]);
    await db.transaction(async (tx) => {
      const latest = await tx.downloads.get(DOWNLOAD_ID);
      // Another tab got there first.
      if (latest && latest.batches > batches) return;
      await tx.cities.putMany(cities);
      await tx.downloads.put({ id: DOWNLOAD_ID, batches: batches + 1, stored: stored + cities.length });
    });
  }
}
