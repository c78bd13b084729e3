import type { City } from '../city';
import type { Atlas } from '../peer';
import type { FloorCall } from './floor.worker';

export type FloorAtlas = Pick<Atlas, 'get' | 'put' | 'addResident'>;

/** A bare worker that holds the cities in memory. With `checksHead`, each read first asks IndexedDB for news. */
export async function floorOf(cities: City[], checksHead: boolean): Promise<FloorAtlas> {
  const worker = new Worker(new URL('./floor.worker.ts', import.meta.url), { type: 'module' });
  const answer = (): Promise<City> =>
    new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
    });
  const ask = (call: FloorCall | City[]): Promise<City> => {
    worker.postMessage(call);
    return answer();
  };
  await answer();
  await ask(cities);
  return {
    get: (get) => ask({ get, checksHead }),
    put: (put) => ask({ put }),
    async addResident(get) {
      const city = await ask({ get });
      await ask({ put: { ...city, population: city.population + 1 } });
    },
  };
}
