import { invalidQuery } from '../errors';
import { getOwn, isPlainObject } from '../values';

/** JSON Merge Patch (RFC 7396). What the patch does not name keeps its identity. */
export function applyMergePatch(target: unknown, patch: unknown): unknown {
  if (!isPlainObject(patch)) return patch;
  const result = isPlainObject(target) ? { ...target } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (key === '__proto__') throw invalidQuery('$mergePatch', 'names "__proto__", which is not a field');
    if (value === null) delete result[key];
    else if (value !== undefined) result[key] = applyMergePatch(getOwn(result, key), value);
  }
  return result;
}
