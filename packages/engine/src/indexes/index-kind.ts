import type { PlainObject } from '@varve/document';
import type { Batch, Tree, View } from '@varve/storage';
import type { CollectionRecord, IndexRecord } from '../catalog/records';
import type { Row } from '../row';
import type { Table } from '../table';
import type { Mutation } from '../write/mutation';
import type { RowChange } from '../write/unique';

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

/** A document that a ranking has found. Lower ranks come first. */
export interface Hit {
  readonly key: string;
  readonly rank: number;
}

/** One search, as of one table. */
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

/** A collection whose damaged documents are being given up. */
export interface Mending {
  readonly damaged: View;
  readonly record: CollectionRecord;
  /** The rows that are left. */
  readonly rows: Tree<Row>;
  /** Whether a document under this key, if there was one, may be among those given up. */
  isLost(key: string): boolean;
  /** Counts the blobs in a value that the index holds with `holdBlobs`, and gives it as it is to be stored. */
  keepBlobs<Value>(value: Value): Value;
  /** Whole commits may be missing too. */
  readonly isSalvaged: boolean;
}

/**
 * An index of any kind. All its state is in the tree `record.tree`, which, but for a journal, may be emptied
 * at any time and filled again from the rows. An instance outlives commits but not a change to its record, so it holds no data.
 */
export interface Index {
  readonly record: IndexRecord;
  writer(table: Table, batch: Batch): IndexWriter;
  /** Throws `invalid-document` for a document that may not be written. */
  validate?(document: PlainObject): void;
  /** For each of these expired documents, whether it must not be purged yet. */
  retains?(table: Table, keys: readonly string[]): Promise<boolean[]>;
  /** A journal writes itself anew from what is readable of it. A lost document must not look deleted. */
  mend?(mending: Mending, batch: Batch): Promise<void>;
  /** Throws if the documents must not be given new ids. */
  checkNewIds?(view: View): Promise<void>;
  /** For `$verify`: what is wrong with the entries, if anything. */
  problem?(table: Table): Promise<string | undefined>;
  /** Only asked of a complete index. It throws `invalid-query` for a bad input or option. */
  rank?(table: Table, input: unknown, options: PlainObject): Promise<Ranking>;
  /** Answers a read that its package sends from the page. */
  read?(table: Table, request: unknown): Promise<unknown>;
  /** Carries out a write that its package sends from the page, and gives its result. It may run several times. */
  write?(mutation: Mutation, request: unknown): Promise<unknown>;
  /**
   * Looks for background work on a complete index, with no turn held, so it may take long if it calls `pace`.
   * The step that it gives is then run on the latest table and committed, and it is asked again.
   */
  upkeep?(table: Table): Promise<((latest: Table) => Promise<View>) | undefined>;
}

/** The `open` of an index definition from an optional package. */
export type OpenIndex = (record: IndexRecord) => Index;

/** A journal records what happened, which the rows cannot tell. So it is filled once, and never emptied. */
export function isJournal({ kind }: Pick<IndexRecord, 'kind'>): boolean {
  return kind === 'journal';
}

/** Those of these expired documents that some index still needs. */
export async function retained(table: Table, keys: readonly string[]): Promise<Set<string>> {
  const verdicts = await Promise.all(table.indexes.map((index) => index.retains?.(table, keys)));
  return new Set(keys.filter((_, at) => verdicts.some((each) => each?.[at])));
}

/** Whether an index has been built as far as this document. */
export function covers({ record }: Index, key: string): boolean {
  return record.builtTo === null || key < record.builtTo;
}
