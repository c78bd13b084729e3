import { checkCount, invalidQuery, type Position, type QueryData } from '@varve/document';
import type { ResultBatch } from '@varve/protocol';
import type { Target } from './target';

/** Documents asked for at a time when the caller takes them one by one. */
export const ITERATION_SIZE = 1024;

/** A query's results in batches of the worker's choosing, about `size` each. With a `pin` they are of one moment. */
export async function* batchesOf<Item>(
  target: Target,
  data: () => QueryData,
  size: number,
  pin?: number,
): AsyncGenerator<readonly Item[]> {
  let after: Position | undefined;
  let taken = 0;
  do {
    const batch = await target.call<ResultBatch>(() => {
      const query = data();
      return {
        kind: 'batch',
        size,
        pin,
        after,
        query: taken && query.limit ? { ...query, limit: query.limit - taken } : query,
      };
    });
    ({ after } = batch);
    taken += batch.items.length;
    yield batch.items as readonly Item[];
  } while (after);
}

/** Regroups batches into pages of exactly `size`, but for the last. */
export async function* inPages<Item>(
  size: number,
  batches: () => AsyncIterable<readonly Item[]>,
): AsyncGenerator<Item[]> {
  if (checkCount(size, 'pages') === 0) throw invalidQuery('pages', 'needs a size of at least 1');
  let page: Item[] = [];
  for await (const batch of batches()) {
    for (const item of batch) {
      if (page.push(item) < size) continue;
      yield page;
      page = [];
    }
  }
  if (page.length > 0) yield page;
}

export async function* oneByOne<Item>(batches: AsyncIterable<readonly Item[]>): AsyncGenerator<Item> {
  for await (const batch of batches) yield* batch;
}
