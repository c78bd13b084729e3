import type { StoreName } from './connection';

export type Durability = 'relaxed' | 'strict';

/** Runs `next` once a request has succeeded, while its transaction is still active. */
export type Then = <Value>(request: IDBRequest<Value>, next: (value: Value) => void) => void;

/**
 * Runs one IndexedDB transaction, and resolves only on `complete`. It works on bare requests, not idb's
 * promises, which would reject unhandled for every write of an aborted burst and hide the first cause.
 */
export function transact(
  database: IDBDatabase,
  stores: readonly StoreName[],
  mode: 'readonly' | Durability,
  work: (transaction: IDBTransaction, then: Then) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const transaction =
      mode === 'readonly'
        ? database.transaction(stores)
        : database.transaction(stores, 'readwrite', { durability: mode });
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new DOMException('Transaction aborted', 'AbortError'));
    const guarded = (step: () => void): void => {
      try {
        step();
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
    const then: Then = (request, next) => {
      request.onsuccess = () => guarded(() => next(request.result));
    };
    guarded(() => work(transaction, then));
  });
}

/** One request's result, without waiting for its transaction to wind down. */
export function resultOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      // One unreadable record must not abort the reads that share its transaction.
      event.preventDefault();
      reject(request.error);
    };
  });
}
