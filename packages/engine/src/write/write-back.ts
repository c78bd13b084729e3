import type { View } from '@varve/storage';
import { CatalogEdit } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import { type RowChange, rowChange, upgradedRow, versionOf } from '../row';
import { storeRows } from './store-rows';

/**
 * Stores those of the documents that are still old in their newest version, and gives how many. Readers
 * cannot tell: revisions and times stay, and the indexes already reflect the newest version.
 */
export async function storeUpgraded(
  collection: CollectionView,
  keys: readonly string[],
): Promise<{ draft: View; result: number }> {
  const { declared, record, view } = collection;
  const { number } = declared.newest;
  const edit = new CatalogEdit(view);
  // A skipped document must stay old until it has been indexed, or later writes would trust its entries.
  const skipped = record.skipped ? await view.tree(record.skipped).getMany(keys) : [];
  const changes = new Map<string, RowChange>();
  for (const [at, row] of (await collection.rows.getMany(keys)).entries()) {
    const document = row && versionOf(row) < number && !skipped[at] && declared.upgrades.readable(keys[at], row);
    const upgraded = document && upgradedRow(declared.upgrades.keepingPocket(row, document), number, row);
    if (upgraded) changes.set(keys[at], rowChange(keys[at], row, upgraded));
  }
  const kept = await storeRows(collection, changes, edit, { counts: await collection.counts(), areValid: true });
  if (kept !== record) edit.setCollection(declared.name, kept);
  return { draft: await edit.finish(), result: changes.size };
}
