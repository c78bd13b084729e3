import { show, VarveError } from '@varve/document';
import { partsOf, type Schema } from '@varve/schema';
import type { Proposal, Spill, Store, View } from '@varve/storage';
import { CollectionView } from './collection-view';
import { DeclaredCollection } from './declared-collection';
import { explainError } from './explain-error';
import { Preparer } from './preparer';
import type { RowKeeper } from './row-keeper';
import type { Sizes } from './sizes';
import type { Effect } from './write/effects';

/** The store, seen as this release's collections. Its reads and writes wait for whatever must be prepared first. */
export class CollectionStore {
  readonly declarations = new Map<string, DeclaredCollection>();
  /** Filled in by the features. */
  readonly keepers: RowKeeper[] = [];
  readonly preparer: Preparer;

  constructor(
    readonly store: Store<readonly Effect[]>,
    readonly schema: Schema,
    sizes: Sizes,
    onSetAside: (declared: DeclaredCollection, key: string) => void,
  ) {
    for (const name of Object.keys(schema.collections)) {
      const setAside = (key: string): void => onSetAside(this.named(name), key);
      this.declarations.set(
        name,
        new DeclaredCollection(name, partsOf(schema, name), schema.operators, sizes, this.keepers, setAside),
      );
    }
    this.preparer = new Preparer(store, schema, this.declarations, this.keepers);
  }

  named(name: string): DeclaredCollection {
    const declared = this.declarations.get(name);
    if (declared) return declared;
    const known = [...this.declarations.keys()].join(', ');
    throw new VarveError('invalid-query', `There is no collection ${show(name)}. The worker's schema has: ${known}.`, {
      collection: name,
    });
  }

  read<Result>(declared: DeclaredCollection, work: (collection: CollectionView) => Promise<Result>): Promise<Result> {
    return this.preparer.run(() => this.store.read((view) => CollectionView.open(declared, view).then(work)));
  }

  /** A collection as this connection last saw it. Nothing is prepared, and the head is not checked. */
  lastSeen(declared: DeclaredCollection): Promise<CollectionView> {
    return CollectionView.open(declared, this.store.view, false);
  }

  /** Commits outside the queue of the app's writes. */
  write<Result>(work: (view: View, spill: Spill) => Promise<Proposal<readonly Effect[], Result>>): Promise<Result> {
    return this.preparer.run(() => this.store.write(work));
  }

  explain(declared: DeclaredCollection, error: unknown): Promise<unknown> {
    return explainError(this.store.view, declared, error);
  }
}
