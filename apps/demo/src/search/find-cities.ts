import { distinctUntilChanged, map, type Observable, of } from 'rxjs';
import { sortKey } from 'varve/text';
import type { City } from '../database/city';
import { db } from '../database/db';

/** With fewer results than this, and none that is just what was typed, the text may be a slip: Romr starts Romrod. */
const FEW = 3;

const SORTS = {
  largest: ['population', 'desc'],
  smallest: ['population', 'asc'],
  name: ['plainName', 'asc'],
  north: ['latitude', 'desc'],
} as const;

export interface Search {
  readonly text: string;
  readonly country: string;
  readonly kind: City['kind'] | '';
  readonly minimum: number;
  readonly sort: keyof typeof SORTS;
}

export type CityQuery = ReturnType<typeof db.cities.all>;

export interface Found {
  readonly query: CityQuery;
  /** Next to nothing matched as it was typed, so the query allows for typos. */
  readonly isLoose: boolean;
}

function byName(text: string, isLoose: boolean): CityQuery {
  if (text === '') return db.cities.all();
  // One letter starts too many words to gather them all between two keystrokes.
  if (/^\p{sc=Latin}$/u.test(text)) return db.cities.where({ plainName: { $startsWith: sortKey(text) } });
  return db.cities.search(text, isLoose ? { prefix: 'last', typos: 'auto' } : { prefix: 'last' });
}

function queryOf({ text, country, kind, minimum, sort }: Search, isLoose: boolean): CityQuery {
  const [path, direction] = SORTS[sort];
  return byName(text, isLoose)
    .when(country, (query) => query.where({ country }))
    .when(kind || undefined, (query, kind) => query.where({ kind }))
    .when(minimum, (query) => query.where({ population: { $gte: minimum } }))
    .orderBy(path, direction);
}

/** The query for a search. The list, the map and the export each add their own steps to it. */
export function findCities(search: Search): Observable<Found> {
  const strict = queryOf(search, false);
  const isSlip = (first: { name: string }[]) =>
    first.length < FEW && !first.some(({ name }) => sortKey(name) === sortKey(search.text));
  const isLoose$ = search.text ? strict.limit(FEW).select('name').observe().pipe(map(isSlip)) : of(false);
  return isLoose$.pipe(
    distinctUntilChanged(),
    map((isLoose) => ({ query: isLoose ? queryOf(search, true) : strict, isLoose })),
  );
}
