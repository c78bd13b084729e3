import { compareStrings } from '@varve/document';
import { intersect, type KeyRange, type Page, startingWith } from '@varve/storage';
import type { CollectionView } from '../collection-view';
import { documentKeyOf, prefixOf } from '../indexes/entry-key';
import type { Row } from '../row';
import { type Lookup, namesIds } from './lookup';
import type { Plan } from './planner';

const MAX_FETCH = 2048;
const MAX_FETCH_SIZE = 4 * 1024 * 1024;
const CONCURRENT_RANGES = 64;

export interface Walk {
  readonly reverse: boolean;
  /** Entries to pass over unread. Only for a countable plan. */
  readonly skip: number;
  /** How many documents are likely to be enough. */
  readonly wanted: number;
  /** In id order, the documents before this key are not wanted. */
  readonly fromKey?: string;
}

async function* entriesIn(
  lookup: Lookup,
  ranges: readonly KeyRange[],
  reverse: boolean,
  skip = 0,
): AsyncGenerator<Page> {
  const { tree } = lookup.source;
  let left = skip;
  for (const range of reverse ? [...ranges].reverse() : ranges) {
    const count = left > 0 ? await tree.count(range) : Infinity;
    if (count > left) yield* tree.scan(range, { reverse, skip: left });
    left = Math.max(0, left - count);
  }
}

function documentKeys({ source }: Lookup, { keys, values }: Page): readonly string[] {
  return source.index ? keys.map((key, at) => documentKeyOf(key, values[at] as number)) : keys;
}

/** The first document under each value of an index. Long runs of one value are leapt over. */
async function* firstKeys(
  lookup: Lookup,
  ranges: readonly KeyRange[],
  reverse: boolean,
): AsyncGenerator<readonly string[]> {
  for (const whole of reverse ? [...ranges].reverse() : ranges) {
    for (let range: KeyRange | undefined = whole; range; ) {
      const { value: page } = (await lookup.source.tree.scan(range, { reverse }).next()) as { value?: Page<number> };
      const prefixes: string[] = page?.keys.map((key, at) => prefixOf(key, page.values[at])) ?? [];
      if (page) yield documentKeys(lookup, page).filter((_, at) => prefixes[at] !== prefixes[at - 1]);
      const last = startingWith(prefixes.at(-1) ?? '');
      range = page && intersect(whole, reverse ? { start: '', end: last.start } : { start: last.end as string });
    }
  }
}

/** A list of ids is fetched as one, where a scan of each would wait for one page at a time. */
async function existingIds(
  { source }: Lookup,
  ranges: readonly KeyRange[],
  { reverse, skip }: Walk,
): Promise<string[]> {
  const keys = ranges.map(({ start }) => start);
  if (reverse) keys.reverse();
  if (skip === 0) return keys;
  const rows = await source.tree.getMany(keys);
  return keys.filter((_, at) => rows[at]).slice(skip);
}

async function* orderedKeys(plan: Plan, ranges: readonly KeyRange[], walk: Walk): AsyncGenerator<readonly string[]> {
  const [lookup] = plan.lookups;
  const { reverse, skip } = walk;
  if (plan.firstOfEach) yield* firstKeys(lookup, ranges, reverse);
  else if (namesIds(lookup)) yield await existingIds(lookup, ranges, walk);
  else for await (const page of entriesIn(lookup, ranges, reverse, skip)) yield documentKeys(lookup, page);
}

/** The documents of all lookups in id order, each once. Reading them in that order visits each page once. */
async function* gatheredKeys(plan: Plan, { reverse, skip, fromKey = '' }: Walk): AsyncGenerator<readonly string[]> {
  const found: string[] = [];
  const gather = async (lookup: Lookup, range: KeyRange): Promise<void> => {
    const single = { ...plan, lookups: [lookup] };
    for await (const keys of orderedKeys(single, [range], { reverse: false, skip: 0, wanted: Infinity })) {
      for (const key of keys) if (key >= fromKey) found.push(key);
    }
  };
  for (const lookup of plan.lookups) {
    for (let from = 0; from < lookup.ranges.length; from += CONCURRENT_RANGES) {
      await Promise.all(lookup.ranges.slice(from, from + CONCURRENT_RANGES).map((range) => gather(lookup, range)));
    }
  }
  const keys = found.sort(compareStrings).filter((key, at) => key !== found[at - 1]);
  yield (reverse ? keys.reverse() : keys).slice(skip);
}

/** The rows that a plan looks at, a batch at a time. Batches start small, so stopping early reads little. */
export async function* candidates(
  collection: CollectionView,
  plan: Plan,
  walk: Walk,
): AsyncGenerator<Page<Row | undefined>> {
  const { lookups, ordering } = plan;
  const ranges = ordering?.ranges ?? lookups[0]?.ranges;
  if (lookups.length === 1 && !lookups[0].source.index && !namesIds(lookups[0])) {
    yield* entriesIn(lookups[0], ranges, walk.reverse, walk.skip) as AsyncGenerator<Page<Row>>;
    return;
  }
  const most = await collection.documentsIn(MAX_FETCH_SIZE, MAX_FETCH);
  let size = Math.max(1, Math.min(walk.wanted, most));
  let pending: readonly string[] = [];
  for await (const keys of ordering ? orderedKeys(plan, ranges, walk) : gatheredKeys(plan, walk)) {
    pending = pending.concat(keys);
    let from = 0;
    for (; pending.length - from >= size; from += size, size = Math.min(2 * size, most)) {
      const batch = pending.slice(from, from + size);
      yield { keys: batch, values: await collection.rows.getMany(batch) };
    }
    pending = pending.slice(from);
  }
  yield { keys: pending, values: await collection.rows.getMany(pending) };
}
