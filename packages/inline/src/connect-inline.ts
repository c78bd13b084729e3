import { checkOptions, DATABASE_RULES, type Database, type DatabaseOptions, databaseOn } from '@varve/client';
import { type ServeOptions, setupOf } from '@varve/engine';
import type { Schema } from '@varve/schema';
import { inlineConnector } from './inline-connector';

export interface InlineOptions<S extends Schema> extends DatabaseOptions, ServeOptions<S> {}

/**
 * Like `connect`, but the engine runs on this thread: in a service worker, a SharedWorker, an extension or a worker of
 * the app's own. It shares the database with every connection that has the same name.
 *
 * @example
 * ```ts
 * import { connectInline } from 'varve/inline';
 *
 * const db = connectInline(schema, { name: 'atlas' });
 * const remaining = await db.tasks.where({ done: false }).count();
 * ```
 */
export function connectInline<S extends Schema>(schema: S, options: InlineOptions<NoInfer<S>>): Database<S> {
  const owner = 'connectInline';
  const { migrations, ...rest } = checkOptions(
    options,
    { ...DATABASE_RULES, migrations: [() => true, 'an array'] },
    owner,
  );
  return databaseOn(inlineConnector(setupOf(schema, { migrations }, owner)), rest, owner);
}
