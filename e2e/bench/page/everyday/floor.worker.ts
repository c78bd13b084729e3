import { expose } from 'comlink';
import type { City } from '../city';
import { logRecord } from './floor-record';

const cities = new Map<number, City>();
const opening = indexedDB.open('floor');
opening.onupgradeneeded = () => {
  for (const store of ['meta', 'log']) opening.result.createObjectStore(store);
};
const opened = new Promise((resolve) => opening.addEventListener('success', resolve));

let head = { format: 1, database: 'floor', commit: 0, token: '', checkpoint: 0 };

function commit(city: City, makesRecord: boolean): Promise<unknown> {
  const transaction = opening.result.transaction(['meta', 'log'], 'readwrite', { durability: 'relaxed' });
  const stored = transaction.objectStore('meta').get('head');
  const token = String(performance.now());
  // This is done while the head is on its way.
  const record = makesRecord ? logRecord(city, cities.get(city.cityId) as City, token, head.token) : city;
  stored.onsuccess = () => {
    head = { ...head, commit: (stored.result?.commit ?? 0) + 1, token };
    transaction.objectStore('log').put(record, head.commit);
    transaction.objectStore('meta').put(makesRecord ? head : { commit: head.commit }, 'head');
    transaction.commit();
  };
  return new Promise((resolve) => transaction.addEventListener('complete', resolve));
}

let drafted: City;

/** The least that a call can cost in a worker behind Comlink. It has no engine, and can answer no query. */
const floor = {
  async fill(all: readonly City[]): Promise<void> {
    for (const city of all) cities.set(city.cityId, city);
    await opened;
  },
  get: (cityId: number): City | undefined => cities.get(cityId),
  async getChecked(cityId: number): Promise<City | undefined> {
    const stored = opening.result.transaction('meta').objectStore('meta').get('head');
    await new Promise((resolve) => stored.addEventListener('success', resolve));
    return cities.get(cityId);
  },
  async put(city: City, makesRecord: boolean): Promise<void> {
    await commit(city, makesRecord);
    cities.set(city.cityId, city);
  },
  /** A transaction's write must be answered before the commit, since the callback may still throw. */
  draft(city: City): void {
    drafted = city;
  },
  commitDraft: (makesRecord: boolean): Promise<void> => floor.put(drafted, makesRecord),
};

export type Floor = typeof floor;

expose(floor);
