import { type Database, frontOf, runTransaction, unwrapped, withCollections } from '@varve/client';
import type { Schema } from '@varve/schema';
import { OptimisticFront } from './optimistic-front';

const made = new WeakMap<object, object>();

/**
 * Gives the same database, but with Observables that show a write at once, before it is stored. A write that is refused
 * is taken back. The plain `db`, other tabs and sync see only what is stored. One database always gives the same
 * object.
 *
 * @example
 * ```ts
 * import { optimistic } from 'varve/optimistic';
 *
 * const fast = optimistic(db);
 * fast.tasks.where({ done: false }).observe().subscribe(render);
 * await fast.tasks.update('t1', { done: true });
 * ```
 */
export function optimistic<S extends Schema>(db: Database<S>): Database<S> {
  const { session } = frontOf(db, 'optimistic');
  const [plain, wrap] = unwrapped(db);
  if (!made.has(session)) {
    const front = new OptimisticFront(session);
    const transaction: Database<Schema>['transaction'] = (callback, options) =>
      front.transact((transport) => runTransaction(transport, callback as (tx: object) => never, options));
    made.set(session, withCollections({ ...plain, transaction }, front));
  }
  return wrap(made.get(session) as Database<S>);
}
