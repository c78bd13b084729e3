import { listening } from '@varve/engine';
import {
  checkOptions,
  extensionSpec,
  type IndexDefinition,
  type IndexExtension,
  invalidSchema,
  shapeOf,
} from '@varve/schema';
import { JournalListener } from './journal/listener';
import type { Resolver } from './merge/resolve';
import { checkRules, compileRules, type MergeRule } from './merge/rules';
import { syncService } from './service';
import type { Disagreement } from './types';

export interface SyncedOptions<Document> {
  /** By path, the values in which both sides' changes are kept. Any other is taken from the later edit. */
  readonly merge?: Readonly<Record<string, MergeRule>>;
  /** Settles a document that two sides have changed, in place of the default merge. Null deletes it. It must be pure. */
  readonly resolve?: (sides: Disagreement<Document>) => Document | null | undefined;
}

function journal(isSynced: boolean): IndexDefinition {
  // A synced journal has the higher revision, so it takes the place of a tracked one.
  const spec = extensionSpec({
    kind: 'journal',
    name: 'journal',
    paths: ['$meta.revision'],
    isComputed: false,
    revision: Number(isSynced),
  });
  return { spec, open: listening((record) => new JournalListener(record, isSynced)) };
}

/**
 * Lets `changesSince` list a collection's changes, without syncing it. Pass it to the collection's `use`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { tracked } from 'varve/sync';
 *
 * const notes = collection(v.object({ text: v.string() })).use(tracked());
 * ```
 */
export function tracked(): IndexExtension<unknown> {
  return { '~index': journal(false) };
}

/**
 * Lets `startSync` sync a collection, and `changesSince` list its changes. Pass it to the collection's `use`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { synced } from 'varve/sync';
 *
 * const trips = collection(v.object({ tags: v.array(v.string()) })).use(synced({ merge: { tags: 'set' } }));
 * ```
 */
export function synced<Document = unknown>(options: SyncedOptions<Document> = {}): IndexExtension<Document> {
  checkOptions(options, ['merge', 'resolve'], 'synced');
  const { resolve } = options;
  if (resolve !== undefined && typeof resolve !== 'function')
    throw invalidSchema('synced needs resolve to be a function');
  const rules = compileRules(options.merge);
  const check: IndexDefinition['check'] = (identity, schema) => {
    if (rules) checkRules(rules, shapeOf(schema));
    if (identity.generates === 'number')
      throw invalidSchema(
        "a synced collection cannot have auto-increment ids, which two devices would both take. Use a string, or { id: ['path'] } for numbers of your own",
      );
  };
  return {
    '~index': { ...journal(true), check, service: syncService({ resolver: resolve as Resolver | undefined, rules }) },
  };
}
