import { show, VarveError } from '@varve/document';
import { type CollectionParts, partsOf, type Schema } from '@varve/schema';
import type { Proposal, Spill, Store, View } from '@varve/storage';
import { type CollectionRecord, readCollection } from './catalog/records';
import { definedAs, MAX_KEY_LENGTH, storedKeysUnder, subcollectionName } from './catalog/subcollections';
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
  /** Each collection as it was read last, by its name, until the next commit. */
  readonly lastRead = new Map<string, CollectionView>();
  /** Told of each subcollection as it is declared. */
  readonly onDeclared: ((declared: DeclaredCollection, parent: DeclaredCollection) => void)[] = [];

  constructor(
    readonly store: Store<readonly Effect[]>,
    readonly schema: Schema,
    private readonly sizes: Sizes,
    private readonly onSetAside: (declared: DeclaredCollection, key: string) => void,
  ) {
    for (const name of Object.keys(schema.collections)) this.declare(name, partsOf(schema, name));
    this.preparer = new Preparer(store, schema, this.declarations, this.keepers);
  }

  /** A subcollection is declared when it is first named. */
  find(name: string): DeclaredCollection | undefined {
    const parent = this.declarations.get(definedAs(name));
    if (parent?.name === name) return parent;
    return parent?.parts.subcollections
      ? (this.declarations.get(name) ?? this.declare(name, parent.parts, parent))
      : undefined;
  }

  named(name: string): DeclaredCollection {
    const declared = this.find(name);
    const keyLength = declared?.parent ? name.length - subcollectionName(declared.parent.name, '').length : 1;
    if (keyLength < 1 || keyLength > MAX_KEY_LENGTH)
      throw new VarveError(
        'invalid-argument',
        `A subcollection's key must be a text of 1 to ${MAX_KEY_LENGTH} characters.`,
      );
    if (declared) return declared;
    const problem = this.declarations.has(definedAs(name))
      ? `${show(definedAs(name))} has no subcollections. Define it with the option { subcollections: true }`
      : `There is no collection ${show(name)}. The worker's schema has: ${Object.keys(this.schema.collections).join(', ')}`;
    throw new VarveError('invalid-query', `${problem}.`, { collection: name });
  }

  /** Every declared collection, once the stored subcollections that are wanted are among them. */
  async withStored(
    view: View,
    isWanted = (_parent: DeclaredCollection, _record: CollectionRecord): boolean => true,
  ): Promise<DeclaredCollection[]> {
    for (const parent of [...this.declarations.values()].filter(({ parts, parent }) => parts.subcollections && !parent))
      for (const key of await storedKeysUnder(view, parent.name)) {
        const name = subcollectionName(parent.name, key);
        const record = !this.declarations.has(name) && (await readCollection(view, name));
        if (record && !('gone' in record) && isWanted(parent, record)) this.find(name);
      }
    return [...this.declarations.values()];
  }

  read<Result>(declared: DeclaredCollection, work: (collection: CollectionView) => Promise<Result>): Promise<Result> {
    const noting = (collection: CollectionView): Promise<Result> => {
      this.lastRead.set(declared.name, collection);
      return work(collection);
    };
    return this.preparer.run(() => this.store.read((view) => CollectionView.open(declared, view).then(noting)));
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

  private declare(name: string, parts: CollectionParts, parent?: DeclaredCollection): DeclaredCollection {
    const setAside = (key: string): void => this.onSetAside(declared, key);
    const declared = new DeclaredCollection(
      name,
      parts,
      this.schema.operators,
      this.sizes,
      this.keepers,
      setAside,
      parent,
    );
    this.declarations.set(name, declared);
    if (parent) for (const listener of this.onDeclared) listener(declared, parent);
    return declared;
  }
}
