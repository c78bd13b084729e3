import { invalidQuery } from '../errors';
import { compilePatch } from '../patch/compile-patch';
import { differences } from '../patch/diff';
import { compileJsonPatch, type JsonPatchOperation } from '../patch/json-patch';
import { applyMergePatch } from '../patch/merge-patch';
import type { Patch, PatchOptions } from '../patch/patch-types';
import { Copier, snapshot, snapshotArgument } from '../snapshot';
import { isPlainObject } from '../values';

/**
 * Gives a copy of a document with a patch applied, as `update` would. Untouched values are shared with the original.
 *
 * @example
 * ```ts
 * import { applyPatch } from 'varve/document';
 *
 * const liked = applyPatch({ title: 'Hello', likes: 1 }, { $inc: { likes: 1 } });
 * ```
 */
export function applyPatch<Document extends object>(
  document: Document,
  patch: Patch<NoInfer<Document>>,
  options?: Pick<PatchOptions, 'arrayFilters'> | number,
): Document {
  // `patches.reduce(applyPatch, document)` passes a position here.
  const { arrayFilters, ...rest } = isPlainObject(options)
    ? snapshotArgument(options, 'options')
    : ({} as PatchOptions);
  for (const name in rest) throw invalidQuery('applyPatch', `has no option "${name}". It has arrayFilters`);
  return compilePatch(snapshotArgument(patch, 'patch'), { arrayFilters })(document) as Document;
}

/**
 * Applies a JSON Patch (RFC 6902) to any value, and gives the result.
 *
 * @example
 * ```ts
 * import { jsonPatch } from 'varve/document';
 *
 * jsonPatch({ tags: ['old'] }, [{ op: 'add', path: '/tags/-', value: 'new' }]); // { tags: ['old', 'new'] }
 * ```
 */
export function jsonPatch(value: unknown, operations: readonly JsonPatchOperation[]): unknown {
  return compileJsonPatch(snapshotArgument(operations, 'patch'))(value);
}

/**
 * Applies a JSON Merge Patch (RFC 7396) to any value, and gives the result.
 *
 * @example
 * ```ts
 * import { mergePatch } from 'varve/document';
 *
 * mergePatch({ title: 'Draft', note: 'Check' }, { title: 'Final', note: null }); // { title: 'Final' }
 * ```
 */
export function mergePatch(value: unknown, patch: unknown): unknown {
  return applyMergePatch(value, snapshotArgument(patch, 'patch'));
}

/**
 * Gives the JSON Patch that turns one value into another.
 *
 * @example
 * ```ts
 * import { diff } from 'varve/document';
 *
 * const operations = diff({ done: false }, { done: true }); // [{ op: 'replace', path: '/done', value: true }]
 * ```
 */
export function diff(before: unknown, after: unknown): JsonPatchOperation[] {
  return [
    ...differences(snapshot(before, 'document', 'invalid-document'), snapshot(after, 'document', 'invalid-document')),
  ];
}

/**
 * Measures a document as `limits.documentSize` does: 8 for each value, plus each unit of text and each byte of binary.
 *
 * @example
 * ```ts
 * import { limits } from 'varve';
 * import { documentSize } from 'varve/document';
 *
 * const fits = documentSize({ title: 'Scan', bytes: new Uint8Array(4096) }) <= limits.documentSize;
 * ```
 */
export function documentSize(document: unknown): number {
  const copier = new Copier('document', 'invalid-document');
  copier.copy(document);
  return copier.size;
}
