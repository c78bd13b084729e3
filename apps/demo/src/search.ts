import { combineLatest, type Observable } from 'rxjs';
import { db } from './db';
import type { City } from './schema';

export const PAGE_SIZE = 12;

const SORTS = {
  largest: ['population', 'desc'],
  smallest: ['population', 'asc'],
  name: ['name', 'asc'],
} as const;

export interface Search {
  readonly prefix: string;
  readonly country: string;
  readonly sort: keyof typeof SORTS;
  readonly offset: number;
}

export interface Results {
  readonly cities: readonly City[];
  readonly total: number;
}

/** One page of a search, now and whenever any tab changes it. */
export function observeSearch({ prefix, country, sort, offset }: Search): Observable<Results> {
  const [path, direction] = SORTS[sort];
  const matches = db.cities
    .all()
    .when(prefix !== '', (query) => query.where({ name: { $startsWith: prefix, $ignoreCase: true } }))
    .when(country !== '', (query) => query.where({ country }));
  return combineLatest({
    cities: matches.orderBy(path, direction).offset(offset).limit(PAGE_SIZE).observe(),
    total: matches.observeCount(),
  });
}
