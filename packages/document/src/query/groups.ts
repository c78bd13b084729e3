import { equalityKey, identical } from '../equality';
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
/** Kept beyond a group's first documents, so that most that leave can be replaced. */
const SPARE_DOCUMENTS = 16;

interface Group<Beside> {
  readonly values: unknown[];
  readonly parts: readonly Accumulator<Beside>[];
  count: number;
  /** Whether its documents spell its key in several ways, as with 1 and 1n. */
  isMixed?: boolean;
  /** Its result, until it next changes. */
  row?: PlainObject;
}

function firstDocuments<Beside>(count: number, { sort, order }: CompiledQuery<Beside>): Accumulator<Beside> {
  const top = new TopMatches<Match<Beside>>(count + SPARE_DOCUMENTS, order);
  let size = 0;
  return {
    add(document, beside, key, sign) {
      const match = { key, values: sort.map(({ read }) => read(document, beside)), document, beside };
      size += sign;
      if (sign > 0) top.offer(match);
      else top.withdraw(match);
    },
    isCertain: () => top.sorted().length >= Math.min(count, size),
    result: () =>
      top
        .sorted()
        .slice(0, count)
        .map(({ document }) => document),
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

/** Checks named aggregates, and gives what starts them for one group. */
export function compileAggregates<Beside>(
  aggregates: unknown,
  query: CompiledQuery<Beside>,
): [labels: string[], start: () => Accumulator<Beside>[]] {
  if (!isPlainObject(aggregates))
    throw invalidQuery('groupBy', `needs an object of aggregates, not ${show(aggregates)}`);
  const labels = Object.keys(aggregates);
  const columns = labels.map((label) => column(label, aggregates[label], query));
  return [labels, () => columns.map((start) => start())];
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
  const [labels, startParts] = compileAggregates(aggregates, query);
  if (!isPlainObject(options)) throw invalidQuery('groupBy', `needs an object of options, not ${show(options)}`);
  for (const name in options)
    if (!OPTIONS.includes(name)) throw invalidQuery('groupBy', `has no option "${name}". It has ${OPTIONS.join(', ')}`);
  const { elements = false } = options;
  if (typeof elements !== 'boolean') throw invalidQuery('groupBy.elements', 'must be true or false');
  const readers = ([path].flat() as string[]).map(query.reader);
  if (readers.length === 0) throw invalidQuery('groupBy', 'needs at least one path');
  const arrange = arranging(options, ['key', 'count', ...labels], operators);
  const keyOf = (values: unknown[]): unknown => (Array.isArray(path) ? values : values[0]);

  const rowOf = ({ values, count, parts }: Group<Beside>): PlainObject => {
    const row = { key: keyOf([...values]), count };
    for (const [at, label] of labels.entries()) setOwn(row, label, parts[at].result());
    return row;
  };

  return () => {
    const groups = new Map<string, Group<Beside>>();
    let sorted: Group<Beside>[] | undefined;
    return {
      add(document, beside, documentKey, sign) {
        const own = readers.map((read) => read(document, beside) ?? null);
        for (const values of elements ? combinations(own) : [own]) {
          const identity = equalityKey(keyOf(values));
          let group = groups.get(identity);
          if (!group) {
            group = { values, count: 0, parts: startParts() };
            groups.set(identity, group);
            sorted = undefined;
          } else if (!identical(values, group.values)) {
            group.isMixed = true;
            // 1 and 1n are one group, whose key must not depend on which came first.
            for (const [at, value] of values.entries()) if (typeof value === 'number') group.values[at] = value;
          }
          group.count += sign;
          group.row = undefined;
          for (const part of group.parts) part.add(document, beside, documentKey, sign);
          if (group.count === 0 && groups.delete(identity)) sorted = undefined;
        }
      },
      isCertain: () =>
        [...groups.values()].every(
          ({ row, isMixed, parts }) => row || (!isMixed && parts.every((part) => part.isCertain())),
        ),
      result() {
        sorted ??= [...groups.values()].sort((a, b) => {
          const [first, second] = [keyOf(a.values), keyOf(b.values)];
          return compare(first, second) || tieOrder(first, second);
        });
        for (const group of sorted) group.row ??= rowOf(group);
        return arrange(sorted.map(({ row }) => row as PlainObject));
      },
    };
  };
}
