import { connect, type Database } from 'varve';
import { optimistic } from 'varve/optimistic';
import type { City } from '../city';
import type { Atlas, Release } from '../peer';
import type { schemas } from './varve-schemas';

export function connectTo(release: Release, password?: string): Database<ReturnType<typeof schemas.base>> {
  return connect({
    name: 'atlas',
    durability: 'relaxed',
    password,
    worker: () => new Worker(new URL('./varve.worker.ts', import.meta.url), { type: 'module', name: release }),
  });
}

export async function varve(release: Release, password?: string): Promise<Atlas> {
  const db = connectTo(release, password);
  await db.open();
  return atlasOn(db);
}

function atlasOn(db: ReturnType<typeof connectTo>): Atlas {
  const { cities } = db;
  return {
    optimistic: () => atlasOn(optimistic(db)),
    insertAll: (all) => cities.insertMany(all),
    insertEach: (each) => cities.insertMany(each),
    put: (city) => cities.put(city),
    get: (cityId) => cities.get(cityId),
    all: () => cities.all().toArray(),
    withFeature: (featureCode) => cities.where({ featureCode }).toArray(),
    withFeatureOutside: ($in, $nin) => cities.where({ featureCode: { $in }, adminCode: { $nin } }).toArray(),
    atLeast: ($gte) => cities.where({ population: { $gte } }).orderBy('population').toArray(),
    countAtLeast: ($gte) => cities.where({ population: { $gte } }).count(),
    largest: (limit) => cities.orderBy('population', 'desc').limit(limit).toArray(),
    largestBelow: ($lt, limit) =>
      cities.where({ population: { $lt } }).orderBy('population', 'desc').limit(limit).toArray(),
    addResident: (cityId) =>
      db.transaction(async (tx) => {
        const city = (await tx.cities.get(cityId)) as City;
        await tx.cities.put({ ...city, population: city.population + 1 });
      }),
    observeUpTo: ($lte) => cities.where({ cityId: { $lte } }).observe(),
    observeLargest: ({ country, adminCode }, limit) =>
      cities.where({ country, adminCode }).orderBy('population', 'desc').limit(limit).observe(),
    finishUpgrade: async () => {
      await cities.migrateAll();
      // Reads would look the same had nothing been stored, so comparing results cannot show this.
      const versions = await cities.versions();
      if (versions[1]) throw new Error(`migrateAll left ${versions[1]} cities in version 1.`);
    },
    close: () => db.close(),
  };
}
