import { expose } from 'comlink';
import type { City } from '../city';

const cities = new Map<number, City>();
const opening = indexedDB.open('floor');
opening.onupgradeneeded = () => {
  for (const store of ['meta', 'log']) opening.result.createObjectStore(store);
};
const opened = new Promise((resolve) => opening.addEventListener('success', resolve));

function commit(city: City): Promise<unknown> {
  const transaction = opening.result.transaction(['meta', 'log'], 'readwrite', { durability: 'relaxed' });
  const head = transaction.objectStore('meta').get('head');
  head.onsuccess = () => {
    const number = (head.result ?? 0) + 1;
    transaction.objectStore('log').put(city, number);
    transaction.objectStore('meta').put(number, 'head');
    transaction.commit();
  };
  return new Promise((resolve) => transaction.addEventListener('complete', resolve));
}

let drafted: City;

/** The least that a call can cost in a worker behind Comlink: no engine, no index and no validation. */
const floor = {
  async fill(all: readonly City[]): Promise<void> {
    for (const city of all) cities.set(city.cityId, city);
    await opened;
  },
  get: (cityId: number): City | undefined => cities.get(cityId),
  async getChecked(cityId: number): Promise<City | undefined> {
    const head = opening.result.transaction('meta').objectStore('meta').get('head');
    await new Promise((resolve) => head.addEventListener('success', resolve));
    return cities.get(cityId);
  },
  async put(city: City): Promise<void> {
    await commit(city);
    cities.set(city.cityId, city);
  },
  /** A transaction's write must be answered before the commit, since the callback may still throw. */
  draft(city: City): void {
    drafted = city;
  },
  commitDraft: (): Promise<void> => floor.put(drafted),
};

export type Floor = typeof floor;

expose(floor);
