import type {
  Direction,
  GroupOptions,
  Omitted,
  Patch,
  PatchOptions,
  QueryData,
  RankStep,
  Selected,
  SortOptions,
} from '@varve/document';
import { invalidQuery, snapshotArgument } from '@varve/document';
import type { ExpiryOptions, Explanation, Output, Summary } from '@varve/protocol';
import type { CollectionTypes } from '@varve/schema';
import type { Observable } from 'rxjs';
import { PATCHING, writeOptions } from './check-options';
import type { Loaded, Unconverted } from './converter';
import { refuseExtraArguments } from './extra-arguments';
import type { Aggregate, Group } from './group-types';
import type { Joined, Linked, LinkedTypes, LinkName } from './link-types';
import { PageQuery, withLimit } from './page-query';
import { batchesOf, ITERATION_SIZE, inPages, oneByOne } from './paging';
import type { FieldPath, FieldValue, NumberPath, SelectablePath, StoredPath, Sum, Truthy, Where } from './query-types';
import type { NearestOptions, ResultMeta, SearchOptions } from './search-types';
import { settled, type Target } from './target';

/** A cursor is one value for each leading sort key, or one document. */
type CursorArguments = readonly [unknown, ...unknown[]];

/** Projection keeps what `withMeta()` and `include` add, in whichever order they were written. */
type Projected<Types extends CollectionTypes, Item, Projection> = [keyof Item & ('$meta' | LinkName<Types>)] extends [
  never,
]
  ? Projection
  : Projection & Pick<Item, keyof Item & ('$meta' | LinkName<Types>)>;

/** Filters, sorts, limits or projects the documents of a link, or includes their own links. */
export type Refine<Types extends CollectionTypes, Operators, Item> = (
  linked: Query<Types, Operators>,
) => Query<Types, Operators, Item>;

/**
 * An immutable query. Whatever order they are written in, its steps run as filter, sort, cursors, distinct,
 * offset, limit, projection. A mistake in any of them is reported when the query runs.
 */
export class Query<Types extends CollectionTypes, Operators = unknown, Item = Loaded<Types>>
  implements AsyncIterable<Item>
{
  readonly #target: Target;
  readonly #data: () => QueryData;

  /** @internal */
  constructor(target: Target, data: () => QueryData) {
    this.#target = target;
    this.#data = data;
    refuseExtraArguments(Query, (self, refuse) => new Query(self.#target, refuse));
    Object.freeze(this);
  }

  /** @internal */
  static partsOf(query: unknown): { readonly target: Target; readonly data: () => QueryData } | undefined {
    return query instanceof Query ? { target: query.#target, data: query.#data } : undefined;
  }

  /** @internal */
  static refined(target: Target, refine: (query: never) => unknown = (query) => query): QueryData {
    const query = typeof refine === 'function' && refine(new Query(target, () => ({})) as never);
    if (query instanceof Query) return query.#data();
    throw invalidQuery('A link', 'needs a function that returns the query which it is given, refined');
  }

  /** Keeps the documents that match. Repeats are combined with AND. */
  where(filter: Where<Types, Operators>): Query<Types, Operators, Item> {
    return this.#with((data) => ({ ...data, where: [...(data.where ?? []), snapshotArgument(filter, 'filter')] }));
  }

  /** Keeps the documents that a text index finds, the best first. Any text is valid, as a user typed it. */
  search(text: string, options?: SearchOptions): Query<Types, Operators, Item> {
    return this.#rank({ kind: 'text', index: options?.index, input: text, options });
  }

  /** Orders by distance in the vector index with this path or name, and keeps only documents that it holds. */
  nearest(index: string, vector: ArrayLike<number>, options?: NearestOptions): Query<Types, Operators, Item> {
    return this.#rank({ kind: 'vector', index, input: vector, options });
  }

  /** Unites the best `depth` results of each `search` and `nearest`, ordered by reciprocal rank fusion. */
  fuse(depth?: number): Query<Types, Operators, Item> {
    return this.#set({ fusion: { depth: depth ?? 100 } });
  }

  /** Adds a sort key. Ties break by id, in the direction of the last key. */
  orderBy(path: FieldPath<Types>, direction?: Direction, options?: SortOptions): Query<Types, Operators, Item> {
    return this.#with((data) => ({
      ...data,
      orderBy: [
        ...(data.orderBy ?? []),
        snapshotArgument({ ...options, path, direction: direction === undefined ? 'asc' : direction }, 'sort key'),
      ],
    }));
  }

  limit(count: number): Query<Types, Operators, Item> {
    return this.#with((data) => withLimit(data, snapshotArgument({ limit: count }, 'query')));
  }

  /** Keeps the last `count` results, still in the query's order. */
  limitToLast(count: number): Query<Types, Operators, Item> {
    return this.#with((data) => withLimit(data, snapshotArgument({ limitToLast: count }, 'query')));
  }

  offset(count: number): Query<Types, Operators, Item> {
    return this.#set({ offset: count });
  }

  startAt(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('start', values, true);
  }

  startAfter(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('start', values, false);
  }

  endAt(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('end', values, true);
  }

  endBefore(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('end', values, false);
  }

  /** Keeps the first document for each combination of values at these paths. */
  distinct(...paths: FieldPath<Types>[]): Query<Types, Operators, Item> {
    return this.#set({ distinct: paths });
  }

  /** Gives only these paths. The id is not added unasked. */
  select<const P extends SelectablePath<Types>>(
    ...paths: P[]
  ): Query<Types, Operators, Projected<Types, Item, Selected<Types['document'] & Joined<Types>, P>>> {
    return this.#set({ select: paths });
  }

  omit<const P extends StoredPath<Types>>(
    ...paths: P[]
  ): Query<Types, Operators, Omitted<Unconverted<Types, Item>, P>> {
    return this.#with((data) => ({ ...data, omit: [...(data.omit ?? []), ...snapshotArgument(paths, 'path')] }));
  }

  /** Adds the linked documents to each result, under the link's name. */
  include<const Name extends LinkName<Types>, Included = Loaded<LinkedTypes<Types, Name>>>(
    link: Name,
    refine?: Refine<LinkedTypes<Types, Name>, Operators, Included>,
  ): Query<Types, Operators, Item & { [_ in Name]: Linked<Types, Name, Included> }> {
    return this.#with((data) => ({
      ...data,
      include: [...(data.include ?? []), { link: String(link), query: Query.refined(this.#target, refine) }],
    }));
  }

  /** Adds `$meta`, with the revision and the times, to each result. */
  withMeta(): Query<Types, Operators, Item & { $meta: ResultMeta }> {
    return this.#set({ withMeta: true });
  }

  /** Makes the planner use this index, or none for null. It changes speed, never results. */
  hint(index: string | null): Query<Types, Operators, Item> {
    return this.#set({ hint: index });
  }

  /** Applies `refine` only if the condition holds, which keeps optional filters in one chain. */
  when<Condition>(
    condition: Condition,
    refine: (query: Query<Types, Operators, Item>, condition: Truthy<Condition>) => Query<Types, Operators, Item>,
  ): Query<Types, Operators, Item> {
    return condition ? refine(this, condition as Truthy<Condition>) : this;
  }

  /** Keeps the results that pass a function on the page. */
  filter<Kept extends Item>(predicate: (item: Item) => item is Kept): PageQuery<Kept>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item> {
    return this.#onPage().filter(predicate);
  }

  /** Passes each result through a function on the page. */
  map<Mapped>(transform: (item: Item) => Mapped): PageQuery<Mapped> {
    return this.#onPage().map(transform);
  }

  toArray(): Promise<Item[]> {
    return this.#list('document');
  }

  async first(): Promise<Item | undefined> {
    return (await this.#target.call<Item[]>(() => ({ kind: 'first', query: this.#data() })))[0];
  }

  async last(): Promise<Item | undefined> {
    return (await this.#target.call<Item[]>(() => ({ kind: 'last', query: this.#data() })))[0];
  }

  ids(): Promise<Types['id'][]> {
    return this.#list('id');
  }

  pluck<const P extends FieldPath<Types>>(path: P): Promise<FieldValue<Types, P>[]> {
    return this.#set({ reads: path }).#list({ pluck: path });
  }

  count(): Promise<number> {
    return this.#target.call(() => ({ kind: 'count', query: this.#data() }));
  }

  exists(): Promise<boolean> {
    return this.#target.call(() => ({ kind: 'exists', query: this.#data() }));
  }

  /** The exact sum of the numbers at a path, rounded once. Other values are passed over. */
  sum<const P extends NumberPath<Types>>(path: P): Promise<Sum<FieldValue<Types, P>>> {
    return this.#target.call(this.#aggregate('$sum', path));
  }

  average(path: NumberPath<Types>): Promise<number | undefined> {
    return this.#target.call(this.#aggregate('$average', path));
  }

  /** The lowest value at a path that is not null, missing or NaN. */
  min<const P extends FieldPath<Types>>(path: P): Promise<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.call(this.#aggregate('$min', path));
  }

  max<const P extends FieldPath<Types>>(path: P): Promise<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.call(this.#aggregate('$max', path));
  }

  /** One row for each value at a path, or at several, in order, with its count and any named aggregates. */
  groupBy<
    const P extends FieldPath<Types> | readonly FieldPath<Types>[],
    const Aggregates extends Record<string, Aggregate<Types>> = Record<never, never>,
    const Elements extends boolean = false,
  >(
    path: P,
    aggregates?: Aggregates,
    options?: GroupOptions<NoInfer<keyof Aggregates & string>, Elements>,
  ): Promise<Group<Types, P, Aggregates, Elements>[]> {
    return this.#target.call(this.#group(path, aggregates, options));
  }

  /** The results in arrays of `size`, in bounded memory. A document that does not change appears exactly once. */
  pages(size: number): AsyncGenerator<Item[]> {
    return inPages(size, () => batchesOf<Item>(this.#target, this.#data, size));
  }

  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return oneByOne(batchesOf<Item>(this.#target, this.#data, ITERATION_SIZE));
  }

  /** Patches every result in one commit, and gives their number. */
  update(patch: Patch<Types['document']>, options?: ExpiryOptions & PatchOptions): Promise<number> {
    return this.#target.call(() => ({
      kind: 'updateWhere',
      query: this.#data(),
      patch: snapshotArgument(patch, 'patch'),
      options: writeOptions(options, PATCHING, 'update'),
    }));
  }

  /** Deletes every result in one commit, and gives their number. */
  delete(): Promise<number> {
    return this.#target.call(() => ({ kind: 'deleteWhere', query: this.#data() }));
  }

  /** Runs the query, and says how. */
  explain(): Promise<Explanation> {
    return this.#target.call(() => ({ kind: 'explain', query: this.#data() }));
  }

  /** Emits the results now, and again whenever they change, in any tab. Unchanged documents keep their identity. */
  observe(): Observable<Item[]> {
    return this.#target.observe(() => ({ kind: 'list', output: 'document', query: this.#data() }));
  }

  observeCount(): Observable<number> {
    return this.#target.observe(() => ({ kind: 'count', query: this.#data() }));
  }

  observeSum<const P extends NumberPath<Types>>(path: P): Observable<Sum<FieldValue<Types, P>>> {
    return this.#target.observe(this.#aggregate('$sum', path));
  }

  observeAverage(path: NumberPath<Types>): Observable<number | undefined> {
    return this.#target.observe(this.#aggregate('$average', path));
  }

  observeMin<const P extends FieldPath<Types>>(path: P): Observable<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.observe(this.#aggregate('$min', path));
  }

  observeMax<const P extends FieldPath<Types>>(path: P): Observable<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.observe(this.#aggregate('$max', path));
  }

  observeGroupBy<
    const P extends FieldPath<Types> | readonly FieldPath<Types>[],
    const Aggregates extends Record<string, Aggregate<Types>> = Record<never, never>,
    const Elements extends boolean = false,
  >(
    path: P,
    aggregates?: Aggregates,
    options?: GroupOptions<NoInfer<keyof Aggregates & string>, Elements>,
  ): Observable<Group<Types, P, Aggregates, Elements>[]> {
    return this.#target.observe(this.#group(path, aggregates, options));
  }

  #with<Next>(change: (data: QueryData) => QueryData): Query<Types, Operators, Next> {
    return new Query(
      this.#target,
      settled(() => Object.freeze(change(this.#data()))),
    );
  }

  #rank(step: RankStep): Query<Types, Operators, Item> {
    return this.#with((data) => ({ ...data, ranks: [...(data.ranks ?? []), snapshotArgument(step, 'search')] }));
  }

  #set<Next>(fields: QueryData): Query<Types, Operators, Next> {
    return this.#with((data) => ({ ...data, ...snapshotArgument(fields, 'query') }));
  }

  #bound(side: 'start' | 'end', given: CursorArguments, inclusive: boolean): Query<Types, Operators, Item> {
    return this.#with((data) => {
      const values = given.length === 1 ? [this.#target.cursor(given[0])] : given;
      return { ...data, ...snapshotArgument({ [side]: { values, inclusive } }, 'query') };
    });
  }

  #onPage(): PageQuery<Item> {
    return new PageQuery(this.#target, this.#data, (item: Item) => [item]);
  }

  #list<Result>(output: Output): Promise<Result[]> {
    return this.#target.call(() => ({ kind: 'list', query: this.#data(), output: snapshotArgument(output, 'path') }));
  }

  #aggregate(name: '$sum' | '$average' | '$min' | '$max', path: string): () => Summary {
    return settled(() => ({
      kind: 'aggregate',
      query: this.#set({ reads: path }).#data(),
      name,
      path: snapshotArgument(path, 'path'),
    }));
  }

  #group(path: unknown, aggregates: unknown = {}, options: unknown = {}): () => Summary {
    return settled(() => ({
      kind: 'group',
      query: this.#set({ reads: [path, aggregates] }).#data(),
      ...snapshotArgument({ path, aggregates, options }, 'groupBy'),
    }));
  }
}
