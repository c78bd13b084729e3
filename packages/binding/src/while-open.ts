import { frontOf } from '@varve/client';
import { show, VarveError } from '@varve/document';
import { isObservable, Observable, Subscription } from 'rxjs';
import type { Database } from 'varve';
import type { Schema } from 'varve/schema';

/**
 * Follows a source for as long as a database is open. It leaves the source when the database is closed, and subscribes
 * again each time that it is opened. It never completes. An error of the source ends it.
 *
 * @example
 * ```ts
 * import { whileOpen } from 'varve/observe';
 *
 * whileOpen(db, db.tasks.all().observe()).subscribe(render);
 * ```
 */
export function whileOpen<S extends Schema, Value>(db: Database<S>, source: Observable<Value>): Observable<Value> {
  const { session } = frontOf(db, 'whileOpen');
  if (!isObservable(source))
    throw new VarveError(
      'invalid-argument',
      `whileOpen needs an Observable, such as a query's observe(), not ${show(source)}.`,
    );
  return new Observable((subscriber) => {
    let current = Subscription.EMPTY;
    const follow = (): void => {
      current.unsubscribe();
      if (session.isClosed) return;
      // The source may close the database, or be left, while it is still being subscribed to.
      const own = new Subscription();
      current = own;
      subscriber.add(own);
      own.add(
        source.subscribe({
          next: (value) => own.closed || subscriber.next(value),
          // Closing can end the source with an error a moment before it is told.
          error: (error) => own.closed || session.isClosed || subscriber.error(error),
          complete: () => own.unsubscribe(),
        }),
      );
    };
    session.wake();
    // A source that has outlived a failure is left alone, since its own call may be what tries again.
    subscriber.add(session.lifeCycle.listen(() => (session.isClosed || current.closed) && follow()));
    follow();
  });
}
