import type { IndexSpec, ReversibleSteps, Shape } from '@varve/schema';
import { Batch, CATALOG, startingWith, type TreeName, type View } from '@varve/storage';

export interface IndexRecord extends IndexSpec {
  readonly tree: TreeName;
  /** While the index is being built, it holds only the documents whose keys are below this one. */
  readonly builtTo: string | null;
  /** For each path, the kinds of value that it has ever held, as bits. The planner's shortcuts depend on them. */
  readonly traits: readonly number[];
  /** A unique index was filled from existing documents, and has not yet been found free of collisions. */
  readonly mayCollide: boolean;
  /** It was built by code that notes `Trait.numberedKeys`. One with a position in its path is rebuilt if not. */
  readonly knowsNumberedKeys?: true;
}

export interface CollectionRecord {
  readonly tree: TreeName;
  readonly id: string | readonly string[];
  /** The newest version that a document may have. Unless `opened` says otherwise, it has opened the collection. */
  readonly version: number;
  /** Only while sync or a backup has brought a `version` that no code here has had. Read it with `openedVersion`. */
  readonly opened?: { readonly version: number; readonly below: number };
  /** The newest version whose documents came in while no code could check them. */
  readonly unchecked?: number;
  readonly reversible?: ReversibleSteps;
  /** Hashes of the forms that one version's schema has had, in the order that they came, and the shape of the last. */
  readonly editions?: { readonly version: number; readonly hashes: readonly string[]; readonly shape: Shape };
  /** The revision of each version's transform, where it is not 0. */
  readonly revisions: Readonly<Record<number, number>>;
  readonly shape: Shape;
  readonly history: readonly { readonly version: number; readonly arrivedAt: number; readonly shape: string }[];
  readonly indexes: readonly IndexRecord[];
  /** The keys of documents that an index build left out because they did not upgrade, if there are any. */
  readonly skipped: TreeName | null;
  /** The blobs that its documents hold, once there has been one. */
  readonly blobs: TreeName | null;
  readonly formerNames: readonly string[];
}

/** The newest version that has opened a collection. Its shape and every index reflect that one. */
export function openedVersion({ version, opened }: Pick<CollectionRecord, 'version' | 'opened'>): number {
  // A release that does not know `opened` leaves it behind when it raises the version.
  return opened?.below === version ? opened.version : version;
}

/** Keeps older code from making a renamed or dropped collection anew. */
export interface Tombstone {
  readonly gone: 'renamed' | 'dropped';
}

export interface Counts {
  /** Documents stored in each version. */
  readonly versions: Readonly<Record<number, number>>;
  /** Above every number that has been an id. */
  readonly nextId: number;
}

export const NO_COUNTS: Counts = { versions: {}, nextId: 1 };

export function tally(versions: Record<number, number>, version: number, by: number): void {
  versions[version] = (versions[version] ?? 0) + by;
  if (versions[version] === 0) delete versions[version];
}

/**
 * A journal is the tree of a commit listener. It records what happened, which the rows cannot tell, so it is filled once
 * and never emptied. Format 1 lists it among the indexes.
 */
export function isJournal({ kind }: Pick<IndexRecord, 'kind'>): boolean {
  return kind === 'journal';
}

/** The trees that hold a collection's rows, and all that can be worked out from them or from its commits. */
export function treesOf({ tree, skipped, indexes }: CollectionRecord): (TreeName | null)[] {
  return [tree, skipped, ...indexes.map((index) => index.tree)];
}

/** The trees beside the rows that cannot simply be built again, each with its name for a message. */
export function keptTrees({ blobs, indexes }: CollectionRecord): Map<TreeName, string> {
  const kept = new Map(indexes.filter(isJournal).map(({ tree }) => [tree, 'journal']));
  return blobs ? kept.set(blobs, 'list of blobs') : kept;
}

export function blankRecord(tree: TreeName, id: CollectionRecord['id']): CollectionRecord {
  const nothing = { revisions: {}, shape: [], history: [], indexes: [], skipped: null, blobs: null, formerNames: [] };
  return { tree, id, version: 0, ...nothing };
}

/** A collection's record, with some of its indexes replaced. */
export function withIndexes(record: CollectionRecord, replacements: readonly IndexRecord[]): CollectionRecord {
  const indexes = record.indexes.map((index) => replacements.find(({ tree }) => tree === index.tree) ?? index);
  return { ...record, indexes };
}

/** In the catalog, for chunks that no row holds: the time until which they are kept. */
export type LooseUntil = number;
export const FREED: LooseUntil = 0;
/** They are being deleted, and can no longer be claimed. */
export const CONDEMNED: LooseUntil = -1;
/** How long chunks wait for the commit that is to claim them. */
export const LEASE_MS = 10 * 60_000;

export const catalogKeys = {
  collection: (name: string): string => `collection/${name}`,
  counts: (tree: TreeName): string => `counts/${tree}`,
  /** A tree that nothing refers to, whose pages are freed in the background. */
  garbage: (tree: string): string => `garbage/${tree}`,
  looseChunks: (place: string): string => `loose-blob/${place}`,
  memo: (name: string): string => `memo/${name}`,
  migration: (name: string): string => `migration/${name}`,
  lastTree: 'last-tree',
};

export function readCatalog<Value>(view: View, key: string): Promise<Value | undefined> {
  return view.tree<Value>(CATALOG).get(key);
}

export function readCollection(view: View, name: string): Promise<CollectionRecord | Tombstone | undefined> {
  return readCatalog(view, catalogKeys.collection(name));
}

/** What follows `prefix` in each catalog key that starts with it. */
export async function listCatalog(view: View, prefix: string): Promise<string[]> {
  const names: string[] = [];
  for await (const { keys } of view.tree(CATALOG).scan(prefix ? startingWith(prefix) : undefined)) {
    for (const key of keys) names.push(key.slice(prefix.length));
  }
  return names;
}

/** Every stored collection, whether or not this code knows it. */
export async function liveCollections(view: View): Promise<[name: string, record: CollectionRecord][]> {
  const found: [string, CollectionRecord][] = [];
  for (const name of await listCatalog(view, catalogKeys.collection(''))) {
    const record = await readCollection(view, name);
    if (record && !('gone' in record)) found.push([name, record]);
  }
  return found;
}

/** Changes to the catalog, with any changes to other trees that belong in the same commit. */
export class CatalogEdit {
  readonly batch = new Batch();
  private readonly values = new Map<string, object | number | undefined>();

  constructor(private readonly view: View) {}

  set(key: string, value: object | number): void {
    this.values.set(key, value);
  }

  remove(key: string): void {
    this.values.set(key, undefined);
  }

  setCollection(name: string, record: CollectionRecord | Tombstone): void {
    this.set(catalogKeys.collection(name), record);
  }

  async newTree(kind: 'd' | 'i'): Promise<TreeName> {
    const key = catalogKeys.lastTree;
    const number = Number(this.values.get(key) ?? (await readCatalog(this.view, key)) ?? 0) + 1;
    this.set(key, number);
    return `${kind}${number}`;
  }

  /** Freeing pages takes time in proportion to their number, which opening must not. */
  discard(...trees: readonly (TreeName | null)[]): void {
    for (const tree of trees) if (tree) this.set(catalogKeys.garbage(tree), 1);
  }

  async finish(): Promise<View> {
    for (const [key, value] of this.values) {
      const existing = await readCatalog(this.view, key);
      this.batch.add(CATALOG, { key, value, delta: Number(value !== undefined) - Number(existing !== undefined) });
    }
    return this.view.with(this.batch.finish());
  }
}

/** Frees the pages of the trees that nothing refers to any more. */
export async function withoutGarbage(view: View): Promise<View> {
  const batch = new Batch();
  for (const tree of await listCatalog(view, catalogKeys.garbage(''))) {
    batch.clear(tree as TreeName);
    batch.remove(CATALOG, catalogKeys.garbage(tree));
  }
  return view.with(batch.finish());
}
