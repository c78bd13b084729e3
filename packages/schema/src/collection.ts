import { type Path, type PlainObject, type Simplify, show } from '@varve/document';
import type { ObjectEntries, ObjectSchema } from 'valibot';
import { defineIndex, type IndexDefinition, type IndexExtension, type IndexOptions } from './index-definition';
import type {
  AcceptsOwnOutput,
  DocumentOf,
  DocumentSchema,
  IdOption,
  Meta,
  TypesOf,
  UpgradeResult,
} from './inferred-types';
import { checkOptions, checkWholeNumber, invalidSchema } from './invalid-schema';
import { defineLink, type LinkDefinition, type LinkOptions } from './link-definition';
import type { Fits, StepContext, StepsFit } from './migration/step-types';
import { type RunnableStep, runnableSteps } from './migration/steps';
import { describeUpgrade } from './reversible/describe';
import { checkSchema } from './validation/validator';
import { Version } from './version';

export interface CollectionOptions<Id> {
  /** The path of the id, or several for a composite id. By default `id`. */
  readonly id?: Id;
  /** The number of this first version. Raise it when you drop old steps. */
  readonly version?: number;
  /** Whether an upgraded document is stored only when it is next saved (the default), or also when read. */
  readonly writeBack?: 'save' | 'read';
  /** Stores every old document in its newest version whenever the database is idle. */
  readonly migrateWhenIdle?: boolean;
  /** Milliseconds from each `insert` or `put` until the document expires, unless the write says otherwise. */
  readonly timeToLive?: number;
  /** Lets the app make more collections of this kind as it runs, with `subcollection(key)`. */
  readonly subcollections?: boolean;
}

export interface VersionOptions<Id> {
  /** Raise it when you correct the transform, so that indexes are rebuilt. */
  readonly revision?: number;
  /** Gives documents new ids, at this path or these paths. They are all rewritten, once, on first use. */
  readonly id?: Id;
  /** Stores the steps as data, so that code without this version keeps working on the collection. No step may be a function. */
  readonly reversible?: boolean;
}

/** What the engine reads from a definition. */
export interface CollectionParts {
  readonly versions: readonly Version[];
  readonly indexes: readonly IndexDefinition[];
  readonly links: readonly LinkDefinition[];
  readonly timeToLive: number | undefined;
  readonly writeBack: 'save' | 'read';
  readonly migrateWhenIdle: boolean;
  readonly subcollections: boolean;
}

/** Conditional, so that the compiler settles `Next` first and keeps the literals in the function's result. */
type Transform<Previous, Next extends DocumentSchema> = [Next] extends [unknown]
  ? (document: Previous) => UpgradeResult<Next>
  : never;

type IndexPath<Document> = Path<Document> | `$meta.${keyof Meta}`;

type Extended<Schema, Entries extends ObjectEntries> = Schema extends {
  readonly entries: infer Base extends ObjectEntries;
}
  ? ObjectSchema<Simplify<Omit<Base, keyof Entries> & Entries>, undefined>
  : never;

/**
 * A collection's versions, indexes and links, as `collection` starts them. Each method gives a new definition, so one
 * definition can serve several collections.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, defineSchema } from 'varve/schema';
 *
 * const tasks = collection(v.object({ title: v.string(), done: v.boolean() })).index('done');
 * const schema = defineSchema({ tasks, archive: tasks });
 * ```
 */
export class CollectionDefinition<
  Schema extends DocumentSchema,
  Id extends IdOption,
  Computed extends object,
  Links extends object = Record<never, never>,
> {
  declare readonly '~types': TypesOf<Schema, Id, Computed, Links>;
  readonly '~parts': CollectionParts;

  constructor(parts: CollectionParts) {
    this['~parts'] = parts;
  }

  /**
   * Adds the next version, where documents of the version before already fit it and need no upgrade.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   *
   * const V1 = v.object({ title: v.string() });
   * const V2 = v.object({ ...V1.entries, due: v.optional(v.date()) });
   * const tasks = collection(V1).version(2, V2);
   * ```
   */
  version<Next extends DocumentSchema, const NextId extends IdOption = Id>(
    number: number,
    schema: Next & AcceptsOwnOutput<Next> & Fits<DocumentOf<Schema, Id>, UpgradeResult<Next>>,
    nothing?: undefined,
    options?: VersionOptions<NextId>,
  ): CollectionDefinition<Next, NextId, Computed, Links>;
  /**
   * Adds the next version, with steps and functions that upgrade a document of the version before. They run in order,
   * when an old document is read.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { addField, collection, renameField } from 'varve/schema';
   *
   * const V1 = v.object({ name: v.string() });
   * const V2 = v.object({ title: v.string(), done: v.boolean() });
   * const tasks = collection(V1).version(2, V2, [renameField('name', 'title'), addField('done', false)]);
   * ```
   */
  version<
    Next extends DocumentSchema,
    const Steps extends readonly unknown[],
    A,
    B,
    C,
    D,
    E,
    F,
    const NextId extends IdOption = Id,
  >(
    number: number,
    schema: Next & AcceptsOwnOutput<Next>,
    steps: Steps &
      StepContext<DocumentOf<Schema, Id>, A, B, C, D, E, F> &
      NoInfer<StepsFit<DocumentOf<Schema, Id>, Steps, UpgradeResult<Next>>>,
    options?: VersionOptions<NextId>,
  ): CollectionDefinition<Next, NextId, Computed, Links>;
  /**
   * Adds the next version, with a pure function that upgrades a document of the version before.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   *
   * const V1 = v.object({ id: v.string(), euros: v.number() });
   * const V2 = v.object({ id: v.string(), cents: v.number() });
   * const prices = collection(V1).version(2, V2, ({ id, euros }) => ({ id, cents: Math.round(euros * 100) }));
   * ```
   */
  version<Next extends DocumentSchema, const NextId extends IdOption = Id>(
    number: number,
    schema: Next & AcceptsOwnOutput<Next>,
    transform: Transform<DocumentOf<Schema, Id>, Next>,
    options?: VersionOptions<NextId>,
  ): CollectionDefinition<Next, NextId, Computed, Links>;
  version(number: number, schema: unknown, upgrade?: unknown, options: VersionOptions<IdOption> = {}): unknown {
    const { versions } = this['~parts'];
    const previous = versions[versions.length - 1];
    if (number !== previous.number + 1) {
      throw invalidSchema(`version ${previous.number} must be followed by ${previous.number + 1}, not ${show(number)}`);
    }
    checkOptions(options, ['revision', 'id', 'reversible'], `version ${number}`);
    if (typeof (options.reversible ?? false) !== 'boolean')
      throw invalidSchema(`version ${number} needs reversible to be a boolean, not ${show(options.reversible)}`);
    const source = {
      number,
      schema: checkSchema(schema),
      id: options.id ?? previous.source.id,
      steps: runnableSteps(upgrade, number),
      revision: checkWholeNumber(options.revision ?? 0, 0, `the revision of version ${number}`),
      changesId: options.id !== undefined,
    };
    const version = new Version(
      options.reversible ? { ...source, reversible: describeUpgrade(previous, source) } : source,
    );
    return new CollectionDefinition({ ...this['~parts'], versions: [...versions, version] });
  }

  /**
   * Indexes a value computed from each document. Filters and sorts can use its name as a path.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   *
   * const User = v.object({ email: v.string() });
   * const users = collection(User).index('domain', { compute: (user) => user.email.split('@')[1] });
   * ```
   */
  index<const Name extends string, Value>(
    name: Name,
    options: IndexOptions & {
      readonly compute: (document: DocumentOf<Schema, Id>) => Value;
      /** Raise it when you change `compute`, so that the index is rebuilt. */
      readonly revision?: number;
    },
  ): CollectionDefinition<Schema, Id, Simplify<Computed & Record<Name, Value>>, Links>;
  /**
   * Indexes a path of the newest version, or several together. An array is indexed by its elements.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   *
   * const User = v.object({ email: v.string(), team: v.string(), joinedAt: v.date() });
   * const users = collection(User).index('email', { unique: true }).index(['team', 'joinedAt']);
   * ```
   */
  index(
    paths: IndexPath<DocumentOf<Schema, Id>> | readonly IndexPath<DocumentOf<Schema, Id>>[],
    options?: IndexOptions & { readonly revision?: number },
  ): CollectionDefinition<Schema, Id, Computed, Links>;
  index(paths: string | readonly string[], options: IndexOptions = {}): unknown {
    return this.withIndex(defineIndex(paths, options));
  }

  /**
   * Adds a feature to the collection: `textIndex`, `vectorIndex`, `synced` or `tracked`.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   * import { synced } from 'varve/sync';
   * import { textIndex } from 'varve/text';
   *
   * const notes = collection(v.object({ text: v.string() }))
   *   .use(textIndex('text'))
   *   .use(synced());
   * ```
   */
  use(
    extension: IndexExtension<DocumentOf<Schema, Id>, Path<DocumentOf<Schema, Id>>>,
  ): CollectionDefinition<Schema, Id, Computed, Links> {
    if (!extension?.['~index'])
      throw invalidSchema(`use needs a textIndex, a vectorIndex, synced() or tracked(), not ${show(extension)}`);
    return this.withIndex(extension['~index']);
  }

  private withIndex(index: IndexDefinition): CollectionDefinition<Schema, Id, Computed, Links> {
    const { indexes } = this['~parts'];
    if (indexes.some(({ spec }) => spec.name === index.spec.name)) {
      throw invalidSchema(`two indexes are named "${index.spec.name}". Give one a name option`, {
        index: index.spec.name,
      });
    }
    return new CollectionDefinition({ ...this['~parts'], indexes: [...indexes, index] });
  }

  /**
   * Declares that a path holds ids of another collection, or of this one. Queries can then follow the link by its name,
   * and follow it backwards by the name in `backlink`.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection, defineSchema } from 'varve/schema';
   *
   * const Book = v.object({ title: v.string(), authorId: v.number() });
   * const schema = defineSchema({
   *   authors: collection(v.object({ id: v.number(), name: v.string() })),
   *   books: collection(Book).link('author', { path: 'authorId', to: 'authors', backlink: 'books' }),
   * });
   * ```
   */
  link<
    const Name extends string,
    const P extends Path<DocumentOf<Schema, Id>>,
    const To extends string,
    const Backlink extends string = never,
  >(
    name: Name,
    options: LinkOptions<P, To, Backlink>,
  ): CollectionDefinition<
    Schema,
    Id,
    Computed,
    Simplify<Links & Record<Name, { path: P; to: To; backlink: Backlink }>>
  > {
    return new CollectionDefinition({ ...this['~parts'], links: [...this['~parts'].links, defineLink(name, options)] });
  }

  /**
   * Gives a definition that has these fields as well, in every version. It keeps this one's id, upgrades and indexes.
   *
   * @example
   * ```ts
   * import * as v from 'valibot';
   * import { collection } from 'varve/schema';
   *
   * const items = collection(v.object({ title: v.string() })).index('title');
   * const films = items.extend({ minutes: v.number() });
   * ```
   */
  extend<Entries extends ObjectEntries>(
    entries: Entries,
  ): CollectionDefinition<Extended<Schema, Entries> & DocumentSchema, Id, Computed, Links> {
    const versions = this['~parts'].versions.map(({ source }) => {
      if (!source.schema.entries || source.schema.pipe)
        throw invalidSchema('only a plain object schema can be extended');
      // Copied by descriptor, since a spread would freeze the accessors of the original.
      const schema = Object.create(null, Object.getOwnPropertyDescriptors(source.schema));
      schema.entries = { ...source.schema.entries, ...entries };
      const steps = source.steps.map((step) => (step.touches ? step : carrying(Object.keys(entries), step)));
      return new Version({ ...source, schema: checkSchema(schema), steps });
    });
    return new CollectionDefinition({ ...this['~parts'], versions });
  }
}

/** A base's transform does not know an extension's fields, and may build its result without them. */
function carrying(keys: readonly string[], step: RunnableStep): RunnableStep {
  return {
    ...step,
    run: (document, isRequired) => {
      const result = step.run(document, isRequired);
      if (Object.getPrototypeOf(result ?? 0) !== Object.prototype) return result;
      const carried = Object.entries(document).filter(([key]) => keys.includes(key));
      return { ...Object.fromEntries(carried), ...(result as PlainObject) };
    },
  };
}

/**
 * Starts a collection's definition from its first version's schema: valibot's, a Standard Schema or `schemaless()`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 *
 * const City = v.object({ id: v.number(), title: v.string(), country: v.string() });
 * const cities = collection(City).index('country');
 * const users = collection(v.object({ email: v.string() }), { id: 'email' });
 * ```
 */
export function collection<Schema extends DocumentSchema, const Id extends IdOption = 'id'>(
  schema: Schema & AcceptsOwnOutput<Schema>,
  options: CollectionOptions<Id> = {},
): CollectionDefinition<Schema, Id, Record<never, never>> {
  checkOptions(
    options,
    ['id', 'version', 'writeBack', 'migrateWhenIdle', 'timeToLive', 'subcollections'],
    'a collection',
  );
  const { id, writeBack = 'save', migrateWhenIdle = false, timeToLive, subcollections = false } = options;
  if (timeToLive !== undefined) checkWholeNumber(timeToLive, 1, 'timeToLive, in milliseconds,');
  if (writeBack !== 'save' && writeBack !== 'read')
    throw invalidSchema(`writeBack must be 'save' or 'read', not ${show(writeBack)}`);
  const number = checkWholeNumber(options.version ?? 1, 1, 'the version of a collection');
  const first = new Version({ number, schema: checkSchema(schema), id, steps: [], revision: 0, changesId: false });
  return new CollectionDefinition({
    versions: [first],
    indexes: [],
    links: [],
    timeToLive,
    writeBack,
    migrateWhenIdle,
    subcollections,
  });
}
