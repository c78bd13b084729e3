import type { CompiledQuery } from './compile-query';

/** Applies `offset`, then `limit` or `limitToLast`, to matches that are already in order. */
export function windowOf<Item, Beside>(items: readonly Item[], query: CompiledQuery<Beside>): Item[] {
  const { offset, limit, fromEnd } = query;
  return fromEnd ? items.slice(Math.max(offset, items.length - limit)) : items.slice(offset, offset + limit);
}
