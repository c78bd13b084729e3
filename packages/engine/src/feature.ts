import type { Match, QueryData } from '@varve/document';
import type { Answers, ImportBatch, Read, Save } from '@varve/protocol';
import type { KeyRange } from '@varve/storage';
import type { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import type { Planning } from './query/planner';
import type { Watch } from './query/watch';
import type { Row } from './row';
import type { RowKeeper } from './row-keeper';
import type { BatchedWrite } from './write/batched-write';
import type { Work } from './write/effects';

/** What a read or write needs from the rest of the engine. */
export interface ReadContext extends Planning {
  readonly features: readonly Feature[];
  pagesRead(): number;
  /** A document in an old version is being handed to the caller. */
  handedOut(declared: DeclaredCollection, key: string): void;
  /** Told, for a live query, of the other documents that the result depends on. */
  watch?(watch: Watch): void;
}

/** For each kind of read: checks it, and gives the function that runs it. */
export type Readers<Kinds extends Read['kind'] = Read['kind']> = {
  readonly [Kind in Kinds]: (
    declared: DeclaredCollection,
    read: Read & { readonly kind: Kind },
    context: ReadContext,
  ) => (collection: CollectionView) => Promise<Answers[Kind]>;
};

/** A feature's part in one query. Live, such a query runs again whenever anything that it has read changes. */
export interface QueryShare {
  /** The fields of a match's document that `extend` reads. */
  readonly needs: readonly string[];
  /** The same query as of this moment, in terms that the planner knows. */
  resolve(collection: CollectionView, query: QueryData, context: ReadContext): Promise<QueryData>;
  /** Adds to the result of each match. */
  extend(
    collection: CollectionView,
    matches: readonly Match<Row>[],
    items: unknown[],
    query: QueryData,
    context: ReadContext,
  ): Promise<unknown[]>;
}

/** The documents that a write has deleted from a collection. Those in damaged pages are known only by their ranges. */
export type Removal = readonly [DeclaredCollection, keys: { keys(): Iterable<string> }, damaged?: readonly KeyRange[]];

/** How a feature joins reads, writes and upkeep. The core knows features only through this. */
export interface Feature {
  /** The other collections that a call on this one may read or write. Their calls keep one order. */
  reaches?(declared: DeclaredCollection): Iterable<DeclaredCollection>;

  readonly readers?: Partial<Readers>;
  joinQuery?(declared: DeclaredCollection, query: QueryData): QueryShare | undefined;
  /** The last step for anything that leaves the engine. */
  handOut?<Value>(collection: CollectionView, value: Value): Value | Promise<Value>;

  /** Gives the work for a save that is more than a plain one. `prepare` gives that of a plain one. */
  joinSave?(
    declared: DeclaredCollection,
    save: Save,
    prepare: (declared: DeclaredCollection, save: Save) => Work,
  ): Work | undefined;
  readonly deletes?: {
    concern(declared: DeclaredCollection): boolean;
    /** Adds to the write, or throws to refuse it. */
    follow(write: BatchedWrite, removals: Iterable<Removal>, planning: Planning): Promise<void>;
  };
  readonly keeper?: RowKeeper;
  /** Sees each batch of an import, and then does its slow work before the commit takes the turn. */
  joinImport?(): { add(declared: DeclaredCollection, batch: ImportBatch): void; finish(): Promise<void> };

  /** Background work. It gives the time at which there may be more. */
  upkeep?(): Promise<number>;
  /** Gives back the room of what only damaged records led to. */
  afterRepair?(): Promise<void>;
}

export function sharesIn(declared: DeclaredCollection, query: QueryData, { features }: ReadContext): QueryShare[] {
  return features.flatMap((feature) => feature.joinQuery?.(declared, query) ?? []);
}

export async function resolved(collection: CollectionView, query: QueryData, context: ReadContext): Promise<QueryData> {
  let result = query;
  for (const share of sharesIn(collection.declared, query, context))
    result = await share.resolve(collection, result, context);
  return result;
}

export async function extended(
  collection: CollectionView,
  matches: readonly Match<Row>[],
  items: unknown[],
  query: QueryData,
  context: ReadContext,
): Promise<unknown[]> {
  let result = items;
  for (const share of sharesIn(collection.declared, query, context))
    result = await share.extend(collection, matches, result, query, context);
  return result;
}

export function handOut<Value>(
  collection: CollectionView,
  value: Value,
  { features }: ReadContext,
): Value | Promise<Value> {
  let result: Value | Promise<Value> = value;
  for (const { handOut: step } of features)
    if (step)
      result =
        result instanceof Promise ? result.then((earlier) => step(collection, earlier)) : step(collection, result);
  return result;
}

export function followsDeletes(declared: DeclaredCollection, { features }: ReadContext): boolean {
  return features.some(({ deletes }) => deletes?.concern(declared));
}

export async function afterDeletes(
  write: BatchedWrite,
  removals: Iterable<Removal>,
  context: ReadContext,
): Promise<void> {
  for (const { deletes } of context.features) await deletes?.follow(write, removals, context);
}
