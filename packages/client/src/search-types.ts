import type { Meta } from '@varve/schema';

export interface SearchOptions {
  /** Needed only if the collection has several text indexes. */
  readonly index?: string;
  /** Whether a document needs all the words, which is the default, or any. */
  readonly match?: 'all' | 'any';
  /** Whether words also match the start of longer ones. `last` is for search as you type. */
  readonly prefix?: boolean | 'last';
  /** Edits allowed in a word: 1, 2, or `auto` for more in longer words. */
  readonly typos?: 0 | 1 | 2 | 'auto';
  /** Whether words that sound alike match. The index needs a `phonetic` option. */
  readonly phonetic?: boolean;
}

export interface NearestOptions {
  /** Compares with every vector, so the result is not approximate. */
  readonly exact?: boolean;
  /** Clusters to look in. More find more of the true neighbours, and take longer. */
  readonly probes?: number;
  readonly maxDistance?: number;
}

/** Where a search's words stand in one string of a document, in UTF-16 units. */
export interface TextMatch {
  /** With the positions of any arrays in it. */
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/** What `withMeta()` gives. */
export interface ResultMeta extends Meta {
  /** From `search` or `fuse`. Higher is better. */
  score?: number;
  /** From `search`. */
  matches?: TextMatch[];
  /** From `nearest`. */
  distance?: number;
  /** Through `optimistic`: whether the document is shown with a write that is not stored yet. */
  pending?: boolean;
}
