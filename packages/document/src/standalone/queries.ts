import { invalidQuery, show } from '../errors';
import type { Filter } from '../filter/filter-types';
import { matcherFor } from '../filter/matcher';
import { type CustomOperators, parseFilter } from '../filter/parse-filter';
import { encodeKey } from '../keys';
import { parsePath, valueAt } from '../path';
import type { Path } from '../path-types';
import type { Accumulator } from '../query/aggregate';
import { type CompiledQuery, compileQuery, type Match } from '../query/compile-query';
import { compileAggregates, compileGroups } from '../query/groups';
import type { Direction, QueryData, SortOptions } from '../query/query-data';
import { TopMatches } from '../query/top-matches';
import { windowOf } from '../query/window';
import { snapshot, snapshotArgument } from '../snapshot';
import { isPlainObject, type PlainObject } from '../values';
import type { ArrayAggregates, ArrayGroup, ArrayTotals, GroupOptions } from './summary-types';

/** A query over an array. Its parts mean what the methods of the same names do. */
export interface ArrayQuery<Document, Operators = unknown> {
  readonly where?: Filter<Document, Operators>;
  readonly orderBy?: readonly ({ readonly path: Path<Document>; readonly direction?: Direction } & SortOptions)[];
  /** Each cursor is an array: values for the sort keys, or one document. */
  readonly startAt?: readonly unknown[];
  readonly startAfter?: readonly unknown[];
  readonly endAt?: readonly unknown[];
  readonly endBefore?: readonly unknown[];
  readonly distinct?: readonly Path<Document>[];
  readonly offset?: number;
  readonly limit?: number;
  readonly limitToLast?: number;
  readonly select?: readonly Path<Document>[];
  readonly omit?: readonly Path<Document>[];
}

export interface MatchOptions<Operators> {
  readonly operators?: Operators;
}

export interface ArrayQueryOptions<Operators> extends MatchOptions<Operators> {
  /** The path or paths that order unsorted results and break ties. By default `id`. Equal ids keep the array's order. */
  readonly id?: string | readonly string[];
}

const LISTS = ['orderBy', 'startAt', 'startAfter', 'endAt', 'endBefore', 'distinct', 'select', 'omit'];
const PARTS = ['where', 'offset', 'limit', 'limitToLast', ...LISTS, 'aggregate', 'groupBy', 'groups'];

function plain(document: unknown): PlainObject {
  const copy = snapshot(document, 'document', 'invalid-document');
  if (!isPlainObject(copy)) throw invalidQuery('A document', `must be an object, not ${show(copy)}`);
  return copy;
}

function queryData(query: unknown): QueryData {
  if (!isPlainObject(query)) throw invalidQuery('A query', `must be an object, not ${show(query)}`);
  for (const [part, value] of Object.entries(query)) {
    if (!PARTS.includes(part)) throw invalidQuery(part, `is not one of ${PARTS.join(', ')}`);
    if (LISTS.includes(part) && !Array.isArray(value)) throw invalidQuery(part, `needs an array, not ${show(value)}`);
    if (part === 'orderBy' && !(value as unknown[]).every(isPlainObject))
      throw invalidQuery(part, 'needs objects with a path');
  }
  const { where, startAt, startAfter, endAt, endBefore, aggregate: _a, groupBy: _g, groups: _o, ...rest } = query;
  const cursor = (at: unknown, past: unknown): QueryData['start'] =>
    (at ?? past) ? { values: (at ?? past) as unknown[], inclusive: at !== undefined } : undefined;
  return {
    ...rest,
    where: 'where' in query ? [where] : [],
    start: cursor(startAt, startAfter),
    end: cursor(endAt, endBefore),
  };
}

function summarize(
  results: readonly Match<object>[],
  { groupBy: path, aggregate: aggregates = {}, groups: options }: PlainObject,
  query: CompiledQuery<object>,
  operators: CustomOperators | undefined,
): unknown {
  const fold = (totals: Accumulator<object>): unknown => {
    for (const { document, beside, key } of results) totals.add(document, beside, key, 1);
    return totals.result();
  };
  if (path !== undefined) return fold(compileGroups({ path, aggregates, options }, query, operators)());
  const [labels, start] = compileAggregates(aggregates, query);
  return Object.fromEntries([['count', results.length], ...start().map((totals, at) => [labels[at], fold(totals)])]);
}

/**
 * Says whether a document matches a filter, with no database.
 *
 * @example
 * ```ts
 * import { matches } from 'varve/document';
 *
 * matches({ title: 'Berlin', population: 3426354 }, { population: { $gt: 1_000_000 } }); // true
 * ```
 */
export function matches<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  document: Document,
  filter: NoInfer<Filter<Document, Operators>>,
  options: MatchOptions<Operators> = {},
): boolean {
  return matcherFor(parseFilter(snapshotArgument(filter, 'filter'), options.operators))(plain(document), undefined);
}

/**
 * Queries an array, and groups the results as a collection's `groupBy` would.
 *
 * @example
 * ```ts
 * import { runQuery } from 'varve/document';
 *
 * const sales = [
 *   { shop: 'North', cents: 500 },
 *   { shop: 'South', cents: 250 },
 * ];
 * const shops = runQuery(sales, { groupBy: 'shop', aggregate: { total: { $sum: 'cents' } } });
 * ```
 */
export function runQuery<
  Document extends object,
  const P extends Path<Document> | readonly Path<Document>[],
  const Aggregates extends ArrayAggregates<Document> = Record<never, never>,
  const Elements extends boolean = false,
  Operators extends CustomOperators = Record<never, never>,
>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>> & {
    readonly groupBy: P;
    readonly aggregate?: Aggregates;
    readonly groups?: GroupOptions<NoInfer<keyof Aggregates & string>, Elements>;
  },
  options?: ArrayQueryOptions<Operators>,
): ArrayGroup<Document, P, Aggregates, Elements>[];
/**
 * Queries an array, and gives the number of results and the aggregates that you name.
 *
 * @example
 * ```ts
 * import { runQuery } from 'varve/document';
 *
 * const sales = [
 *   { shop: 'North', cents: 500 },
 *   { shop: 'South', cents: 250 },
 * ];
 * const { count, total } = runQuery(sales, { aggregate: { total: { $sum: 'cents' } } });
 * ```
 */
export function runQuery<
  Document extends object,
  const Aggregates extends ArrayAggregates<Document>,
  Operators extends CustomOperators = Record<never, never>,
>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>> & { readonly aggregate: Aggregates },
  options?: ArrayQueryOptions<Operators>,
): ArrayTotals<Document, Aggregates>;
/**
 * Queries an array, and gives what a collection of these documents would. The results are the array's own objects.
 *
 * @example
 * ```ts
 * import { runQuery } from 'varve/document';
 *
 * const sales = [
 *   { shop: 'North', cents: 500 },
 *   { shop: 'South', cents: 250 },
 * ];
 * const large = runQuery(sales, { where: { cents: { $gt: 300 } }, orderBy: [{ path: 'shop' }] });
 * ```
 */
export function runQuery<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>> & { readonly select?: undefined; readonly omit?: undefined },
  options?: ArrayQueryOptions<Operators>,
): Document[];
/**
 * Queries an array, and gives the parts of each result that `select` or `omit` asks for.
 *
 * @example
 * ```ts
 * import { runQuery } from 'varve/document';
 *
 * const sales = [
 *   { shop: 'North', cents: 500 },
 *   { shop: 'South', cents: 250 },
 * ];
 * const shops = runQuery(sales, { select: ['shop'] });
 * ```
 */
export function runQuery<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>>,
  options?: ArrayQueryOptions<Operators>,
): Partial<Document>[];
export function runQuery(
  documents: readonly object[],
  query: unknown,
  options: ArrayQueryOptions<CustomOperators> = {},
): unknown {
  if (!Array.isArray(documents)) throw invalidQuery('runQuery', `needs an array of documents, not ${show(documents)}`);
  const given = snapshotArgument(query, 'query') as PlainObject;
  const data = queryData(given);
  const idPaths = [options.id ?? 'id'].flat().map(parsePath);
  const keyOf = (document: PlainObject): string => idPaths.map((path) => encodeKey(valueAt(document, path))).join('');
  const compiled = compileQuery<object>(data, {
    operators: options.operators,
    locate: (document) => ({ key: keyOf(document), beside: document }),
  });
  const wanted = compiled.fromEnd ? Infinity : compiled.offset + compiled.limit;
  const top = new TopMatches<Match<object>>(wanted, compiled.order, compiled.distinctKey);
  for (const original of documents) {
    const document = plain(original);
    const match = compiled.match(keyOf(document), document, original);
    if (match) top.offer(match);
  }
  const results = windowOf(top.sorted(), compiled);
  if (given.groups && !given.groupBy) throw invalidQuery('groups', 'needs a groupBy');
  if ('groupBy' in given || 'aggregate' in given) return summarize(results, given, compiled, options.operators);
  return results.map(({ document, beside }) => (data.select || data.omit ? compiled.project(document) : beside));
}
