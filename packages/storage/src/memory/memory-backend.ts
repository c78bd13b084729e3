import { closedError } from '@varve/document';
import type { Backend, Found, Lookup, RecordKey, RecordRange, StoreName } from '../backend';

/** Backends that are given the same one are connections to one database. */
export type MemoryRecords = Map<StoreName, Map<RecordKey, unknown>>;

function compareKeys(a: RecordKey, b: RecordKey): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

export function memoryBackend(records: MemoryRecords = new Map()): Backend {
  let isClosed = false;
  const recordsIn = (store: StoreName): Map<RecordKey, unknown> => {
    const found = records.get(store) ?? new Map();
    records.set(store, found);
    return found;
  };
  const keysIn = ({ store, from = -Infinity, before, limit }: RecordRange): RecordKey[] =>
    [...recordsIn(store).keys()]
      .filter((key) => compareKeys(key, from) >= 0 && (before === undefined || compareKeys(key, before) < 0))
      .sort(compareKeys)
      .slice(0, limit);
  const find = <Lookups extends readonly Lookup[]>(lookups: Lookups): Found<Lookups> => {
    if (isClosed) throw closedError();
    return lookups.map((lookup) => {
      const store = recordsIn(lookup.store);
      if ('key' in lookup) return store.get(lookup.key);
      const keys = keysIn(lookup);
      return { keys, values: lookup.withValues ? keys.map((key) => store.get(key)) : [] };
    }) as Found<Lookups>;
  };
  return {
    hasQuota: false,
    read: async (lookups) => find(lookups),
    async update({ reads, writes = [], decide }) {
      const edits = decide(find(reads));
      for (const edit of edits ? [...writes, ...edits] : []) {
        const store = recordsIn(edit.store);
        if ('value' in edit) store.set(edit.key, edit.value);
        else for (const key of 'key' in edit ? [edit.key] : keysIn(edit)) store.delete(key);
      }
      return edits !== false;
    },
    close() {
      isClosed = true;
    },
    async destroy() {
      isClosed = true;
      records.clear();
    },
  };
}
