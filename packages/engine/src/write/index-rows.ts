import type { PlainObject } from '@varve/document';
import { PACE_EVERY, pace } from '@varve/storage';
import { emptyIndex } from '../catalog/reconcile';
import { type CatalogEdit, type CollectionRecord, type IndexRecord, withIndexes } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import { EXPIRY_SPEC, ExpiryIndex } from '../expiry/expiry-index';
import { covers, type Indexed } from '../indexes/index-kind';
import { indexesOf } from '../indexes/open-indexes';
import { type Row, type RowChange, versionOf } from '../row';

/** Brings a collection's indexes up to date with one set of changed rows. */
export class RowIndexing {
  /** The changed documents whose present entries are not known: they do not upgrade, or a build skipped them. */
  private readonly unindexed = new Set<string>();

  constructor(
    private readonly collection: CollectionView,
    private readonly changes: ReadonlyMap<string, RowChange>,
    private readonly edit: CatalogEdit,
  ) {}

  /** It comes before all else. */
  async findUnindexed(): Promise<void> {
    const { indexedVersion, record, view } = this.collection;
    const old = [...this.changes.values()].filter(({ stored }) => stored && versionOf(stored) < indexedVersion);
    const skipped = record.skipped ? await view.tree(record.skipped).getMany(old.map(({ key }) => key)) : [];
    for (const [at, { key, stored }] of old.entries()) {
      if (record.skipped && skipped[at]) this.edit.batch.remove(record.skipped, key);
      if (skipped[at] || !this.collection.indexed(key, stored as Row)) this.unindexed.add(key);
      if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
    }
  }

  /** What the indexes have of a document now. */
  readonly before = ({ key, stored }: RowChange): Indexed | undefined =>
    stored && !this.unindexed.has(key)
      ? { document: this.collection.indexed(key, stored) as PlainObject, row: stored }
      : undefined;

  /** Writes the entries, and gives the collection's record with what it must learn from them. */
  async finish(record: CollectionRecord, setsExpiry: boolean): Promise<CollectionRecord> {
    const { collection, edit, unindexed } = this;
    const added = setsExpiry && !collection.expiry ? [new ExpiryIndex(await emptyIndex(edit, EXPIRY_SPEC, false))] : [];
    const indexes = [...indexesOf(collection), ...added];
    const writers = indexes.map((index) => index.writer(collection, edit.batch));
    for (const writer of unindexed.size > 0 ? writers : []) await writer.purge(unindexed);
    let { skipped } = record;
    let handled = 0;
    for (const change of this.changes.values()) {
      const { key, stored, value: row } = change;
      if (!stored && !row) continue;
      // A restored row is upgraded only for an index that has come as far as it.
      const isWanted =
        row && (versionOf(row) === collection.indexedVersion || indexes.some((index) => covers(index, key)));
      const document = isWanted && collection.indexed(key, row);
      const after = document ? { document, row } : undefined;
      if (isWanted && !document) {
        skipped ??= await edit.newTree('i');
        edit.batch.insert(skipped, key, 1);
      }
      const before = this.before(change);
      for (let at = 0; at < writers.length; at++)
        if (covers(indexes[at], key)) writers[at].change(key, before, after, change);
      if (++handled % PACE_EVERY === 0) await pace();
    }
    const finished: IndexRecord[] = [];
    for (const writer of writers) finished.push(await writer.finish());
    if (skipped === record.skipped && finished.every((index) => record.indexes.includes(index))) return record;
    const learned = withIndexes(record, finished);
    return { ...learned, skipped, indexes: [...learned.indexes, ...added.map((index) => index.record)] };
  }
}
