import type { City } from './city';

/**
 * The schemas that every peer can open. All have the id `cityId` and index `population`, `country` and `name`.
 * `regional` also indexes country, adminCode and population together. The other two are upgrades of `base`:
 * `tagged` adds `tags: []` to every city, and `grown` passes every population through `grow`.
 */
export type Release = 'base' | 'regional' | 'tagged' | 'grown';

export function grow(population: number): number {
  return Math.round(population * 1.02);
}

export type Region = Pick<City, 'country' | 'adminCode'>;

/** An open database. Lists are in id order unless they say otherwise, and ties break by id. */
export interface BasicAtlas {
  /** In one transaction, with every index built. */
  insertAll(cities: readonly City[]): Promise<unknown>;
  put(city: City): Promise<unknown>;
  get(cityId: number): Promise<City | undefined>;
  all(): Promise<City[]>;
  withFeature(featureCode: string): Promise<City[]>;
  /** Smallest first. */
  atLeast(population: number): Promise<City[]>;
  countAtLeast(population: number): Promise<number>;
  close(): Promise<void>;
}

export interface Atlas extends BasicAtlas {
  insertEach(cities: IterableIterator<City>): Promise<unknown>;
  withFeatureOutside(featureCodes: readonly string[], adminCodes: readonly string[]): Promise<City[]>;
  /** Largest first. */
  largest(limit: number): Promise<City[]>;
  /** Largest first. */
  largestBelow(population: number, limit: number): Promise<City[]>;
  /** Reads a city and stores it with one more resident, in one transaction. */
  addResident(cityId: number): Promise<unknown>;
  observeUpTo(cityId: number): { subscribe(next: (cities: City[]) => void): { unsubscribe(): void } };
  /** Largest first. It needs the `regional` release. */
  observeLargest(region: Region, limit: number): { subscribe(next: (cities: City[]) => void): unknown };
  /** The same atlas with optimistic writes, where a peer does not have those anyway. */
  optimistic?(): Atlas;
  /** Resolves once every city is stored in the shape of the open release. */
  finishUpgrade(): Promise<void>;
}

/** A database under test: it opens a release with relaxed durability, and resolves once that can be read. */
export type Peer = (release: Release) => Promise<Atlas>;

/** For peers whose ids must be text. It sorts as the number does. */
export function textId(cityId: number): string {
  return String(cityId).padStart(9, '0');
}
