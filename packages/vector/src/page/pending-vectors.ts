import { type Collection, checkOptions, type Loaded, type OptionRules, targetOf } from '@varve/client';
import type { CollectionTypes } from '@varve/schema';
import type { PendingList, Supply } from '../messages';
import { OpenBatch, type VectorBatch } from './vector-batch';
import { ask } from './vector-status';

export interface PendingOptions {
  /** The most documents in a batch. By default 32. */
  readonly size?: number;
}

const OWNER = 'pendingVectors';
const RULES: OptionRules = {
  size: [(value) => Number.isSafeInteger(value) && (value as number) > 0, 'a whole number from 1 up'],
};

/**
 * Gives the documents that still lack a vector, in batches, so that the page can compute it. It makes one pass, in the
 * order of the ids. The index needs a `model`.
 *
 * @example
 * ```ts
 * import { pendingVectors } from 'varve/vector';
 *
 * for await (const batch of pendingVectors(db.notes, 'meaning', { size: 32 })) {
 *   for (const [at, note] of batch.documents.entries()) batch.set(at, await embed(note.text));
 *   await batch.finish();
 * }
 * ```
 */
export async function* pendingVectors<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  index: string,
  options?: PendingOptions,
): AsyncGenerator<VectorBatch<Loaded<Types>>, void> {
  const target = targetOf(collection, OWNER);
  const { size: limit = 32 } = checkOptions(options, RULES, OWNER);
  const store = (request: readonly Supply[]): Promise<number> =>
    target.call(() => ({ kind: 'indexWrite', collection: target.collection, indexKind: 'vector', index, request }));
  for (let start: string | undefined = ''; start !== undefined; ) {
    const list: PendingList = await ask(OWNER, collection, index, { ask: 'pending', start, limit });
    start = list.next;
    // An ordinary read brings converters and blobs with it. If a document is newer than its ticket, it is discarded.
    const found = await collection.getMany(list.tickets.map(({ id }) => id as Types['id']));
    const tickets = list.tickets.filter((_, at) => found[at] !== undefined);
    if (tickets.length === 0) continue;
    const documents = found.filter((document) => document !== undefined) as Loaded<Types>[];
    const batch = new OpenBatch(documents, tickets, list.dimensions, store);
    yield batch;
    batch.checkFinished();
  }
}
