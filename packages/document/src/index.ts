export { type BlobRef, blobKey, blobsIn, identifyBlob, isBlob, mapBlobs, nameBlob, refOf, standInFor } from './blob';
export {
  type BlobFacts,
  DIGEST,
  documentFromJson,
  documentToJson,
  factsOf,
  withBlobsFor,
  withStandIns,
} from './document-json';
export { getAt, hasAt, removeAt, setAt } from './edit';
export { equalityKey, equals, identical } from './equality';
export {
  causeOf,
  closedError,
  type ErrorCode,
  type ErrorDetails,
  hasCode,
  inCollection,
  invalidQuery,
  reworded,
  show,
  VarveError,
} from './errors';
export {
  type Condition,
  conjunctsOf,
  DocumentTest,
  type FieldCondition,
  type Reader,
  rootsOf,
} from './filter/condition';
export { suspendTrace, traceFilters } from './filter/filter-trace';
export type { Combiners, FieldFilter, FieldOperators, Filter } from './filter/filter-types';
export { likePrefix } from './filter/like';
export { type CustomOperators, isBuiltInOperator, parseCountTest } from './filter/parse-filter';
export { foldCase, foldValue } from './fold-case';
export { afterPrefix, clip, decodeKey, encodeKey, hashKey, isClipped, stringKeyPrefix, tagFor } from './keys';
export { limits } from './limits';
export { compare, compareStrings, isUnordered, Rank, rankOf } from './order';
export { compilePatch, type Patcher } from './patch/compile-patch';
export type { JsonPatchOperation } from './patch/json-patch';
export type { Patch, PatchOperators, PatchOptions } from './patch/patch-types';
export { upsertSeed } from './patch/upsert-seed';
export {
  childOf,
  formatPath,
  isPosition,
  overlaps,
  parsePath,
  pathReader,
  type Segments,
  someAt,
  valueAt,
} from './path';
export type {
  ExactPath,
  Leaf,
  Omitted,
  Path,
  PathKeys,
  Selected,
  Simplify,
  Untyped,
  ValueAt,
  Without,
} from './path-types';
export { fromBase64, fromPortable, toBase64, toPortable } from './portable-json';
export { type Accumulator, type AggregateName, accumulator } from './query/aggregate';
export { type Bound, type CompiledQuery, checkCount, compileQuery, type Match } from './query/compile-query';
export { compileGroups } from './query/groups';
export type { Cursor, Direction, QueryData, RankStep, SortKey, SortOptions } from './query/query-data';
export type { Position } from './query/sorting';
export { TopMatches } from './query/top-matches';
export { windowOf } from './query/window';
export { ARRAY, CHECKSUM_LENGTH, HEADER_LENGTH, readRecord } from './read-record';
export { Copier, clone, snapshot, snapshotArgument } from './snapshot';
export type { Arithmetic, GroupOptions, KeyPart } from './standalone/summary-types';
export type { Durability, Secret } from './storing';
export {
  allNodes,
  canRewrite,
  isNode,
  isTransformation,
  layersOf,
  rewrites,
  type SchemaNode,
  schemasAt,
} from './validation/introspect';
export { invalidDocument, parseAt, parsePastOldFaults, parseValue, refusedBySchema } from './validation/parse-value';
export {
  binaryFrom,
  bytesOf,
  getOwn,
  isBinary,
  isJsonPrimitive,
  isPlainObject,
  joinLists,
  type PlainObject,
  setOwn,
  sizeOf,
  tagOf,
  VALUE_OVERHEAD,
} from './values';
