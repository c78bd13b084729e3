import type { VarveError } from '@varve/document';
import { type ErrorEnvelope, toEnvelope } from '@varve/protocol';
import { type CollectionRecord, isJournal, listCatalog, liveCollections } from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import { explainDamage } from '../explain-error';
import type { ReadContext } from '../feature';
import { restartIndexes } from '../indexes/build';
import { BatchedWrite } from '../write/batched-write';
import { netEffects, resetOf } from '../write/effects';
import { damagedIndexes, findDamage, mend } from './mend';

/** Mends every damaged collection that `isWanted`, and says what that has cost. After a salvage, that is all of them. */
export async function mendAll(
  collections: CollectionStore,
  write: BatchedWrite,
  isWanted: (name: string, record: CollectionRecord) => boolean,
): Promise<VarveError[]> {
  const { store, keepers } = collections;
  const { salvage } = store;
  const losses = [...(salvage?.damage ?? [])];
  await write.adopt({ draft: await store.strays.rebuildBranches(write.draft), effects: [] });
  for (const [name, record] of await liveCollections(write.draft)) {
    const [view, declared] = [write.draft, collections.find(name)];
    // Only code that knows a journal can keep damage out of it.
    if (!isWanted(name, record) || (!salvage && !declared && record.indexes.some(isJournal))) continue;
    const damage = await findDamage(view, record);
    if (!damage && !salvage) {
      const trees = await damagedIndexes(view, record);
      if (trees.length > 0)
        await write.adopt({ draft: await restartIndexes(view, name, trees), effects: [resetOf(name)] });
      continue;
    }
    for (const error of damage?.errors ?? []) losses.push(await explainDamage(view, error, false));
    await mend(write, name, declared, keepers, { errors: [], ranges: [], ...damage, isSalvaged: !!salvage });
  }
  return losses;
}

/** Gives back the room of the pages and chunks that only damaged records led to. */
export async function freeStrays({ store }: CollectionStore, { features }: ReadContext): Promise<void> {
  await store.strays.deletePages(store.view);
  for (const feature of features) await feature.afterRepair?.();
}

/** Gives up all that cannot be read, in one commit, and says what that was. */
export async function discardDamaged(collections: CollectionStore, context: ReadContext): Promise<ErrorEnvelope[]> {
  const { store } = collections;
  // Damage that takes a salvage is met now, so that the page can turn to one.
  await store.read((view) => listCatalog(view, ''));
  const losses = await store.write(async (view, spill) => {
    const write = new BatchedWrite(view, Date.now(), spill);
    const result = await mendAll(collections, write, () => true);
    const note = netEffects(write.effects);
    return { draft: write.draft, result, note, durability: 'strict', isCheckpoint: true, isRescue: !!store.salvage };
  });
  // The damage is gone either way.
  await freeStrays(collections, context).catch(() => undefined);
  return losses.map(toEnvelope);
}
