import { afterPrefix, type Condition, type FieldCondition } from '@varve/document';
import { EVERY_KEY, type KeyRange } from '@varve/storage';
import { Trait } from '../indexes/value-index';
import { type Intervals, intersection, intervalsFor } from './intervals';
import type { Source } from './source';

/** Lists of values on several paths multiply. Past this, the later paths are left to the filter. */
const MAX_RANGES = 4096;
/** Ranges counted to estimate the size of them all. */
const SAMPLED_RANGES = 32;

/** The parts of one source that hold every document matching some conditions. */
export interface Lookup {
  readonly source: Source;
  readonly ranges: readonly KeyRange[];
  /** What narrows each leading path. */
  readonly used: readonly Intervals[];
  /** The keys of the leading paths that are held to one value each. */
  readonly fixed: readonly string[];
  /** Every entry in the ranges is a match. */
  readonly isExact: boolean;
}

export function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.parts : [condition];
}

function narrowing(
  source: Source,
  position: number,
  conjuncts: readonly Condition[],
): { intervals: Intervals; count: number } | undefined {
  const usable = conjuncts
    .filter(
      (condition): condition is FieldCondition =>
        condition.kind === 'field' && condition.path === source.paths[position],
    )
    .flatMap((condition) => intervalsFor(source, position, condition) ?? []);
  if (usable.length === 0) return undefined;
  // Different elements of an array may meet different conditions, so only one can narrow the search.
  if (source.has(position, Trait.arrays))
    return { intervals: usable.find(({ arePoints }) => arePoints) ?? usable[0], count: 1 };
  return { intervals: usable.reduce(intersection), count: usable.length };
}

export function lookupFor(source: Source, conjuncts: readonly Condition[]): Lookup {
  const used: Intervals[] = [];
  const fixed: string[] = [];
  let ranges: KeyRange[] = [EVERY_KEY];
  let consumed = 0;
  for (let position = 0; position < source.paths.length; position++) {
    const found = narrowing(source, position, conjuncts);
    if (!found || (position > 0 && ranges.length * found.intervals.list.length > MAX_RANGES)) break;
    const { list, arePoints } = found.intervals;
    ranges = ranges.flatMap(({ start: prefix }) =>
      list.map(({ start, end }) => ({ start: prefix + start, end: prefix + end })),
    );
    used.push(found.intervals);
    consumed += found.count;
    if (!arePoints) break;
    if (ranges.length === 1) fixed.push(list[0].start);
  }
  return {
    source,
    ranges,
    used,
    fixed,
    isExact: consumed === conjuncts.length && used.every(({ isExact }) => isExact),
  };
}

/** Whether no document has two entries in the ranges. */
export function hasOneEntryEach({ source, fixed }: Lookup): boolean {
  return source.paths.every((_, position) => position < fixed.length || !source.has(position, Trait.arrays));
}

/** Whether each range is one whole id. */
export function namesIds({ source, used }: Lookup): boolean {
  return (
    !source.index && used.length > 0 && used.length === source.paths.length && used.every(({ arePoints }) => arePoints)
  );
}

export async function countEntries({ source }: Lookup, ranges: readonly KeyRange[]): Promise<number> {
  const counts = await Promise.all(ranges.map((range) => source.tree.count(range)));
  return counts.reduce((sum, count) => sum + count, 0);
}

export async function estimateEntries(lookup: Lookup): Promise<number> {
  const { ranges } = lookup;
  if (namesIds(lookup)) return ranges.length;
  const stride = Math.ceil(ranges.length / SAMPLED_RANGES);
  const sample = ranges.filter((_, at) => at % stride === 0);
  return sample.length === 0 ? 0 : ((await countEntries(lookup, sample)) * ranges.length) / sample.length;
}

/** The keys that start with `prefix`. */
export function under(prefix: string): KeyRange {
  return { start: prefix, end: afterPrefix(prefix) };
}

export function describeLookup({ source, used }: Lookup): string[] {
  return used.map(({ list }, position) => {
    const shown = list.slice(0, 10).map(({ startLabel, endLabel }) => `${startLabel()}, ${endLabel()}`);
    return `${source.paths[position]}: ${[...shown, ...(list.length > 10 ? [`${list.length - 10} more`] : [])].join(' ∪ ') || '∅'}`;
  });
}
