import type { Id } from '@varve/schema';

/** Names one state of one document. It is only ever compared for equality. */
export type Revision = string | number;

/** What may travel beside a document. A back end that keeps these gives them back as it got them. Times are in ms. */
export interface Extras {
  readonly createdAt?: number;
  /** With it, the later of two edits wins. Without it, the server's does. */
  readonly updatedAt?: number;
  /** Null is never. If a pull leaves it out, the device keeps the expiry that it has. */
  readonly expiresAt?: number | null;
  /** JSON that lets older code follow a reversible version. */
  readonly steps?: unknown;
}

export interface RemoteDocument extends Extras {
  readonly id: Id;
  readonly revision: Revision;
  /** Null if it is deleted. */
  readonly document: object | null;
  /** By default, the device's newest. */
  readonly version?: number;
  /** With a null document: it has only left this user's view. */
  readonly removed?: boolean;
}

export interface LocalChange extends Extras {
  readonly id: Id;
  /** The same for each try of one change, and for no other. */
  readonly changeId: string;
  /** The revision that it was made from, or null if the device knows of none. */
  readonly baseRevision: Revision | null;
  readonly document: object | null;
  readonly version: number;
}

export type PushResult =
  /** Accepted. A `document` is the server's amended copy. */
  | { readonly revision: Revision; readonly document?: object; readonly version?: number; readonly steps?: unknown }
  | { readonly conflict: RemoteDocument }
  | { readonly rejected: string };

export interface PullResult {
  /** Each document as it is now. */
  readonly changes: readonly RemoteDocument[];
  readonly checkpoint: unknown;
  readonly hasMore: boolean;
  /** The checkpoint that was asked for is forgotten, so these changes start from the beginning. */
  readonly reset?: boolean;
}

interface Call {
  readonly collection: string;
  readonly signal: AbortSignal;
}

/** A back end to sync with. Its functions run on the page. A throw means "try again". */
export interface Remote {
  /** The first checkpoint is undefined. */
  pull(request: Call & { readonly checkpoint: unknown; readonly limit: number }): Promise<PullResult>;
  /** One result for each change, in order. A repeated `changeId` that was accepted is answered as it was then. */
  push(
    request: Call & { readonly changes: LocalChange[]; readonly checkpoint?: unknown },
  ): Promise<readonly PushResult[]>;
  /** Calls `notify` when there may be something to pull, and gives the function that stops it. Without it, a live sync polls. */
  subscribe?(notify: () => void): () => void;
  /** Stores the bytes that a document names as `{ $blob: { digest } }`. It comes before that document's push. */
  putBlob?(request: Call & { readonly digest: string; readonly blob: Blob }): Promise<unknown>;
  getBlob?(request: Call & { readonly digest: string }): Promise<Blob | undefined>;
}
