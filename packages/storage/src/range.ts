import { afterPrefix } from '@varve/document';

/** The keys from `start` up to but not including `end`. No `end` means no upper bound. */
export interface KeyRange {
  readonly start: string;
  readonly end?: string;
}

export const EVERY_KEY: KeyRange = { start: '' };

export function startingWith(prefix: string): KeyRange {
  return { start: prefix, end: afterPrefix(prefix) };
}

export function intersect(a: KeyRange, b: KeyRange): KeyRange {
  const end = a.end === undefined || (b.end !== undefined && b.end < a.end) ? b.end : a.end;
  return { start: a.start > b.start ? a.start : b.start, end };
}

export function isEmpty({ start, end }: KeyRange): boolean {
  return end !== undefined && end <= start;
}

export function contains(outer: KeyRange, inner: KeyRange): boolean {
  return outer.start <= inner.start && (outer.end === undefined || (inner.end !== undefined && inner.end <= outer.end));
}

export function holdsKey({ start, end }: KeyRange, key: string): boolean {
  return start <= key && (end === undefined || key < end);
}

/** The lowest key above `key`. */
export function justAfter(key: string): string {
  return `${key}\0`;
}

/** The position of the first of the sorted keys that is not below `key`. */
export function lowerBound(keys: readonly string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The positions of the sorted keys that lie in a range, as arguments for `slice`. */
export function positionsIn(keys: readonly string[], { start, end }: KeyRange): [from: number, to: number] {
  return [lowerBound(keys, start), end === undefined ? keys.length : lowerBound(keys, end)];
}

/** Of parts that begin at the sorted keys, the one that holds `key`. The first part also holds all below it. */
export function partFor(firstKeys: readonly string[], key: string): number {
  const at = lowerBound(firstKeys, key);
  return firstKeys[at] === key ? at : Math.max(0, at - 1);
}
