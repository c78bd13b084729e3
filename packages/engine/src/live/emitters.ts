import { identical } from '@varve/document';
import { type Entry, listUpdate, withBlobKeys } from '@varve/protocol';
import type { CollectionView } from '../collection-view';
import type { ReadContext } from '../feature';
import { handOut } from '../feature';

/** Undefined when the result is as it was. */
export type Emission = { readonly emission: unknown } | undefined;

/** Remembers the last list, and emits only its differences. A list that could not be handed out is not remembered. */
export function listEmitter(
  context: ReadContext,
): (collection: CollectionView, entries: readonly Entry[]) => Promise<Emission> {
  let last: readonly Entry[] | undefined;
  return async (collection, entries) => {
    const update = listUpdate(last, entries);
    const emission = update && (await handOut(collection, update, context));
    last = entries;
    // Only a list that holds blobs is handed out as a copy.
    return emission && { emission: emission === update ? emission : withBlobKeys(emission) };
  };
}

export function valueEmitter(context: ReadContext): (collection: CollectionView, value: unknown) => Promise<Emission> {
  let last: { readonly value: unknown } | undefined;
  return async (collection, value) => {
    if (last && identical(last.value, value)) return undefined;
    const emission = await handOut(collection, value, context);
    last = { value };
    return { emission };
  };
}
