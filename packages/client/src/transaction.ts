import { type Durability, show, VarveError } from '@varve/document';
import type { Transport } from '@varve/protocol';
import { checkOptions, DURABILITY } from './check-options';
import { withCollections } from './collections';
import { track } from './session/track';

/** Runs of one callback before `conflict`. */
const MAX_TRIES = 10;

/** The fraction keeps the page's numbers apart from those of a data migration in the worker. */
let lastTransaction = /* @__PURE__ */ Math.random();

export interface TransactionOptions {
  /** `strict` resolves only once the commit is on disk. By default, the database's setting. */
  readonly durability?: Durability;
}

/** One run of the callback. Gives its result, or nothing if what it read has changed. */
async function attempt<Result>(
  transport: Transport,
  callback: (tx: object) => Result | Promise<Result>,
  isRetry: boolean,
  durability: Durability | undefined,
): Promise<{ readonly result: Result } | undefined> {
  const transaction = ++lastTransaction;
  const begin = (): Promise<unknown> => transport.call({ kind: 'begin', transaction, mayBegin: true, isRetry });
  let hasBegun = isRetry;
  if (isRetry || !transport.isOptimistic) await (isRetry && begin());
  const unfinished = new Set<Promise<unknown>>();
  let hasEnded = false;
  const scoped: Transport = {
    call: (request) => {
      if (hasEnded)
        return Promise.reject(
          new VarveError('closed', 'This transaction has ended. Use tx only inside its callback, and await it.'),
        );
      const result = transport.call<typeof request>({ ...request, transaction, mayBegin: !hasBegun });
      return track(unfinished, result).then((answer) => {
        hasBegun = true;
        return answer;
      });
    },
    subscribe: (_, subscriber) => {
      subscriber.error(
        new VarveError('invalid-query', 'A transaction cannot be observed, nor run a task. Use db for that.'),
      );
      return () => undefined;
    },
  };
  let result: Result;
  try {
    try {
      result = await callback(withCollections({}, scoped));
    } finally {
      hasEnded = true;
    }
    // A call that was not awaited has nobody to handle its failure, so it fails the whole.
    await Promise.all(unfinished);
    if (!hasBegun) await begin();
  } catch (error) {
    if (await transport.call({ kind: 'abort', transaction }).catch(() => false)) return undefined;
    throw error;
  }
  return (await transport.call({ kind: 'commit', transaction, durability })) ? undefined : { result };
}

export async function runTransaction<Result>(
  transport: Transport,
  callback: (tx: object) => Result | Promise<Result>,
  options?: TransactionOptions,
): Promise<Result> {
  if (typeof callback !== 'function')
    throw new VarveError('invalid-argument', `transaction needs a function, not ${show(callback)}.`);
  const { durability } = checkOptions(options, DURABILITY, 'transaction');
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const done = await attempt(transport, callback, tries > 0, durability);
    if (done) return done.result;
  }
  throw new VarveError(
    'conflict',
    `What this transaction read was changed on each of its ${MAX_TRIES} tries, and nothing was stored. Keep slow work outside it, and write through tx, not db.`,
    { tries: MAX_TRIES },
  );
}

/** The collections and transactions of a database, without its life cycle. */
export function databaseAccess(transport: Transport): object {
  const transaction = (callback: (tx: object) => unknown, options?: TransactionOptions): Promise<unknown> =>
    runTransaction(transport, callback, options);
  return withCollections({ transaction }, transport);
}
