import { invalidQuery, show } from './errors';
import { limits } from './limits';
import { getOwn, isPlainObject, type PlainObject } from './values';

/** The keys and array positions that lead to a value. */
export type Segments = readonly string[];

/** Splits a dot path. A backslash keeps the dot or backslash after it inside the key. */
export function parsePath(path: unknown): Segments {
  if (typeof path !== 'string') throw invalidQuery('A path', `must be a string, not ${show(path)}`);
  const segments = [''];
  for (let at = 0; at < path.length && segments.length <= limits.documentDepth; at++) {
    if (path[at] === '.') segments.push('');
    else segments[segments.length - 1] += path[path[at] === '\\' && /[.\\]/.test(path.charAt(at + 1)) ? ++at : at];
  }
  if (segments.length > limits.documentDepth) {
    throw invalidQuery(`The path ${show(path)}`, `has more than ${limits.documentDepth} parts`);
  }
  if (segments.includes('')) {
    throw invalidQuery(`The path ${show(path)}`, 'has an empty part. Write a dot inside a key as \\.');
  }
  return segments;
}

export function formatPath(segments: Segments): string {
  return segments.map((segment) => segment.replace(/[.\\]/g, '\\$&')).join('.');
}

/** Splits a JSON Pointer (RFC 6901). */
export function parsePointer(pointer: unknown): Segments {
  if (typeof pointer !== 'string' || (pointer !== '' && pointer[0] !== '/') || /~(?![01])/.test(pointer)) {
    throw invalidQuery(`The JSON Pointer ${show(pointer)}`, 'is malformed. Write it like "/address/city"');
  }
  const segments = pointer.split('/').slice(1);
  if (segments.length > limits.documentDepth) {
    throw invalidQuery(`The JSON Pointer ${show(pointer)}`, `has more than ${limits.documentDepth} parts`);
  }
  return segments.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function formatPointer(segments: Segments): string {
  return segments.map((segment) => `/${segment.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

export function isPosition(segment: string): boolean {
  return /^(0|[1-9]\d*)$/.test(segment);
}

/** Whether one path is the other, or lies inside it. */
export function overlaps(a: Segments, b: Segments): boolean {
  return a.every((segment, at) => at >= b.length || segment === b[at]);
}

/** One step down, through own keys and array positions only. */
export function childOf(parent: unknown, segment: string): unknown {
  if (Array.isArray(parent)) return isPosition(segment) ? parent[Number(segment)] : undefined;
  return isPlainObject(parent) ? getOwn(parent, segment) : undefined;
}

/** The value at a path. A key applied to an array gives an array of that key's values in its objects. */
export function valueAt(root: unknown, segments: Segments, from = 0): unknown {
  let value = root;
  for (let at = from; at < segments.length; at++) {
    if (Array.isArray(value) && !isPosition(segments[at])) {
      return value.flatMap((item) => {
        const found = isPlainObject(item) ? valueAt(item, segments, at) : undefined;
        return found === undefined ? [] : [found];
      });
    }
    value = childOf(value, segments[at]);
  }
  return value;
}

/** `valueAt` for one path over many documents. */
export function pathReader(segments: Segments): (document: PlainObject) => unknown {
  const [key] = segments;
  if (segments.length > 1 || key in Object.prototype) return (document) => valueAt(document, segments);
  return (document) => document[key];
}

/**
 * Whether any value that a path reaches passes a test. As in MongoDB, a key applied to an array reaches
 * into each of its objects, and a missing key reaches `undefined`. With `numbersAreKeys`, as in a filter,
 * a position also reaches into the objects that have that number as a key.
 */
export function someAt(
  root: unknown,
  segments: Segments,
  test: (value: unknown) => boolean,
  numbersAreKeys = false,
  from = 0,
): boolean {
  let value = root;
  for (let at = from; at < segments.length; at++) {
    if (Array.isArray(value)) {
      const isKey = !isPosition(segments[at]);
      const passes = (item: unknown): boolean =>
        isPlainObject(item) &&
        (isKey || Object.hasOwn(item, segments[at])) &&
        someAt(item, segments, test, numbersAreKeys, at);
      if ((isKey || numbersAreKeys) && value.some(passes)) return true;
      if (isKey) return false;
    }
    value = childOf(value, segments[at]);
  }
  return test(value);
}
