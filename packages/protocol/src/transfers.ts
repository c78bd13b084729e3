import type { BlobRef } from '@varve/document';
import type { ErrorEnvelope } from './errors';
import type { Row } from './row';
import type { PutOptions } from './write-options';

/** What a backup holds, apart from its documents. */
export interface BackupManifest {
  readonly collections: readonly {
    readonly name: string;
    readonly id: string | readonly string[];
    readonly version: number;
    readonly shape: unknown;
    /** The version that `shape` is of, if that is an earlier one. */
    readonly shapeVersion?: number;
    /** The steps of the reversible versions up to `version`, in the notation of documents. */
    readonly steps?: unknown;
    readonly nextId: number;
    /** Expired documents, which are left out, may be among them. */
    readonly count: number;
  }[];
  readonly migrations: readonly { readonly name: string; readonly isFinished: boolean; readonly state?: unknown }[];
  /** Only from a database that had to be salvaged: what it has lost. */
  readonly damage?: readonly ErrorEnvelope[];
}

export interface BackupEntry {
  readonly id: unknown;
  readonly row: Row;
  /** In an export the row has an empty Blob for each of these, in order. In an import it has the real ones. */
  readonly blobs?: readonly BlobRef[];
}

export interface BackupBatch {
  readonly entries: readonly BackupEntry[];
  /** Where the next batch starts. Missing at the end. */
  readonly next?: string;
  /** The damaged pages that were passed over. */
  readonly damage: readonly ErrorEnvelope[];
}

export type ImportPlan =
  /** `isWhole` means that it stands for the whole database, and not only for the collections that it names. */
  | { readonly kind: 'replace' | 'merge'; readonly manifest: BackupManifest; readonly isWhole: boolean }
  | {
      readonly kind: 'insert' | 'put';
      readonly collection: string;
      readonly options: PutOptions;
      readonly skipsBadRows: boolean;
      /** The version that the rows are in, if not the newest. */
      readonly version?: number;
    };

export interface ImportBatch {
  readonly collection: string;
  /** A backup's entries, or documents as `insert` takes them. */
  readonly items: readonly unknown[];
  /** For each document, what its error gets as `details.line`. */
  readonly lines?: readonly number[];
}

export interface ImportResult {
  readonly stored: number;
  readonly skipped: number;
  /** Of a file's rows: those that took the place of a stored document, and of an earlier row. */
  readonly replaced?: number;
  readonly repeated?: number;
  /** Why, for the first thousand that were skipped. */
  readonly refusals: readonly ErrorEnvelope[];
  /** What a restore had to give up. */
  readonly damage: readonly ErrorEnvelope[];
}

/** The first two give the id that the others take. */
export type Transfer = { readonly kind: 'transfer' } & (
  | { readonly step: 'export'; readonly acceptsDamage: boolean }
  | { readonly step: 'import'; readonly plan: ImportPlan }
  | { readonly step: 'manifest' | 'commit' | 'progress' | 'cancel' | 'end'; readonly id: string }
  | { readonly step: 'batch'; readonly id: string; readonly collection: string; readonly start: string }
  | { readonly step: 'chunk'; readonly id: string; readonly place: string; readonly position: number }
  | { readonly step: 'add'; readonly id: string; readonly batch: ImportBatch }
);
