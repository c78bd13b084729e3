import * as v from 'valibot';
import { City } from '../city';

/** About as many as fill one of Varve's pages. */
const CITIES_IN_PAGE = 170;
const ENTRIES_IN_PAGE = 1000;

const opening = indexedDB.open('bulk-floor');
opening.onupgradeneeded = () => opening.result.createObjectStore('pages', { autoIncrement: true });
opening.onsuccess = () => postMessage('open');

const cities: City[] = [];
const padded = (number: number): string => String(number).padStart(9, '0');
const KEYS: readonly ((city: City) => string)[] = [
  ({ population, cityId }) => `${padded(population)} ${cityId}`,
  ({ country, cityId }) => `${country} ${cityId}`,
  ({ name, cityId }) => `${name} ${cityId}`,
];

function store(sorts: boolean): void {
  const transaction = opening.result.transaction('pages', 'readwrite', { durability: 'relaxed' });
  const [pages, encoder] = [transaction.objectStore('pages'), new TextEncoder()];
  const addPages = (items: readonly unknown[], length: number): void => {
    for (let at = 0; at < items.length; at += length)
      pages.put(encoder.encode(JSON.stringify(items.slice(at, at + length))));
  };
  addPages((sorts ? cities.sort((a, b) => a.cityId - b.cityId) : cities).map(Object.values), CITIES_IN_PAGE);
  for (const keyOf of KEYS) addPages(sorts ? cities.map(keyOf).sort() : cities.map(keyOf), ENTRIES_IN_PAGE);
  transaction.oncomplete = () => postMessage(cities.length);
}

/** The least that a bulk write can cost in a worker: take cities as JSON, and store them and three indexes as pages. */
self.onmessage = ({ data: { json, isWhole } }: MessageEvent<{ json?: string; isWhole: boolean }>) => {
  if (!json) return store(isWhole);
  for (const city of JSON.parse(json) as City[]) {
    if (isWhole) v.assert(City, city);
    cities.push(city);
  }
};
