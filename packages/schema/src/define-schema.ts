import { type CustomOperators, inCollection, isBuiltInOperator, isPlainObject, show } from '@varve/document';
import type { CollectionParts } from './collection';
import { checkIndexPaths } from './index-definition';
import type { CollectionTypes } from './inferred-types';
import { checkOptions, invalidSchema } from './invalid-schema';
import { type Relation, relationsOf } from './link-definition';

export interface AnyCollectionDefinition {
  readonly '~types': CollectionTypes;
  readonly '~parts': CollectionParts;
}

export type CollectionDefinitions = Readonly<Record<string, AnyCollectionDefinition>>;

export interface SchemaOptions<Name, Operators> {
  /** Filter operators of the app's own. Each name starts with `$`. */
  readonly operators?: Operators;
  /** Former names, each with the name that its collection has now. No document is copied. */
  readonly renamed?: Readonly<Record<string, Name>>;
  /** Collections to delete for good. One that is merely left out of the schema is kept. */
  readonly dropped?: readonly string[];
}

export interface Schema<
  Collections extends CollectionDefinitions = CollectionDefinitions,
  Operators extends CustomOperators = CustomOperators,
> {
  readonly collections: Collections;
  readonly operators: Operators;
  readonly renamed: Readonly<Record<string, string>>;
  readonly dropped: readonly string[];
  readonly '~relations': readonly Relation[];
}

/** Later members of `db` start with `$`, so this list never grows. */
const DATABASE_MEMBERS = ['open', 'close', 'destroy', 'transaction', 'status$', 'changes$', 'then'];

function checkSubcollections(name: string, { indexes, links }: CollectionParts): void {
  const refuse = (problem: string): Error => invalidSchema(`a collection with subcollections ${problem}`);
  if (name.includes('/')) throw refuse('cannot have a / in its name');
  if (indexes.some(({ spec }) => spec.kind === 'journal'))
    throw refuse('cannot be synced or tracked. Keep one collection, and index a field that tells its parts apart');
  const link = links.find(({ to, backlink }) => backlink && to !== name);
  if (link) throw refuse(`cannot give the link "${link.name}" a backlink, which would not reach them`);
}

function checkCollection(name: string, definition: unknown): void {
  // What every object has, and `toJSON`, are read by frameworks and loggers that are handed `db`.
  if (DATABASE_MEMBERS.includes(name) || name in Object.prototype || name === 'toJSON' || /^(\$|__|@@|$)/.test(name)) {
    throw invalidSchema(`"${name}" is reserved and cannot name a collection`, { collection: name });
  }
  const parts = (definition as AnyCollectionDefinition | undefined)?.['~parts'];
  if (!parts)
    throw invalidSchema(`"${name}" must be made with collection(), but is ${show(definition)}`, { collection: name });
  const newest = parts.versions[parts.versions.length - 1];
  try {
    if (parts.subcollections) checkSubcollections(name, parts);
    checkIndexPaths(parts.indexes, newest.source.schema, newest.identity.paths);
    for (const index of parts.indexes) index.check?.(newest.identity, newest.source.schema);
  } catch (error) {
    throw inCollection(name, error);
  }
}

/**
 * Gathers the collections of one database. The worker passes the result to `serve`, and the page passes its type to
 * `connect`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, defineSchema } from 'varve/schema';
 *
 * const schema = defineSchema({
 *   tasks: collection(v.object({ title: v.string(), done: v.boolean() })).index('done'),
 * });
 * ```
 */
export function defineSchema<
  Collections extends CollectionDefinitions,
  Operators extends CustomOperators = Record<never, never>,
>(
  collections: Collections,
  options: SchemaOptions<keyof Collections & string, Operators> = {},
): Schema<Collections, Operators> {
  if (!isPlainObject(collections))
    throw invalidSchema(`defineSchema needs an object of collections, not ${show(collections)}`);
  checkOptions(options, ['operators', 'renamed', 'dropped'], 'defineSchema');
  const { operators = {} as Operators, renamed = {}, dropped = [] } = options;
  for (const [name, definition] of Object.entries(collections)) checkCollection(name, definition);
  for (const [name, test] of Object.entries(operators)) {
    if (name[0] !== '$' || isBuiltInOperator(name) || typeof test !== 'function') {
      throw invalidSchema(`the operator "${name}" needs a function, and a name of its own that starts with $`);
    }
  }
  if (!Array.isArray(dropped)) throw invalidSchema(`dropped must be an array of names, not ${show(dropped)}`);
  for (const [former, current] of Object.entries<string>(renamed)) {
    if (!Object.hasOwn(collections, current))
      throw invalidSchema(`"${former}" is renamed to ${show(current)}, which is not in the schema`);
    if (dropped.includes(former)) throw invalidSchema(`"${former}" is both renamed and dropped`);
  }
  for (const name of [...Object.keys(renamed), ...dropped]) {
    if (Object.hasOwn(collections, name))
      throw invalidSchema(`"${name}" is renamed or dropped, yet still in the schema`);
  }
  const parts = new Map(Object.entries(collections).map(([name, definition]) => [name, definition['~parts']]));
  return { collections, operators, renamed, dropped, '~relations': relationsOf(parts) };
}

/** A collection's definition, with the indexes that its links need. */
export function partsOf(schema: Schema, name: string): CollectionParts {
  const parts = schema.collections[name]['~parts'];
  const added = schema['~relations'].flatMap(({ from, index }) => (from === name && index) || []);
  return { ...parts, indexes: [...parts.indexes, ...added] };
}
