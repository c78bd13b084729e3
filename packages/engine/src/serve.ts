import { show, VarveError } from '@varve/document';
import { PROTOCOL, type WorkerEvent } from '@varve/protocol';
import { checkOptions, invalidSchema, type Schema } from '@varve/schema';
import { randomId } from '@varve/storage';
import { expose } from 'comlink';
import type { DataMigration } from './data-migrations/data-migration';
import { Host } from './host';
import { DEFAULT_SIZES, type Sizes } from './sizes';

export interface ServeOptions<S extends Schema> {
  /** Changes that one document cannot make alone, in the order that they must run. */
  readonly migrations?: readonly DataMigration<S>[];
}

function checkMigrations(migrations: readonly DataMigration[]): void {
  if (!Array.isArray(migrations) || !migrations.every((migration) => migration?.['~runner']))
    throw invalidSchema('migrations must be an array of results of dataMigration()');
  const repeated = migrations.find(({ name }, at) => migrations.findIndex((other) => other.name === name) < at);
  if (repeated) throw invalidSchema(`two data migrations are named ${show(repeated.name)}`);
}

/** Makes this worker the database behind a page's `connect`. Call it once, in the worker's file. */
export function serve<S extends Schema>(schema: S, options: ServeOptions<S> = {}): void {
  serveWith(DEFAULT_SIZES, schema, options);
}

export function serveWith<S extends Schema>(sizes: Sizes, schema: S, options: ServeOptions<S> = {}): void {
  if (!('WorkerGlobalScope' in globalThis)) {
    throw new VarveError(
      'worker-failed',
      'serve() must run in a Web Worker. The page should import only the type of the schema.',
    );
  }
  if (!schema?.collections) throw invalidSchema(`serve needs the result of defineSchema, not ${show(schema)}`);
  checkOptions(options, ['migrations'], 'serve');
  const migrations = (options.migrations ?? []) as readonly unknown[] as readonly DataMigration[];
  checkMigrations(migrations);
  const post = (event: WorkerEvent): void => postMessage(event);
  expose(new Host(schema, migrations, sizes, post));
  // The page speaks only once it has heard this, since messages sent before `expose` are lost.
  post({ varve: 'ready', protocol: PROTOCOL });
  // A worker has no event for its own end. The page learns of it when this lock comes free.
  const lock = `varve/worker/${randomId()}`;
  navigator.locks?.request(lock, () => new Promise(() => post({ varve: 'alive', lock }))).catch(() => undefined);
}
