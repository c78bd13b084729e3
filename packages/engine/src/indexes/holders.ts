import { afterPrefix } from '@varve/document';
import type { CollectionView } from '../collection-view';
import { NotReady } from '../not-ready';
import { documentKeyOf, prefixOf } from './entry-key';
import type { Indexed } from './index-kind';
import type { UniqueValue, ValueIndex } from './value-index';

/** Looking up one value costs about as much as scanning this many entries. */
const ENTRIES_PER_LOOKUP = 100;
const CONCURRENT_LOOKUPS = 256;
/** Collisions reported for one index at a time. */
const MAX_COLLISIONS = 100;

export interface Holder extends Indexed {
  readonly key: string;
}

async function keysUnder(
  collection: CollectionView,
  index: ValueIndex,
  prefixes: ReadonlySet<string>,
): Promise<string[]> {
  const entries = collection.entriesOf(index);
  const found = new Set<string>();
  const collect = async (prefix?: string): Promise<void> => {
    for await (const { keys, values } of entries.scan(
      prefix ? { start: prefix, end: afterPrefix(prefix) } : undefined,
    )) {
      for (let at = 0; at < keys.length; at++) {
        if (prefixes.has(prefixOf(keys[at], values[at]))) found.add(documentKeyOf(keys[at], values[at]));
      }
    }
  };
  if (prefixes.size > 1 && prefixes.size * ENTRIES_PER_LOOKUP > (await entries.count())) {
    await collect();
  } else {
    const list = [...prefixes];
    for (let from = 0; from < list.length; from += CONCURRENT_LOOKUPS) {
      await Promise.all(list.slice(from, from + CONCURRENT_LOOKUPS).map(collect));
    }
  }
  return [...found];
}

/** Reads documents and groups them by their unique values, since equal keys need not be equal values. */
async function groupByValue(
  collection: CollectionView,
  index: ValueIndex,
  keys: readonly string[],
): Promise<Map<string, Holder[]>> {
  const holders = new Map<string, Holder[]>();
  for (const [at, row] of (await collection.rows.getMany(keys)).entries()) {
    const document = row && collection.indexed(keys[at], row);
    if (!document) continue;
    for (const signature of new Set(index.uniqueValues(document, row).map((value) => value.signature))) {
      const group = holders.get(signature) ?? [];
      group.push({ key: keys[at], document, row });
      holders.set(signature, group);
    }
  }
  return holders;
}

/** The stored documents that hold any of these values of a unique index, by each value's signature, expired or not. */
export async function holdersOf(
  collection: CollectionView,
  index: ValueIndex,
  values: readonly UniqueValue[],
): Promise<Map<string, Holder[]>> {
  if (values.length === 0) return new Map();
  if (index.record.builtTo !== null) throw new NotReady('indexes', collection.declared.name);
  return groupByValue(
    collection,
    index,
    await keysUnder(collection, index, new Set(values.map(({ prefix }) => prefix))),
  );
}

/** The keys of each group of documents that share a value of a unique index. */
export async function collisionsIn(collection: CollectionView, index: ValueIndex): Promise<string[][]> {
  const collisions: string[][] = [];
  let run: string[] = [];
  let runPrefix = '';
  const endRun = async (): Promise<void> => {
    for (const [signature, group] of await groupByValue(collection, index, run)) {
      const alive = group.filter(({ row }) => collection.alive(row));
      if (alive.length > 1 && signature.startsWith(runPrefix)) collisions.push(alive.map(({ key }) => key));
    }
  };
  for await (const { keys, values } of collection.entriesOf(index).scan()) {
    for (let at = 0; at < keys.length; at++) {
      const prefix = prefixOf(keys[at], values[at]);
      if (prefix !== runPrefix) {
        if (run.length > 1 && !index.hasMissingPart(runPrefix)) await endRun();
        if (collisions.length >= MAX_COLLISIONS) return collisions;
        [run, runPrefix] = [[], prefix];
      }
      run.push(documentKeyOf(keys[at], values[at]));
    }
  }
  if (run.length > 1 && !index.hasMissingPart(runPrefix)) await endRun();
  return collisions;
}
