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
  /**
   * Gives the server's changes after a checkpoint, and the next checkpoint. In the first call, the checkpoint is
   * undefined.
   *
   * @example
   * ```ts
   * import type { Remote } from 'varve/sync';
   *
   * const pull: Remote['pull'] = async ({ signal, ...request }) => {
   *   const response = await fetch('/api/pull', { method: 'POST', body: JSON.stringify(request), signal });
   *   if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status });
   *   return response.json();
   * };
   * ```
   */
  pull(request: Call & { readonly checkpoint: unknown; readonly limit: number }): Promise<PullResult>;
  /**
   * Sends this device's changes, and gives one result for each, in order. A repeated `changeId` that was accepted must
   * be answered as it was then.
   *
   * @example
   * ```ts
   * import type { Remote } from 'varve/sync';
   *
   * const push: Remote['push'] = async ({ signal, ...request }) => {
   *   const response = await fetch('/api/push', { method: 'POST', body: JSON.stringify(request), signal });
   *   if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status });
   *   return response.json();
   * };
   * ```
   */
  push(
    request: Call & { readonly changes: LocalChange[]; readonly checkpoint?: unknown },
  ): Promise<readonly PushResult[]>;
  /**
   * Calls `notify` when there may be something to pull, and gives the function that stops it. Without it, a live sync
   * polls.
   *
   * @example
   * ```ts
   * import type { Remote } from 'varve/sync';
   *
   * const subscribe: Remote['subscribe'] = (notify) => {
   *   const events = new EventSource('/api/events');
   *   events.onmessage = notify;
   *   return () => events.close();
   * };
   * ```
   */
  subscribe?(notify: () => void): () => void;
  /**
   * Stores the bytes that a document names as `{ $blob: { digest } }`. It comes before that document's push.
   *
   * @example
   * ```ts
   * import type { Remote } from 'varve/sync';
   *
   * const putBlob: Remote['putBlob'] = async ({ digest, blob, signal }) => {
   *   const response = await fetch(`/api/blobs/${encodeURIComponent(digest)}`, {
   *     method: 'PUT',
   *     body: blob,
   *     signal,
   *   });
   *   if (!response.ok) throw new Error(response.statusText);
   * };
   * ```
   */
  putBlob?(request: Call & { readonly digest: string; readonly blob: Blob }): Promise<unknown>;
  /**
   * Gives the bytes with this digest, or undefined if the server does not have them.
   *
   * @example
   * ```ts
   * import type { Remote } from 'varve/sync';
   *
   * const getBlob: Remote['getBlob'] = async ({ digest, signal }) => {
   *   const response = await fetch(`/api/blobs/${encodeURIComponent(digest)}`, { signal });
   *   if (response.status === 404) return undefined;
   *   if (!response.ok) throw new Error(response.statusText);
   *   return response.blob();
   * };
   * ```
   */
  getBlob?(request: Call & { readonly digest: string }): Promise<Blob | undefined>;
}
