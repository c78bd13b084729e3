import { equalityKey } from '../equality';
import type { Reader } from '../filter/condition';
import { compare, compareStrings, isUnordered, Rank, rankOf } from '../order';
import type { PlainObject } from '../values';

/** Folds documents into one result without keeping them. */
export interface Accumulator<Beside> {
  add(document: PlainObject, beside: Beside, key: string): void;
  result(): unknown;
}

export type AggregateName = '$sum' | '$average' | '$min' | '$max';

/**
 * Adds doubles with no rounding until the end, as partial sums that do not overlap (Shewchuk's method), so
 * that the total does not depend on the order in which an index happens to deliver them.
 */
class ExactSum {
  private readonly partials: number[] = [];
  private nonFinite = 0;
  private big: bigint | undefined;
  private hasDoubles = false;

  add(value: number | bigint): void {
    if (typeof value === 'bigint') {
      this.big = (this.big ?? 0n) + value;
      return;
    }
    this.hasDoubles = true;
    let carry = value;
    let kept = 0;
    for (const partial of this.partials) {
      const total = carry + partial;
      const error = Math.abs(carry) < Math.abs(partial) ? carry - (total - partial) : partial - (total - carry);
      if (Number.isFinite(total) && error !== 0) this.partials[kept++] = error;
      carry = total;
    }
    this.partials.length = kept;
    if (Number.isFinite(carry)) this.partials.push(carry);
    else this.nonFinite += carry;
  }

  total(): number | bigint {
    if (!this.hasDoubles) return this.big ?? 0;
    return this.nonFinite + Number(this.big ?? 0) + this.rounded();
  }

  private rounded(): number {
    let at = this.partials.length;
    let total = 0;
    let error = 0;
    while (at > 0 && error === 0) {
      const next = total + this.partials[--at];
      error = this.partials[at] - (next - total);
      total = next;
    }
    // An error of exactly half a unit was rounded to even, though smaller partials may tip it the other way.
    const isTipped = at > 0 && Math.sign(this.partials[at - 1]) === Math.sign(error);
    return isTipped && total + 2 * error - total === 2 * error ? total + 2 * error : total;
  }
}

function total<Beside>(read: Reader<Beside>, isAverage: boolean): Accumulator<Beside> {
  const sum = new ExactSum();
  let count = 0;
  return {
    add(document, beside) {
      const value = read(document, beside);
      if (rankOf(value) !== Rank.number) return;
      sum.add(value as number);
      count++;
    },
    result: () => (isAverage ? (count === 0 ? undefined : Number(sum.total()) / count) : sum.total()),
  };
}

/** Of values that tie, such as `1` and `1n` or two objects, the same one wins in whatever order they come. */
export function tieOrder(a: unknown, b: unknown): number {
  return compareStrings(equalityKey(a), equalityKey(b)) || compareStrings(typeof b, typeof a);
}

function extreme<Beside>(read: Reader<Beside>, direction: number): Accumulator<Beside> {
  let best: unknown;
  return {
    add(document, beside) {
      const value = read(document, beside);
      if (value === undefined || value === null || isUnordered(value) || value === best) return;
      if (best === undefined || (direction * compare(value, best) || -tieOrder(value, best)) > 0) best = value;
    },
    result: () => best,
  };
}

export function accumulator<Beside>(name: AggregateName, read: Reader<Beside>): Accumulator<Beside> {
  if (name === '$sum' || name === '$average') return total(read, name === '$average');
  return extreme(read, name === '$min' ? -1 : 1);
}

export function distinctCount<Beside>(read: Reader<Beside>): Accumulator<Beside> {
  const seen = new Set<string>();
  return {
    add(document, beside) {
      const value = read(document, beside);
      if (value !== undefined && value !== null) seen.add(equalityKey(value));
    },
    result: () => seen.size,
  };
}
