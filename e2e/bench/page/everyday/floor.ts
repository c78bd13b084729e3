import { wrap } from 'comlink';
import type { City } from '../city';
import type { Atlas } from '../peer';
import type { Floor } from './floor.worker';

export type FloorAtlas = Pick<Atlas, 'get' | 'put' | 'addResident'>;

/** A bare worker that holds the cities in memory. With `checksHead`, each read first asks IndexedDB for news. */
export async function floorOf(cities: City[], checksHead: boolean): Promise<FloorAtlas> {
  const worker = new Worker(new URL('./floor.worker.ts', import.meta.url), { type: 'module' });
  const { fill, get, getChecked, put, draft, commitDraft } = wrap<Floor>(worker);
  await fill(cities);
  return {
    get: (cityId) => (checksHead ? getChecked(cityId) : get(cityId)),
    put: (city) => put(city),
    async addResident(cityId) {
      const city = (await get(cityId)) as City;
      await draft({ ...city, population: city.population + 1 });
      await commitDraft();
    },
  };
}
