import type { Durability, Secret, VarveError } from '@varve/document';
import type { TreeName } from './changes';
import type { Advance, LogLimits } from './committed-state';
import type { SalvageMode } from './encryption/keyring';
import type { Platform } from './platform';
import type { PageLimits } from './tree/pack';
import type { View } from './view';

export interface StoreSizes {
  readonly logLimits?: LogLimits;
  readonly pageLimits?: PageLimits;
  readonly stageSize?: number;
  /** A large write moves its changes from memory into staged pages whenever it has this many bytes of them. */
  readonly spill?: number;
}

export interface StoreOptions<Note> extends Platform, StoreSizes {
  readonly name: string;
  /** Any of them may open the database. The first encrypts one that is new or plain. */
  readonly secrets?: readonly Secret[];
  readonly cacheSize?: number;
  /** The view moved, by a commit from this connection or any other. */
  readonly onAdvance?: (advance: Advance<Note>) => void;
  /** Another connection says that it has moved on. `latest()` finds out how. */
  readonly onHint?: () => void;
  readonly onConnected?: (isConnected: boolean) => void;
  /** A checkpoint met a damaged page, and has left that page's changes in the log. */
  readonly onDamage?: (error: VarveError) => void;
  /** Opens a database whose head, roots, log or catalog is damaged. Commits then stay in memory, until one `isRescue`. */
  readonly salvage?: SalvageMode;
}

/** Gives the same draft with its changes moved out of memory, but for those of the `spared` trees. */
export interface Spill {
  (draft: View, spared?: readonly TreeName[]): Promise<View>;
  /** About how many bytes of changes a writer should gather first. */
  readonly size: number;
}

/** What a writer wants committed, and what to give its caller once it is. */
export interface Proposal<Note, Result> {
  readonly draft: View;
  readonly result: Result;
  /** Plain data that every connection is handed with the commit. */
  readonly note?: Note;
  readonly durability?: Durability;
  /** It deletes data, or nothing can be deleted without it, so a full disk must not stop it. */
  readonly isEssential?: boolean;
  /** It is merged into the trees at once, if there is room. */
  readonly isCheckpoint?: boolean;
  /** It has made a salvaged database sound, and takes the place of what is stored. */
  readonly isRescue?: boolean;
}
