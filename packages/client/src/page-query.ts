import { checkCount, invalidQuery, joinLists, type QueryData } from '@varve/document';
import type { Observable } from 'rxjs';
import { refuseExtraArguments } from './extra-arguments';
import { mapped } from './live/mapped';
import { batchesOf, ITERATION_SIZE, inPages, oneByOne } from './paging';
import type { Target } from './target';

/** Turns one result into none or one. */
type Stage<Item> = (result: never) => Item[];

type Window = Pick<QueryData, 'offset' | 'limit' | 'limitToLast'>;

/**
 * A query that ends in functions on the page. Results stream through them, and `offset` and `limit` apply afterwards,
 * wherever in the chain they were written.
 *
 * @example
 * ```ts
 * const long = db.cities
 *   .where({ country: 'DE' })
 *   .map((city) => city.title)
 *   .filter((title) => title.length > 20);
 * console.log(await long.limit(5).toArray());
 * ```
 */
export class PageQuery<Item> implements AsyncIterable<Item> {
  readonly #target: Target;
  readonly #data: () => QueryData;
  readonly #stage: Stage<Item>;

  /** @internal */
  constructor(target: Target, data: () => QueryData, stage: Stage<Item>) {
    this.#target = target;
    this.#data = data;
    this.#stage = stage;
    refuseExtraArguments(PageQuery, (self, refuse) => new PageQuery(self.#target, refuse, self.#stage));
    Object.freeze(this);
  }

  /**
   * Keeps the items that pass a type guard, and narrows their type.
   *
   * @example
   * ```ts
   * const years = db.books
   *   .all()
   *   .map((book) => book.year)
   *   .filter((year) => year !== undefined);
   * ```
   */
  filter<Kept extends Item>(predicate: (item: Item) => item is Kept): PageQuery<Kept>;
  /**
   * Keeps the items that pass a function, which must not be async.
   *
   * @example
   * ```ts
   * const long = db.cities
   *   .all()
   *   .map((city) => city.title)
   *   .filter((title) => title.length > 20);
   * ```
   */
  filter(predicate: (item: Item) => unknown): PageQuery<Item>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item> {
    return this.#then('filter', predicate, (item) => {
      const verdict = predicate(item);
      // A promise is truthy, and would keep everything.
      if (verdict instanceof Promise) throw invalidQuery('filter', 'needs a function that is not async');
      return verdict ? [item] : [];
    });
  }

  /**
   * Passes each item through a function.
   *
   * @example
   * ```ts
   * const titles = db.cities
   *   .all()
   *   .filter((city) => city.tags.length > 2)
   *   .map((city) => city.title);
   * ```
   */
  map<Mapped>(transform: (item: Item) => Mapped): PageQuery<Mapped> {
    return this.#then('map', transform, (item) => [transform(item)]);
  }

  /**
   * Skips the first `count` items that the functions let through.
   *
   * @example
   * ```ts
   * const secondPage = db.cities
   *   .all()
   *   .filter((city) => city.tags.length > 2)
   *   .offset(20)
   *   .limit(20);
   * ```
   */
  offset(count: number): PageQuery<Item> {
    return new PageQuery(this.#target, () => ({ ...this.#data(), offset: count }), this.#stage);
  }

  /**
   * Keeps the first `count` items that the functions let through.
   *
   * @example
   * ```ts
   * const firstPage = db.cities
   *   .all()
   *   .filter((city) => city.tags.length > 2)
   *   .limit(20);
   * ```
   */
  limit(count: number): PageQuery<Item> {
    return new PageQuery(this.#target, () => withLimit(this.#data(), { limit: count }), this.#stage);
  }

  /**
   * Runs the query and its functions, and gives all of the items.
   *
   * @example
   * ```ts
   * const titles = await db.cities
   *   .all()
   *   .map((city) => city.title.toUpperCase())
   *   .toArray();
   * ```
   */
  async toArray(): Promise<Item[]> {
    const batches: (readonly Item[])[] = [];
    for await (const batch of this.#atOnce()) batches.push(batch);
    return joinLists(batches);
  }

  /**
   * Gives the first item, or undefined if there is none.
   *
   * @example
   * ```ts
   * const tagged = await db.cities
   *   .all()
   *   .filter((city) => city.tags.length > 2)
   *   .first();
   * ```
   */
  async first(): Promise<Item | undefined> {
    return (await this.#firstBatch())[0];
  }

  /**
   * Gives the number of items that the functions let through.
   *
   * @example
   * ```ts
   * const tagged = await db.cities
   *   .all()
   *   .filter((city) => city.tags.length > 2)
   *   .count();
   * ```
   */
  async count(): Promise<number> {
    let count = 0;
    for await (const batch of this.#atOnce()) count += batch.length;
    return count;
  }

  /**
   * Says whether the functions let any item through.
   *
   * @example
   * ```ts
   * const hasStraySpaces = await db.cities
   *   .all()
   *   .filter(({ title }) => title !== title.trim())
   *   .exists();
   * ```
   */
  async exists(): Promise<boolean> {
    return (await this.#firstBatch()).length > 0;
  }

  /**
   * Gives the items in arrays of `size`, without holding them all in memory.
   *
   * @example
   * ```ts
   * for await (const titles of db.cities
   *   .all()
   *   .map((city) => city.title)
   *   .pages(100))
   *   render(titles);
   * ```
   */
  pages(size: number): AsyncGenerator<Item[]> {
    return inPages(size, () => this.#batches());
  }

  /**
   * Gives the items one by one to `for await`.
   *
   * @example
   * ```ts
   * for await (const title of db.cities.all().map((city) => city.title)) console.log(title);
   * ```
   */
  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return oneByOne(this.#batches());
  }

  /**
   * Emits the items now, and again whenever they change. Everything that the query gives before the functions is kept
   * on the page, so narrow it with `where` first.
   *
   * @example
   * ```ts
   * db.cities
   *   .where({ country: 'DE' })
   *   .map((city) => city.title)
   *   .observe()
   *   .subscribe((titles) => render(titles));
   * ```
   */
  observe(): Observable<Item[]> {
    const staged = new WeakMap<object, Item[]>();
    const stage = (result: object): Item[] => {
      const items = staged.get(result) ?? this.#stage(result as never);
      staged.set(result, items);
      return items;
    };
    return mapped(
      this.#target.observe<object[]>(() => ({ kind: 'list', output: 'document', query: split(this.#data()).query })),
      (results) => cut(results.flatMap(stage), split(this.#data()).window),
      (a, b) => a.length === b.length && a.every((item, at) => item === b[at]),
    );
  }

  #then<Next>(name: string, given: unknown, step: (item: Item) => Next[]): PageQuery<Next> {
    const data = (): QueryData => {
      if (typeof given !== 'function') throw invalidQuery(name, 'needs a function. Pass conditions to where');
      return this.#data();
    };
    return new PageQuery(this.#target, data, (result) => this.#stage(result).flatMap(step));
  }

  async #firstBatch(): Promise<readonly Item[]> {
    for await (const batch of this.#atOnce()) if (batch.length > 0) return batch;
    return [];
  }

  /** Batches that are all as of this call, whatever is written after it. */
  async *#atOnce(): AsyncGenerator<readonly Item[]> {
    const pin = Math.random();
    try {
      yield* this.#batches(pin);
    } finally {
      this.#target.unpin(pin);
    }
  }

  async *#batches(pin?: number): AsyncGenerator<readonly Item[]> {
    const { query, window } = split(this.#data());
    let { offset = 0, limit = Infinity } = window;
    let tail: Item[] = [];
    for await (const results of batchesOf<never>(this.#target, () => query, ITERATION_SIZE, pin)) {
      const items: Item[] = [];
      for (const result of results) {
        if (items.length >= limit) break;
        for (const item of this.#stage(result)) if (offset-- <= 0) items.push(item);
      }
      if (window.limitToLast === undefined) yield items;
      else tail = cut(tail.concat(items), { limitToLast: window.limitToLast });
      limit -= items.length;
      if (limit === 0) break;
    }
    yield tail;
  }
}

/** A query with one of the two limits. The later call wins. */
export function withLimit({ limit: _first, limitToLast: _last, ...query }: QueryData, limit: Window): QueryData {
  return { ...query, ...limit };
}

function split(data: QueryData): { query: QueryData; window: Window } {
  const { offset, limit, limitToLast, ...query } = data;
  for (const name of ['offset', 'limit', 'limitToLast'] as const) if (name in data) checkCount(data[name], name);
  if (limitToLast !== undefined && !query.orderBy) throw invalidQuery('limitToLast', 'needs an orderBy');
  return { query, window: { offset, limit, limitToLast } };
}

function cut<Item>(items: readonly Item[], { offset = 0, limit = Infinity, limitToLast = Infinity }: Window): Item[] {
  return items.slice(Math.max(offset, items.length - limitToLast), offset + limit);
}
