import type { Edit, Found, Listing, Lookup, RecordKey, RecordRange, Update, UpdateStart } from '../backend';

/*
 * These work on bare requests. The promises of idb would reject unhandled for every write of an aborted transaction,
 * and hide the first cause.
 */

function rangeOf({ from = -Infinity, before }: RecordRange): IDBKeyRange {
  return before === undefined ? IDBKeyRange.lowerBound(from) : IDBKeyRange.bound(from, before, false, true);
}

/** One request's result, without waiting for its transaction to wind down. An unreadable record gives its error. */
function resultOf<Value>(request: IDBRequest<Value>): Promise<Value | DOMException> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      // One unreadable record must not abort the reads that share its transaction.
      event.preventDefault();
      const { error } = request;
      if (error?.name === 'NotReadableError' || error?.name === 'DataError') resolve(error);
      else reject(error);
    };
  });
}

function requestsFor(store: IDBObjectStore, lookup: Lookup): IDBRequest[] {
  if ('key' in lookup) return [store.get(lookup.key)];
  const keys = store.getAllKeys(rangeOf(lookup), lookup.limit);
  return lookup.withValues ? [keys, store.getAll(rangeOf(lookup), lookup.limit)] : [keys];
}

async function listed(store: IDBObjectStore, range: RecordRange): Promise<Listing> {
  const [keys, values = []] = await Promise.all(requestsFor(store, range).map(resultOf));
  if (!Array.isArray(keys)) throw keys;
  // One unreadable record fails a request for them all.
  const oneByOne = (): Promise<unknown[]> => Promise.all(keys.map((key: RecordKey) => resultOf(store.get(key))));
  return { keys, values: Array.isArray(values) ? values : await oneByOne() };
}

export function read<Lookups extends readonly Lookup[]>(
  database: IDBDatabase,
  lookups: Lookups,
): Promise<Found<Lookups>> {
  const transaction = database.transaction([...new Set(lookups.map(({ store }) => store))]);
  const answer = (lookup: Lookup): Promise<unknown> => {
    const store = transaction.objectStore(lookup.store);
    return 'key' in lookup ? resultOf(store.get(lookup.key)) : listed(store, lookup);
  };
  return Promise.all(lookups.map(answer)) as Promise<Found<Lookups>>;
}

function apply(transaction: IDBTransaction, edit: Edit): void {
  const store = transaction.objectStore(edit.store);
  if ('value' in edit) store.put(edit.value, edit.key);
  else store.delete('key' in edit ? edit.key : rangeOf(edit));
}

/** A transaction whose reads are on their way. Unless it is given an update before they arrive, it ends with no change. */
export class Begun {
  private finish: (() => void) | undefined;
  private isWaiting = true;
  private readonly transaction: IDBTransaction;
  private readonly requests: IDBRequest[][];

  constructor(
    database: IDBDatabase,
    private readonly start: UpdateStart,
  ) {
    const transaction = database.transaction(start.stores, 'readwrite', { durability: start.durability ?? 'relaxed' });
    this.transaction = transaction;
    this.requests = start.reads.map((lookup) => requestsFor(transaction.objectStore(lookup.store), lookup));
    const last = this.requests.at(-1)?.at(-1);
    if (!last) return;
    last.onsuccess = last.onerror = () => {
      this.isWaiting = false;
      if (!last.error) this.finish?.();
    };
  }

  canTake(database: IDBDatabase, { stores, reads, durability }: UpdateStart): boolean {
    const { start } = this;
    const isSame = stores === start.stores && reads === start.reads && durability === start.durability;
    return isSame && this.isWaiting && !this.finish && database === this.transaction.db;
  }

  /** Resolves only once the transaction is complete. */
  take<Reads extends readonly Lookup[]>({ reads, writes = [], decide }: Update<Reads>): Promise<boolean> {
    const { transaction, requests } = this;
    return new Promise((resolve, reject) => {
      transaction.onabort = () => reject(transaction.error ?? new DOMException('Transaction aborted', 'AbortError'));
      this.finish = () => {
        try {
          const found = requests.map(([first, values], at) =>
            'key' in reads[at] ? first.result : { keys: first.result, values: values?.result ?? [] },
          );
          const edits = decide(found as Found<Reads>);
          transaction.oncomplete = () => resolve(edits !== false);
          for (const edit of edits ? [...writes, ...edits] : []) apply(transaction, edit);
          transaction.commit();
        } catch (error) {
          reject(error);
          // A throw from `put` does not abort, and the writes before it would commit.
          try {
            transaction.abort();
          } catch {
            // It has already been aborted.
          }
        }
      };
      if (requests.length === 0) this.finish();
    });
  }
}
