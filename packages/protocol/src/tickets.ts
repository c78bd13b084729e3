import type { ListUpdate } from './list-update';

/**
 * A page that shows its writes early gives each a ticket, in rising order. It then learns exactly which of them a
 * live result holds, so that it shows none twice and drops none too soon.
 */
export type Ticketed = { readonly ticket?: number };

/** The tickets whose writes are stored or refused: all those up to a number, but for some. */
export interface Settled {
  readonly upTo: number;
  readonly but: readonly number[];
}

/** What a schema does to a value that is saved. A part that it leaves as it is has no entry. */
export interface Filling {
  /** Stands in for a missing value. */
  readonly fallback?: unknown;
  /** Only the schema's own code knows what becomes of a value that is missing, or of one that is given. */
  readonly isUnknownIf?: 'missing' | 'given';
  readonly fields?: Readonly<Record<string, Filling>>;
  readonly item?: Filling;
}

/** As much of a collection's schema as the page needs to foresee a write. */
export interface Outline {
  readonly idPaths: readonly string[];
  readonly generatesTextIds: boolean;
  /** Links and computed indexes, which a filter or a sort may name though no document holds them. */
  readonly virtualFields: readonly string[];
  readonly filling: Filling | undefined;
}

/** What a list, a document or a count emits if it follows tickets. The result is left out if it has not changed. */
export interface TicketedEmission extends Partial<ListUpdate> {
  readonly count?: number;
  readonly settled: Settled;
  /** It comes with each engine's first emission. */
  readonly outline?: Outline;
}
