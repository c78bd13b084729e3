import { invalidQuery, show } from '../errors';
import type { Filter } from '../filter/filter-types';
import { matcherFor } from '../filter/matcher';
import { type CustomOperators, parseFilter } from '../filter/parse-filter';
import { encodeKey } from '../keys';
import { parsePath, valueAt } from '../path';
import type { Path } from '../path-types';
import { compileQuery, type Match } from '../query/compile-query';
import type { Direction, QueryData, SortOptions } from '../query/query-data';
import { TopMatches } from '../query/top-matches';
import { windowOf } from '../query/window';
import { snapshot, snapshotArgument } from '../snapshot';
import { isPlainObject, type PlainObject } from '../values';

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
const PARTS = ['where', 'offset', 'limit', 'limitToLast', ...LISTS];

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
  const { where, startAt, startAfter, endAt, endBefore, ...rest } = query;
  const cursor = (at: unknown, past: unknown): QueryData['start'] =>
    (at ?? past) ? { values: (at ?? past) as unknown[], inclusive: at !== undefined } : undefined;
  return {
    ...rest,
    where: 'where' in query ? [where] : [],
    start: cursor(startAt, startAfter),
    end: cursor(endAt, endBefore),
  };
}

/** Whether a document matches a filter. */
export function matches<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  document: Document,
  filter: NoInfer<Filter<Document, Operators>>,
  options: MatchOptions<Operators> = {},
): boolean {
  return matcherFor(parseFilter(snapshotArgument(filter, 'filter'), options.operators))(plain(document), undefined);
}

/** What a collection of these documents would answer. Without a projection, the results are the array's own objects. */
export function runQuery<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>> & { readonly select?: undefined; readonly omit?: undefined },
  options?: ArrayQueryOptions<Operators>,
): Document[];
export function runQuery<Document extends object, Operators extends CustomOperators = Record<never, never>>(
  documents: readonly Document[],
  query: NoInfer<ArrayQuery<Document, Operators>>,
  options?: ArrayQueryOptions<Operators>,
): Partial<Document>[];
export function runQuery(
  documents: readonly object[],
  query: unknown,
  options: ArrayQueryOptions<CustomOperators> = {},
): object[] {
  if (!Array.isArray(documents)) throw invalidQuery('runQuery', `needs an array of documents, not ${show(documents)}`);
  const data = queryData(snapshotArgument(query, 'query'));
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
  return windowOf(top.sorted(), compiled).map(({ document, beside }) =>
    data.select || data.omit ? compiled.project(document) : beside,
  );
}
