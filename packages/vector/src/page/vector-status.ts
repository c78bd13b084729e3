import { type Collection, targetOf } from '@varve/client';
import type { CollectionTypes } from '@varve/schema';
import type { VectorRead, VectorStatus } from '../messages';

export async function ask<Answer>(
  owner: string,
  collection: unknown,
  index: string,
  request: VectorRead,
): Promise<Answer> {
  const target = targetOf(collection, owner);
  return target.call(() => ({ kind: 'indexRead', collection: target.collection, indexKind: 'vector', index, request }));
}

/**
 * Reports on the vector index with this path or name. If the index is due for training, that starts now and does not
 * wait for the database to be idle.
 *
 * @example
 * ```ts
 * import { vectorStatus } from 'varve/vector';
 *
 * const { vectors, pending, isTraining } = await vectorStatus(db.notes, 'embedding');
 * ```
 */
export function vectorStatus<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  index: string,
): Promise<VectorStatus> {
  return ask('vectorStatus', collection, index, { ask: 'status' });
}
