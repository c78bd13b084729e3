import { getAt } from '../edit';
import { equalityKey, equals } from '../equality';
import { invalidQuery, show } from '../errors';
import { type CustomOperators, parseElementTest } from '../filter/parse-filter';
import { checkOperand, listOperand } from '../filter/value-tests';
import { compare } from '../order';
import { parsePath } from '../path';
import { isPlainObject } from '../values';

/** Gives a field's new value from its current one. Giving the current one back changes nothing. */
type FieldUpdate = (current: unknown) => unknown;
type UpdateBuilder = (operand: unknown, part: string, custom: CustomOperators) => FieldUpdate;

function arithmetic(combine: (a: number, b: number) => number): UpdateBuilder {
  return (operand, part) => {
    if (typeof operand !== 'bigint' && !Number.isFinite(operand)) {
      throw invalidQuery(part, `needs a finite number, not ${show(operand)}`);
    }
    return (current = typeof operand === 'bigint' ? 0n : 0) => {
      if (typeof current === typeof operand) return combine(current as number, operand as number);
      if (typeof current === 'bigint' && Number.isInteger(operand)) {
        return combine(current as never, BigInt(operand as number) as never);
      }
      throw invalidQuery(part, `cannot combine ${show(operand)} with ${show(current)}`);
    };
  };
}

function extreme(direction: number): UpdateBuilder {
  return (operand, part) => {
    checkOperand(operand, part);
    return (current) => (current === undefined || compare(operand, current) === direction ? operand : current);
  };
}

function currentList(current: unknown, part: string): unknown[] {
  if (current === undefined) return [];
  if (!Array.isArray(current)) throw invalidQuery(part, `needs an array field, but it holds ${show(current)}`);
  return current;
}

interface Additions {
  readonly items: readonly unknown[];
  readonly $position?: number;
  readonly $slice?: number;
  readonly $sort?: unknown;
}

function additions(operand: unknown, part: string, modifiers: readonly string[]): Additions {
  if (operand === undefined) throw invalidQuery(part, 'is undefined. Pass a value, or leave the field out');
  if (!isPlainObject(operand) || !('$each' in operand)) return { items: [operand] };
  const { $each, ...rest } = operand;
  for (const [name, value] of Object.entries(rest)) {
    if (!modifiers.includes(name)) throw invalidQuery(`${part}.${name}`, 'cannot stand beside $each here');
    if (name !== '$sort' && !Number.isInteger(value))
      throw invalidQuery(`${part}.${name}`, `needs a whole number, not ${show(value)}`);
  }
  return { ...rest, items: listOperand($each, `${part}.$each`) };
}

/** From a direction for whole elements, or from paths with theirs. */
function elementOrder(sort: unknown, part: string): (a: unknown, b: unknown) => number {
  const keys = isPlainObject(sort)
    ? Object.entries(sort).map(([path, sign]) => [parsePath(path), sign] as const)
    : [[[], sort] as const];
  if (keys.length === 0 || keys.some(([, sign]) => sign !== 1 && sign !== -1))
    throw invalidQuery(part, 'needs 1, -1, or an object of paths that each have one of them');
  return (a, b) =>
    keys.reduce((order, [path, sign]) => order || (sign as number) * compare(getAt(a, path), getAt(b, path)), 0);
}

function shortening(shorten: (list: unknown[]) => unknown[], part: string): FieldUpdate {
  return (current) => (current === undefined ? current : shorten(currentList(current, part)));
}

export const fieldUpdates: Readonly<Record<string, UpdateBuilder>> = {
  $inc: /* @__PURE__ */ arithmetic((a, b) => a + b),
  $mul: /* @__PURE__ */ arithmetic((a, b) => a * b),
  $min: /* @__PURE__ */ extreme(-1),
  $max: /* @__PURE__ */ extreme(1),
  $push: (operand, part) => {
    const {
      items,
      $position = Infinity,
      $slice = Infinity,
      $sort,
    } = additions(operand, part, ['$position', '$slice', '$sort']);
    const order = $sort !== undefined && elementOrder($sort, `${part}.$sort`);
    return (current) => {
      const list = currentList(current, part);
      const pushed = [...list.slice(0, $position), ...items, ...list.slice($position)];
      if (order) pushed.sort(order);
      return $slice < 0 ? pushed.slice($slice) : pushed.slice(0, $slice);
    };
  },
  $addToSet: (operand, part) => {
    const { items } = additions(operand, part, []);
    return (current) => {
      const list = currentList(current, part);
      const seen = new Set(list.map(equalityKey));
      return [...list, ...items.filter((item) => seen.size < seen.add(equalityKey(item)).size)];
    };
  },
  $pull: (operand, part, custom) => {
    const matches = parseElementTest(operand, part, custom);
    return shortening((list) => list.filter((item) => !matches(item)), part);
  },
  $pullAll: (operand, part) => {
    checkOperand(operand, part);
    const unwanted = new Set(listOperand(operand, part).map(equalityKey));
    return shortening((list) => list.filter((item) => !unwanted.has(equalityKey(item))), part);
  },
  $pop: (operand, part) => {
    if (operand !== 1 && operand !== -1) throw invalidQuery(part, 'needs 1 for the last element, or -1 for the first');
    return shortening((list) => (operand === 1 ? list.slice(0, -1) : list.slice(1)), part);
  },
  $currentDate: (operand, part) => {
    if (operand !== true && !equals(operand, { $type: 'date' }))
      throw invalidQuery(part, "needs true or { $type: 'date' }");
    const now = Date.now();
    return () => new Date(now);
  },
};
