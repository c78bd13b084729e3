import { Dexie, liveQuery, type Table } from 'dexie';
import type { City } from '../city';
import { type Atlas, grow, type Release } from '../peer';

const KEYS = 'cityId, population, country, name';
const BY_REGION = '[country+adminCode+population]';

const UPGRADES: Partial<Record<Release, (city: City) => City>> = {
  tagged: (city) => ({ ...city, tags: [] }),
  grown: (city) => ({ ...city, population: grow(city.population) }),
};

/** This measures faster than the usual `toCollection().modify()`. */
async function rewrite(cities: Table<City>, upgrade: (city: City) => City): Promise<void> {
  await cities.bulkPut((await cities.toArray()).map(upgrade));
}

export async function dexie(release: Release): Promise<Atlas> {
  // `immutable` spares live queries a deep clone of each result.
  const db = new Dexie('atlas', { chromeTransactionDurability: 'relaxed', cache: 'immutable' });
  db.version(1).stores({ cities: release === 'regional' ? `${KEYS}, ${BY_REGION}` : KEYS });
  const upgrade = UPGRADES[release];
  if (upgrade) db.version(2).upgrade((tx) => rewrite(tx.table('cities'), upgrade));
  await db.open();
  const cities: Table<City, number> = db.table('cities');
  // Reading all and filtering the array is no faster than this cursor.
  const scan = (matches: (city: City) => boolean): Promise<City[]> => cities.filter(matches).toArray();
  return {
    insertAll: (all) => cities.bulkAdd(all),
    insertEach: (each) => cities.bulkAdd([...each]),
    put: (city) => cities.put(city),
    get: (cityId) => cities.get(cityId),
    all: () => cities.toArray(),
    withFeature: (featureCode) => scan((city) => city.featureCode === featureCode),
    withFeatureOutside: (featureCodes, adminCodes) =>
      scan((city) => featureCodes.includes(city.featureCode) && !adminCodes.includes(city.adminCode)),
    atLeast: (population) => cities.where('population').aboveOrEqual(population).toArray(),
    countAtLeast: (population) => cities.where('population').aboveOrEqual(population).count(),
    largest: (limit) => cities.orderBy('population').reverse().limit(limit).toArray(),
    largestBelow: (population, limit) => cities.where('population').below(population).reverse().limit(limit).toArray(),
    addResident: (cityId) =>
      db.transaction('rw', cities, async () => {
        const city = (await cities.get(cityId)) as City;
        await cities.put({ ...city, population: city.population + 1 });
      }),
    observeUpTo: (cityId) => liveQuery(() => cities.where('cityId').belowOrEqual(cityId).toArray()),
    // A plain key range is the form that Dexie answers from its cache, without asking IndexedDB again.
    observeLargest: ({ country, adminCode }, limit) =>
      liveQuery(() =>
        cities
          .where(BY_REGION)
          .between([country, adminCode, -Infinity], [country, adminCode, Infinity])
          .reverse()
          .limit(limit)
          .toArray(),
      ),
    // Dexie does not open until its upgrade has rewritten every city.
    finishUpgrade: () => Promise.resolve(),
    close: async () => db.close(),
  };
}
