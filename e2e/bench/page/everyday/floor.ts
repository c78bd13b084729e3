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

export const CITIES_IN_MESSAGE = 300;

/** Gives a bulk write to a bare worker. Unless `isWhole`, it neither validates nor sorts. */
export async function bulkFloor(isWhole: boolean): Promise<(cities: readonly City[]) => Promise<unknown>> {
  const worker = new Worker(new URL('./bulk-floor.worker.ts', import.meta.url), { type: 'module' });
  const answer = (): Promise<unknown> =>
    new Promise((resolve) => worker.addEventListener('message', ({ data }) => resolve(data), { once: true }));
  await answer();
  return (cities) => {
    for (let at = 0; at < cities.length; at += CITIES_IN_MESSAGE)
      worker.postMessage({ json: JSON.stringify(cities.slice(at, at + CITIES_IN_MESSAGE)), isWhole });
    worker.postMessage({ isWhole });
    return answer().finally(() => worker.terminate());
  };
}
