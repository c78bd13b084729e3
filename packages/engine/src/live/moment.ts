import type { Settled } from '@varve/protocol';
import type { View } from '@varve/storage';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { Watch } from '../query/watch';
import { ChangedKeys, type RowDelta } from './deltas';

/** For each collection, how it differs from an earlier moment. Undefined where that is not known. */
type Deltas = Map<DeclaredCollection, readonly RowDelta[] | undefined>;

/** The database as one round of live queries saw it. */
export class Moment {
  readonly now = Date.now();
  /** What has changed since. It is kept up for as long as a query stands at this moment. */
  readonly changed = new ChangedKeys();
  readonly collections = new Map<DeclaredCollection, CollectionView>();

  constructor(
    readonly round: number,
    readonly view: View,
    readonly settled: Settled,
    /** Why the head could not be checked. */
    private readonly failure?: { readonly error: unknown },
  ) {}

  async open(declared: DeclaredCollection): Promise<CollectionView> {
    if (this.failure) throw this.failure.error;
    const collection =
      this.collections.get(declared) ?? (await CollectionView.open(declared, this.view, true, this.now));
    this.collections.set(declared, collection);
    return collection;
  }
}

/** The way from one moment to a later one, worked out once for all the queries that take it. */
export class Passage {
  readonly deltas: Deltas = new Map();

  constructor(
    private readonly from: Moment,
    private readonly to: Moment,
  ) {}

  async load(declared: DeclaredCollection): Promise<void> {
    const earlier = this.from.collections.get(declared);
    // The earlier pages may have been freed since. The queries then run again, and meet any real error.
    const found = earlier && this.to.open(declared).then((later) => this.from.changed.deltas(earlier, later));
    this.deltas.set(declared, await found?.catch(() => undefined));
  }

  readonly affects = (watches: readonly Watch[]): boolean => {
    try {
      for (const { declared, concerns } of watches) {
        const changed = this.deltas.get(declared);
        if (!changed || (!concerns && (changed.length > 0 || this.from.changed.has(declared.name)))) return true;
        if (!concerns) continue;
        for (const { key, before, after } of changed)
          if ((after && concerns(key, after)) || (before && concerns(key, before))) return true;
      }
      return false;
    } catch {
      // An operator of the app's own threw. The refresh reports it.
      return true;
    }
  };
}
