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
export { type Sync, type SyncOptions, startSync } from './page/start-sync';
export type { Conflict, Disagreement, FeedChange, FeedPage, SyncProblems, SyncStatus } from './types';
