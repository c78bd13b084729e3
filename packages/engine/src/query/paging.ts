import type { CompiledQuery, Match, Position } from '@varve/document';
import type { CollectionView } from '../collection-view';
import type { Row } from '../row';
import { findMatches, type Hint, isInOrder } from './execute';
import type { Planning } from './planner';
import { planQuery } from './planner';

const STREAMED_BATCH_SIZE = 4 * 1024 * 1024;
/** A batch that must be sorted costs a scan, so it is made as large as memory comfortably allows. */
const SORTED_BATCH_SIZE = 16 * 1024 * 1024;
const MAX_SORTED_BATCH = 32_768;

/** The query from just past a position, without its offset, which the first batch has used up. */
function resumed(query: CompiledQuery<Row>, after: Position): CompiledQuery<Row> {
  const match: typeof query.match = (key, document, row) => {
    const found = query.match(key, document, row);
    return found && query.order(found, after) > 0 ? found : undefined;
  };
  return { ...query, match, offset: 0, start: { ...after, inclusive: false } };
}

/**
 * The next batch of a long read. Each is a query of its own that resumes at a position, so no snapshot is
 * held between them, and a document that does not change is neither skipped nor repeated.
 */
export async function nextBatch(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  { size, after }: { readonly size: number; readonly after?: Position },
  planning: Planning,
  hint: Hint,
): Promise<{ matches: Match<Row>[]; isLast: boolean }> {
  if (query.fromEnd) return { matches: (await findMatches(collection, query, planning, hint)).matches, isLast: true };
  // Which document stands for a group depends on all before it, so a distinct query starts from the top, as
  // a search does.
  if (query.distinct || query.ranks) {
    const { matches } = await findMatches(
      collection,
      after ? { ...query, offset: 0, limit: Infinity } : query,
      planning,
      hint,
    );
    const rest = matches.filter((match) => !after || query.order(match, after) > 0).slice(0, query.limit);
    const length = await collection.documentsIn(SORTED_BATCH_SIZE, MAX_SORTED_BATCH);
    return { matches: rest.slice(0, length), isLast: rest.length <= length };
  }
  const rest = after ? resumed(query, after) : query;
  const isStreamed = isInOrder(await planQuery(collection, { ...rest, limit: size }, planning, hint), rest);
  const length = await (isStreamed
    ? collection.documentsIn(STREAMED_BATCH_SIZE, size)
    : collection.documentsIn(SORTED_BATCH_SIZE, MAX_SORTED_BATCH));
  const { matches } = await findMatches(collection, { ...rest, limit: Math.min(query.limit, length) }, planning, hint);
  return { matches, isLast: matches.length < length || query.limit <= length };
}
