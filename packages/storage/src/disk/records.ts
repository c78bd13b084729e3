import type { TreeName } from '../changes';
import type { Head } from '../view';
import type { StoreName } from './connection';
import { resultOf } from './transact';

export interface RecordPlace {
  readonly store: StoreName;
  readonly key: string | number;
}

export interface RecordWrite extends RecordPlace {
  readonly bytes: Uint8Array;
}

export function storeOf(tree: TreeName): StoreName {
  return tree[0] === 'd' ? 'documents' : 'indexes';
}

/** What a codec binds a record to. */
export function placeName({ store, key }: RecordPlace): string {
  return `${store}/${key}`;
}

/** The roots keep their key through every checkpoint, so older ones must not fit this place. */
export function rootsPlace({ checkpoint }: Head): string {
  return `meta/roots/${checkpoint}`;
}

export function isUnreadable({ name }: Error): boolean {
  return name === 'NotReadableError' || name === 'DataError';
}

/** What is stored under a key, or the error if that one record is unreadable. */
export function readRecord(store: IDBObjectStore, key: IDBValidKey): Promise<unknown> {
  return resultOf(store.get(key)).catch((error: Error) => (isUnreadable(error) ? error : Promise.reject(error)));
}

export function putAll(transaction: IDBTransaction, writes: readonly RecordWrite[]): void {
  for (const { store, key, bytes } of writes) transaction.objectStore(store).put(bytes, key);
}

export function startingWith(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}
