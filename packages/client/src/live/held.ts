import { clone, identical, isPlainObject, type PlainObject, setOwn } from '@varve/document';

/**
 * A value that subscribers share, and may alter. Each emission must find out which they have, and following this flat
 * list is many times quicker than comparing two copies. A primitive is listed as itself. An array or a plain object is
 * itself, its length, and its items, each after its key if it has one. Anything else is itself and a copy.
 */
export type Held = unknown[];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function list(value: unknown, held: Held): Held {
  held.push(value);
  if (Array.isArray(value)) {
    held.push(value.length);
    for (const item of value) list(item, held);
  } else if (isPlainObject(value)) {
    const keys = Object.keys(value);
    held.push(keys.length);
    for (const key of keys) {
      held.push(key);
      list(value[key], held);
    }
  } else if (isObject(value)) held.push(clone(value));
  return held;
}

/** Checks what is inside an object against the list from `from`. Gives where it ends there, or 0 if it was altered. */
function checked(value: object, held: Held, from: number): number {
  let left = held[from];
  let at = from + 1;
  if (typeof left !== 'number') return identical(value, left) ? at : 0;
  if (Array.isArray(value)) {
    if (value.length !== left) return 0;
    for (let position = 0; at > 0 && position < left; position++) {
      const item: unknown = value[position];
      if (!Object.is(item, held[at++])) return 0;
      if (typeof item === 'object' && item) at = checked(item, held, at);
    }
    return at;
  }
  for (const key in value) {
    const item = (value as PlainObject)[key];
    if (at === 0 || key !== held[at++] || !Object.is(item, held[at++])) return 0;
    if (typeof item === 'object' && item) at = checked(item, held, at);
    left--;
  }
  return left === 0 ? at : 0;
}

function rebuilt(parts: Iterator<unknown>): unknown {
  const { value } = parts.next();
  if (!isObject(value)) return value;
  const length: unknown = parts.next().value;
  if (typeof length !== 'number') return length;
  if (Array.isArray(value)) return Array.from({ length }, () => rebuilt(parts));
  const object = {};
  for (let left = length; left > 0; left--) setOwn(object, parts.next().value, rebuilt(parts));
  return object;
}

export function hold(value: unknown): Held {
  // The slice has no room to spare, which halves the memory to pass through.
  return list(value, []).slice();
}

/** The same object as last time, unless a subscriber has altered it. */
export function handOut(held: Held): unknown {
  if (isObject(held[0]) && !checked(held[0], held, 1)) list(rebuilt(held.splice(0).values()), held);
  return held[0];
}
