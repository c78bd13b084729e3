/**
 * Filters, patches and paths for plain objects, with no database.
 *
 * @module varve/document
 */

export { documentFromJson, documentToJson } from './document-json';
export { VarveError } from './errors';
export type { Filter } from './filter/filter-types';
export type { JsonPatchOperation } from './patch/json-patch';
export type { Patch } from './patch/patch-types';
export { applyPatch, diff, documentSize, jsonPatch, mergePatch } from './standalone/patches';
export { copyPath, getPath, movePath, removePath, setPath, validatePath } from './standalone/paths';
export { type ArrayQuery, matches, runQuery } from './standalone/queries';

// An app need not write these types. The compiler names them in the declarations of what an app exports.
export type { ArrayGroup, ArrayTotals } from './standalone/summary-types';
export type { PlainObject } from './values';
