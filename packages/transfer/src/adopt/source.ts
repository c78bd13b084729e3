import { causeOf, show, VarveError } from '@varve/document';
import { aborted, checkSignal } from '../task';
import type { Plan } from './options';

/** An open waits behind any blocked upgrade, with no event to say so. */
const OPEN_DEADLINE_MS = 10_000;
export const READ_DEADLINE_MS = 60_000;

export function answerOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export function unreadable(name: string, cause: unknown): VarveError {
  if (cause instanceof VarveError) return cause;
  const message = `The database ${show(name)} could not be read (${causeOf(cause)}). Close the site's other tabs and try again.`;
  return new VarveError('storage-unavailable', message, { source: name });
}

export class Overdue extends Error {
  override readonly name = 'TimeoutError';
}

/** Stops waiting for work that cannot itself be cancelled. */
export function within<Result>(milliseconds: number, work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(aborted());
    const timer = setTimeout(() => reject(new Overdue(`no answer in ${milliseconds / 1000} s`)), milliseconds);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    });
  });
}

/** Gives nothing for a database that does not exist, and does not create it. */
export async function openSource({ name, signal }: Plan, deadline: number): Promise<IDBDatabase | undefined> {
  checkSignal(signal);
  const request = indexedDB.open(name);
  let isAbsent = false;
  request.onupgradeneeded = () => {
    isAbsent = true;
    request.transaction?.abort();
  };
  const opening = answerOf(request).catch((error) => (isAbsent ? undefined : Promise.reject(error)));
  try {
    return await within(deadline, opening, signal);
  } catch (error) {
    opening.then((late) => late?.close()).catch(() => undefined);
    throw error;
  }
}

/** Holds a connection only for one read, so that an old tab's upgrade is never kept waiting for long. */
export async function withSource<Result>(
  plan: Plan,
  read: (source: IDBDatabase) => Promise<Result>,
): Promise<Result | undefined> {
  let source: IDBDatabase | undefined;
  try {
    source = await openSource(plan, OPEN_DEADLINE_MS);
    return source && (await within(READ_DEADLINE_MS, read(source), plan.signal));
  } catch (error) {
    throw unreadable(plan.name, error);
  } finally {
    source?.close();
  }
}

/** A store that the source lacks is empty: a device may have stopped at an early version of the old app. */
export async function countRecords(source: IDBDatabase, store: string): Promise<number> {
  return source.objectStoreNames.contains(store) ? answerOf(source.transaction(store).objectStore(store).count()) : 0;
}

/** The key that a store would generate next. IndexedDB tells it only to an `add`, which is then aborted. */
export async function nextKeyOf(source: IDBDatabase, name: string): Promise<number | undefined> {
  if (!source.transaction(name).objectStore(name).autoIncrement) return undefined;
  const transaction = source.transaction(name, 'readwrite');
  const request = transaction.objectStore(name).add({});
  return new Promise((resolve) => {
    // A generator that is used up, or a full disk, refuses the `add`. The ids that are there still count.
    transaction.onabort = () => resolve(undefined);
    request.onsuccess = () => {
      resolve(request.result as number);
      transaction.abort();
    };
  });
}
