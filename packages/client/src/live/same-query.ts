import { causeOf, identical } from '@varve/document';
import type { Transport } from '@varve/protocol';
import type { Observable } from 'rxjs';

type Watched = readonly [transport: Transport, topic: () => unknown, converter?: object];

const watches = new WeakMap<object, Watched>();

/** Records what an Observable watches. */
export function watching<Value>(observable: Observable<Value>, ...watched: Watched): Observable<Value> {
  watches.set(observable, watched);
  return observable;
}

function topicOf([, topic]: Watched): unknown {
  try {
    return topic();
  } catch (error) {
    // Two invalid queries that fail alike are interchangeable too.
    return causeOf(error);
  }
}

/**
 * Says whether two Observables watch the same query, document or changes, through the same connection and converter. It
 * is false for any other Observable, such as one from `pipe`, even against itself.
 *
 * @example
 * ```ts
 * import { isSameQuery } from 'varve';
 *
 * const open = () => db.tasks.where({ done: false }).observe();
 * isSameQuery(open(), open()); // true
 * ```
 */
export function isSameQuery(a: Observable<unknown>, b: Observable<unknown>): boolean {
  const [one, other] = [watches.get(a), watches.get(b)];
  return !!one && one[0] === other?.[0] && one[2] === other[2] && identical(topicOf(one), topicOf(other));
}
