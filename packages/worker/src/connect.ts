import { checkOptions, DATABASE_RULES, type Database, type DatabaseOptions, databaseOn } from '@varve/client';
import { VarveError } from '@varve/document';
import type { Schema } from '@varve/schema';
import { workerConnector } from './worker-connector';

export interface ConnectOptions extends DatabaseOptions {
  /** Starts the worker whose file calls `serve`. It is called on first use, and again if the worker dies. */
  readonly worker: () => Worker;
}

/**
 * Gives the page its handle on a database. It returns at once, and starts the worker on first use. The page needs only
 * the type of the schema.
 *
 * @example
 * ```ts
 * import { connect } from 'varve';
 *
 * const db = connect<typeof schema>({
 *   name: 'atlas',
 *   worker: () => new Worker(new URL('./db.worker.ts', import.meta.url), { type: 'module' }),
 * });
 * ```
 */
export function connect<S extends Schema>(options: ConnectOptions): Database<S> {
  const { worker, ...rest } = checkOptions(
    options,
    { ...DATABASE_RULES, worker: [(value) => typeof value === 'function', 'a function that starts a Worker'] },
    'connect',
  );
  if (!rest.name || !worker) throw new VarveError('invalid-argument', 'connect needs a name and a worker.');
  return databaseOn(workerConnector(worker), rest, 'connect');
}
