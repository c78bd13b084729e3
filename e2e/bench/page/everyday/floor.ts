import { wrap } from 'comlink';
import type { City } from '../city';
import type { Atlas } from '../peer';
import type { Floor } from './floor.worker';

export type FloorAtlas = Pick<Atlas, 'get' | 'put' | 'addResident'>;

export interface FloorWork {
  /** Each read first asks IndexedDB for news. A write always does. */
  readonly checksHead?: boolean;
  /** A write is validated, and stored as a log record with its index entries. */
  readonly makesRecord?: boolean;
}

/** A bare worker that holds the cities in memory. */
export async function floorOf(cities: City[], { checksHead, makesRecord = false }: FloorWork): Promise<FloorAtlas> {
  const worker = new Worker(new URL('./floor.worker.ts', import.meta.url), { type: 'module' });
  const { fill, get, getChecked, put, draft, commitDraft } = wrap<Floor>(worker);
  await fill(cities);
  return {
    get: (cityId) => (checksHead ? getChecked(cityId) : get(cityId)),
    put: (city) => put(city, makesRecord),
    async addResident(cityId) {
      const city = (await get(cityId)) as City;
      await draft({ ...city, population: city.population + 1 });
      await commitDraft(makesRecord);
    },
  };
}
