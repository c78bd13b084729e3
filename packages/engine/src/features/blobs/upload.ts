import { randomId, type Store } from '@varve/storage';
import {
  CatalogEdit,
  CONDEMNED,
  type CollectionRecord,
  catalogKeys,
  LEASE_MS,
  type LooseUntil,
  readCatalog,
  readCollection,
} from '../../catalog/records';
import type { Effect } from '../../write/effects';
import { aFewAtATime, chunkCount, chunkOf, digestOf, isReadable } from './chunking';
import { digests, type HeldBlob } from './ledger';

/** Stores the bytes of the blobs that a collection does not hold yet, and says where each is. Other writes go on meanwhile. */
export async function uploadBlobs(
  store: Store<readonly Effect[]>,
  name: string,
  blobs: readonly Blob[],
  checksHeld: boolean,
): Promise<[digest: string, place: string][]> {
  await aFewAtATime(new Set(blobs), async (blob) => digests.has(blob) || digests.set(blob, await digestOf(blob)));
  const wanted = [...new Map(blobs.map((blob) => [digests.get(blob) as string, blob]))];
  const held = await store.read(async (view) => {
    const tree = ((await readCollection(view, name)) as CollectionRecord | undefined)?.blobs;
    return tree
      ? view.tree<HeldBlob>(tree).getMany(
          wanted.map(([digest]) => digest),
          () => undefined,
        )
      : [];
  });
  const write = async (place: string, blob: Blob): Promise<void> => {
    for (let position = 0; position < chunkCount(blob.size); position++) {
      // Browsers keep large values in files of their own, which a later strict commit would not flush.
      await store.chunks.write(place, position, await chunkOf(blob, position), 'strict');
    }
  };
  // Storing a blob again is the way to mend a damaged copy of it.
  await aFewAtATime(wanted.entries(), async ([at, [, blob]]) => {
    const place = held[at]?.place;
    if (!place || !(checksHeld || store.chunks.damaged.has(place))) return;
    if (!(await isReadable(store.chunks, place, blob.size))) await write(place, blob);
  });
  const places = wanted.map((_, at) => held[at]?.place ?? randomId());
  const uploads = wanted.flatMap(([, blob], at) => (held[at] ? [] : [{ blob, place: places[at] }]));
  await store.maintain((view) => {
    const edit = new CatalogEdit(view);
    for (const { place } of uploads) edit.set(catalogKeys.looseChunks(place), Date.now() + LEASE_MS);
    return edit.finish();
  });
  try {
    await aFewAtATime(uploads, ({ blob, place }) => write(place, blob));
  } catch (error) {
    await aFewAtATime(uploads, ({ place }) => store.chunks.remove(place)).catch(() => undefined);
    throw error;
  }
  // A tab that slept through its lease has written chunks that nothing would ever collect.
  const leases = await store.read((view) =>
    Promise.all(uploads.map(({ place }) => readCatalog<LooseUntil>(view, catalogKeys.looseChunks(place)))),
  );
  const lapsed = uploads.filter((_, at) => (leases[at] ?? CONDEMNED) === CONDEMNED);
  await aFewAtATime(lapsed, ({ place }) => store.chunks.remove(place));
  return wanted.map(([digest], at) => [digest, places[at]]);
}
