import type { ErrorEnvelope, Parcel } from '@varve/protocol';
import type { LocalChange, PullResult, PushResult, RemoteDocument } from './contract';

/** What the worker asks of the page's `Remote`. */
export type Question =
  | { readonly method: 'pull'; readonly collection: string; readonly checkpoint: unknown; readonly limit: number }
  | {
      readonly method: 'push';
      readonly collection: string;
      readonly checkpoint: unknown;
      readonly changes: LocalChange[];
    }
  | { readonly method: 'putBlob'; readonly collection: string; readonly digest: string; readonly blob: Blob }
  | { readonly method: 'getBlob'; readonly collection: string; readonly digest: string; readonly size: number }
  /** It is answered when there may be something to pull. */
  | { readonly method: 'news' };

/** A document that has passed the page's checks. `fault` says why its content could not be taken along. */
export type Checked = RemoteDocument & { readonly fault?: string };

export interface Answers {
  pull: Omit<PullResult, 'changes'> & { readonly changes: Parcel };
  push: readonly (
    | (Exclude<PushResult, { conflict: unknown }> & Pick<Checked, 'fault'>)
    | { readonly conflict: Checked }
  )[];
  /** Why the blob is refused, if it is. */
  putBlob: string | undefined;
  getBlob: Blob | undefined;
  news: undefined;
}

/** Emitted beside the sync's status. Without a question, the one with this name is no longer wanted. */
export interface Asking {
  readonly asks: string;
  readonly question?: Question;
}

export interface Answering {
  readonly command: 'answer';
  readonly to: string;
  readonly value?: unknown;
  readonly error?: ErrorEnvelope;
}
