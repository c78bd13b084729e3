import {
  CatalogEdit,
  type CollectionRecord,
  type Counts,
  catalogKeys,
  isJournal,
  NO_COUNTS,
  readCatalog,
  treesOf,
} from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { checkWritable } from '../indexes/open-indexes';
import { type Stored, throughKeepers } from '../row-keeper';
import type { BatchedWrite } from './batched-write';
import { resetOf } from './effects';

/** `clear` lists the deleted ids on `changes$` up to this many, and reports a reset beyond. */
const MAX_LISTED = 10_000;

/** The keys of the readable rows. Clearing is a way out of a damaged page, so it passes over those. */
export async function readableKeys(collection: CollectionView, onlyLiving = false): Promise<string[]> {
  const found: string[] = [];
  for await (const { keys, values } of collection.rows.scan(undefined, { onDamaged: () => undefined }))
    for (const [at, key] of keys.entries()) if (!onlyLiving || collection.alive(values[at])) found.push(key);
  return found;
}

/** Drops a collection's rows and entries unread, and gives its record. */
export async function emptiedRecord(
  { keepers }: DeclaredCollection,
  stored: Stored,
  edit: CatalogEdit,
): Promise<CollectionRecord> {
  const record = await throughKeepers(keepers, stored, (keeper, each) => keeper.release(each, edit));
  for (const tree of treesOf(record)) if (tree) edit.batch.clear(tree);
  const key = catalogKeys.counts(record.tree);
  edit.set(key, { ...((await readCatalog<Counts>(stored.view, key)) ?? NO_COUNTS), versions: {} } satisfies Counts);
  const indexes = record.indexes.map((index) => ({
    ...index,
    builtTo: null,
    traits: index.traits.map(() => 0),
    mayCollide: false,
  }));
  return { ...record, indexes, skipped: null };
}

/** Deletes every document, with no regard for links. A collection with a journal must be free of damage. */
export async function clear(write: BatchedWrite, declared: DeclaredCollection): Promise<void> {
  const collection = await write.open(declared);
  const { record, view } = collection;
  checkWritable(collection);
  // A journal must learn of each deletion.
  if (record.indexes.some(isJournal)) return write.change(declared, await readableKeys(collection));
  const count = await collection.rows.count();
  if (count === 0) return;
  const deleted = count <= MAX_LISTED ? await readableKeys(collection) : [];
  const edit = new CatalogEdit(view);
  edit.setCollection(declared.name, await emptiedRecord(declared, collection, edit));
  const effect = resetOf(declared.name);
  const effects = [deleted.length === count ? { ...effect, deleted, reset: false } : effect];
  await write.adopt({ draft: await edit.finish(), effects });
}
