import type { VarveError } from '@varve/document';
import type { Answering } from './remote/messages';

export type Direction = 'push' | 'pull' | 'both';

/** What the worker is told to sync. */
export interface SyncJob {
  /** Of a CouchDB database. Without it, the page has a `Remote`. */
  readonly url?: string;
  readonly collections?: readonly string[];
  readonly direction: Direction;
  readonly live: boolean;
  readonly headers: Readonly<Record<string, string>>;
  /** Whether a refusal may be met with other headers. */
  readonly mayRenewHeaders: boolean;
  readonly credentials?: RequestCredentials;
}

export type Command =
  | Answering
  | { readonly command: 'sync'; readonly job: SyncJob }
  | { readonly command: 'reset' | 'dismiss'; readonly collection: string; readonly upTo?: number }
  | { readonly command: 'overrule'; readonly collection: string; readonly id: unknown };

export interface SyncStatus<Failure = VarveError> {
  readonly state: 'idle' | 'syncing' | 'offline' | 'error';
  /** Documents with changes that the server lacks. */
  readonly toPush: number;
  /** Changes on the server that are yet to be read, if it says. */
  readonly toPull: number;
  /** How many of each `syncProblems` would list. */
  readonly held: number;
  readonly rejected: number;
  readonly conflicts: number;
  readonly error?: Failure;
}

/** Two sides of a document, and what both started from. Undefined stands for no document. */
export interface Disagreement<Document> {
  /** Also undefined if it is no longer known. */
  readonly base: Document | undefined;
  readonly local: Document | undefined;
  readonly remote: Document | undefined;
  /** What the default merge makes of them. */
  readonly merged: Document | undefined;
}

/** A value that a merge gave up. Its blobs keep their bytes until it is dismissed. */
export interface Conflict<Id = unknown> {
  /** For `dismissConflicts`. */
  readonly number: number;
  readonly id: Id;
  /** Empty for the whole document. */
  readonly path: string;
  readonly kept: unknown;
  readonly lost: unknown;
  readonly at: Date;
}

export interface SyncProblems<Id = unknown> {
  /** The server's documents that cannot be stored here. Their local copies are not pushed. */
  readonly held: readonly {
    readonly id: Id;
    readonly reason: 'newer-version' | 'invalid' | 'duplicate-key';
    readonly message: string;
    /** As the server has it. */
    readonly json: unknown;
  }[];
  /** Local changes that the server has refused. */
  readonly rejected: readonly { readonly id: Id; readonly message: string }[];
  readonly conflicts: readonly Conflict<Id>[];
}

export type FeedChange<Id, Document> =
  | { readonly id: Id; readonly deleted: false; readonly document: Document }
  | { readonly id: Id; readonly deleted: true; readonly expired: boolean };

export interface FeedPage<Id = unknown, Document = unknown> {
  /** Each document once, as it is now, in the order of their last changes. */
  readonly changes: readonly FeedChange<Id, Document>[];
  /** Pass it to the next call. */
  readonly checkpoint: string;
  readonly hasMore: boolean;
  /** The checkpoint was from a database that has since been wiped, so the feed has started over. */
  readonly reset: boolean;
}
