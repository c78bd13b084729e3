import { CATALOG, type View } from '@varve/storage';
import {
  CatalogEdit,
  CONDEMNED,
  catalogKeys,
  FREED,
  type LooseUntil,
  listCatalog,
  liveCollections,
} from '../../catalog/records';
import type { CollectionStore } from '../../collection-store';
import { aFewAtATime } from './chunking';
import type { HeldBlob } from './ledger';

const RETRY_MS = 5000;

async function looseBlobs(view: View): Promise<{ place: string; until: LooseUntil }[]> {
  const places = await listCatalog(view, catalogKeys.looseChunks(''));
  const times = await view.tree<LooseUntil>(CATALOG).getMany(places.map(catalogKeys.looseChunks));
  return places.map((place, at) => ({ place, until: times[at] as LooseUntil }));
}

/** Deletes the chunks that no document holds or waits for. Gives the time at which there may be more. */
export async function sweepBlobs({ store }: CollectionStore): Promise<number> {
  const soonest = async (): Promise<number> =>
    (await looseBlobs(store.view)).reduce((time, { until }) => Math.min(time, until), Infinity);
  if ((await soonest()) > Date.now()) return soonest();
  if (await store.leases.isAnyHeld()) return Date.now() + RETRY_MS;
  const { due, commit } = await store.write(async (view) => {
    const edit = new CatalogEdit(view);
    const places = (await looseBlobs(view)).filter(({ until }) => until <= Date.now()).map(({ place }) => place);
    for (const place of places) edit.set(catalogKeys.looseChunks(place), CONDEMNED);
    const result = { due: places, commit: view.head.commit };
    // A read that is older than a checkpoint starts again when it finds something gone, so that must come first.
    return { draft: await edit.finish(), result, isEssential: true, isCheckpoint: true };
  });
  if (store.view.head.checkpoint <= commit) return soonest();
  // A snapshot that is being exported may still hold them.
  if (await store.leases.isAnyHeld()) return Date.now() + RETRY_MS;
  await aFewAtATime(due, (place) => store.chunks.remove(place));
  await store.maintain((view) => {
    const edit = new CatalogEdit(view);
    for (const place of due) edit.remove(catalogKeys.looseChunks(place));
    return edit.finish();
  }, true);
  return soonest();
}

/** Marks the chunks that nothing lists any more as free. */
export function freeStrayChunks({ store }: CollectionStore): Promise<void> {
  return store.maintain(async (view) => {
    const places = await store.chunks.places();
    for (const { place } of await looseBlobs(view)) places.delete(place);
    for (const [, { blobs }] of await liveCollections(view))
      for await (const { values } of blobs ? view.tree<HeldBlob>(blobs).scan() : [])
        for (const { place } of values) places.delete(place);
    const edit = new CatalogEdit(view);
    for (const place of places) edit.set(catalogKeys.looseChunks(place), FREED);
    return edit.finish();
  });
}
