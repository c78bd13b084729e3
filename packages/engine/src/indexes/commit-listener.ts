import type { Batch, Tree, View } from '@varve/storage';
import type { CollectionRecord } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { Row, RowChange } from '../row';

/** A collection whose damaged documents are being given up. */
export interface Mending {
  readonly damaged: View;
  readonly record: CollectionRecord;
  /** The rows that are left. */
  readonly rows: Tree<Row>;
  /** Whether a document under this key, if there was one, may be among those given up. */
  isLost(key: string): boolean;
  /** For each value that the listener still holds with `holdValue`. It gives it as it is to be stored. */
  keep<Value>(value: Value): Value;
  /** Whole commits may be missing too. */
  readonly isSalvaged: boolean;
}

/** What one commit does to a collection. */
export interface Commit {
  /** Undefined for a document that was there before the listener, or that is among the `revived`. */
  readonly changes: ReadonlyMap<string, RowChange | undefined>;
  /** Documents that were set aside, and now upgrade or are written over. */
  readonly revived: ReadonlySet<string>;
}

/** Hears of every change to a collection, and keeps a journal of its own in the same commits. */
export interface CommitListener {
  onCommit(collection: CollectionView, commit: Commit, batch: Batch): Promise<void>;
  /** For each of these expired documents, whether it must not be purged yet. */
  retains(collection: CollectionView, keys: readonly string[]): Promise<boolean[]>;
  /** Writes the journal anew from what is readable of it. A lost document must not look deleted. */
  mend(mending: Mending, batch: Batch): Promise<void>;
  /** Throws if the documents must not be given new ids. */
  checkNewIds(view: View): Promise<void>;
  /** Answers a read that its package sends from the page. */
  read(collection: CollectionView, request: unknown): Promise<unknown>;
}
