import { isBlob } from '../blob';
import { equalityKey } from '../equality';
import { causeOf, invalidQuery, show } from '../errors';
import { foldCase, foldValue } from '../fold-case';
import { compare, isUnordered, Rank, rankOf } from '../order';
import { isBinary, isPlainObject } from '../values';
import type { ValueTest } from './condition';
import { likeMatcher } from './like';

/** Builds the test for one operator. `part` names it in errors. */
type TestBuilder = (operand: unknown, part: string, ignoreCase: boolean) => ValueTest;

export function listOperand(operand: unknown, part: string): readonly unknown[] {
  if (!Array.isArray(operand)) throw invalidQuery(part, `needs an array, not ${show(operand)}`);
  return operand;
}

export function checkOperand(operand: unknown, part: string): void {
  if (operand === undefined || isUnordered(operand)) {
    throw invalidQuery(part, `is ${show(operand)}. Pass a value, or leave the condition out`);
  }
  if (isBlob(operand))
    throw invalidQuery(part, 'is a blob, whose bytes no filter reads. Keep what you need in a field');
  if (Array.isArray(operand) || isPlainObject(operand)) {
    for (const item of Object.values(operand)) checkOperand(item, part);
  }
}

function equalsAny(operands: readonly unknown[], ignoreCase: boolean): ValueTest {
  const simple = new Set<unknown>();
  const keys = new Set<string>();
  const ranks = new Set<number>();
  for (const operand of ignoreCase ? operands.map(foldValue) : operands) {
    simple.add(typeof operand === 'bigint' && compare(Number(operand), operand) === 0 ? Number(operand) : operand);
    keys.add(equalityKey(operand));
    ranks.add(rankOf(operand));
  }
  return (value) => {
    if (typeof value === 'string') return simple.has(ignoreCase ? foldCase(value) : value);
    if (typeof value === 'number' || typeof value === 'boolean') return simple.has(value);
    return ranks.has(rankOf(value)) && keys.has(equalityKey(ignoreCase ? foldValue(value) : value));
  };
}

function range(accepts: (order: number) => boolean): TestBuilder {
  return (operand, part, ignoreCase) => {
    const rank = rankOf(operand);
    if (rank === Rank.other) throw invalidQuery(part, 'needs a value that has an order, and objects have none');
    if (rank === Rank.null) return () => false;
    const bound = ignoreCase ? foldValue(operand) : operand;
    return (value) =>
      rankOf(value) === rank && !isUnordered(value) && accepts(compare(ignoreCase ? foldValue(value) : value, bound));
  };
}

function textTest(build: (operand: string) => (text: string) => boolean): TestBuilder {
  return (operand, part, ignoreCase) => {
    if (typeof operand !== 'string') throw invalidQuery(part, `needs a string, not ${show(operand)}`);
    const matches = build(ignoreCase ? foldCase(operand) : operand);
    return (value) => typeof value === 'string' && matches(ignoreCase ? foldCase(value) : value);
  };
}

export function regexTest(operand: unknown, part: string, flags = ''): ValueTest {
  if (typeof operand !== 'string' && !(operand instanceof RegExp)) {
    throw invalidQuery(part, `needs a RegExp or a string, not ${show(operand)}`);
  }
  try {
    // The global and sticky flags would make each test depend on the one before it.
    const allFlags = new Set((flags + (operand instanceof RegExp ? operand.flags : '')).replace(/[gy]/g, ''));
    const pattern = new RegExp(operand, [...allFlags].join(''));
    return (value) => typeof value === 'string' && pattern.test(value);
  } catch (error) {
    throw invalidQuery(part, `is not a regular expression (${causeOf(error)})`);
  }
}

const membership: TestBuilder = (operand, part, ignoreCase) => {
  const operands = listOperand(operand, part);
  const patterns = operands.filter((item) => item instanceof RegExp);
  const listed = equalsAny(operands, ignoreCase);
  if (patterns.length === 0) return listed;
  const tests = [listed, ...patterns.map((pattern) => regexTest(pattern, part, ignoreCase ? 'i' : ''))];
  return (value) => tests.some((test) => test(value));
};

/** An element of an array, or a part of a string. */
const containment: TestBuilder = (operand, part, ignoreCase) => {
  const operands = listOperand(operand, part);
  const isListed = equalsAny(operands, ignoreCase);
  const pieces = operands
    .filter((item) => typeof item === 'string')
    .map((item) => (ignoreCase ? foldCase(item) : item));
  return (value) => {
    if (typeof value !== 'string') return Array.isArray(value) && value.some(isListed);
    const text = ignoreCase ? foldCase(value) : value;
    return pieces.some((piece) => text.includes(piece));
  };
};

const types = {
  null: (value) => value === null,
  bool: (value) => typeof value === 'boolean',
  boolean: (value) => typeof value === 'boolean',
  number: (value) => rankOf(value) === Rank.number,
  double: (value) => typeof value === 'number',
  bigint: (value) => typeof value === 'bigint',
  long: (value) => typeof value === 'bigint',
  date: (value) => value instanceof Date,
  string: (value) => typeof value === 'string',
  binary: isBinary,
  binData: isBinary,
  array: (value): boolean => Array.isArray(value),
  object: isPlainObject,
  map: (value): boolean => value instanceof Map,
  set: (value): boolean => value instanceof Set,
  regex: (value) => value instanceof RegExp,
} satisfies Record<string, ValueTest>;

export type TypeName = keyof typeof types;

const typeTest: TestBuilder = (operand, part) => {
  const tests = [operand].flat().map((name): ValueTest => {
    if (typeof name === 'string' && Object.hasOwn(types, name)) return types[name as TypeName];
    throw invalidQuery(part, `names ${show(name)}, which is not one of ${Object.keys(types).join(', ')}`);
  });
  return (value) => tests.some((test) => test(value));
};

/** The operators that test a value and hold no filter of their own. */
export const valueTests: Readonly<Record<string, TestBuilder>> = {
  $eq: (operand, _, ignoreCase) => equalsAny([operand], ignoreCase),
  $in: membership,
  $gt: /* @__PURE__ */ range((order) => order > 0),
  $gte: /* @__PURE__ */ range((order) => order >= 0),
  $lt: /* @__PURE__ */ range((order) => order < 0),
  $lte: /* @__PURE__ */ range((order) => order <= 0),
  $type: typeTest,
  $startsWith: /* @__PURE__ */ textTest((prefix) => (text) => text.startsWith(prefix)),
  $endsWith: /* @__PURE__ */ textTest((suffix) => (text) => text.endsWith(suffix)),
  $like: /* @__PURE__ */ textTest(likeMatcher),
  $contains: (operand, part, ignoreCase) => containment([operand], part, ignoreCase),
  $containsAny: containment,
};

/** As in MongoDB, fractions are cut off, and a remainder has the sign of the value. */
export function remainderTest(operand: unknown, part: string): ValueTest {
  const whole = (value: unknown): bigint | undefined =>
    typeof value === 'bigint' ? value : Number.isFinite(value) ? BigInt(Math.trunc(value as number)) : undefined;
  const [divisor, remainder, ...more] = listOperand(operand, part).map(whole);
  if (!divisor || remainder === undefined || more.length > 0)
    throw invalidQuery(part, 'needs two numbers: a divisor that is not 0, and a remainder');
  return (value) => {
    const number = whole(value);
    return number !== undefined && number % divisor === remainder;
  };
}
