import type { StoreSizes } from '@varve/storage';

/** Where work is cut into parts. Tests make these tiny, so that a few documents cross every boundary. */
export interface Sizes extends StoreSizes {
  /** The most documents in a batch of any kind. */
  readonly batch: number;
  /** Looks at the clock ever less often, so that a fake one can pass a month in a few steps. */
  readonly backsOff?: boolean;
}

export const DEFAULT_SIZES: Sizes = { batch: Infinity };
