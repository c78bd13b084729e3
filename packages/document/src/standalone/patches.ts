import { invalidQuery } from '../errors';
import { compilePatch } from '../patch/compile-patch';
import { differences } from '../patch/diff';
import { compileJsonPatch, type JsonPatchOperation } from '../patch/json-patch';
import { applyMergePatch } from '../patch/merge-patch';
import type { Patch, PatchOptions } from '../patch/patch-types';
import { Copier, snapshot, snapshotArgument } from '../snapshot';
import { isPlainObject } from '../values';

/** A copy of the document with a patch applied, as `update` would. Untouched values are shared with the original. */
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

/** JSON Patch (RFC 6902) on any value. */
export function jsonPatch(value: unknown, operations: readonly JsonPatchOperation[]): unknown {
  return compileJsonPatch(snapshotArgument(operations, 'patch'))(value);
}

/** JSON Merge Patch (RFC 7396) on any value. */
export function mergePatch(value: unknown, patch: unknown): unknown {
  return applyMergePatch(value, snapshotArgument(patch, 'patch'));
}

/** The JSON Patch that turns one value into another. */
export function diff(before: unknown, after: unknown): JsonPatchOperation[] {
  return [
    ...differences(snapshot(before, 'document', 'invalid-document'), snapshot(after, 'document', 'invalid-document')),
  ];
}

/** The size that `limits.documentSize` is about: 8 per value, plus each unit of text and each byte of binary. */
export function documentSize(document: unknown): number {
  const copier = new Copier('document', 'invalid-document');
  copier.copy(document);
  return copier.size;
}
