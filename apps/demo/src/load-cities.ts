import { dataset } from 'virtual:cities';
import { db } from './db';
import type { City } from './schema';

const BATCH = 20_000;

/** Stores the cities that are not stored yet. A batch is all or nothing, so the count says where to go on. */
export async function loadCities(): Promise<void> {
  const response = await fetch(dataset.url);
  if (!response.ok) throw new Error(`The server answered ${response.status} for the list of cities.`);
  const cities: City[] = await response.json();
  let stored = 0;
  while (stored < cities.length) {
    // If another tab stores this batch first, the transaction runs again and takes the next.
    stored = await db.transaction(async (tx) => {
      const count = await tx.cities.count();
      const ids = await tx.cities.insertMany(cities.slice(count, count + BATCH));
      return count + ids.length;
    });
  }
}
