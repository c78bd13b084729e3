import { openRawStorage } from '@varve/testkit/environment';
import type { IDBPDatabase } from 'idb';

/** Reaches under a database, to see what is really stored or to damage it. */
export async function withRawStorage<Result>(
  name: string,
  work: (raw: IDBPDatabase) => Promise<Result>,
): Promise<Result> {
  const raw = await openRawStorage(name);
  try {
    return await work(raw);
  } finally {
    raw.close();
  }
}

/** The number of commits so far. */
export function commitCount(name: string): Promise<number> {
  return withRawStorage(name, async (raw) => (await raw.get('meta', 'head'))?.commit ?? 0);
}

/** The bytes in all records but the head. */
export function storedBytes(name: string): Promise<number> {
  return withRawStorage(name, async (raw) => {
    const stores = await Promise.all(['documents', 'indexes', 'log', 'meta'].map((store) => raw.getAll(store)));
    return stores.flat().reduce((sum, bytes) => sum + (bytes.byteLength ?? 0), 0);
  });
}

/** Every record, under `<store>/<key>`. */
export function allRecords(name: string): Promise<Record<string, unknown>> {
  return withRawStorage(name, async (raw) => {
    const records: Record<string, unknown> = {};
    for (const store of raw.objectStoreNames) {
      const [keys, values] = await Promise.all([raw.getAllKeys(store), raw.getAll(store)]);
      for (const [at, key] of keys.entries()) records[`${store}/${key}`] = values[at];
    }
    return records;
  });
}

/** The places of the records whose key or value shows `text`. */
export async function placesShowing(name: string, text: string): Promise<string[]> {
  const decoder = new TextDecoder();
  const asText = (_: string, value: unknown): unknown => (value instanceof Uint8Array ? decoder.decode(value) : value);
  return Object.entries(await allRecords(name))
    .filter((record) => JSON.stringify(record, asText).includes(text))
    .map(([place]) => place);
}
