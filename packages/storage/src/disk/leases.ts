import { randomId } from '../random-id';
import { type Connection, STORES } from './connection';
import { type RecordPlace, startingWith } from './records';
import { resultOf, type Then, transact } from './transact';

/** In `meta`, each holds the time until which no page may be deleted. */
const LEASES = 'lease/';
/** In `meta`, each lists pages that were freed under a lease. */
export const FREED = 'freed/';
const LEASE_MS = 10 * 60_000;

const isAnyHeld = (times: readonly number[]): boolean => times.some((until) => until > Date.now());

/**
 * Call it in a transaction over all stores, before the request whose callback is to delete pages. The function
 * that it gives deletes them, with all that were put off, or puts them off while a lease is held.
 */
export function pageDeleter(transaction: IDBTransaction): (pages: readonly RecordPlace[]) => void {
  const meta = transaction.objectStore('meta');
  const [leases, freed] = [meta.getAll(startingWith(LEASES)), meta.getAll(startingWith(FREED))];
  return (pages) => {
    if (isAnyHeld(leases.result)) {
      if (pages.length > 0) meta.put(pages, FREED + randomId());
      return;
    }
    for (const list of [pages, ...(freed.result as RecordPlace[][])])
      for (const { store, key } of list) transaction.objectStore(store).delete(key);
    if (leases.result.length + freed.result.length > 0)
      for (const prefix of [LEASES, FREED]) meta.delete(startingWith(prefix));
  };
}

/** Keeps the pages of every view that is taken after `renew`, for ten minutes from the last one. */
export interface Lease {
  renew(): Promise<void>;
  /** Whether it has held without a gap, so that a page which is missing was not deleted. */
  isUnbroken(): boolean;
  release(): Promise<void>;
}

export class Leases {
  constructor(private readonly connection: Connection) {}

  async isAnyHeld(): Promise<boolean> {
    const read = (database: IDBDatabase): Promise<number[]> =>
      resultOf(database.transaction('meta').objectStore('meta').getAll(startingWith(LEASES)));
    return isAnyHeld(await this.connection.use(read));
  }

  create(): Lease {
    const key = LEASES + randomId();
    let renewedAt = -Infinity;
    let isUnbroken = true;
    return {
      renew: async () => {
        if (Math.abs(Date.now() - renewedAt) < LEASE_MS / 10) return;
        const isFirst = renewedAt === -Infinity;
        const lapsesAt = renewedAt + LEASE_MS;
        renewedAt = Date.now();
        const isStored = await this.change((transaction) =>
          transaction.objectStore('meta').put(renewedAt + LEASE_MS, key),
        );
        isUnbroken &&= isStored && (isFirst || Date.now() < lapsesAt);
      },
      isUnbroken: () => isUnbroken,
      release: async () => {
        await this.change((transaction, then) => {
          const meta = transaction.objectStore('meta');
          meta.delete(key);
          const deletePages = pageDeleter(transaction);
          then(meta.getKey(key), () => deletePages([]));
        });
      },
    };
  }

  /** A full disk must not stop a backup. Without its lease a reader only risks being told that pages are gone. */
  private change(work: (transaction: IDBTransaction, then: Then) => void): Promise<boolean> {
    return this.connection
      .use((database) => transact(database, STORES, 'relaxed', work))
      .then(
        () => true,
        () => false,
      );
  }
}
