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
 * A query that ends in functions on the page. Results stream through them, and `offset` and `limit` apply
 * afterwards, wherever in the chain they were written.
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

  filter<Kept extends Item>(predicate: (item: Item) => item is Kept): PageQuery<Kept>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item>;
  filter(predicate: (item: Item) => unknown): PageQuery<Item> {
    return this.#then('filter', predicate, (item) => {
      const verdict = predicate(item);
      // A promise is truthy, and would keep everything.
      if (verdict instanceof Promise) throw invalidQuery('filter', 'needs a function that is not async');
      return verdict ? [item] : [];
    });
  }

  map<Mapped>(transform: (item: Item) => Mapped): PageQuery<Mapped> {
    return this.#then('map', transform, (item) => [transform(item)]);
  }

  offset(count: number): PageQuery<Item> {
    return new PageQuery(this.#target, () => ({ ...this.#data(), offset: count }), this.#stage);
  }

  limit(count: number): PageQuery<Item> {
    return new PageQuery(this.#target, () => withLimit(this.#data(), { limit: count }), this.#stage);
  }

  async toArray(): Promise<Item[]> {
    const batches: (readonly Item[])[] = [];
    for await (const batch of this.#atOnce()) batches.push(batch);
    return joinLists(batches);
  }

  async first(): Promise<Item | undefined> {
    return (await this.#firstBatch())[0];
  }

  async count(): Promise<number> {
    let count = 0;
    for await (const batch of this.#atOnce()) count += batch.length;
    return count;
  }

  async exists(): Promise<boolean> {
    return (await this.#firstBatch()).length > 0;
  }

  pages(size: number): AsyncGenerator<Item[]> {
    return inPages(size, () => this.#batches());
  }

  [Symbol.asyncIterator](): AsyncGenerator<Item> {
    return oneByOne(this.#batches());
  }

  /** The whole query before the functions is kept live on the page, so narrow it with `where` first. */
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
