import type { VarveError } from '@varve/document';
import { holdsKey, type KeyRange } from '@varve/storage';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { retained } from '../indexes/open-indexes';
import { DocumentWriter } from '../write/document-writer';
import { netEffects } from '../write/effects';

const MAX_BATCH = 4096;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

async function purgeable(collection: CollectionView, most: number): Promise<string[]> {
  for (let wanted = most; ; wanted *= 2) {
    const keys = await collection.expiredSince(-Infinity, wanted);
    const kept = await retained(collection, keys);
    // Those in a damaged page must not hold up the rest.
    const onDamaged = ({ details }: VarveError): void => {
      for (const key of keys) if (holdsKey(details as unknown as KeyRange, key)) kept.add(key);
    };
    await collection.rows.getMany(
      keys.filter((key) => !kept.has(key)),
      onDamaged,
    );
    if (kept.size < keys.length || keys.length < wanted) return keys.filter((key) => !kept.has(key)).slice(0, most);
  }
}

/** Deletes a batch of expired documents, and says whether there were any. No feature follows these deletions. */
export function purgeExpired(collections: CollectionStore, declared: DeclaredCollection): Promise<boolean> {
  return collections.write(async (view) => {
    const collection = await CollectionView.open(declared, view);
    const keys = await purgeable(collection, await collection.documentsIn(MAX_BATCH_SIZE, MAX_BATCH));
    const writer = await DocumentWriter.begin(collection, collection.now);
    const expired = (await collection.rows.getMany(keys)).flatMap((row, at) =>
      row && !collection.alive(row) ? [{ key: keys[at], row }] : [],
    );
    for (const { key, row } of expired) writer.delete(key, row);
    const { draft, effects } = await writer.finish(undefined);
    return { draft, result: expired.length > 0, note: netEffects(effects), isEssential: true };
  });
}
