import type { StoreSizes } from '@varve/storage';

/** Where work is cut into parts. Tests make these tiny, so that a few documents cross every boundary. */
export interface Sizes extends StoreSizes {
  /** The most documents in a batch of any kind. */
  readonly batch: number;
  /** A large write moves its documents from memory into staged pages whenever it has this many bytes of them. */
  readonly spill: number;
}

export const DEFAULT_SIZES: Sizes = { batch: Infinity, spill: 8 * 1024 * 1024 };
