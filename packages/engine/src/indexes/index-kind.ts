import type { CompiledQuery, Match, PlainObject } from '@varve/document';
import type { Batch, View } from '@varve/storage';
import type { IndexRecord } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { Row, RowChange } from '../row';
import type { CommitListener } from './commit-listener';

/** A document in the newest version, and its row. Neither may be altered. */
export interface Indexed {
  readonly document: PlainObject;
  readonly row: Row;
}

/** Gathers one commit's changes to one index. */
export interface IndexWriter {
  /** Removes all that the index has of documents whose content is not known. It comes before any `change`. */
  purge(documentKeys: ReadonlySet<string>): Promise<void>;
  /** At most once for each key. `before` is what the index has. It must not throw, whatever the documents hold.
   * `rows` is given for a write, and not for a build. */
  change(key: string, before: Indexed | undefined, after: Indexed | undefined, rows?: RowChange): void;
  /** Puts the rest into the batch. Gives the index's own record unless the catalog must learn something. */
  finish(): Promise<IndexRecord>;
}

/** A result of a search. `found` gives what `withMeta()` adds. */
export interface SearchMatch extends Match<Row> {
  readonly found: () => PlainObject;
}

/** One query that an index answers in place of the planner. */
export interface Search {
  /** Documents that it has looked at. */
  readonly examined: number;
  matches(): Promise<SearchMatch[]>;
  /** The number of matches, where that is known without a read. */
  quickCount(): Promise<number | undefined>;
}

/** The keys of the documents that pass a query's filter, or undefined if finding them would read more than `most`. */
export type Narrow = (most: number) => Promise<Set<string> | undefined>;

/** Keeps a value beside a readable document. The document and its revision stay as they are. */
export type Attach = (key: string, stored: Row, name: string, value: unknown) => void;

/**
 * An index of any kind. All its state is in the tree `record.tree`, which, but for a journal, may be emptied
 * at any time and filled again from the rows. An instance outlives commits but not a change to its record, so it holds no data.
 */
export interface Index {
  readonly record: IndexRecord;
  /** Only for a journal. */
  readonly listener?: CommitListener;
  writer(collection: CollectionView, batch: Batch): IndexWriter;
  /** Throws `invalid-document` for a document that may not be written. */
  validate?(document: PlainObject): void;
  /** For `$verify`: what is wrong with the entries, if anything. */
  problem?(collection: CollectionView): Promise<string | undefined>;
  search?(collection: CollectionView, query: CompiledQuery<Row>, narrow: Narrow): Search;
  /** Answers a read that its package sends from the page. */
  read?(collection: CollectionView, request: unknown): Promise<unknown>;
  /** Carries out a write that its package sends from the page, and gives its result. It may run several times. */
  write?(collection: CollectionView, request: unknown, attach: Attach): Promise<unknown>;
  /**
   * Looks for background work on a complete index, with no turn held, so it may take long if it calls `pace`.
   * The step that it gives is then run on the latest view and committed, and it is asked again.
   */
  upkeep?(collection: CollectionView): Promise<((latest: CollectionView) => Promise<View>) | undefined>;
}

/** The `open` of an index definition from an optional package. */
export type OpenIndex = (record: IndexRecord) => Index;

/** Whether an index has been built as far as this document. */
export function covers({ record }: Index, key: string): boolean {
  return record.builtTo === null || key < record.builtTo;
}
