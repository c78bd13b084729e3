export { checkOptions, type OptionRules } from './check-options';
export type { Collection } from './collection';
export {
  type Collections,
  type DocumentOf,
  type IdOf,
  type InputOf,
  type QueryOf,
  withCollections,
} from './collections';
export type { Converter, Loaded } from './converter';
export {
  DATABASE_RULES,
  type Database,
  type DatabaseMembers,
  type DatabaseOptions,
  databaseOn,
  type StorageUsage,
} from './database';
export { frontOf, partsOf, salvageOf, secretOf, storedPages, targetOf, transportOf } from './internals';
export type { DocumentTypes, LinksIn, LinkTypes, WithNew } from './link-types';
export { observeTopic } from './live/observe';
export { isSameQuery } from './live/same-query';
export { isWarm, warmWhen } from './live/warmth';
export type { PageQuery } from './page-query';
export type { Query } from './query';
export type { LinkCondition } from './query-types';
export { type Converters, type Converting, unwrapped, withConverters } from './registered-converters';
export type { NearestOptions, ResultMeta, SearchOptions, TextMatch } from './search-types';
export type { Connector, RemoteEngine } from './session/connector';
export type { Front, Layer } from './session/front';
export { LifeCycle } from './session/life-cycle';
export type { Target } from './target';
export type { TaskOptions } from './task';
export { databaseAccess, runTransaction, type TransactionOptions } from './transaction';
