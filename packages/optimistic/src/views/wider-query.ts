import { parsePath, type QueryData } from '@varve/document';
import { Criteria } from '../criteria';

/** Rows past a limit, which move up when a write takes others away. */
const SPARE_ROWS = 8;

/** The query to ask the engine, so that the page has the rows and fields with which to place a changed document. */
export function widerQuery(query: QueryData): QueryData {
  const criteria = Criteria.of(query);
  if (!criteria) return query;
  const { limit, fromEnd } = criteria.compiled;
  const fields = criteria.fields.filter((field) => field !== '$meta');
  const rootOf = (path: string): string => parsePath(path)[0];
  return {
    ...query,
    ...(limit > 0 && limit < Infinity && { [fromEnd ? 'limitToLast' : 'limit']: limit + SPARE_ROWS }),
    ...(query.select && { select: [...query.select, ...fields] }),
    ...(query.omit && { omit: query.omit.filter((path) => !fields.includes(rootOf(path))) }),
    ...(criteria.needsMeta && { withMeta: true }),
  };
}
