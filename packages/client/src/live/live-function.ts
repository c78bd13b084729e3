import { hasCode, invalidQuery, show, VarveError } from '@varve/document';
import { isWrite, type Request, type Transport } from '@varve/protocol';
import { Observable } from 'rxjs';
import type { Session } from '../session/session';
import { runTransaction } from '../transaction';
import { watching } from './same-query';

/** Runs in a row that may end with the death of the engine. */
const MAX_DEATHS = 2;

/** Runs a callback as a transaction that only reads. In place of a commit, the engine watches the answers that it gave. */
export function liveFunction<Value>(
  session: Session,
  callback: (tx: object) => Value | Promise<Value>,
): Observable<Value> {
  const observable = new Observable<Value>((subscriber) => {
    if (typeof callback !== 'function')
      throw new VarveError('invalid-argument', `$observe needs a function, not ${show(callback)}.`);
    let stopWatching: (() => void) | undefined;
    let caughtUp: (() => void) | undefined;
    const watch = (transaction: number): void => {
      stopWatching = session.subscribe(
        { kind: 'answers', transaction },
        {
          next: (differs) => (differs ? run() : caughtUp?.()),
          // A new engine knows nothing of the transaction.
          error: (error) => (hasCode(error, 'closed') ? run() : subscriber.error(error)),
          complete: () => subscriber.complete(),
        },
      );
    };
    const run = (deaths = 0): void => {
      stopWatching?.();
      if (subscriber.closed) return;
      if (!caughtUp) {
        const rerun = new Promise((resolve) => {
          caughtUp = () => {
            caughtUp = undefined;
            resolve(session.reruns.delete(rerun));
          };
        });
        session.reruns.add(rerun);
      }
      let ended = 0;
      const reading = (transport: Transport): Transport => {
        let hasConflict = false;
        const call = async (request: Request): Promise<unknown> => {
          if (isWrite(request)) throw invalidQuery('A live function', 'can only read. Write through db');
          // After a conflict the real commit says to run again.
          if (request.kind !== 'commit' || hasConflict) {
            hasConflict &&= 'collection' in request;
            return transport.call(request).catch((error) => {
              hasConflict ||= hasCode(error, 'conflict');
              throw error;
            });
          }
          ended = request.transaction;
          return false;
        };
        return { ...transport, call: call as Transport['call'] };
      };
      session
        .transact((transport) => runTransaction(transport, callback), reading)
        .then(
          (value) => {
            subscriber.next(value);
            // Even if the subscriber has left, this is what lets the engine forget the transaction.
            if (subscriber.closed) session.call({ kind: 'abort', transaction: ended }).catch(() => undefined);
            else watch(ended);
          },
          (error) => {
            if (hasCode(error, 'worker-failed') && deaths < MAX_DEATHS) run(deaths + 1);
            else if (hasCode(error, 'closed')) session.lifeCycle.ending(() => subscriber.error(error));
            else subscriber.error(error);
          },
        );
    };
    const stopListening = session.lifeCycle.listen((event) => event === 'closed' && subscriber.complete());
    run();
    return () => {
      stopListening();
      stopWatching?.();
      caughtUp?.();
    };
  });
  return watching(observable, session, () => callback);
}
