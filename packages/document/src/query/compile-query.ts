import { equalityKey } from '../equality';
import { invalidQuery, show } from '../errors';
import { allOf, type Condition, type Reader, type VirtualPaths } from '../filter/condition';
import { matcherFor } from '../filter/matcher';
import { type CustomOperators, parseFilter } from '../filter/parse-filter';
import { checkOperand } from '../filter/value-tests';
import { parsePath, pathReader } from '../path';
import { isPlainObject, type PlainObject } from '../values';
import { compileProjection } from './projection';
import type { Cursor, QueryData } from './query-data';
import { type CompiledSortKey, compileSortKey, type Position, positionOrder } from './sorting';

/** What a query needs to know about the documents that it runs over. */
export interface QueryContext<Beside> {
  readonly operators?: CustomOperators;
  readonly virtual?: VirtualPaths<Beside>;
  /** The key and the metadata of a document that the caller gave as a cursor. */
  readonly locate: (document: PlainObject) => { readonly key: string; readonly beside: Beside };
}

/** A document that passed the filter and the cursors. */
export interface Match<Beside> extends Position {
  readonly document: PlainObject;
  readonly beside: Beside;
}

export interface Bound extends Position {
  readonly inclusive: boolean;
}

/** A checked query. It says what the results are and leaves open how they are found. */
export interface CompiledQuery<Beside> extends Pick<QueryData, 'ranks' | 'fusion'> {
  readonly condition: Condition;
  readonly sort: readonly CompiledSortKey<Beside>[];
  readonly start?: Bound;
  readonly end?: Bound;
  readonly distinct?: readonly string[];
  readonly offset: number;
  readonly limit: number;
  /** Whether `limit` counts from the end. */
  readonly fromEnd: boolean;
  readonly order: (a: Position, b: Position) => number;
  readonly match: (key: string, document: PlainObject, beside: Beside) => Match<Beside> | undefined;
  /** Like `match`, with no regard for the sort and the cursors. */
  readonly filter: (key: string, document: PlainObject, beside: Beside) => Match<Beside> | undefined;
  readonly distinctKey?: (match: Match<Beside>) => string;
  readonly project: (document: PlainObject) => PlainObject;
  readonly reader: (path: string) => Reader<Beside>;
}

export function checkCount(count: unknown, part: string): number {
  if (count === Infinity || (Number.isInteger(count) && (count as number) >= 0)) return count as number;
  throw invalidQuery(part, `needs a whole number from 0 up, not ${show(count)}`);
}

function compileBound<Beside>(
  cursor: Cursor | undefined,
  part: string,
  sort: readonly CompiledSortKey<Beside>[],
  context: QueryContext<Beside>,
): Bound | undefined {
  if (!cursor) return undefined;
  const { values, inclusive } = cursor;
  if (sort.length === 0) throw invalidQuery(part, 'needs an orderBy');
  if (values.length === 1 && isPlainObject(values[0])) {
    const document = values[0];
    const { key, beside } = context.locate(document);
    return { key, inclusive, values: sort.map(({ read }) => read(document, beside)) };
  }
  if (values.length === 0 || values.length > sort.length) {
    throw invalidQuery(part, `has ${values.length} values, but the query sorts by ${sort.length}. Give one per key`);
  }
  checkOperand(values, `A value of ${part}`);
  return { key: '', inclusive, values };
}

export function compileQuery<Beside>(query: QueryData, context: QueryContext<Beside>): CompiledQuery<Beside> {
  const reader = (path: string): Reader<Beside> => {
    const segments = parsePath(path);
    return query.joined?.get(path) ?? context.virtual?.(path) ?? pathReader(segments);
  };
  const condition = allOf((query.where ?? []).map((filter) => parseFilter(filter, context.operators)));
  const matches = matcherFor(condition, context.virtual);
  const sort = (query.orderBy ?? []).map((key) => compileSortKey(key, reader(key.path)));
  const { ranks, fusion } = query;
  if (fusion && (ranks?.length ?? 0) < 2) throw invalidQuery('fuse', 'needs two searches, such as search and nearest');
  if (fusion) checkCount(fusion.depth, 'The depth of fuse');
  // With no sort of its own, a search has its rank as the one value of each match.
  const order = positionOrder(ranks && sort.length === 0 ? [compileSortKey<Beside>({ path: 'rank' }, () => 0)] : sort);
  const start = compileBound(query.start, query.start?.inclusive ? 'startAt' : 'startAfter', sort, context);
  const end = compileBound(query.end, query.end?.inclusive ? 'endAt' : 'endBefore', sort, context);
  const fromEnd = 'limitToLast' in query;
  if (fromEnd && sort.length === 0) throw invalidQuery('limitToLast', 'needs an orderBy');
  if (query.distinct?.length === 0) throw invalidQuery('distinct', 'needs at least one path');
  const distinctReaders = query.distinct?.map(reader);
  const limitName = fromEnd ? 'limitToLast' : 'limit';
  const noValues: readonly unknown[] = [];
  return {
    condition,
    ranks,
    fusion,
    sort,
    start,
    end,
    distinct: query.distinct,
    offset: 'offset' in query ? checkCount(query.offset, 'offset') : 0,
    limit: limitName in query ? checkCount(query[limitName], limitName) : Infinity,
    fromEnd,
    order,
    match: (key, document, beside) => {
      if (!matches(document, beside)) return undefined;
      const values = sort.length === 0 ? noValues : sort.map(({ read }) => read(document, beside));
      const match = { key, values, document, beside };
      if (start && (order(match, start) || (start.inclusive ? 1 : -1)) < 0) return undefined;
      if (end && (order(match, end) || (end.inclusive ? -1 : 1)) > 0) return undefined;
      return match;
    },
    filter: (key, document, beside) =>
      matches(document, beside) ? { key, values: noValues, document, beside } : undefined,
    distinctKey:
      distinctReaders && (({ document, beside }) => equalityKey(distinctReaders.map((read) => read(document, beside)))),
    project: compileProjection(query),
    reader,
  };
}
