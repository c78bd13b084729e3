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
import type { FieldPath, FieldValue, NumberPath, SelectablePath, Sum, Truthy, Where } from './query-types';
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
 * A description of which documents to read, and in what order. Each step gives a new query and leaves this one as it
 * was. Nothing is read until you call a method such as `toArray` or subscribe to `observe`. Whatever order the steps
 * are written in, they run as filter, sort, cursors, distinct, offset, limit, projection. A mistake in any of them is
 * reported when the query runs.
 *
 * @example
 * ```ts
 * const german = db.cities.where({ country: 'DE' });
 * const largest = await german.orderBy('population', 'desc').limit(10).toArray();
 * const total = await german.count();
 * ```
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

  /**
   * Keeps the documents that match a filter, written in MongoDB's notation. After several calls, a document must match
   * all of the filters.
   *
   * @example
   * ```ts
   * const large = db.cities.where({ country: 'DE' }).where({ population: { $gte: 500_000 } });
   * ```
   */
  where(filter: Where<Types, Operators>): Query<Types, Operators, Item> {
    return this.#with((data) => ({ ...data, where: [...(data.where ?? []), snapshotArgument(filter, 'filter')] }));
  }

  /**
   * Keeps the documents that a text index finds, with the best match first. Any text is valid, so you can pass it on as
   * the user typed it.
   *
   * @example
   * ```ts
   * const found = await db.notes.where({ pinned: true }).search('train tick', { prefix: 'last' }).toArray();
   * ```
   */
  search(text: string, options?: SearchOptions): Query<Types, Operators, Item> {
    return this.#rank({ kind: 'text', index: options?.index, input: text, options });
  }

  /**
   * Orders the results by their distance from a vector, the nearest first. `index` is the path or the name of a vector
   * index. Documents that have no vector are left out.
   *
   * @example
   * ```ts
   * const vector = await embed('a weekend by the sea');
   * const similar = await db.notes.where({ pinned: true }).nearest('embedding', vector).limit(5).toArray();
   * ```
   */
  nearest(index: string, vector: ArrayLike<number>, options?: NearestOptions): Query<Types, Operators, Item> {
    return this.#rank({ kind: 'vector', index, input: vector, options });
  }

  /**
   * Merges the rankings of several `search` and `nearest` steps into one, by reciprocal rank fusion. It takes the best
   * `depth` results of each, by default 100.
   *
   * @example
   * ```ts
   * const vector = await embed('night train');
   * const best = await db.notes.search('night train').nearest('embedding', vector).fuse().limit(10).toArray();
   * ```
   */
  fuse(depth?: number): Query<Types, Operators, Item> {
    return this.#set({ fusion: { depth: depth ?? 100 } });
  }

  /**
   * Sorts by a path, ascending unless you say otherwise. A further call sorts the documents that tie. Those that still
   * tie are sorted by id, in the direction of the last call.
   *
   * @example
   * ```ts
   * const sorted = await db.cities.orderBy('country').orderBy('population', 'desc').toArray();
   * ```
   */
  orderBy(path: FieldPath<Types>, direction?: Direction, options?: SortOptions): Query<Types, Operators, Item> {
    return this.#with((data) => ({
      ...data,
      orderBy: [
        ...(data.orderBy ?? []),
        snapshotArgument({ ...options, path, direction: direction === undefined ? 'asc' : direction }, 'sort key'),
      ],
    }));
  }

  /**
   * Keeps the first `count` results.
   *
   * @example
   * ```ts
   * const topTen = await db.cities.orderBy('population', 'desc').limit(10).toArray();
   * ```
   */
  limit(count: number): Query<Types, Operators, Item> {
    return this.#with((data) => withLimit(data, snapshotArgument({ limit: count }, 'query')));
  }

  /**
   * Keeps the last `count` results, still in the query's order. It needs `orderBy`.
   *
   * @example
   * ```ts
   * const latest = await db.notes.orderBy('$meta.createdAt').limitToLast(20).toArray();
   * ```
   */
  limitToLast(count: number): Query<Types, Operators, Item> {
    return this.#with((data) => withLimit(data, snapshotArgument({ limitToLast: count }, 'query')));
  }

  /**
   * Skips the first `count` results.
   *
   * @example
   * ```ts
   * const thirdPage = await db.cities.orderBy('title').offset(40).limit(20).toArray();
   * ```
   */
  offset(count: number): Query<Types, Operators, Item> {
    return this.#set({ offset: count });
  }

  /**
   * Starts the results at a place in the sort order, and includes that place. Give values for the first sort keys, or
   * one document. It needs `orderBy`.
   *
   * @example
   * ```ts
   * const fromM = await db.cities.orderBy('title').startAt('M').toArray();
   * ```
   */
  startAt(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('start', values, true);
  }

  /**
   * Starts the results just after a place in the sort order. Give it the last document of a page to get the next page.
   * It needs `orderBy`.
   *
   * @example
   * ```ts
   * const byTitle = db.cities.orderBy('title').limit(20);
   * const page = await byTitle.toArray();
   * const next = page.length === 20 ? await byTitle.startAfter(page[19]).toArray() : [];
   * ```
   */
  startAfter(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('start', values, false);
  }

  /**
   * Ends the results at a place in the sort order, and includes that place. Give values for the first sort keys, or one
   * document. It needs `orderBy`.
   *
   * @example
   * ```ts
   * const villages = await db.cities.orderBy('population').endAt(2000).toArray();
   * ```
   */
  endAt(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('end', values, true);
  }

  /**
   * Ends the results just before a place in the sort order. Give values for the first sort keys, or one document. It
   * needs `orderBy`.
   *
   * @example
   * ```ts
   * const aToL = await db.cities.orderBy('title').endBefore('M').toArray();
   * ```
   */
  endBefore(...values: CursorArguments): Query<Types, Operators, Item> {
    return this.#bound('end', values, false);
  }

  /**
   * Keeps the first document for each combination of values at these paths.
   *
   * @example
   * ```ts
   * const largestOfEach = await db.cities.orderBy('population', 'desc').distinct('country').toArray();
   * ```
   */
  distinct(...paths: FieldPath<Types>[]): Query<Types, Operators, Item> {
    return this.#set({ distinct: paths });
  }

  /**
   * Gives only these paths of each document. Name the id too if you need it.
   *
   * @example
   * ```ts
   * const labels = await db.cities.all().select('id', 'title').toArray();
   * ```
   */
  select<const P extends SelectablePath<Types>>(
    ...paths: P[]
  ): Query<Types, Operators, Projected<Types, Item, Selected<Types['document'] & Joined<Types>, P>>> {
    return this.#set({ select: paths });
  }

  /**
   * Gives each document without these paths.
   *
   * @example
   * ```ts
   * const withoutVectors = await db.notes.all().omit('embedding').toArray();
   * ```
   */
  omit<const P extends SelectablePath<Types>>(
    ...paths: P[]
  ): Query<Types, Operators, Omitted<Unconverted<Types, Item>, P>> {
    return this.#with((data) => ({ ...data, omit: [...(data.omit ?? []), ...snapshotArgument(paths, 'path')] }));
  }

  /**
   * Adds the linked documents to each result, under the link's name. `refine` can filter, sort, limit or project them.
   *
   * @example
   * ```ts
   * const authors = await db.authors
   *   .all()
   *   .include('books', (books) => books.orderBy('year').limit(3))
   *   .toArray();
   * console.log(authors[0]?.books.map((book) => book.title));
   * ```
   */
  include<const Name extends LinkName<Types>, Included = Loaded<LinkedTypes<Types, Name>>>(
    link: Name,
    refine?: Refine<LinkedTypes<Types, Name>, Operators, Included>,
  ): Query<Types, Operators, Item & { [_ in Name]: Linked<Types, Name, Included> }> {
    return this.#with((data) => ({
      ...data,
      include: [...(data.include ?? []), { link: String(link), query: Query.refined(this.#target, refine) }],
    }));
  }

  /**
   * Adds `$meta` to each result. It holds the document's revision and times, and the score or distance of a search.
   *
   * @example
   * ```ts
   * const note = await db.notes.all().withMeta().first();
   * console.log(note?.$meta.updatedAt);
   * ```
   */
  withMeta(): Query<Types, Operators, Item & { $meta: ResultMeta }> {
    return this.#set({ withMeta: true });
  }

  /**
   * Makes the query use the index with this name, or no index if you pass null. It changes the speed, never the
   * results.
   *
   * @example
   * ```ts
   * const { examined } = await db.cities.where({ country: 'DE' }).hint(null).explain();
   * ```
   */
  hint(index: string | null): Query<Types, Operators, Item> {
    return this.#set({ hint: index });
  }

  /**
   * Applies `refine` only if the condition is truthy, which keeps optional filters in one chain. `refine` is also given
   * the condition, whose type no longer includes `''`, `false`, `0`, null or undefined.
   *
   * @example
   * ```ts
   * function citiesIn(choice: 'DE' | 'FR' | '') {
   *   return db.cities.all().when(choice, (query, country) => query.where({ country }));
   * }
   * ```
   */
  when<Condition>(
    condition: Condition,
    refine: (query: Query<Types, Operators, Item>, condition: Truthy<Condition>) => Query<Types, Operators, Item>,
  ): Query<Types, Operators, Item> {
    return condition ? refine(this, condition as Truthy<Condition>) : this;
  }

  /**
   * Keeps the results that pass a type guard, and narrows their type. The function runs on the page, so no index can
   * help it.
   *
   * @example
   * ```ts
   * import type { DocumentOf } from 'varve';
   *
   * type Book = DocumentOf<typeof schema, 'books'>;
   * const dated = db.books.all().filter((book): book is Book & { year: number } => book.year !== undefined);
   * ```
   */
  filter<Kept extends Item>(predicate: (item: Item) => item is Kept): PageQuery<Kept>;
  /**
   * Keeps the results that pass a function. It runs on the page, so first use `where` for whatever a filter can say.
   *
   * @example
   * ```ts
   * const twoWords = await db.cities
   *   .where({ country: 'DE' })
   *   .filter((city) => city.title.split(' ').length === 2)
   *   .toArray();
   * ```
   */
  filter(predicate: (item: Item) => unknown): PageQuery<Item>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item> {
    return this.#onPage().filter(predicate);
  }

  /**
   * Passes each result through a function on the page.
   *
   * @example
   * ```ts
   * const labels = await db.cities
   *   .all()
   *   .map((city) => `${city.title}, ${city.country}`)
   *   .toArray();
   * ```
   */
  map<Mapped>(transform: (item: Item) => Mapped): PageQuery<Mapped> {
    return this.#onPage().map(transform);
  }

  /**
   * Runs the query, and gives all of its results.
   *
   * @example
   * ```ts
   * const cities = await db.cities.where({ country: 'DE' }).toArray();
   * ```
   */
  toArray(): Promise<Item[]> {
    return this.#list('document');
  }

  /**
   * Gives the first result, or undefined if there is none.
   *
   * @example
   * ```ts
   * const berlin = await db.cities.where({ title: 'Berlin' }).first();
   * ```
   */
  async first(): Promise<Item | undefined> {
    return (await this.#target.call<Item[]>(() => ({ kind: 'first', query: this.#data() })))[0];
  }

  /**
   * Gives the last result, or undefined if there is none.
   *
   * @example
   * ```ts
   * const largest = await db.cities.orderBy('population').last();
   * ```
   */
  async last(): Promise<Item | undefined> {
    return (await this.#target.call<Item[]>(() => ({ kind: 'last', query: this.#data() })))[0];
  }

  /**
   * Gives the id of each result.
   *
   * @example
   * ```ts
   * const ids = await db.tasks.where({ done: true }).ids();
   * ```
   */
  ids(): Promise<Types['id'][]> {
    return this.#list('id');
  }

  /**
   * Gives the value at one path of each result.
   *
   * @example
   * ```ts
   * const titles = await db.cities.where({ country: 'DE' }).pluck('title');
   * ```
   */
  pluck<const P extends FieldPath<Types>>(path: P): Promise<FieldValue<Types, P>[]> {
    return this.#set({ reads: path }).#list({ pluck: path });
  }

  /**
   * Gives the number of results. A `limit` or an `offset` applies to it too.
   *
   * @example
   * ```ts
   * const remaining = await db.tasks.where({ done: false }).count();
   * ```
   */
  count(): Promise<number> {
    return this.#target.call(() => ({ kind: 'count', query: this.#data() }));
  }

  /**
   * Says whether the query has any result.
   *
   * @example
   * ```ts
   * const hasWork = await db.tasks.where({ done: false }).exists();
   * ```
   */
  exists(): Promise<boolean> {
    return this.#target.call(() => ({ kind: 'exists', query: this.#data() }));
  }

  /**
   * Adds up the numbers at a path, and skips any other values. The sum is exact until it is rounded once, at the end.
   *
   * @example
   * ```ts
   * const people = await db.cities.where({ country: 'DE' }).sum('population');
   * ```
   */
  sum<const P extends NumberPath<Types>>(path: P): Promise<Sum<FieldValue<Types, P>>> {
    return this.#target.call(this.#aggregate('$sum', path));
  }

  /**
   * Gives the mean of the numbers at a path, or undefined if there are none.
   *
   * @example
   * ```ts
   * const typical = await db.cities.where({ country: 'DE' }).average('population');
   * ```
   */
  average(path: NumberPath<Types>): Promise<number | undefined> {
    return this.#target.call(this.#aggregate('$average', path));
  }

  /**
   * Gives the lowest value at a path that is not null, missing or NaN. It is undefined if there is none.
   *
   * @example
   * ```ts
   * const earliest = await db.books.all().min('year');
   * ```
   */
  min<const P extends FieldPath<Types>>(path: P): Promise<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.call(this.#aggregate('$min', path));
  }

  /**
   * Gives the highest value at a path that is not null, missing or NaN. It is undefined if there is none.
   *
   * @example
   * ```ts
   * const latest = await db.books.all().max('year');
   * ```
   */
  max<const P extends FieldPath<Types>>(path: P): Promise<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.call(this.#aggregate('$max', path));
  }

  /**
   * Groups the results by the value at a path, or at several. Each group has its `key`, its `count` and the aggregates
   * that you name. Groups come in the order of their keys.
   *
   * @example
   * ```ts
   * const countries = await db.cities.all().groupBy('country', { people: { $sum: 'population' } });
   * for (const { key, count, people } of countries) console.log(key, count, people);
   * ```
   */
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

  /**
   * Gives the results in arrays of `size`, without holding them all in memory. A document that does not change
   * meanwhile appears exactly once.
   *
   * @example
   * ```ts
   * for await (const cities of db.cities.all().pages(500)) {
   *   await fetch('/api/cities', { method: 'POST', body: JSON.stringify(cities) });
   * }
   * ```
   */
  pages(size: number): AsyncGenerator<Item[]> {
    return inPages(size, () => batchesOf<Item>(this.#target, this.#data, size));
  }

  /**
   * Gives the results one by one to `for await`, without holding them all in memory.
   *
   * @example
   * ```ts
   * for await (const city of db.cities.where({ country: 'DE' })) console.log(city.title);
   * ```
   */
  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return oneByOne(batchesOf<Item>(this.#target, this.#data, ITERATION_SIZE));
  }

  /**
   * Patches every result in one commit, and gives their number.
   *
   * @example
   * ```ts
   * const finished = await db.tasks.where({ done: false }).update({ done: true });
   * ```
   */
  update(patch: Patch<Types['document']>, options?: ExpiryOptions & PatchOptions): Promise<number> {
    return this.#target.call(() => ({
      kind: 'updateWhere',
      query: this.#data(),
      patch: snapshotArgument(patch, 'patch'),
      options: writeOptions(options, PATCHING, 'update'),
    }));
  }

  /**
   * Deletes every result in one commit, and gives their number.
   *
   * @example
   * ```ts
   * const deleted = await db.tasks.where({ done: true }).delete();
   * ```
   */
  delete(): Promise<number> {
    return this.#target.call(() => ({ kind: 'deleteWhere', query: this.#data() }));
  }

  /**
   * Runs the query, and reports which index it used and how much it had to read.
   *
   * @example
   * ```ts
   * const { index, examined, returned } = await db.cities.where({ country: 'DE' }).explain();
   * ```
   */
  explain(): Promise<Explanation> {
    return this.#target.call(() => ({ kind: 'explain', query: this.#data() }));
  }

  /**
   * Emits the results now, and again whenever they change, in any tab. Unchanged documents keep their identity.
   *
   * @example
   * ```ts
   * const subscription = db.tasks
   *   .where({ done: false })
   *   .observe()
   *   .subscribe((tasks) => render(tasks));
   * // When the list leaves the screen:
   * subscription.unsubscribe();
   * ```
   */
  observe(): Observable<Item[]> {
    return this.#target.observe(() => ({ kind: 'list', output: 'document', query: this.#data() }));
  }

  /**
   * Emits what `count` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.tasks
   *   .where({ done: false })
   *   .observeCount()
   *   .subscribe((count) => render(`${count} to do`));
   * ```
   */
  observeCount(): Observable<number> {
    return this.#target.observe(() => ({ kind: 'count', query: this.#data() }));
  }

  /**
   * Emits what `sum` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.cities
   *   .all()
   *   .observeSum('population')
   *   .subscribe((people) => render(people));
   * ```
   */
  observeSum<const P extends NumberPath<Types>>(path: P): Observable<Sum<FieldValue<Types, P>>> {
    return this.#target.observe(this.#aggregate('$sum', path));
  }

  /**
   * Emits what `average` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.cities
   *   .all()
   *   .observeAverage('population')
   *   .subscribe((mean) => render(mean ?? 'No cities'));
   * ```
   */
  observeAverage(path: NumberPath<Types>): Observable<number | undefined> {
    return this.#target.observe(this.#aggregate('$average', path));
  }

  /**
   * Emits what `min` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.books
   *   .all()
   *   .observeMin('year')
   *   .subscribe((earliest) => render(earliest));
   * ```
   */
  observeMin<const P extends FieldPath<Types>>(path: P): Observable<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.observe(this.#aggregate('$min', path));
  }

  /**
   * Emits what `max` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.books
   *   .all()
   *   .observeMax('year')
   *   .subscribe((latest) => render(latest));
   * ```
   */
  observeMax<const P extends FieldPath<Types>>(path: P): Observable<NonNullable<FieldValue<Types, P>> | undefined> {
    return this.#target.observe(this.#aggregate('$max', path));
  }

  /**
   * Emits what `groupBy` gives, now and whenever it changes.
   *
   * @example
   * ```ts
   * db.cities
   *   .all()
   *   .observeGroupBy('country', { people: { $sum: 'population' } })
   *   .subscribe((groups) => render(groups));
   * ```
   */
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
