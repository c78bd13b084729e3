import { show } from '@varve/document';
import type { OpenOptions } from '@varve/protocol';
import { checkOptions, invalidSchema, type Schema } from '@varve/schema';
import { type Platform, platformFor } from '@varve/storage';
import type { DataMigration } from './data-migrations/data-migration';
import { DEFAULT_SIZES, type Sizes } from './sizes';

export interface ServeOptions<S extends Schema> {
  /** Changes that one document cannot make alone, in the order that they must run. */
  readonly migrations?: readonly DataMigration<S>[];
}

/** All that an engine is made from, apart from the options that it is opened with. */
export interface Setup {
  readonly schema: Schema;
  readonly migrations: readonly DataMigration[];
  readonly sizes: Sizes;
  readonly platformFor: (options: OpenOptions) => Platform;
}

/** Checks what the app has given to the function `owner`. */
export function setupOf<S extends Schema>(schema: S, options: ServeOptions<S>, owner: string): Setup {
  if (!schema?.collections) throw invalidSchema(`${owner} needs the result of defineSchema, not ${show(schema)}`);
  checkOptions(options, ['migrations'], owner);
  const migrations = (options.migrations ?? []) as readonly unknown[] as readonly DataMigration[];
  if (!Array.isArray(migrations) || !migrations.every((migration) => migration?.['~runner']))
    throw invalidSchema('migrations must be an array of results of dataMigration()');
  const repeated = migrations.find(({ name }, at) => migrations.findIndex((other) => other.name === name) < at);
  if (repeated) throw invalidSchema(`two data migrations are named ${show(repeated.name)}`);
  return { schema, migrations, sizes: DEFAULT_SIZES, platformFor };
}
