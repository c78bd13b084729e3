import type { PeerName } from './page/peers/names';

/** Peers that are timed side by side, at one size. */
export interface Heat {
  readonly peers: readonly PeerName[];
  readonly documents: number;
}

/** How much a benchmark does. */
export interface RunSize {
  readonly documents: number;
  readonly runs: number;
}
