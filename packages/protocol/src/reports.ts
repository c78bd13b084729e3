import type { VarveError } from '@varve/document';

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export interface IndexBuild extends Progress {
  readonly collection: string;
  readonly index: string;
}

/** Documents that share a value in a unique index, because an upgrade or a new index made it so. */
export interface Collision {
  readonly collection: string;
  readonly index: string;
  readonly ids: readonly unknown[];
}

export interface DataMigrationStatus<Failure = VarveError> {
  readonly name: string;
  readonly state: 'pending' | 'running' | 'finished' | 'failed';
  readonly progress?: Progress;
  readonly error?: Failure;
}

export interface Status<Failure = VarveError> {
  readonly state: 'opening' | 'ready' | 'outdated' | 'reconnecting' | 'failed' | 'closed';
  /** Why the state is `failed`. */
  readonly error?: Failure;
  /** Collections that newer code has upgraded. Reload the app to use them. */
  readonly outdated: readonly string[];
  /** Collections that a later release has had, and that this code can go on using. */
  readonly newer: readonly string[];
  /** For each collection that has any, how many documents are known not to upgrade. */
  readonly setAside: Readonly<Record<string, number>>;
  readonly indexBuilds: readonly IndexBuild[];
  readonly collisions: readonly Collision[];
  readonly migrations: readonly DataMigrationStatus<Failure>[];
  /** Whether the stored database was wiped or swapped for another while this one was open. */
  readonly replaced: boolean;
}

export interface MigrationFailure<Id = unknown> {
  readonly id: Id;
  /** The version that the document is stored in. */
  readonly version: number;
  readonly original: Record<string, unknown>;
  readonly cause: string;
}

export interface MigrationSummary {
  readonly migrated: number;
  readonly setAside: number;
}

export interface VersionRecord {
  readonly version: number;
  /** When this device first opened the version. */
  readonly arrivedAt: Date;
  /** The version's documents in TypeScript's notation. */
  readonly shape: string;
}

export interface IndexReport {
  readonly name: string;
  readonly paths: readonly string[];
  readonly unique: boolean;
  readonly state: 'building' | 'ready';
  readonly entries: number;
}

export interface Explanation {
  /** The index that was read, or null for a scan. `$id` is the collection's own order. A union names each. */
  readonly index: string | null;
  /** The parts of the index that were read, in interval notation. */
  readonly ranges: readonly string[];
  /** `index` needs no sorting, `index-then-ties` sorts within ties, and `top-k` keeps only what `limit` needs. */
  readonly sort: 'index' | 'index-then-ties' | 'top-k' | 'memory';
  /** Documents that were looked at. */
  readonly examined: number;
  readonly returned: number;
  /** Pages that had to be fetched from IndexedDB. */
  readonly pagesRead: number;
}

/** What one commit did to one collection. */
export interface CollectionChange<Id = unknown> {
  readonly origin: 'local' | 'remote';
  readonly inserted: readonly Id[];
  readonly updated: readonly Id[];
  readonly deleted: readonly Id[];
  /** Any document may have changed, and the lists do not say which. */
  readonly reset: boolean;
}

export interface DatabaseChange<Collections = Readonly<Record<string, CollectionChange>>> {
  readonly origin: 'local' | 'remote';
  /** The collections that the commit changed. */
  readonly collections: Partial<Collections>;
}

export interface IntegrityProblem {
  readonly collection: string;
  /** Missing when the problem is in the documents themselves. */
  readonly index?: string;
  readonly message: string;
}

export interface IntegrityReport {
  /** Documents that were checked. */
  readonly documents: number;
  readonly problems: readonly IntegrityProblem[];
}
