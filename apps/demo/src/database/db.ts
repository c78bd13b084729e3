import { BehaviorSubject } from 'rxjs';
import { connect } from 'varve';
import { optimistic } from 'varve/optimistic';
import { undoHistory } from 'varve/undo';
import { databaseName, type Release, release$, ship } from './release';
import type { Atlas } from './schema';

export const db = connect<Atlas>({
  name: databaseName,
  worker: () =>
    new Worker(new URL('./db.worker.ts', import.meta.url), { type: 'module', name: JSON.stringify(release$.value) }),
});

/** The same database, whose live queries show a write in the frame of the click. Trips go through it. */
export const instant = optimistic(db);

export const history = undoHistory(instant);

/** The milliseconds that the last opening took, or undefined during one. */
export const openingTime$ = new BehaviorSubject<number | undefined>(undefined);

/** Any call would open the database. The demo does it by hand, to time it. */
export async function open(): Promise<void> {
  const start = performance.now();
  await db.open();
  openingTime$.next(performance.now() - start);
}

/** Starts a new worker with a changed schema, as a deployment would. */
export async function reopen(change: Partial<Release>): Promise<void> {
  openingTime$.next(undefined);
  await db.close();
  ship(change);
  await open();
}
