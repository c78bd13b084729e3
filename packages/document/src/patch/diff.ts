import { identical } from '../equality';
import { formatPointer, type Segments } from '../path';
import { isPlainObject } from '../values';
import type { JsonPatchOperation } from './json-patch';

function* arrayDifferences(before: unknown[], after: unknown[], path: Segments): Generator<JsonPatchOperation> {
  // Leaving out the common tail turns an insertion or a removal into one operation.
  let beforeEnd = before.length;
  let afterEnd = after.length;
  while (beforeEnd > 0 && afterEnd > 0 && identical(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--;
    afterEnd--;
  }
  const shared = Math.min(beforeEnd, afterEnd);
  const pointer = (position: number): string => formatPointer([...path, String(position)]);
  for (let at = 0; at < shared; at++) yield* differences(before[at], after[at], [...path, String(at)]);
  for (let at = beforeEnd - 1; at >= shared; at--) yield { op: 'remove', path: pointer(at) };
  for (let at = shared; at < afterEnd; at++) yield { op: 'add', path: pointer(at), value: after[at] };
}

/** The JSON Patch operations that turn `before` into `after`. */
export function* differences(before: unknown, after: unknown, path: Segments = []): Generator<JsonPatchOperation> {
  if (Array.isArray(before) && Array.isArray(after)) {
    yield* arrayDifferences(before, after, path);
  } else if (isPlainObject(before) && isPlainObject(after)) {
    for (const key of Object.keys(before)) {
      if (Object.hasOwn(after, key)) yield* differences(before[key], after[key], [...path, key]);
      else yield { op: 'remove', path: formatPointer([...path, key]) };
    }
    for (const key of Object.keys(after)) {
      if (!Object.hasOwn(before, key)) yield { op: 'add', path: formatPointer([...path, key]), value: after[key] };
    }
  } else if (!identical(before, after)) {
    yield { op: 'replace', path: formatPointer(path), value: after };
  }
}
