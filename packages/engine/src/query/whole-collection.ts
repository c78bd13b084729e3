import { type ParcelStream, type Read, toParcel } from '@varve/protocol';
import type { CollectionView } from '../collection-view';

/** A smaller collection is quick to decode, and worth having in the cache afterwards. */
const MIN_STORED_SIZE = 1024 * 1024;

/**
 * Answers a read of everything with the stored pages themselves, so that each document is decoded once, by the client.
 * Undefined unless every row is just what the caller should see.
 */
export async function wholeCollection(
  collection: CollectionView,
  { query, output, openStream }: Read & { readonly kind: 'list' },
): Promise<ParcelStream | undefined> {
  const { declared, rows, record } = collection;
  const isPlain =
    output === 'document' &&
    Object.keys(query).length === 0 &&
    !record.blobs &&
    !record.reversible &&
    !collection.hidesRows;
  if (!openStream || !isPlain || rows.storedSize < Math.min(MIN_STORED_SIZE, declared.sizes.batch)) return undefined;
  if ((await collection.countOlderThan(declared.newest.number)) > 0) return undefined;
  const stream = openStream();
  try {
    for await (const part of rows.scanRecords())
      stream.send(part instanceof Uint8Array ? part : toParcel(part.values.map(([document]) => document)));
    return stream;
  } catch (error) {
    stream.send(undefined);
    throw error;
  }
}
