import { joinLists } from '@varve/document';
import { EVERY_KEY, type KeyRange, lowerBound, partFor, positionsIn } from './range';
import { sortedOrder } from './sorted-order';

/** The new value of a key, or its deletion when `value` is undefined. */
export interface Change {
  readonly key: string;
  readonly value: unknown;
  /** What the change does to the number of keys. It lets counts skip the pages underneath. */
  readonly delta: number;
}

/** Many changes, a list for each field. An object for each would double a bulk write's work for the collector. */
export interface Columns {
  readonly keys: string[];
  readonly values: unknown[];
  readonly deltas: number[];
}

interface Segment extends Columns {
  readonly delta: number;
}

const SEGMENT_LENGTH = 128;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function joined(parts: readonly Columns[]): Columns {
  if (parts.length === 1) return parts[0];
  return {
    keys: joinLists(parts.map(({ keys }) => keys)),
    values: joinLists(parts.map(({ values }) => values)),
    deltas: joinLists(parts.map(({ deltas }) => deltas)),
  };
}

function sliced({ keys, values, deltas }: Columns, from: number, to: number): Columns {
  return { keys: keys.slice(from, to), values: values.slice(from, to), deltas: deltas.slice(from, to) };
}

/** Sorts changes, given in the order that they were made, into even segments. Changes to one key become one. */
function segmentsOf(made: Columns): Segment[] {
  const { order, repeats } = sortedOrder(made.keys);
  const length = Math.ceil(order.length / Math.ceil(order.length / SEGMENT_LENGTH));
  const segments: Segment[] = [];
  for (let next = 0; next < order.length; ) {
    const [keys, values, deltas] = [new Array<string>(length), new Array<unknown>(length), new Array<number>(length)];
    let count = 0;
    for (; count < length && next < order.length; count++) {
      let delta = made.deltas[order[next++]];
      while (next < order.length && repeats[next]) delta += made.deltas[order[next++]];
      keys[count] = made.keys[order[next - 1]];
      values[count] = made.values[order[next - 1]];
      deltas[count] = delta;
    }
    keys.length = values.length = deltas.length = count;
    segments.push({ keys, values, deltas, delta: sum(deltas) });
  }
  return segments;
}

/** A segment with one more change, which spares the usual small write a sort. */
function withChange(segment: Segment, key: string, value: unknown, delta: number): Segment[] {
  const { keys, values, deltas } = sliced(segment, 0, Infinity);
  const at = lowerBound(keys, key);
  const replaced = Number(keys[at] === key);
  deltas.splice(at, replaced, delta + (replaced && deltas[at]));
  keys.splice(at, replaced, key);
  values.splice(at, replaced, value);
  const grown = { keys, values, deltas, delta: segment.delta + delta };
  return keys.length > SEGMENT_LENGTH ? segmentsOf(grown) : [grown];
}

/** Sorted segments with later changes, which may be in any order, worked in. Untouched segments are shared. */
function withChanges(earlier: readonly Segment[], later: Columns): Segment[] {
  const additions = later.keys.length === 1 ? later : joined(segmentsOf(later));
  const { keys, values, deltas } = additions;
  const segments: Segment[] = [];
  let next = 0;
  for (const [at, segment] of earlier.entries()) {
    const end = earlier.at(at + 1)?.keys[0];
    const from = next;
    while (next < keys.length && (end === undefined || keys[next] < end)) next++;
    if (next === from) segments.push(segment);
    else if (next === from + 1) segments.push(...withChange(segment, keys[from], values[from], deltas[from]));
    else for (const part of segmentsOf(joined([segment, sliced(additions, from, next)]))) segments.push(part);
  }
  return segments;
}

/**
 * Immutable changes to one tree, in key order. They are sorted only when first read, so a write in many batches
 * sorts an index once, and a bulk write does so while the browser is storing its documents.
 */
export class ChangeList {
  static readonly empty: ChangeList = ChangeList.from({ keys: [], values: [], deltas: [] });

  private sorted: { readonly segments: readonly Segment[]; readonly firstKeys: readonly string[] } | undefined;

  private constructor(
    /** It may count a key more than once. */
    public length: number,
    /** Until it is sorted: its latest changes, and the list that they follow. */
    private unsorted: { readonly made: Columns; readonly earlier?: ChangeList } | undefined,
  ) {}

  /** Takes changes in the order that they were made. */
  static from(made: Columns): ChangeList {
    return new ChangeList(made.keys.length, { made });
  }

  get(key: string): { readonly value: unknown } | undefined {
    if (this.length === 0) return undefined;
    const { segments, firstKeys } = this.read();
    const { keys, values } = segments[partFor(firstKeys, key)];
    const at = lowerBound(keys, key);
    return keys[at] === key ? { value: values[at] } : undefined;
  }

  /** The result must not be altered. */
  slice(range: KeyRange = EVERY_KEY): Columns {
    if (range === EVERY_KEY) return joined(this.read().segments);
    return joined(this.segmentsIn(range).map((segment) => sliced(segment, ...positionsIn(segment.keys, range))));
  }

  deltaIn(range: KeyRange): number {
    return this.segmentsIn(range).reduce((total, { keys, deltas, delta }) => {
      const [from, to] = positionsIn(keys, range);
      return total + (to - from === keys.length ? delta : sum(deltas.slice(from, to)));
    }, 0);
  }

  followedBy(later: ChangeList): ChangeList {
    if (this.length === 0) return later;
    return new ChangeList(this.length + later.length, { made: later.toReplay(), earlier: this });
  }

  /** Changes that make this list when they are taken in order. They may be unsorted, and must not be altered. */
  toReplay(): Columns {
    return this.unsorted && !this.unsorted.earlier ? this.unsorted.made : this.slice();
  }

  /** The changes in some ranges, which must not overlap. */
  within(ranges: readonly KeyRange[]): ChangeList {
    return ChangeList.from(joined(ranges.map((range) => this.slice(range))));
  }

  private read(): NonNullable<ChangeList['sorted']> {
    if (!this.sorted) {
      const parts: Columns[] = [];
      let list: ChangeList | undefined = this;
      for (; list?.unsorted; list = list.unsorted.earlier) parts.push(list.unsorted.made);
      const [earlier, later] = [list?.sorted?.segments, joined(parts.reverse())];
      const segments = earlier ? withChanges(earlier, later) : segmentsOf(later);
      this.sorted = { segments, firstKeys: segments.map(({ keys }) => keys[0]) };
      this.length = segments.reduce((length, { keys }) => length + keys.length, 0);
      this.unsorted = undefined;
    }
    return this.sorted;
  }

  private segmentsIn({ start, end }: KeyRange): Segment[] {
    const { segments, firstKeys } = this.read();
    return segments.slice(partFor(firstKeys, start), end === undefined ? undefined : partFor(firstKeys, end) + 1);
  }
}
