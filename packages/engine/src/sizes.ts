import type { StoreSizes } from '@varve/storage';

/** Where work is cut into parts. Tests make these tiny, so that a few documents cross every boundary. */
export interface Sizes extends StoreSizes {
  /** The most documents in a batch of any kind. */
  readonly batch: number;
}

export const DEFAULT_SIZES: Sizes = { batch: Infinity };
