import type { PlainObject } from '@varve/document';
import type { CollectionView } from '../../collection-view';
import type { Index } from '../../indexes/index-kind';

/** A document that a ranking has found. Lower ranks come first. */
export interface Hit {
  readonly key: string;
  readonly rank: number;
}

/** One search, as of one view. */
export interface Ranking {
  /**
   * Every hit, each once, the best first and ties by key, in batches of any size. An approximate ranking may be
   * out of order between batches. `wanted` is how many are likely to be taken. `only` names the sole candidates.
   */
  hits(wanted: number, only?: ReadonlySet<string>): AsyncIterable<readonly Hit[]>;
  /** The number of hits, if that is quicker than listing them. */
  count?(): Promise<number>;
  /** What `withMeta()` adds for a hit. */
  describe(hit: Hit, document: PlainObject): PlainObject;
}

/** An index that orders documents by how well they fit an input. Its `search` is `rankedSearch`. */
export interface RankedIndex extends Index {
  /** Only asked of a complete index. It throws `invalid-query` for a bad input or option. */
  rank(collection: CollectionView, input: unknown, options: PlainObject): Promise<Ranking>;
}
