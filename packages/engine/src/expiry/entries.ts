import { afterPrefix, decodeKey, encodeKey } from '@varve/document';
import type { KeyRange, Tree } from '@varve/storage';
import { documentKeyOf, prefixOf } from '../indexes/entry-key';

/** The entries of the documents that are alive at `from` and expired at `to`. */
export function expiringBetween(from: number, to: number): KeyRange {
  return { start: afterPrefix(encodeKey(from)), end: afterPrefix(encodeKey(to)) };
}

/** The keys of the first documents in a range of the index, at least `wanted` if there are so many. */
export async function expiringKeys(entries: Tree<number>, range: KeyRange, wanted: number): Promise<string[]> {
  const found: string[] = [];
  for await (const { keys, values } of entries.scan(range)) {
    for (const [at, key] of keys.entries()) found.push(documentKeyOf(key, values[at]));
    if (found.length >= wanted) break;
  }
  return found;
}

export async function firstExpiryAfter(entries: Tree<number>, time: number): Promise<number> {
  for await (const { keys, values } of entries.scan(expiringBetween(time, Infinity))) {
    return decodeKey(prefixOf(keys[0], values[0]))[0] as number;
  }
  return Infinity;
}
