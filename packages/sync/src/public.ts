/**
 * Sync with CouchDB, with Varve's server, or with a back end of your own.
 *
 * @module varve/sync
 */

// The compiler names this in the declarations of an app that exports what `documentFromJson` gives.
export type { PlainObject } from '@varve/document';
export { documentFromJson, documentToJson } from '@varve/document';
export { type SyncedOptions, synced, tracked } from './define';
export type { MergeRule } from './merge/rules';
export {
  changesSince,
  dismissConflicts,
  observeSyncProblems,
  overruleHeld,
  resetSync,
  syncProblems,
} from './page/calls';
export type { HttpOptions } from './page/http-options';
export { httpRemote } from './page/http-remote';
export { type RemoteSyncOptions, type Sync, type SyncOptions, startSync } from './page/start-sync';
export type { LocalChange, PullResult, PushResult, Remote, RemoteDocument, Revision } from './remote/contract';
export type { Conflict, Disagreement, FeedChange, FeedPage, SyncProblems, SyncStatus } from './types';
