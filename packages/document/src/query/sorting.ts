import { causeOf, invalidQuery, show } from '../errors';
import type { Reader } from '../filter/condition';
import { compare, compareStrings } from '../order';
import type { SortKey } from './query-data';

/** Where a document stands in a query's order: its sort values, then its id as a key. */
export interface Position {
  readonly values: readonly unknown[];
  readonly key: string;
}

export interface CompiledSortKey<Beside> {
  readonly path: string;
  readonly descending: boolean;
  /** Whether this is the order of index keys: no collation, and nulls where they fall. */
  readonly isNatural: boolean;
  readonly read: Reader<Beside>;
  readonly compare: (a: unknown, b: unknown) => number;
}

function textOrder({ path, collation }: SortKey): typeof compareStrings {
  if (collation === undefined) return compareStrings;
  try {
    if (typeof collation.locale !== 'string') throw new TypeError('it needs a locale');
    return new Intl.Collator(collation.locale, collation).compare;
  } catch (error) {
    throw invalidQuery(`The collation of orderBy(${show(path)})`, `is not usable (${causeOf(error)})`);
  }
}

export function compileSortKey<Beside>(key: SortKey, read: Reader<Beside>): CompiledSortKey<Beside> {
  const { path, direction = 'asc', nulls, collation, ...unknown } = key;
  const part = `orderBy(${show(path)})`;
  if (direction !== 'asc' && direction !== 'desc') {
    throw invalidQuery(part, `needs the direction 'asc' or 'desc', not ${show(direction)}`);
  }
  if (nulls !== undefined && nulls !== 'first' && nulls !== 'last') {
    throw invalidQuery(part, `needs nulls to be 'first' or 'last', not ${show(nulls)}`);
  }
  for (const option in unknown) throw invalidQuery(part, `has no option "${option}". It has nulls and collation`);
  const descending = direction === 'desc';
  const sign = descending ? -1 : 1;
  const movesNulls = nulls === (descending ? 'first' : 'last');
  const compareText = textOrder(key);
  return {
    path,
    descending,
    isNatural: !movesNulls && collation === undefined,
    read,
    compare: (a, b) => {
      const order = sign * compare(a, b, compareText);
      return movesNulls && ((a ?? null) === null || (b ?? null) === null) ? -order : order;
    },
  };
}

/** Compares the values that both have, then the keys if both have one. Ties go the way of the last sort key. */
export function positionOrder<Beside>(keys: readonly CompiledSortKey<Beside>[]): (a: Position, b: Position) => number {
  const tieSign = keys.at(-1)?.descending ? -1 : 1;
  return (a, b) => {
    for (let at = 0; at < a.values.length && at < b.values.length; at++) {
      const order = keys[at].compare(a.values[at], b.values[at]);
      if (order !== 0) return order;
    }
    return a.key && b.key ? tieSign * compareStrings(a.key, b.key) : 0;
  };
}
