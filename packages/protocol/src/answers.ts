import type { PlainObject, Position } from '@varve/document';
import type { ErrorEnvelope } from './errors';
import type { Address, DocumentChange, DocumentState } from './history';
import type { Explanation, IndexReport, IntegrityReport, MigrationFailure, Progress, VersionRecord } from './reports';
import type { Request, Subscriber, Topic } from './requests';
import type { BackupBatch, BackupManifest, ImportResult } from './transfers';
import type { WithBlobs } from './with-blobs';

export interface BlobChunk {
  readonly digest: string;
  /** Of the whole blob. It comes with the first chunk. */
  readonly size?: number;
  /** Missing for an empty blob. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
}

export interface ResultBatch {
  readonly items: readonly unknown[];
  /** Where the next batch starts. Missing at the end. */
  readonly after?: Position;
}

/** What each kind of request is answered with. Where that is `unknown`, only the app's schema can say more. */
export interface Answers {
  get: unknown[];
  meta: object | undefined;
  linked: unknown;
  blob: BlobChunk;
  list: unknown[];
  first: unknown[];
  last: unknown[];
  batch: ResultBatch;
  explain: Explanation;
  count: number;
  exists: boolean;
  aggregate: unknown;
  group: unknown;
  versions: Record<number, number>;
  checkRows: (ErrorEnvelope | null)[];
  shape: {
    readonly shape: unknown;
    readonly idPaths: readonly string[];
    readonly generates?: 'string' | 'number';
    readonly earlierVersions: readonly number[];
  };
  history: VersionRecord[];
  indexes: IndexReport[];
  failures: MigrationFailure[];
  subcollections: string[];
  indexRead: unknown;

  insert: unknown[];
  put: unknown[];
  update: PlainObject | undefined;
  delete: undefined;
  updateWhere: number;
  deleteWhere: number;
  clear: undefined;
  nextId: unknown;
  indexWrite: unknown;

  memo: unknown;
  begin: unknown;
  commit: boolean | WithBlobs<DocumentChange>;
  abort: boolean;
  states: WithBlobs<DocumentState>;
  revert: Address[];
  sync: unknown;
  unpin: unknown;
  collections: { readonly name: string; readonly idPaths: readonly string[] }[];
  discardDamaged: ErrorEnvelope[];
  verify: IntegrityReport;
  transfer: unknown;
}

/** The same for each step of a transfer. */
export interface TransferAnswers {
  export: string;
  import: string;
  manifest: BackupManifest;
  batch: BackupBatch;
  chunk: Uint8Array<ArrayBuffer>;
  add: unknown;
  commit: ImportResult;
  progress: Progress;
  cancel: unknown;
  end: unknown;
}

export type AnswerTo<Asked extends { readonly kind: keyof Answers }> = Asked extends {
  readonly step: infer Step extends keyof TransferAnswers;
}
  ? TransferAnswers[Step]
  : Answers[Asked['kind']];

/** How collections and queries reach the engine, from any thread. */
export interface Transport {
  /** For how long a live query outlives its last subscriber. */
  readonly keepAlive?: number;
  /** It shows writes at once, so a transaction's callback must begin at once too. */
  readonly isOptimistic?: boolean;
  /** The request must be the caller's own copy. The result is. */
  call<Asked extends Request>(request: Asked): Promise<AnswerTo<Asked>>;
  /** Gives the function that ends the subscription. */
  subscribe(topic: Topic, subscriber: Subscriber): () => void;
}
