import { Observable } from 'rxjs';
import { isWarm, warmWhen } from './warmth';

/**
 * Maps each value, and drops a result that `isSame` as the one before. RxJS's operators would add a
 * thirtieth to the page's bundle.
 */
export function mapped<From, To>(
  source: Observable<From>,
  project: (value: From) => To,
  isSame?: (a: To, b: To) => boolean,
): Observable<To> {
  const observable = new Observable<To>((subscriber) => {
    let last: To | undefined;
    return source.subscribe({
      next: (value) => {
        try {
          const result = project(value);
          if (last && isSame?.(last, result)) return;
          last = result;
          subscriber.next(result);
        } catch (error) {
          subscriber.error(error);
        }
      },
      error: (error) => subscriber.error(error),
      complete: () => subscriber.complete(),
    });
  });
  return warmWhen(observable, () => isWarm(source));
}
