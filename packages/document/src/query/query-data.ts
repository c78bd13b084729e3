import type { Reader } from '../filter/condition';

export type Direction = 'asc' | 'desc';

export interface SortOptions {
  /** Where null and missing values go. By default they are the lowest: first ascending, last descending. */
  readonly nulls?: 'first' | 'last';
  /** Orders strings as a language does, with any option of `Intl.Collator`. */
  readonly collation?: { readonly locale: string } & Intl.CollatorOptions;
}

export interface SortKey extends SortOptions {
  readonly path: string;
  readonly direction?: Direction;
}

/** A place in a sort order: values for its leading keys, or one document. */
export interface Cursor {
  readonly values: readonly unknown[];
  readonly inclusive: boolean;
}

/** A search of a text or vector index. Only that index can tell what `input` and `options` mean. */
export interface RankStep {
  readonly kind: string;
  /** Its name or its path. Missing if there is only one. */
  readonly index?: unknown;
  readonly input: unknown;
  readonly options?: unknown;
}

/** A query as plain data. Its steps run in the order of these fields. */
export interface QueryData {
  readonly where?: readonly unknown[];
  readonly ranks?: readonly RankStep[];
  /** Unites the best `depth` of each search, where otherwise a result must be found by all. */
  readonly fusion?: { readonly depth: number };
  readonly orderBy?: readonly SortKey[];
  readonly start?: Cursor;
  readonly end?: Cursor;
  readonly distinct?: readonly string[];
  readonly offset?: number;
  readonly limit?: number;
  readonly limitToLast?: number;
  readonly select?: readonly string[];
  readonly omit?: readonly string[];
  /** Links to load for each result, each with the query that its documents pass through. */
  readonly include?: readonly { readonly link: string; readonly query: QueryData }[];
  /** Holds the paths that `pluck`, an aggregate or a grouping reads, since they may lead through links. */
  readonly reads?: unknown;
  /** The engine's readers for the paths through links, as of one moment. */
  readonly joined?: ReadonlyMap<string, Reader<unknown>>;
  readonly withMeta?: boolean;
  /** The index to use, or null to use none. */
  readonly hint?: string | null;
}
