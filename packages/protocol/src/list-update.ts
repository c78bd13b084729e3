import { identical, joinLists } from '@varve/document';
import type { WithBlobs } from './with-blobs';

/** A live query's new results: runs copied from the previous list, or taken from `items` when `from` is -1. */
export interface ListUpdate extends WithBlobs {
  readonly runs: readonly (readonly [from: number, length: number])[];
  /** The key of each item's document. */
  readonly keys: readonly string[];
}

export interface Entry {
  readonly key: string;
  readonly value: unknown;
}

/** Up to this many entries that are out of place, searching for each is quicker than making a map of all. */
const MAX_SEARCHES = 8;

/** How to make `after` from `before`, or undefined if they are the same. Unchanged entries are not sent again. */
export function listUpdate(before: readonly Entry[] | undefined, after: readonly Entry[]): ListUpdate | undefined {
  const earlier = before ?? [];
  let positions: Map<string, number> | undefined;
  let searches = 0;
  const search = (key: string): number => {
    if (++searches <= MAX_SEARCHES) return earlier.findIndex((entry) => entry.key === key);
    positions ??= new Map(earlier.map((entry, at) => [entry.key, at]));
    return positions.get(key) ?? -1;
  };
  let next = 0;
  const runs: [from: number, length: number][] = [];
  const items: unknown[] = [];
  const keys: string[] = [];
  let last: [from: number, length: number] | undefined;
  for (let at = 0; at < after.length; at++) {
    const entry = after[at];
    let from = next;
    if (earlier[next] !== entry) {
      const position = earlier[next]?.key === entry.key ? next : search(entry.key);
      from = position >= 0 && identical(earlier[position].value, entry.value) ? position : -1;
      if (position >= 0) next = position + 1;
      if (from < 0) keys[items.push(entry.value) - 1] = entry.key;
    } else next++;
    if (last && (last[0] < 0 ? from < 0 : from === last[0] + last[1])) last[1]++;
    else last = runs[runs.push([from, 1]) - 1];
  }
  const isSame = before?.length === after.length && items.length === 0 && runs.length <= 1;
  return isSame ? undefined : { runs, items, keys };
}

/** The list that an update makes of `before`. `make` gives the element for each new item. */
export function updatedList<Element>(
  before: readonly Element[],
  { runs, items, keys }: ListUpdate,
  make: (item: unknown, key: string) => Element,
): Element[] {
  let taken = 0;
  return joinLists(
    runs.map(([from, length]) =>
      from >= 0 ? before.slice(from, from + length) : Array.from({ length }, () => make(items[taken], keys[taken++])),
    ),
  );
}
