import { invalidQuery, show } from '../errors';
import type { Reader } from '../filter/condition';
import { limits } from '../limits';
import { Rank, rankOf } from '../order';
import { getOwn, isPlainObject } from '../values';

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  $add: (a, b) => a + b,
  $subtract: (a, b) => a - b,
  $multiply: (a, b) => a * b,
  $divide: (a, b) => a / b,
};

/** Reads a path, or arithmetic on paths and numbers. That has no value if a term is no number, or a divisor is 0. */
export function expressionReader<Beside>(
  expression: unknown,
  part: string,
  reader: (path: string) => Reader<Beside>,
  depth = 0,
): Reader<Beside> {
  if (typeof expression === 'string') return reader(expression);
  if (depth > 0 && rankOf(expression) === Rank.number) return () => expression;
  const [[name, terms] = ['', undefined], ...more] = isPlainObject(expression) ? Object.entries(expression) : [];
  const combine = getOwn(ARITHMETIC, name) as (typeof ARITHMETIC)[string] | undefined;
  if (!combine || more.length > 0 || !Array.isArray(terms) || terms.length < 2)
    throw invalidQuery(
      part,
      `needs a path, or one of ${Object.keys(ARITHMETIC).join(', ')} with two or more terms, not ${show(expression)}`,
    );
  if (depth >= limits.filterDepth) throw invalidQuery(part, `is nested more than ${limits.filterDepth} levels deep`);
  const readers = terms.map((term) => expressionReader(term, part, reader, depth + 1));
  const divides = name === '$divide';
  return (document, beside) => {
    const values = readers.map((read) => read(document, beside));
    if (values.some((value, at) => rankOf(value) !== Rank.number || (divides && at > 0 && Number(value) === 0)))
      return undefined;
    const isExact = !divides && values.every((value) => typeof value === 'bigint');
    return (isExact ? (values as never[] as number[]) : values.map(Number)).reduce(combine);
  };
}
