import type { Transport } from '@varve/protocol';
import type { CollectionTypes, Schema } from '@varve/schema';
import { Collection } from './collection';
import type { Loaded } from './converter';
import type { TypesIn } from './link-types';
import type { Query } from './query';
import { Target } from './target';

/** One property for each collection of a schema. */
export type Collections<S extends Schema> = {
  readonly [Name in keyof S['collections']]: Collection<TypesIn<S, Name>, S['operators']>;
};

/** A collection's documents as they are read. */
export type DocumentOf<
  S extends Schema,
  Name extends keyof S['collections'],
> = S['collections'][Name]['~types']['document'];
/** A collection's documents as `insert` and `put` take them. */
export type InputOf<S extends Schema, Name extends keyof S['collections']> = S['collections'][Name]['~types']['input'];
/** The id of a collection's documents. */
export type IdOf<S extends Schema, Name extends keyof S['collections']> = S['collections'][Name]['~types']['id'];

/**
 * A query of one collection, for props and parameters. Give `Item` if its results are not whole documents.
 *
 * @example
 * ```ts
 * import type { QueryOf } from 'varve';
 *
 * function largest(cities: QueryOf<typeof schema, 'cities'>) {
 *   return cities.orderBy('population', 'desc').first();
 * }
 * const city = await largest(db.cities.where({ country: 'DE' }));
 * ```
 */
export type QueryOf<S extends Schema, Name extends keyof S['collections'], Item = Loaded<TypesIn<S, Name>>> = Query<
  TypesIn<S, Name>,
  S['operators'],
  Item
>;

/** Names that promises, JSON, frameworks and dev tools look for on any object that they are handed. */
const PROBES = /^(then|toJSON)$|^(\$|__|@@)/;

/** Svelte and MobX copy a plain object key by key, and would find no collections in it. They leave instances alone. */
class Database {}

/**
 * `members`, with a collection under every other name. The page has only the type of the schema, so the
 * names are checked by the worker, when a collection is first used.
 */
export function withCollections<Members extends object>(
  members: Members,
  transport: Transport,
  targetFor = (target: Target): Target => target,
): Members {
  const collections = new Map<string, Collection<CollectionTypes>>();
  return new Proxy(Object.assign(new Database(), members), {
    get(target, name) {
      if (typeof name !== 'string' || name in target || PROBES.test(name)) return Reflect.get(target, name);
      if (!collections.has(name)) collections.set(name, new Collection(targetFor(new Target(transport, name))));
      return collections.get(name);
    },
  });
}
