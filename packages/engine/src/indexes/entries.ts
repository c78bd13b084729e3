import { identical, type PlainObject } from '@varve/document';
import type { Batch } from '@varve/storage';
import type { IndexRecord } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { Row } from '../row';
import { documentKeyOf } from './entry-key';
import type { Indexed, IndexWriter } from './index-kind';

const NO_PREFIXES: readonly string[] = [];

/** Writes one value index's entries into a batch, and notes what the catalog must learn from them. */
export class EntryWriter implements IndexWriter {
  private readonly traits: number[];

  constructor(
    private readonly index: {
      readonly record: IndexRecord;
      prefixes(document: PlainObject, row: Row, traits?: number[]): string[];
    },
    private readonly collection: CollectionView,
    private readonly batch: Batch,
  ) {
    this.traits = [...index.record.traits];
  }

  async finish(): Promise<IndexRecord> {
    const { record } = this.index;
    return identical(this.traits, record.traits) ? record : { ...record, traits: this.traits };
  }

  change(key: string, before: Indexed | undefined, after: Indexed | undefined): void {
    const { index, batch } = this;
    const { tree } = index.record;
    const added = after ? index.prefixes(after.document, after.row, this.traits) : NO_PREFIXES;
    const removed = before && new Set(index.prefixes(before.document, before.row));
    for (const prefix of added) if (!removed?.delete(prefix)) batch.insert(tree, prefix + key, key.length);
    for (const prefix of removed ?? NO_PREFIXES) batch.remove(tree, prefix + key);
  }

  /** The entries cannot be worked out, so the index is searched. */
  async purge(documentKeys: ReadonlySet<string>): Promise<void> {
    for await (const { keys, values } of this.collection.entriesOf(this.index).scan()) {
      for (let at = 0; at < keys.length; at++) {
        if (documentKeys.has(documentKeyOf(keys[at], values[at]))) this.batch.remove(this.index.record.tree, keys[at]);
      }
    }
  }
}
