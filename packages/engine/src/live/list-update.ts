import { identical } from '@varve/document';
import type { ListUpdate } from '@varve/protocol';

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
  let last: [from: number, length: number] | undefined;
  for (let at = 0; at < after.length; at++) {
    const entry = after[at];
    let from = next;
    if (earlier[next] !== entry) {
      const position = earlier[next]?.key === entry.key ? next : search(entry.key);
      from = position >= 0 && identical(earlier[position].value, entry.value) ? position : -1;
      if (position >= 0) next = position + 1;
      if (from < 0) items.push(entry.value);
    } else next++;
    if (last && (last[0] < 0 ? from < 0 : from === last[0] + last[1])) last[1]++;
    else last = runs[runs.push([from, 1]) - 1];
  }
  const isSame = before?.length === after.length && items.length === 0 && runs.length <= 1;
  return isSame ? undefined : { runs, items };
}
