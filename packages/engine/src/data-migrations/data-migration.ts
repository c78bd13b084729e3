import { show } from '@varve/document';
import { checkOptions, invalidSchema, type Schema } from '@varve/schema';
import { DataMigrations } from './runner';
import type { DataMigrationDefinition } from './types';

export interface DataMigration<S extends Schema = Schema> extends DataMigrationDefinition<S> {
  readonly '~runner': unknown;
}

/**
 * Defines a change that spans documents or collections, for `serve` to run once on each device.
 *
 * @example
 * ```ts
 * import { dataMigration, serve } from 'varve/worker';
 *
 * const tagCapitals = dataMigration<typeof schema>({
 *   name: 'tag-capitals',
 *   run: (db) =>
 *     db.cities.where({ title: { $in: ['Berlin', 'Paris'] } }).update({ $addToSet: { tags: 'capital' } }),
 * });
 * serve(schema, { migrations: [tagCapitals] });
 * ```
 */
export function dataMigration<S extends Schema>(definition: DataMigrationDefinition<S>): DataMigration<S> {
  checkOptions(definition, ['name', 'when', 'run'], 'dataMigration');
  const { name, when = 'open', run } = definition ?? {};
  if (typeof name !== 'string' || !name || typeof run !== 'function' || (when !== 'open' && when !== 'demand'))
    throw invalidSchema(
      `the data migration ${show(name)} needs a name, a run function, and 'open' or 'demand' for when`,
    );
  return { name, when, run, '~runner': DataMigrations };
}
