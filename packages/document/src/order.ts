import { type Binary, bytesOf, isBinary } from './values';

/** Kinds of value, in the order that they sort. */
export const Rank = { null: 0, boolean: 1, number: 2, date: 3, string: 4, binary: 5, array: 6, other: 7 } as const;

export function rankOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Rank.number;
  if (typeof value === 'string') return Rank.string;
  if (value === undefined || value === null) return Rank.null;
  if (typeof value === 'boolean') return Rank.boolean;
  if (value instanceof Date) return Rank.date;
  if (Array.isArray(value)) return Rank.array;
  return isBinary(value) ? Rank.binary : Rank.other;
}

/** NaN and invalid dates sort first among their kind, and no range holds them. */
export function isUnordered(value: unknown): boolean {
  return Number.isNaN(value instanceof Date ? value.getTime() : value);
}

export function compareStrings(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, compareText: typeof compareStrings): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = compare(a[at], b[at], compareText);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}

/** The one total order of values, shared by sorts, ranges and index keys. */
export function compare(a: unknown, b: unknown, compareText = compareStrings): number {
  const rank = rankOf(a);
  const difference = rank - rankOf(b);
  if (difference !== 0) return Math.sign(difference);
  switch (rank) {
    case Rank.number:
      return compareNumbers(a as number, b as number);
    case Rank.string:
      return compareText(a as string, b as string);
    case Rank.boolean:
    case Rank.date:
      return compareNumbers(Number(a), Number(b));
    case Rank.binary:
      return compareLists(bytesOf(a as Binary), bytesOf(b as Binary), compareText);
    case Rank.array:
      return compareLists(a as unknown[], b as unknown[], compareText);
    default:
      return 0;
  }
}
