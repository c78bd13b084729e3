import { wrap } from 'comlink';
import type { City } from '../city';
import type { Atlas } from '../peer';
import { CITIES_IN_MESSAGE } from './floor';
import type { StorageFloor } from './storage-floor.worker';

/** Varve's storage with no engine above it. It can do only what the floors time. */
export async function storageFloor(): Promise<Pick<Atlas, 'put' | 'addResident' | 'insertAll' | 'all' | 'close'>> {
  const worker = new Worker(new URL('./storage-floor.worker.ts', import.meta.url), { type: 'module' });
  const { open, get, put, draft, commitDraft, stage, commit, all, close } = wrap<StorageFloor>(worker);
  await open();
  return {
    put,
    async addResident(cityId) {
      const city = (await get(cityId)) as City;
      await draft({ ...city, population: city.population + 1 });
      await commitDraft();
    },
    insertAll(cities) {
      for (let at = 0; at < cities.length; at += CITIES_IN_MESSAGE)
        void stage(JSON.stringify(cities.slice(at, at + CITIES_IN_MESSAGE)));
      return commit();
    },
    all,
    close: () => close().then(() => worker.terminate()),
  };
}
