import { equalityKey } from '../equality';
import { invalidQuery, show } from '../errors';
import { type CustomOperators, parseElementTest } from '../filter/parse-filter';
import { checkOperand, listOperand } from '../filter/value-tests';
import { compare } from '../order';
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
}

function additions(operand: unknown, part: string, modifiers: readonly string[]): Additions {
  if (operand === undefined) throw invalidQuery(part, 'is undefined. Pass a value, or leave the field out');
  if (!isPlainObject(operand) || !('$each' in operand)) return { items: [operand] };
  const { $each, ...rest } = operand;
  for (const [name, value] of Object.entries(rest)) {
    if (!modifiers.includes(name)) throw invalidQuery(`${part}.${name}`, 'cannot stand beside $each here');
    if (!Number.isInteger(value)) throw invalidQuery(`${part}.${name}`, `needs a whole number, not ${show(value)}`);
  }
  return { ...rest, items: listOperand($each, `${part}.$each`) };
}

export const fieldUpdates: Readonly<Record<string, UpdateBuilder>> = {
  $inc: /* @__PURE__ */ arithmetic((a, b) => a + b),
  $mul: /* @__PURE__ */ arithmetic((a, b) => a * b),
  $min: /* @__PURE__ */ extreme(-1),
  $max: /* @__PURE__ */ extreme(1),
  $push: (operand, part) => {
    const { items, $position = Infinity, $slice = Infinity } = additions(operand, part, ['$position', '$slice']);
    return (current) => {
      const list = currentList(current, part);
      const pushed = [...list.slice(0, $position), ...items, ...list.slice($position)];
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
    return (current) => (current === undefined ? current : currentList(current, part).filter((item) => !matches(item)));
  },
};
