import type { VarveError } from '@varve/document';
import { type ErrorEnvelope, toEnvelope } from '@varve/protocol';
import { FREED, type HeldBlob } from '../blobs/ledger';
import { CatalogEdit, type CollectionRecord, catalogKeys, listCatalog, liveCollections } from '../catalog/records';
import { explainDamage } from '../explain-error';
import { restartIndexes } from '../indexes/build';
import { isJournal } from '../indexes/index-kind';
import type { Workspace } from '../workspace';
import { BatchedWrite } from '../write/batched-write';
import { netEffects, resetOf } from '../write/effects';
import { damagedIndexes, findDamage, mend } from './mend';

/** Mends every damaged collection that `isWanted`, and says what that has cost. After a salvage, that is all of them. */
export async function mendAll(
  { store, models }: Workspace,
  write: BatchedWrite,
  isWanted: (name: string, record: CollectionRecord) => boolean,
): Promise<VarveError[]> {
  const { salvage } = store;
  const losses = [...(salvage?.damage ?? [])];
  await write.adopt({ draft: await store.strays.rebuildBranches(write.draft), effects: [] });
  for (const [name, record] of await liveCollections(write.draft)) {
    const [view, model] = [write.draft, models.get(name)];
    // Only code that knows a journal can keep damage out of it.
    if (!isWanted(name, record) || (!salvage && !model && record.indexes.some(isJournal))) continue;
    const damage = await findDamage(view, record);
    if (!damage && !salvage) {
      const trees = await damagedIndexes(view, record);
      if (trees.length > 0)
        await write.adopt({ draft: await restartIndexes(view, name, trees), effects: [resetOf(name)] });
      continue;
    }
    for (const error of damage?.errors ?? []) losses.push(await explainDamage(view, error, false));
    await mend(write, name, model, { errors: [], ranges: [], ...damage, isSalvaged: !!salvage });
  }
  return losses;
}

/** Gives back the room of the pages and chunks that only damaged records led to. */
export async function freeStrays(workspace: Workspace): Promise<void> {
  const { store } = workspace;
  await store.strays.deletePages(store.view);
  await workspace.maintain(async (view) => {
    const places = await store.strays.chunkPlaces();
    for (const place of await listCatalog(view, catalogKeys.looseBlob(''))) places.delete(place);
    for (const [, { blobs }] of await liveCollections(view))
      for await (const { values } of blobs ? view.tree<HeldBlob>(blobs).scan() : [])
        for (const { place } of values) places.delete(place);
    const edit = new CatalogEdit(view);
    for (const place of places) edit.set(catalogKeys.looseBlob(place), FREED);
    return edit.finish();
  });
}

/** Gives up all that cannot be read, in one commit, and says what that was. */
export async function discardDamaged(workspace: Workspace): Promise<ErrorEnvelope[]> {
  const { store } = workspace;
  // Damage that takes a salvage is met now, so that the page can turn to one.
  await store.read((view) => listCatalog(view, ''));
  const losses = await store.write(async (view, spill) => {
    const write = new BatchedWrite(view, Date.now(), spill);
    const result = await mendAll(workspace, write, () => true);
    const note = netEffects(write.effects);
    return { draft: write.draft, result, note, durability: 'strict', isCheckpoint: true, isRescue: !!store.salvage };
  });
  // The damage is gone either way.
  await freeStrays(workspace).catch(() => undefined);
  return losses.map(toEnvelope);
}
