import { catchError, EMPTY, type Observable } from 'rxjs';
import { whileOpen } from 'varve/observe';
import { showError } from '../shell/notice';
import { db } from './db';

/** A source that feeds the screen. It goes on after a version is shipped, and its errors are shown to the user. */
export function onScreen<Value>(source: Observable<Value>): Observable<Value> {
  const reported = source.pipe(
    catchError((error) => {
      showError(error);
      return EMPTY;
    }),
  );
  return whileOpen(db, reported);
}
