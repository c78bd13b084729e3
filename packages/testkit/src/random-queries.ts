import type { Random } from './random';

/* Values come from tiny ranges, so that ties, duplicates and near misses are the common case. */

const LONG = 'a'.repeat(511);
const USUAL = [
  null,
  true,
  false,
  -1,
  0,
  1,
  1.5,
  2,
  new Date(1),
  new Date(2),
  '',
  'a',
  'A',
  'ab',
  'a b',
  'b',
  'ß',
  'SS',
];
const RARE = [
  1n,
  2n ** 53n + 1n,
  2 ** 53,
  2n ** 1100n,
  2n ** 1101n,
  Infinity,
  `${LONG}b`,
  `${LONG}bc`,
  `${LONG}ba`,
  Uint8Array.of(1),
  { x: 1 },
  { x: 2 },
];

/** `n` and `s` hold one type each, `m` any scalar, `t` arrays, `o` an object, `l` a list of objects, and `w` anything. */
export const PATHS = ['id', 'n', 'n', 's', 's', 'm', 'm', 't', 'o.x', 'l.x', 't.0', 'w'];

export class QueryMaker {
  constructor(
    private readonly random: Random,
    /** Keeps to what MongoDB's query language can say. */
    private readonly isMongo = false,
  ) {}

  scalar(): unknown {
    return this.random.pick(USUAL);
  }

  valueFor(path: string): unknown {
    const { random } = this;
    if (random.chance(0.1)) return this.scalar();
    if (path === 'id') return random.below(60);
    if (path === 'n' || path === 'o.x' || path === 'l.x') return random.below(5);
    if (path === 's' || path[0] === 't') return random.pick(['a', 'A', 'ab', 'b', 'ß', 'SS']);
    if (path === 'w' && !this.isMongo && random.chance(0.6))
      return random.pick([...RARE, [], ['a'], [['a']], ['a', 1]]);
    return this.scalar();
  }

  document(id: number): Record<string, unknown> {
    const { random } = this;
    const fields = {
      n: random.below(5),
      s: this.valueFor('s'),
      m: !this.isMongo && random.chance(0.05) ? Number.NaN : this.scalar(),
      t: random.list(3, () => this.valueFor('t')),
      o: { x: this.valueFor('o.x') },
      l: random.list(2, () => (this.isMongo || random.chance(0.8) ? { x: random.below(5), y: random.below(2) } : {})),
      w: this.valueFor('w'),
    };
    return { id, ...Object.fromEntries(random.some(Object.entries(fields), 0.85)) };
  }

  private operators(path: string): unknown {
    const { random } = this;
    const value = (): unknown => this.valueFor(path);
    const bound = (): unknown => {
      const chosen = value();
      return chosen === null || chosen?.constructor === Object ? 1 : chosen;
    };
    const comparison = (): object => ({ [random.pick(['$gt', '$gte', '$lt', '$lte'])]: bound() });
    const text = (): string => random.pick(['', 'a', 'A', 's', 'b', `${LONG}b`, `${LONG}bc`]);
    const mongo = [
      value,
      value,
      value,
      comparison,
      comparison,
      () => ({ ...comparison(), ...comparison() }),
      () => ({ $in: random.list(3, value) }),
      () => ({ $in: random.list(3, value), ...comparison() }),
      () => ({ $nin: random.list(3, value) }),
      () => ({ $ne: value() }),
      () => ({ $exists: random.chance(0.5) }),
      () => ({ $regex: random.pick(['^a', 'b$']), $options: random.pick(['', 'i']) }),
      () => ({ $not: comparison() }),
    ];
    const onArrays = [
      () => ({ $size: random.below(3) }),
      () => ({ $all: [value(), value()] }),
      () => ({ $elemMatch: { ...comparison(), $ne: value() } }),
      () => random.list(2, value),
    ];
    const own = [
      () => ({ $eq: value(), $ignoreCase: true }),
      () => ({ ...comparison(), $ignoreCase: true }),
      () => ({ $startsWith: text(), $ignoreCase: random.chance(0.5) }),
      () => ({ $like: `${text()}${random.pick(['*', '?', '*b', ''])}`, $ignoreCase: random.chance(0.5) }),
      () => ({ $contains: value() }),
      () => random.pick([{ $mod: [2, random.below(2)] }, { $length: random.below(3) }]),
      () => ({ $containsAny: random.list(2, value), $ignoreCase: random.chance(0.3) }),
    ];
    return random.pick([
      ...mongo,
      ...(path === 't' || (path === 'w' && !this.isMongo) ? onArrays : []),
      ...(this.isMongo ? [] : own),
    ])();
  }

  filter(paths: readonly string[] = PATHS, depth = 0): Record<string, unknown> {
    const { random } = this;
    const filter: Record<string, unknown> = {};
    for (let left = random.pick(depth > 0 ? [1, 1, 2] : [0, 1, 1, 1, 2, 2]); left > 0; left--) {
      const path = random.pick(paths);
      if (depth < 2 && random.chance(0.15)) {
        const combiner = random.pick(['$or', '$or', '$and', '$nor', ...(this.isMongo ? [] : ['$xor'])]);
        filter[combiner] = [this.filter(paths, depth + 1), ...random.list(2, () => this.filter(paths, depth + 1))];
      } else if (random.chance(paths.includes('l.x') ? 0.2 : 0.03)) {
        filter.l = { $elemMatch: { x: { $gte: random.below(5) }, y: random.below(2) } };
      } else {
        filter[path] = this.operators(path);
      }
    }
    return filter;
  }

  /** The arguments of a `groupBy`. */
  grouping(paths: readonly string[]): [path: unknown, aggregates: object, options: object] {
    const { random } = this;
    const path = (): string => random.pick(paths);
    const operand = (): unknown => (random.chance(0.2) ? { $add: [path(), path(), 1] } : path());
    const names = ['$sum', '$average', '$min', '$max', '$countDistinct'];
    const aggregates = random.some(names, 0.4).map((name) => [name.slice(1), { [name]: operand() }]);
    return [
      random.chance(0.3) ? [path(), path()] : path(),
      { ...Object.fromEntries(aggregates), ...(random.chance(0.3) && { first: { $documents: random.below(3) } }) },
      {
        elements: random.chance(0.4),
        ...(random.chance(0.2) && { having: { count: { $gt: 1 } } }),
        ...(random.chance(0.3) && { orderBy: [{ path: 'count', direction: 'desc' }], limit: 3 }),
      },
    ];
  }

  /** A query in the form that `runQuery` takes. */
  query(documents: readonly object[], paths: readonly string[] = PATHS): Record<string, unknown> {
    const { random } = this;
    const direction = random.pick(['asc', 'desc']);
    const orderBy = Array.from({ length: random.pick([0, 0, 1, 1, 1, 2]) }, () => ({
      path: random.pick(paths),
      direction: random.chance(0.85) ? direction : 'desc',
      ...(random.chance(0.1) && { nulls: random.pick(['first', 'last']) }),
      ...(random.chance(0.05) && { collation: { locale: 'de', sensitivity: 'base' } }),
    }));
    const cursor = (): unknown[] => {
      const values = orderBy.slice(0, 1 + random.below(orderBy.length)).map(({ path }) => this.valueFor(path));
      const isDocument = values[0]?.constructor === Object || random.chance(0.4);
      return isDocument ? [random.pick([...documents, this.document(30)])] : values;
    };
    const isSorted = orderBy.length > 0;
    return {
      where: this.filter(paths),
      orderBy,
      ...(isSorted && random.chance(0.3) && { [random.pick(['startAt', 'startAfter'])]: cursor() }),
      ...(isSorted && random.chance(0.2) && { [random.pick(['endAt', 'endBefore'])]: cursor() }),
      ...(random.chance(0.15) && {
        distinct: isSorted && random.chance(0.5) ? orderBy.map(({ path }) => path) : [random.pick(paths)],
      }),
      ...(random.chance(0.25) && { offset: random.below(8) }),
      ...(random.chance(0.5) && {
        [isSorted && random.chance(0.25) ? 'limitToLast' : 'limit']: random.pick([1, 2, 3, 5, 20]),
      }),
    };
  }
}

type Builder = Record<string, (...parameters: unknown[]) => Builder>;

/** The same query through a collection's methods. */
export function buildQuery<Query>(all: Query, data: Record<string, unknown>): Query {
  let query = all as Builder;
  for (const [method, value] of Object.entries(data)) {
    if (method !== 'orderBy') query = Array.isArray(value) ? query[method](...value) : query[method](value);
    else
      for (const { path, direction, ...options } of value as Record<string, unknown>[])
        query = query.orderBy(path, direction, options);
  }
  return query as Query;
}

/** For the message of a failed comparison. */
export function describeCase(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === 'bigint' ? `${item}n`.slice(-20) : typeof item === 'string' ? item.replace(LONG, '…') : item,
  );
}
