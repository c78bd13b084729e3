import { standingOf } from '../catalog/compare';
import { upgradedRecord } from '../catalog/reconcile';
import { CatalogEdit, type CollectionRecord, isJournal, readCollection } from '../catalog/records';
import { findDamage, mend } from '../damage/mend';
import type { DeclaredCollection } from '../declared-collection';
import { restartIndexes } from '../indexes/build';
import { checkWritable } from '../indexes/open-indexes';
import type { BatchedWrite } from '../write/batched-write';
import { clear, emptiedRecord } from '../write/clear';
import { resetOf } from '../write/effects';

/** Empties a collection, whatever its state. Its indexes are built afterwards, which is quicker and needs no upgrade now. */
export async function emptyForRestore(write: BatchedWrite, declared: DeclaredCollection): Promise<void> {
  const view = write.draft;
  const record = (await readCollection(view, declared.name)) as CollectionRecord | undefined;
  if (!record) return;
  const stored = { name: declared.name, view, record };
  // Documents that are about to go need no new ids, and may not be able to get them.
  const needsIds = standingOf(declared, record) === 'new-ids';
  if (!needsIds) checkWritable(await write.open(declared));
  if (!needsIds && record.indexes.some(isJournal)) {
    // A backup lacks what was damaged when it was made. That must not be taken for deleted.
    const damage = await findDamage(view, record);
    const broken = new Set((await Promise.all(declared.keepers.map((keeper) => keeper.brokenRows(stored)))).flat());
    if (damage || broken.size > 0)
      await mend(write, declared.name, declared, declared.keepers, { errors: [], ranges: [], ...damage, broken });
    await clear(write, declared);
  } else {
    const edit = new CatalogEdit(view);
    const emptied = await emptiedRecord(declared, stored, edit);
    edit.setCollection(declared.name, needsIds ? await upgradedRecord(edit, declared, emptied, false) : emptied);
    await write.adopt({ draft: await edit.finish(), effects: [] });
  }
  const trees = (await write.open(declared)).record.indexes.map(({ tree }) => tree);
  const draft = await restartIndexes(write.draft, declared.name, trees);
  await write.adopt({ draft, effects: [resetOf(declared.name)] });
}
