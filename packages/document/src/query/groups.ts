import { equalityKey } from '../equality';
import { invalidQuery, show, VarveError } from '../errors';
import { rootsOf } from '../filter/condition';
import type { CustomOperators } from '../filter/parse-filter';
import { compare } from '../order';
import { parsePath } from '../path';
import { isPlainObject, type PlainObject, setOwn } from '../values';
import { type Accumulator, type AggregateName, accumulator, distinctCount, tieOrder } from './aggregate';
import { type CompiledQuery, checkCount, compileQuery, type Match } from './compile-query';
import { expressionReader } from './expression';
import { TopMatches } from './top-matches';

const AGGREGATES = ['$sum', '$average', '$min', '$max', '$countDistinct', '$documents'];
const OPTIONS = ['elements', 'having', 'orderBy', 'offset', 'limit'];
const MAX_GROUPS_PER_DOCUMENT = 100_000;

function firstDocuments<Beside>(count: number, { sort, order }: CompiledQuery<Beside>): Accumulator<Beside> {
  const top = new TopMatches<Match<Beside>>(count, order);
  return {
    add: (document, beside, key) =>
      top.offer({ key, values: sort.map(({ read }) => read(document, beside)), document, beside }),
    result: () => top.sorted().map(({ document }) => document),
  };
}

/** Checks one named aggregate, and gives what starts it for a group. */
function column<Beside>(label: string, aggregate: unknown, query: CompiledQuery<Beside>): () => Accumulator<Beside> {
  const part = `groupBy.${label}`;
  if (label === 'key' || label === 'count') throw invalidQuery(part, 'is taken. Use another name');
  const entries = isPlainObject(aggregate) ? Object.entries(aggregate) : [];
  if (entries.length !== 1 || !AGGREGATES.includes(entries[0][0]))
    throw invalidQuery(part, `needs one of ${AGGREGATES.join(', ')}`);
  const [[name, operand]] = entries;
  if (name === '$documents') {
    const count = checkCount(operand, part);
    return () => firstDocuments(count, query);
  }
  const read = expressionReader(operand, part, query.reader);
  return () => (name === '$countDistinct' ? distinctCount(read) : accumulator(name as AggregateName, read));
}

/** Filters, sorts and cuts the finished groups. Those that tie keep the order that they came in. */
function arranging(
  options: PlainObject,
  fields: readonly string[],
  operators?: CustomOperators,
): (rows: PlainObject[]) => PlainObject[] {
  const { having = {}, orderBy = [], offset = 0, limit = Infinity } = options;
  if (!Array.isArray(orderBy) || !orderBy.every(isPlainObject))
    throw invalidQuery('groupBy.orderBy', 'needs an array of objects with a path');
  const data = { where: [having], orderBy, offset, limit } as never;
  const query = compileQuery<undefined>(data, { operators, locate: () => ({ key: '', beside: undefined }) });
  for (const root of [...rootsOf(query.condition), ...query.sort.map(({ path }) => parsePath(path)[0])])
    if (!fields.includes(root))
      throw invalidQuery(root, `is not a field of these groups. They have ${fields.join(', ')}`);
  return (rows) =>
    rows
      .flatMap((row) => query.match('', row, undefined) ?? [])
      .sort(query.order)
      .slice(query.offset, query.offset + query.limit)
      .map(({ document }) => document);
}

/** Every way to take one element of each array among the values. */
function combinations(values: readonly unknown[]): unknown[][] {
  let found: unknown[][] = [[]];
  for (const value of values) {
    const items = Array.isArray(value)
      ? [...new Map(value.map((item) => [equalityKey(item ?? null), item ?? null])).values()]
      : [value];
    if (found.length * items.length > MAX_GROUPS_PER_DOCUMENT)
      throw new VarveError('limit-exceeded', `One document may be in at most ${MAX_GROUPS_PER_DOCUMENT} groups.`);
    found = found.flatMap((before) => items.map((item) => [...before, item]));
  }
  return found;
}

/** Checks a grouping, and gives what starts it. Its result is `{ key, count, ...aggregates }` for each group. */
export function compileGroups<Beside>(
  {
    path,
    aggregates,
    options = {},
  }: { readonly path: unknown; readonly aggregates: unknown; readonly options?: unknown },
  query: CompiledQuery<Beside>,
  operators?: CustomOperators,
): () => Accumulator<Beside> {
  if (!isPlainObject(aggregates))
    throw invalidQuery('groupBy', `needs an object of aggregates, not ${show(aggregates)}`);
  if (!isPlainObject(options)) throw invalidQuery('groupBy', `needs an object of options, not ${show(options)}`);
  for (const name in options)
    if (!OPTIONS.includes(name)) throw invalidQuery('groupBy', `has no option "${name}". It has ${OPTIONS.join(', ')}`);
  const { elements = false } = options;
  if (typeof elements !== 'boolean') throw invalidQuery('groupBy.elements', 'must be true or false');
  const readers = ([path].flat() as string[]).map(query.reader);
  if (readers.length === 0) throw invalidQuery('groupBy', 'needs at least one path');
  const labels = Object.keys(aggregates);
  const columns = labels.map((label) => column(label, aggregates[label], query));
  const arrange = arranging(options, ['key', 'count', ...labels], operators);
  const keyOf = (values: unknown[]): unknown => (Array.isArray(path) ? values : values[0]);

  return () => {
    const groups = new Map<string, { values: unknown[]; count: number; parts: Accumulator<Beside>[] }>();
    return {
      add(document, beside, documentKey) {
        const own = readers.map((read) => read(document, beside) ?? null);
        for (const values of elements ? combinations(own) : [own]) {
          const identity = equalityKey(keyOf(values));
          let group = groups.get(identity);
          if (!group) {
            group = { values, count: 0, parts: columns.map((start) => start()) };
            groups.set(identity, group);
          }
          // 1 and 1n are one group, whose key must not depend on which came first.
          for (let at = 0; at < values.length; at++) if (typeof values[at] === 'number') group.values[at] = values[at];
          group.count++;
          for (const part of group.parts) part.add(document, beside, documentKey);
        }
      },
      result() {
        const rows = [...groups.values()].map(({ values, count, parts }) => {
          const row = { key: keyOf(values), count };
          for (const [at, label] of labels.entries()) setOwn(row, label, parts[at].result());
          return row;
        });
        return arrange(rows.sort((a, b) => compare(a.key, b.key) || tieOrder(a.key, b.key)));
      },
    };
  };
}
