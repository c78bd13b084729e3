import type { MigrationSummary, Progress } from '@varve/protocol';
import { justAfter, PACE_EVERY, pace } from '@varve/storage';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { versionOf } from '../row';
import { storeUpgraded } from '../write/write-back';

const MAX_BATCH = 8192;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

function oldDocuments(collection: CollectionView): Promise<number> {
  return collection.countOlderThan(collection.declared.newest.number);
}

/** The next old documents from a key on, upgraded in memory so that the write that stores them is short. */
async function nextOld(
  collection: CollectionView,
  start: string,
): Promise<{ keys: string[]; failed: number; next?: string }> {
  const { declared } = collection;
  const most = await collection.documentsIn(MAX_BATCH_SIZE, MAX_BATCH);
  const found: string[] = [];
  let failed = 0;
  if ((await oldDocuments(collection)) === 0) return { keys: found, failed };
  for await (const { keys, values } of collection.rows.scan({ start })) {
    for (const [at, row] of values.entries()) {
      if (versionOf(row) >= declared.newest.number) continue;
      if (declared.upgrades.readable(keys[at], row)) found.push(keys[at]);
      else failed++;
      if (found.length + failed === most) return { keys: found, failed, next: justAfter(keys[at]) };
      if ((found.length + failed) % PACE_EVERY === 0) await pace();
    }
  }
  return { keys: found, failed };
}

export function writeBack(
  collections: CollectionStore,
  declared: DeclaredCollection,
  keys: readonly string[],
): Promise<number> {
  return collections.write(async (view) => storeUpgraded(await CollectionView.open(declared, view), keys));
}

/**
 * Stores every old document in its newest version, a batch for each step of the iteration. The versions
 * themselves record how far it got, so it can stop anywhere and any tab can go on.
 */
export async function* migrateAll(
  collections: CollectionStore,
  declared: DeclaredCollection,
): AsyncGenerator<Progress, MigrationSummary> {
  const total = await collections.read(declared, oldDocuments);
  let migrated = 0;
  let setAside = 0;
  yield { done: 0, total };
  for (let start: string | undefined = ''; start !== undefined; ) {
    const from: string = start;
    const { keys, failed, next } = await collections.read(declared, (collection) => nextOld(collection, from));
    if (keys.length > 0) migrated += await writeBack(collections, declared, keys);
    setAside += failed;
    start = next;
    const left = start === undefined ? setAside : await collections.read(declared, oldDocuments);
    yield { done: Math.min(total, total - left + setAside), total };
  }
  return { migrated, setAside };
}
