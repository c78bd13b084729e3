import { invalidQuery, show } from './errors';
import { childOf, formatPath, isPosition, type Segments } from './path';
import { isPlainObject, type PlainObject } from './values';

/** How far past its end an array may be set, filling the gap with nulls. */
const MAX_ARRAY_GAP = 10_000;

/** The value at exactly this path: unlike `valueAt`, a key never fans out over an array. */
export function getAt(root: unknown, segments: Segments): unknown {
  return segments.reduce(childOf, root);
}

export function hasAt(root: unknown, segments: Segments): boolean {
  const last = segments.at(-1);
  if (last === undefined) return true;
  const parent = getAt(root, segments.slice(0, -1));
  if (Array.isArray(parent)) return isPosition(last) && Number(last) < parent.length;
  return isPlainObject(parent) && Object.hasOwn(parent, last);
}

/**
 * A copy of `root` with the value at a path set, and missing parents made. Only the containers along the
 * path are copied, so what was not touched keeps its identity.
 */
export function setAt(root: unknown, segments: Segments, value: unknown, at = 0): unknown {
  if (at === segments.length) return value;
  const segment = segments[at];
  const refuse = (problem: string): Error => invalidQuery(formatPath(segments), `cannot be set: ${problem}`);
  if (segment === '__proto__') throw refuse('"__proto__" is not a field');
  if (Array.isArray(root)) {
    if (!isPosition(segment)) throw refuse(`"${formatPath(segments.slice(0, at))}" is an array, so name a position`);
    const position = Number(segment);
    if (position > root.length + MAX_ARRAY_GAP) throw refuse('the position is far past the end of the array');
    const copy = root.slice();
    while (copy.length < position) copy.push(null);
    copy[position] = setAt(root[position], segments, value, at + 1);
    return copy;
  }
  if (root !== undefined && root !== null && !isPlainObject(root)) {
    throw refuse(`"${formatPath(segments.slice(0, at))}" holds ${show(root)}, which has no fields`);
  }
  return { ...root, [segment]: setAt(childOf(root, segment), segments, value, at + 1) };
}

/** A copy of `root` without the key or array element at a path. Later elements move up. */
export function removeAt(root: unknown, segments: Segments): unknown {
  const last = segments.at(-1);
  if (last === undefined) throw invalidQuery('The whole document', 'cannot be removed');
  if (!hasAt(root, segments)) return root;
  const parentPath = segments.slice(0, -1);
  const parent = getAt(root, parentPath);
  if (Array.isArray(parent)) {
    const remaining = parent.filter((_, position) => position !== Number(last));
    return setAt(root, parentPath, remaining);
  }
  const { [last]: _removed, ...rest } = parent as PlainObject;
  return setAt(root, parentPath, rest);
}

/** `setAt` for a path that exists, in a run of edits. No container is copied twice, so editing each element takes linear time. */
export function replaceAt(root: unknown, segments: Segments, value: unknown, copies: Set<unknown>, at = 0): unknown {
  if (at === segments.length) return value;
  const copy = (
    copies.has(root) ? root : Array.isArray(root) ? root.slice() : { ...(root as PlainObject) }
  ) as PlainObject;
  copies.add(copy);
  copy[segments[at]] = replaceAt(copy[segments[at]], segments, value, copies, at + 1);
  return copy;
}
