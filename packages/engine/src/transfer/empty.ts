import { isReadable } from '../blobs/chunking';
import { standingOf } from '../catalog/compare';
import { upgradedRecord } from '../catalog/reconcile';
import { CatalogEdit, type CollectionRecord, readCollection } from '../catalog/records';
import { findDamage, mend, withBrokenBlobs } from '../damage/mend';
import { restartIndexes } from '../indexes/build';
import { isJournal } from '../indexes/index-kind';
import type { Model } from '../model';
import type { Workspace } from '../workspace';
import type { BatchedWrite } from '../write/batched-write';
import { clear, emptiedRecord } from '../write/clear';
import { resetOf } from '../write/effects';

/** Empties a collection, whatever its state. Its indexes are built afterwards, which is quicker and needs no upgrade now. */
export async function emptyForRestore({ store }: Workspace, write: BatchedWrite, model: Model): Promise<void> {
  const view = write.draft;
  const record = (await readCollection(view, model.name)) as CollectionRecord;
  // Documents that are about to go need no new ids, and may not be able to get them.
  const needsIds = standingOf(model, record) === 'new-ids';
  if (!needsIds) (await write.table(model)).checkWritable();
  if (!needsIds && record.indexes.some(isJournal)) {
    // A backup lacks what was damaged when it was made. That must not be taken for deleted.
    const damage = await findDamage(view, record);
    const broken = await withBrokenBlobs(view, record, (place, size) => isReadable(store.chunks, place, size));
    if (damage || broken.size > 0) await mend(write, model.name, model, { errors: [], ranges: [], ...damage, broken });
    await clear(write, model);
  } else {
    const edit = new CatalogEdit(view);
    const emptied = await emptiedRecord(view, edit, record);
    edit.setCollection(model.name, needsIds ? await upgradedRecord(edit, model, emptied, false) : emptied);
    await write.adopt({ draft: await edit.finish(), effects: [] });
  }
  const trees = (await write.table(model)).record.indexes.map(({ tree }) => tree);
  const draft = await restartIndexes(write.draft, model.name, trees);
  await write.adopt({ draft, effects: [resetOf(model.name)] });
}
