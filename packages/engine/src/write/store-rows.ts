import { identical } from '@varve/document';
import { type CatalogEdit, type CollectionRecord, type Counts, catalogKeys, tally } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import { type RowChange, versionOf } from '../row';
import { throughKeepers } from '../row-keeper';

/** Puts changed rows and their counts into an edit, by way of the keepers. Gives the collection's record as it must then be. */
export async function storeRows(
  collection: CollectionView,
  changes: Map<string, RowChange>,
  edit: CatalogEdit,
  { counts, nextId = counts.nextId, areValid }: { counts: Counts; nextId?: number; areValid: boolean },
): Promise<CollectionRecord> {
  const record = await throughKeepers(collection.declared.keepers, collection, (keeper, stored) =>
    keeper.follow(stored, changes, edit, areValid),
  );
  const versions = { ...counts.versions };
  for (const change of changes.values()) {
    const { stored, value } = change;
    if (stored || value) edit.batch.add(record.tree, change);
    if (stored) tally(versions, versionOf(stored), -1);
    if (value) tally(versions, versionOf(value), 1);
  }
  if (!identical({ versions, nextId }, counts))
    edit.set(catalogKeys.counts(record.tree), { versions, nextId } satisfies Counts);
  return record;
}
