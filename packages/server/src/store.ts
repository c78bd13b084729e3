/** One collection of one space. Its revisions count up from 1, in the order in which they are committed. */
export interface Feed {
  readonly space: string;
  readonly collection: string;
}

/** A document or a tombstone. `id` and `document` are JSON, so that a pull need not parse them. */
export interface Content {
  readonly id: string;
  readonly document: string | null;
  readonly version: number;
  readonly createdAt: number | null;
  readonly updatedAt: number | null;
  readonly expiresAt: number | null;
}

export interface Stored extends Content {
  readonly revision: number;
}

export interface Write extends Content {
  /** Missing for the server's own writes. */
  readonly changeId?: string;
  /** It is stored only over this revision, or where there is no document at all. Undefined stands for any. */
  readonly baseRevision: unknown;
  readonly blobs: readonly { readonly digest: string; readonly size: number }[];
  readonly isAmended?: boolean;
}

export interface Accepted {
  readonly revision: number;
  readonly amended?: Pick<Content, 'document' | 'version'>;
}

export type Outcome = Accepted | { readonly conflict: Stored } | { readonly rejected: string };

/** Where a `syncHandler` keeps its data. */
export interface SyncStore {
  /** Random, and made with the tables. */
  identity(): Promise<string>;
  /** The feed's last revision, the last that was pruned, and the documents after a revision, all as of one moment. */
  page(feed: Feed, after: number, limit: number): Promise<{ last: number; pruned: number; documents: Stored[] }>;
  /** The documents with these ids, and the answers that these changes have had. */
  look(
    feed: Feed,
    writes: readonly Pick<Write, 'id' | 'changeId'>[],
  ): Promise<{ stored?: Stored; answer?: Accepted }[]>;
  /** Decides and stores writes to different documents in one transaction. */
  commit(feed: Feed, writes: readonly Write[]): Promise<Outcome[]>;
  putBlob(space: string, digest: string, bytes: Uint8Array): Promise<void>;
  getBlob(space: string, digest: string): Promise<Uint8Array<ArrayBuffer> | undefined>;
  /** Calls back after a commit to a space by any process, and whenever one may have been missed. */
  listen(space: string, notify: () => void): () => void;
}
