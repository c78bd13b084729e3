import type { EngineEvent } from '@varve/protocol';

/** Raised when page and worker from different releases could misread each other. */
export const PROTOCOL = 2;

export type WorkerMessage =
  | EngineEvent
  /** The page speaks only once it has heard this, since messages that are sent before `expose` are lost. */
  | { readonly varve: 'ready'; readonly protocol: number }
  /** A worker has no event for its own end. It holds this Web Lock, and the page learns of its end when that comes free. */
  | { readonly varve: 'alive'; readonly lock: string };
