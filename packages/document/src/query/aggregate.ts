import { equalityKey, identical } from '../equality';
import type { Reader } from '../filter/condition';
import { compare, compareStrings, isUnordered, Rank, rankOf } from '../order';
import type { PlainObject } from '../values';
import { ExactSum } from './exact-sum';

/** Folds documents into one result without keeping them. */
export interface Accumulator<Beside> {
  /** With a `sign` of -1, takes back a document that was added. */
  add(document: PlainObject, beside: Beside, key: string, sign: 1 | -1): void;
  /** After changes: whether the result is still exactly what starting again would give. */
  isCertain(): boolean;
  result(): unknown;
}

export type AggregateName = '$sum' | '$average' | '$min' | '$max';

function total<Beside>(read: Reader<Beside>, isAverage: boolean): Accumulator<Beside> {
  const sum = new ExactSum();
  return {
    add(document, beside, _, sign) {
      const value = read(document, beside);
      if (rankOf(value) === Rank.number) sum.add(value as number, sign);
    },
    isCertain: () => sum.isReversible,
    result: () => (isAverage ? (sum.terms === 0 ? undefined : Number(sum.total()) / sum.terms) : sum.total()),
  };
}

/** Of values that tie, such as `1` and `1n` or two objects, the same one wins in whatever order they come. */
export function tieOrder(a: unknown, b: unknown): number {
  return compareStrings(equalityKey(a), equalityKey(b)) || compareStrings(typeof b, typeof a);
}

function extreme<Beside>(read: Reader<Beside>, direction: number): Accumulator<Beside> {
  let best: unknown;
  /** How many documents hold it. NaN once one holds a look-alike, such as -0 beside 0. */
  let holders = 0;
  return {
    add(document, beside, _, sign) {
      const value = read(document, beside);
      if (value === undefined || value === null || isUnordered(value)) return;
      const lead =
        best === undefined ? 1 : value === best ? 0 : direction * compare(value, best) || -tieOrder(value, best);
      if (lead > 0) [best, holders] = [value, 1];
      else if (lead === 0) holders += identical(value, best) ? sign : Number.NaN;
    },
    isCertain: () => best === undefined || holders > 0,
    result: () => best,
  };
}

export function accumulator<Beside>(name: AggregateName, read: Reader<Beside>): Accumulator<Beside> {
  if (name === '$sum' || name === '$average') return total(read, name === '$average');
  return extreme(read, name === '$min' ? -1 : 1);
}

export function distinctCount<Beside>(read: Reader<Beside>): Accumulator<Beside> {
  const holders = new Map<string, number>();
  return {
    add(document, beside, _, sign) {
      const value = read(document, beside);
      if (value === undefined || value === null) return;
      const key = equalityKey(value);
      const count = (holders.get(key) ?? 0) + sign;
      if (count > 0) holders.set(key, count);
      else holders.delete(key);
    },
    isCertain: () => true,
    result: () => holders.size,
  };
}
