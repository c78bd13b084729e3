import { identical, type PlainObject } from '@varve/document';
import type { Batch } from '@varve/storage';
import type { IndexRecord } from '../catalog/records';
import type { Row } from '../row';
import type { Table } from '../table';
import { documentKeyOf, type ValueIndex } from './value-index';

const NO_PREFIXES: readonly string[] = [];

/** A document in the newest version, and its row. */
export interface Indexed {
  readonly document: PlainObject;
  readonly row: Row;
}

/** Writes one index's entries into a batch, and notes what the catalog must learn from them. */
export class EntryWriter {
  private readonly traits: number[];

  constructor(
    readonly index: ValueIndex,
    private readonly batch: Batch,
  ) {
    this.traits = [...index.record.traits];
  }

  /** The same record if nothing was learned. */
  get record(): IndexRecord {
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

  /** Removes all entries of documents that do not upgrade. They cannot be worked out, so the index is searched. */
  async purge(table: Table, documentKeys: ReadonlySet<string>): Promise<void> {
    if (documentKeys.size === 0) return;
    for await (const { keys, values } of table.entriesOf(this.index).scan()) {
      for (let at = 0; at < keys.length; at++) {
        if (documentKeys.has(documentKeyOf(keys[at], values[at]))) this.batch.remove(this.index.record.tree, keys[at]);
      }
    }
  }
}

/** A collection's index records, with some of them replaced. */
export function withIndexes(table: Table, replacements: readonly IndexRecord[]): IndexRecord[] {
  return table.record.indexes.map((index) => replacements.find(({ tree }) => tree === index.tree) ?? index);
}
