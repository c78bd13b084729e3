import type { View } from '@varve/storage';
import { releaseBlobs } from '../blobs/ledger';
import {
  CatalogEdit,
  type CollectionRecord,
  type Counts,
  catalogKeys,
  NO_COUNTS,
  readCatalog,
} from '../catalog/records';
import { isJournal } from '../indexes/index-kind';
import type { Model } from '../model';
import type { Table } from '../table';
import type { BatchedWrite } from './batched-write';
import { resetOf } from './effects';

/** `clear` lists the deleted ids on `changes$` up to this many, and reports a reset beyond. */
const MAX_LISTED = 10_000;

/** The keys of the readable rows. Clearing is a way out of a damaged page, so it passes over those. */
export async function readableKeys(table: Table, onlyLiving = false): Promise<string[]> {
  const found: string[] = [];
  for await (const { keys, values } of table.rows.scan(undefined, { onDamaged: () => undefined }))
    for (const [at, key] of keys.entries()) if (!onlyLiving || table.alive(values[at])) found.push(key);
  return found;
}

/** Drops a collection's rows and entries unread, and gives its record. */
export async function emptiedRecord(
  view: View,
  edit: CatalogEdit,
  record: CollectionRecord,
): Promise<CollectionRecord> {
  for (const tree of [record.tree, record.skipped, ...record.indexes.map((index) => index.tree)])
    if (tree) edit.batch.clear(tree);
  await releaseBlobs(view, edit, record.blobs);
  const key = catalogKeys.counts(record.tree);
  edit.set(key, { ...((await readCatalog<Counts>(view, key)) ?? NO_COUNTS), versions: {} } satisfies Counts);
  const indexes = record.indexes.map((index) => ({
    ...index,
    builtTo: null,
    traits: index.traits.map(() => 0),
    mayCollide: false,
  }));
  return { ...record, indexes, skipped: null, blobs: null };
}

/** Deletes every document, with no regard for links. A collection with a journal must be free of damage. */
export async function clear(write: BatchedWrite, model: Model): Promise<void> {
  const table = await write.table(model);
  const { record, view } = table;
  table.checkWritable();
  // A journal must learn of each deletion.
  if (record.indexes.some(isJournal)) return write.change(model, await readableKeys(table));
  const count = await table.rows.count();
  if (count === 0) return;
  const deleted = count <= MAX_LISTED ? await readableKeys(table) : [];
  const edit = new CatalogEdit(view);
  edit.setCollection(model.name, await emptiedRecord(view, edit, record));
  const effect = resetOf(model.name);
  const effects = [deleted.length === count ? { ...effect, deleted, reset: false } : effect];
  await write.adopt({ draft: await edit.finish(), effects });
}
