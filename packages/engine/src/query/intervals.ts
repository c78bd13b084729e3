import {
  afterPrefix,
  clip,
  compareStrings,
  type FieldCondition,
  foldCase,
  isClipped,
  likePrefix,
  Rank,
  rankOf,
  show,
  stringKeyPrefix,
  tagFor,
} from '@varve/document';
import { Trait } from '../indexes/value-index';
import type { Source } from './source';

/** A range of one path's keys. The labels are for `explain`. */
export interface Interval {
  readonly start: string;
  readonly end: string;
  readonly startLabel: () => string;
  readonly endLabel: () => string;
}

/** The keys that every document matching a condition has one of, in order and apart. */
export interface Intervals {
  readonly list: readonly Interval[];
  /** Each is a single value, so the next path of the index can narrow it further. */
  readonly arePoints: boolean;
  /** Every document with such a key matches, so the condition needs no second look. */
  readonly isExact: boolean;
}

const isFolded = (source: Source): boolean => source.index?.record.caseSensitive === false;

function isLossy(source: Source, value: unknown): boolean {
  return source.index !== undefined && isClipped(source.index.normalize(value));
}

function points(
  source: Source,
  position: number,
  operands: readonly unknown[],
  ignoreCase: boolean,
): Intervals | undefined {
  const hash = source.index?.record.hash;
  let isExact = !hash;
  for (const operand of operands) {
    const rank = rankOf(operand);
    const hasCase = rank === Rank.string || rank === Rank.array;
    if (operand instanceof RegExp || (hasCase && ignoreCase && !isFolded(source))) return undefined;
    // An index of elements knows nothing of whole arrays, and one of whole values nothing of elements.
    if (hash === true ? rank !== Rank.array && source.has(position, Trait.arrays) : rank === Rank.array)
      return undefined;
    if (rank > Rank.string || isLossy(source, operand) || (hasCase && !ignoreCase && isFolded(source))) isExact = false;
  }
  const list = [...new Map(operands.map((operand) => [source.keyOf(operand), operand]))]
    .sort(([a], [b]) => compareStrings(a, b))
    .map(([key, operand]) => ({
      start: key,
      end: afterPrefix(key),
      startLabel: () => `[${show(operand)}`,
      endLabel: () => `${show(operand)}]`,
    }));
  return { list, arePoints: true, isExact };
}

function range(source: Source, { operator, operand, ignoreCase }: FieldCondition): Intervals | undefined {
  const rank = rankOf(operand);
  if (rank === Rank.null) return { list: [], arePoints: true, isExact: true };
  if (rank > Rank.string || (rank === Rank.string && ignoreCase !== isFolded(source))) return undefined;
  const isExact = !isLossy(source, operand);
  const isInclusive = operator.endsWith('e') || !isExact;
  const [key, afterKey] = [source.keyOf(operand), afterPrefix(source.keyOf(operand))];
  // The key of NaN or an invalid date is a bare tag, and lies in no range.
  const lowest = rank === Rank.string ? tagFor(rank) : `${tagFor(rank)}!`;
  const interval = operator.startsWith('$g')
    ? {
        start: isInclusive ? key : afterKey,
        end: tagFor(rank + 1),
        startLabel: () => `${isInclusive ? '[' : '('}${show(operand)}`,
        endLabel: () => '∞)',
      }
    : {
        start: lowest,
        end: isInclusive ? afterKey : key,
        startLabel: () => '(-∞',
        endLabel: () => `${show(operand)}${isInclusive ? ']' : ')'}`,
      };
  return { list: [interval], arePoints: false, isExact };
}

function prefixed(source: Source, { operator, operand, ignoreCase }: FieldCondition): Intervals | undefined {
  if (ignoreCase !== isFolded(source)) return undefined;
  const text = ignoreCase ? foldCase(operand as string) : (operand as string);
  const prefix = operator === '$like' ? likePrefix(text) : text;
  const start = stringKeyPrefix(clip(prefix) as string);
  const interval = {
    start,
    end: afterPrefix(start),
    startLabel: () => `[${show(prefix)}`,
    endLabel: () => `${show(prefix)}…]`,
  };
  return { list: [interval], arePoints: false, isExact: operator === '$startsWith' && !isClipped(prefix) };
}

/** Undefined when the source cannot narrow the search for this condition. */
export function intervalsFor(source: Source, position: number, condition: FieldCondition): Intervals | undefined {
  const { operator, operand, ignoreCase } = condition;
  if (operator === '$eq') return points(source, position, [operand], ignoreCase);
  if (operator === '$in') return points(source, position, operand as unknown[], ignoreCase);
  if (operator === '$contains' || operator === '$containsAny') {
    // On a string these look for a substring, which no key tells.
    if (source.has(position, Trait.text)) return undefined;
    const found = points(source, position, operator === '$contains' ? [operand] : (operand as unknown[]), ignoreCase);
    return found && { ...found, isExact: false };
  }
  if (source.index?.record.hash) return undefined;
  if (/^\$[gl]te?$/.test(operator)) return range(source, condition);
  return operator === '$startsWith' || operator === '$like' ? prefixed(source, condition) : undefined;
}

export function intersection(a: Intervals, b: Intervals): Intervals {
  const list: Interval[] = [];
  for (let i = 0, j = 0; i < a.list.length && j < b.list.length; ) {
    const [left, right] = [a.list[i], b.list[j]];
    const { start, startLabel } = left.start > right.start ? left : right;
    const { end, endLabel } = left.end < right.end ? a.list[i++] : b.list[j++];
    if (start < end) list.push({ start, end, startLabel, endLabel });
  }
  return { list, arePoints: a.arePoints || b.arePoints, isExact: a.isExact && b.isExact };
}
