import type { View } from '@varve/storage';
import { CatalogEdit } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import { nextRow, rowChange } from '../row';
import { throughKeepers } from '../row-keeper';

/**
 * Has the keepers hold a value that is no document, such as one in a journal, and let go of another. It gives `taken`
 * as it is to be stored.
 */
export async function holdValue<Value>(
  collection: CollectionView,
  taken: Value,
  released?: unknown,
): Promise<{ readonly draft: View; readonly stored: Value }> {
  const edit = new CatalogEdit(collection.view);
  const [before, after] = [released, taken].map((value) => nextRow({ value }, 0, undefined, 0));
  const changes = new Map([['', rowChange('', before, after)]]);
  const record = await throughKeepers(collection.declared.keepers, collection, (keeper, stored) =>
    keeper.follow(stored, changes, edit, false),
  );
  if (record !== collection.record) edit.setCollection(collection.name, record);
  return { draft: await edit.finish(), stored: changes.get('')?.value?.[0].value as Value };
}
