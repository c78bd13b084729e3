import type { City } from '../city';

/** The least that a call can cost in a worker: no engine, no index, no validation and no Comlink. */
export type FloorCall = { readonly get: number; readonly checksHead?: boolean } | { readonly put: City };

const cities = new Map<number, City>();
const opening = indexedDB.open('floor');
opening.onupgradeneeded = () => {
  for (const store of ['meta', 'log']) opening.result.createObjectStore(store);
};
opening.onsuccess = () => postMessage('ready');

function put(city: City): void {
  const transaction = opening.result.transaction(['meta', 'log'], 'readwrite', { durability: 'relaxed' });
  const head = transaction.objectStore('meta').get('head');
  head.onsuccess = () => {
    const commit = (head.result ?? 0) + 1;
    transaction.objectStore('log').put(city, commit);
    transaction.objectStore('meta').put(commit, 'head');
    transaction.commit();
  };
  transaction.oncomplete = () => postMessage(cities.set(city.cityId, city).size);
}

self.onmessage = ({ data }: MessageEvent<FloorCall | City[]>) => {
  if (Array.isArray(data)) {
    for (const city of data) cities.set(city.cityId, city);
    postMessage(cities.size);
  } else if ('put' in data) put(data.put);
  else if (!data.checksHead) postMessage(cities.get(data.get));
  else
    opening.result.transaction('meta').objectStore('meta').get('head').onsuccess = () =>
      postMessage(cities.get(data.get));
};
