import { type IDBPDatabase, openDB } from 'idb';

/** Reaches under a database, to see what is really stored or to damage it. */
export async function withRawStorage<Result>(
  name: string,
  work: (raw: IDBPDatabase) => Promise<Result>,
): Promise<Result> {
  const raw = await openDB(`varve/${name}`);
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
