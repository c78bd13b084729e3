/**
 * The page's side: connect to a database, then query, write and observe its collections.
 *
 * @module varve
 */

// An app need not write these types. The compiler names them in the declarations of what an app exports.
export type { DocumentTypes, LinkCondition, LinksIn, LinkTypes, WithNew } from '@varve/client';
export {
  type Collection,
  type Collections,
  type Converter,
  type Database,
  type DatabaseMembers,
  type DocumentOf,
  type IdOf,
  type InputOf,
  isSameQuery,
  type NearestOptions,
  type PageQuery,
  type Query,
  type QueryOf,
  type ResultMeta,
  type SearchOptions,
  type StorageUsage,
  type TaskOptions,
  type TextMatch,
  type TransactionOptions,
} from '@varve/client';
export type { Combiners, ErrorDetails, FieldFilter, FieldOperators, PatchOperators } from '@varve/document';
export {
  type ErrorCode,
  type Filter,
  limits,
  type Patch,
  type PatchOptions,
  type Path,
  type SortOptions,
  VarveError,
} from '@varve/document';
export type {
  CollectionChange,
  Collision,
  DatabaseChange,
  DataMigrationStatus,
  ExpiryOptions,
  Explanation,
  IndexBuild,
  IndexReport,
  IntegrityProblem,
  IntegrityReport,
  MigrationFailure,
  MigrationSummary,
  Progress,
  PutOptions,
  Status,
  VersionRecord,
  WriteOptions,
} from '@varve/protocol';
export type { Meta } from '@varve/schema';
export { type ConnectOptions, connect } from '@varve/worker';
