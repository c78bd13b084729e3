import type { Request } from '@varve/protocol';
import type { CollectionStore } from '../collection-store';
import type { ReadContext } from '../feature';
import { documentIn } from './reads';

/**
 * Answers a `get` of one document in the very task that brought it, since the promises of the usual way cost more than
 * the lookup. Undefined if anything would have to be waited for. The caller has no earlier call under way.
 */
export function instantGet(
  collections: CollectionStore,
  request: Request,
  context: ReadContext,
): unknown[] | undefined {
  if (request.kind !== 'get' || request.items.length !== 1 || (request.transaction ?? request.pin) !== undefined)
    return undefined;
  const collection = collections.lastRead.get(request.collection);
  // Its reading of the clock is old by now, and the bytes of a blob are stored apart.
  if (!collection || collection.expiry || collection.record.blobs) return undefined;
  try {
    const key = collection.declared.identity.keyOf(request.items[0]);
    const found = collection.rows.peek(key);
    if (!found || !collections.store.isSurelyLatest(collection.view)) return undefined;
    return [documentIn(collection, key, found.value, context)];
  } catch {
    // The usual way meets the same error, and explains it.
    return undefined;
  }
}
