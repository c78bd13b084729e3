import { afterPrefix } from '@varve/document';
import type { Row } from '@varve/engine';
import type { KeyRange } from '@varve/storage';
import type { SyncProblems } from '../types';
import type { Lineage } from './lineage';

export interface Totals {
  /** Random. It names this journal in checkpoints, and on the server. */
  readonly device: string;
  /** The number of the last change or conflict. */
  readonly last: number;
  /** Names the server's database, once there has been contact. */
  readonly server?: string;
  /** The server's opaque sequence, up to which its changes are stored here. */
  readonly since?: unknown;
  /** The collection's name on the server, which a rename does not change. */
  readonly name?: string;
  /** Its other names that the server has documents under. Each document is kept the same under all. */
  readonly mirrors?: readonly string[];
  /** The latest expiry of a document that was purged. Until that is known, any may have been purged too soon. */
  readonly purgedUntil?: number;
}

/** A revision on the server. */
export interface Revision extends Lineage {
  /** Empty for a document that the server has only under another name. */
  readonly rev: string;
  readonly isDeleted?: boolean;
  /** The document has left this user's view. */
  readonly isRemoved?: boolean;
  /** Another client made it. */
  readonly isForeign?: boolean;
  /** It is spelled as Varve would spell it, so an edit need not fetch it. */
  readonly isPlain?: boolean;
  /** What is stored here for it has other branches merged in. */
  readonly isMerged?: boolean;
  readonly attachments?: readonly string[];
}

/** A change that went out and was not acknowledged. */
export interface Sent {
  readonly change: number;
  readonly row?: Row;
}

/** What is known of one document. It outlives the document, as its tombstone. */
export interface State {
  /** The number of its last change here. */
  readonly change?: number;
  readonly hasExpired?: boolean;
  /** The revision that it is, or that its unsent change is based on. */
  readonly revision?: Revision;
  /** With an unsent change, the content of that revision. */
  readonly base?: Row;
  /** The change began as a merge with no base. So what its counters have over `base` may be other devices' work. */
  readonly isBaseBorrowed?: boolean;
  readonly sent?: Sent;
  /** Those before it from the same revision. A request that was given up on can still arrive. */
  readonly sentBefore?: readonly Sent[];
  /** After a reset, and until the new server is known to have it: the revision that it had on the old one. */
  readonly former?: Revision;
  /** It is pending only because of that reset, and is unchanged since `former`. */
  readonly isResend?: boolean;
  /** A few earlier revisions, the latest first, as bases for merges once the server has compacted them away. */
  readonly past?: readonly (readonly [rev: string, row: Row])[];
  /** Names the revisions on the server whose conflicts were last recorded, so that they are not recorded twice. */
  readonly reported?: string;
}

export type Held = Omit<SyncProblems['held'][number], 'id'>;

const numbered = (number: number): string => number.toString(36).padStart(9, '0');

export const TOTALS = 'a';
/** Each is followed by a document's key, or for `change` and `conflict` by a number. */
export const Part = {
  conflict: 'c',
  held: 'h',
  state: 'k',
  pending: 'p',
  change: 's',
  unconfirmed: 'u',
  rejected: 'x',
} as const;

export const changeKey = (number: number): string => Part.change + numbered(number);
export const conflictKey = (number: number): string => Part.conflict + numbered(number);

export function rangeOf(part: string): KeyRange {
  return { start: part, end: afterPrefix(part) };
}
