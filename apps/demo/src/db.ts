import { BehaviorSubject } from 'rxjs';
import { connect } from 'varve';
import { databaseName, type Release, release$, ship } from './release';
import type { Atlas } from './schema';

export const db = connect<Atlas>({
  name: databaseName,
  worker: () =>
    new Worker(new URL('./db.worker.ts', import.meta.url), { type: 'module', name: JSON.stringify(release$.value) }),
});

export const isReopening$ = new BehaviorSubject(false);

/** Starts a new worker with a changed schema, as a deployment would. Gives the milliseconds that opening took. */
export async function reopen(change: Partial<Release>): Promise<number> {
  isReopening$.next(true);
  try {
    await db.close();
    ship(change);
    const start = performance.now();
    await db.open();
    return performance.now() - start;
  } finally {
    isReopening$.next(false);
  }
}
