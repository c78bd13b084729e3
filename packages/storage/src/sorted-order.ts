/** Below this, insertion sort wins. */
const MIN_PART = 12;
const BUCKET_BITS = 8;

export interface SortedOrder {
  /** The positions of the keys, from the lowest key to the highest. Equal keys keep their order. */
  readonly order: Uint32Array;
  /** 1 at each place in `order` whose key equals the one before. */
  readonly repeats: Uint8Array;
}

/**
 * Index keys share long prefixes, which a comparison sort reads again at every step, so they are dealt into buckets
 * by one character at a time instead (a radix sort). Each loop has a method to itself, because a cold engine compiles
 * a function again for every loop in it that turns hot.
 */
class Sorter implements SortedOrder {
  readonly order: Uint32Array;
  readonly repeats: Uint8Array;
  /** At each place in `order`, one more than its key's character at the depth of its part, or 0 past its end. */
  private readonly units: Uint32Array;
  private readonly dealt: Uint32Array;
  private readonly ends = new Uint32Array(2 ** BUCKET_BITS);
  /** The unsorted runs of `order`, each as its start, its end, and the depth up to which its keys agree. */
  private readonly parts: number[] = [];
  private lowest = 0;
  private highest = 0;

  constructor(private readonly keys: readonly string[]) {
    this.order = new Uint32Array(keys.length).map((_, at) => at);
    this.repeats = new Uint8Array(keys.length);
    this.units = new Uint32Array(keys.length);
    this.dealt = new Uint32Array(keys.length);
  }

  sort(): this {
    const { parts } = this;
    this.putOff(0, this.keys.length, 0);
    while (parts.length > 0) {
      const depth = parts.pop() as number;
      const to = parts.pop() as number;
      this.split(parts.pop() as number, to, depth);
    }
    return this;
  }

  private putOff(from: number, to: number, depth: number): void {
    if (to - from >= MIN_PART) this.parts.push(from, to, depth);
    else if (to - from > 1) this.insertionSort(from, to);
  }

  private split(from: number, to: number, depth: number): void {
    this.readUnits(from, to, depth);
    const { lowest, highest } = this;
    if (highest === 0) this.repeats.fill(1, from + 1, to);
    else if (lowest === highest) this.putOff(from, to, depth + 1);
    else {
      // Characters that lie far apart share buckets, which are then split again at the same depth.
      const shift = Math.max(0, 32 - Math.clz32(highest - lowest) - BUCKET_BITS);
      const buckets = ((highest - lowest) >> shift) + 1;
      this.ends.fill(0, 0, buckets);
      this.count(from, to, shift);
      this.accumulate(from, buckets);
      this.deal(from, to, shift);
      this.takeBack(from, to);
      this.putOffBuckets(from, buckets, shift > 0 ? depth : depth + 1);
    }
  }

  private readUnits(from: number, to: number, depth: number): void {
    const { keys, order, units } = this;
    let lowest = 0x10001;
    let highest = 0;
    for (let at = from; at < to; at++) {
      const key = keys[order[at]];
      const unit = depth < key.length ? key.charCodeAt(depth) + 1 : 0;
      units[at] = unit;
      if (unit < lowest) lowest = unit;
      if (unit > highest) highest = unit;
    }
    this.lowest = lowest;
    this.highest = highest;
  }

  private count(from: number, to: number, shift: number): void {
    const { ends, units, lowest } = this;
    for (let at = from; at < to; at++) ends[(units[at] - lowest) >> shift]++;
  }

  /** Turns each bucket's count into its start. Dealing then moves that on to its end. */
  private accumulate(from: number, buckets: number): void {
    const { ends } = this;
    for (let bucket = 0, start = from; bucket < buckets; bucket++) {
      const count = ends[bucket];
      ends[bucket] = start;
      start += count;
    }
  }

  private deal(from: number, to: number, shift: number): void {
    const { dealt, ends, order, units, lowest } = this;
    for (let at = from; at < to; at++) dealt[ends[(units[at] - lowest) >> shift]++] = order[at];
  }

  private takeBack(from: number, to: number): void {
    const { dealt, order } = this;
    for (let at = from; at < to; at++) order[at] = dealt[at];
  }

  private putOffBuckets(from: number, buckets: number, depth: number): void {
    const { ends } = this;
    for (let bucket = 0, start = from; bucket < buckets; start = ends[bucket++])
      this.putOff(start, ends[bucket], depth);
  }

  private insertionSort(from: number, to: number): void {
    const { keys, order, repeats } = this;
    for (let next = from + 1; next < to; next++) {
      const item = order[next];
      let at = next;
      for (; at > from && keys[order[at - 1]] > keys[item]; at--) order[at] = order[at - 1];
      order[at] = item;
    }
    for (let at = from + 1; at < to; at++) if (keys[order[at]] === keys[order[at - 1]]) repeats[at] = 1;
  }
}

export function sortedOrder(keys: readonly string[]): SortedOrder {
  return new Sorter(keys).sort();
}
