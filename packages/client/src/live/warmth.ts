import type { Observable } from 'rxjs';

const tests = new WeakMap<object, () => boolean>();

export function warmWhen<Value>(observable: Observable<Value>, test: () => boolean): Observable<Value> {
  tests.set(observable, test);
  return observable;
}

/** Whether a subscriber would be given a value at once, and would start nothing in the worker. */
export function isWarm(observable: Observable<unknown>): boolean {
  try {
    return !!tests.get(observable)?.();
  } catch {
    // Subscribing reports the invalid query.
    return false;
  }
}
