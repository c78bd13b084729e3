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

/** A collection's versions and indexes. It is immutable, so one definition can serve several collections. */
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

  /** Adds the next version, which documents of the version before already fit. */
  version<Next extends DocumentSchema, const NextId extends IdOption = Id>(
    number: number,
    schema: Next & AcceptsOwnOutput<Next> & Fits<DocumentOf<Schema, Id>, UpgradeResult<Next>>,
    nothing?: undefined,
    options?: VersionOptions<NextId>,
  ): CollectionDefinition<Next, NextId, Computed, Links>;
  /** Adds the next version, with steps and functions that run in order. */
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
  /** Adds the next version, with a pure function that upgrades a document of the version before. */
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

  /** Indexes a value computed from each document. Filters and sorts can use its name as a path. */
  index<const Name extends string, Value>(
    name: Name,
    options: IndexOptions & {
      readonly compute: (document: DocumentOf<Schema, Id>) => Value;
      /** Raise it when you change `compute`, so that the index is rebuilt. */
      readonly revision?: number;
    },
  ): CollectionDefinition<Schema, Id, Simplify<Computed & Record<Name, Value>>, Links>;
  /** Indexes a path of the newest version, or several together. An array is indexed by its elements. */
  index(
    paths: IndexPath<DocumentOf<Schema, Id>> | readonly IndexPath<DocumentOf<Schema, Id>>[],
    options?: IndexOptions & { readonly revision?: number },
  ): CollectionDefinition<Schema, Id, Computed, Links>;
  index(paths: string | readonly string[], options: IndexOptions = {}): unknown {
    return this.withIndex(defineIndex(paths, options));
  }

  /** Adds a text or vector index, or a journal for sync. */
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

  /** Names the ids at a path of the newest version as a link to another collection, or to this one. */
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

  /** A definition with these fields as well, in every version. It keeps this one's id, upgrades and indexes. */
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

/** Starts a collection's definition from its first version's schema: valibot's, a Standard Schema or `schemaless()`. */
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
