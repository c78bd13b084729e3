import { inCollection, type PlainObject, VarveError } from '@varve/document';
import type { Tree, View } from '@varve/storage';
import { type Standing, standingOf } from './catalog/compare';
import { unwrittenRecord } from './catalog/reconcile';
import {
  type CollectionRecord,
  type Counts,
  catalogKeys,
  type IndexRecord,
  NO_COUNTS,
  openedVersion,
  readCatalog,
  readCollection,
} from './catalog/records';
import type { DeclaredCollection } from './declared-collection';
import { expiringBetween, expiringKeys, firstExpiryAfter } from './expiry/entries';
import { NotReady } from './not-ready';
import { expiryOf, type Row, versionOf } from './row';

/** Stands in for the next expiry while the index that knows it is being rebuilt. */
const EXPIRY_POLL_MS = 250;

const MAX_BATCH = 4096;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

const standings = new WeakMap<object, readonly [DeclaredCollection, Standing]>();

/** One collection as of one view and one reading of the clock. Holding one proves that this code may read it. */
export class CollectionView {
  readonly rows: Tree<Row>;
  /** Documents that are older than the oldest step in the code. They are known without being read. */
  stranded = 0;
  /** Whether any row may have expired and not yet been purged. */
  hasExpired = false;
  readonly expiry: IndexRecord | undefined;
  /** The version that the indexes reflect. It is later than this code's after a rollback, or beside a newer tab. */
  readonly indexedVersion: number;
  /** Whether the indexes may lack documents that newer code could not upgrade, and that this code can read. */
  hasUnindexed = false;
  /** The collections that one read has opened, itself among them. */
  private family: Map<DeclaredCollection, CollectionView> | undefined;

  private constructor(
    readonly declared: DeclaredCollection,
    readonly view: View,
    readonly record: CollectionRecord,
    readonly now: number,
    /** False for a subcollection that has not been written to. */
    readonly isStored = true,
  ) {
    this.expiry = record.indexes.find(({ kind }) => kind === 'expiry');
    this.rows = view.tree(record.tree);
    this.indexedVersion = openedVersion(record);
  }

  /** Throws `NotReady` if the catalog is behind this code, and a `VarveError` if it is ahead or at odds. */
  static async open(
    declared: DeclaredCollection,
    view: View,
    retriesSkipped = true,
    now = Date.now(),
  ): Promise<CollectionView> {
    const record = await readCollection(view, declared.name);
    if (!record) {
      if (!declared.parent) throw new NotReady('catalog', declared.name);
      // Code that is too old for the parent must not begin a subcollection either.
      await CollectionView.open(declared.parent, view, false, now);
      return new CollectionView(declared, view, await unwrittenRecord(declared), now, false);
    }
    const known = standings.get(record);
    const standing = known?.[0] === declared ? known[1] : standingOf(declared, record);
    if (known?.[0] !== declared) standings.set(record, [declared, standing]);
    if (standing instanceof VarveError) throw standing;
    if (standing === 'new-ids') throw new NotReady('new-ids', declared.name);
    if (standing === 'ahead') throw new NotReady('catalog', declared.name);
    const collection = new CollectionView(declared, view, record as CollectionRecord, now);
    const { reversible, skipped } = collection.record;
    if (reversible && known?.[0] !== declared) declared.upgrades.follow(collection.record);
    if (skipped && collection.indexedVersion > declared.newest.number)
      collection.hasUnindexed = (await view.tree(skipped).count()) > 0;
    if (retriesSkipped && skipped && !declared.upgrades.hasRetriedSkipped)
      throw new NotReady('skipped-documents', declared.name);
    const oldest = declared.parts.versions[0].number;
    if (oldest > 1) collection.stranded = await collection.countOlderThan(oldest);
    if (collection.expiry) collection.hasExpired = await collection.hasExpiredSince(-Infinity);
    return collection;
  }

  get name(): string {
    return this.declared.name;
  }

  get hasUniqueIndex(): boolean {
    return this.record.indexes.some(({ unique }) => unique);
  }

  /** Whether counting keys could count a document that reads leave out. */
  get hidesRows(): boolean {
    return this.hasExpired || this.stranded > 0 || this.declared.upgrades.setAside.size > 0;
  }

  /** Itself, and the other collections that the same read has opened. */
  get withSiblings(): CollectionView[] {
    return [...(this.family?.values() ?? [this])];
  }

  /** Another collection as of the same moment. */
  async sibling(declared: DeclaredCollection): Promise<CollectionView> {
    this.family ??= new Map([[this.declared, this]]);
    const open = (): Promise<CollectionView> =>
      CollectionView.open(declared, this.view, true, this.now).catch((error) =>
        Promise.reject(inCollection(declared.name, error)),
      );
    const collection = this.family.get(declared) ?? (await open());
    collection.family = this.family.set(declared, collection);
    return collection;
  }

  /** The row, unless it has expired. */
  alive(row: Row | undefined): Row | undefined {
    return row && (expiryOf(row) ?? Infinity) > this.now ? row : undefined;
  }

  /** A row's document as reads see it: undefined if it has expired or is set aside. */
  readable(key: string, row: Row): PlainObject | undefined {
    return this.alive(row) && this.declared.upgrades.readable(key, row);
  }

  /** A row's document as the indexes see it, or undefined if it does not upgrade. */
  indexed(key: string, row: Row): PlainObject | undefined {
    if (versionOf(row) === this.indexedVersion) return row[0];
    const document = this.declared.upgrades.whole(key, row, this.indexedVersion);
    return document instanceof VarveError ? undefined : document;
  }

  /** How a document of this code is stored in place of a row. Beside newer code, it is applied as a difference. */
  toStore(key: string, document: PlainObject, replaced: Row | undefined): [document: PlainObject, version: number] {
    const { upgrades, newest } = this.declared;
    const version = Math.max(this.indexedVersion, replaced ? versionOf(replaced) : 0);
    if (version === newest.number) return [upgrades.keepingPocket(replaced, document), version];
    const stored = replaced && upgrades.whole(key, replaced, version);
    return [upgrades.lens.written(document, version, stored instanceof VarveError ? undefined : stored), version];
  }

  /** It says yes when it cannot tell. */
  async hasExpiredSince(time: number): Promise<boolean> {
    const { expiry, now } = this;
    return (
      !!expiry && (expiry.builtTo !== null || (await this.view.tree(expiry.tree).count(expiringBetween(time, now))) > 0)
    );
  }

  /** The keys of about `wanted` documents whose expiry lies between a time and now, whichever is the earlier. */
  async expiredSince(time: number, wanted: number): Promise<string[]> {
    const range = expiringBetween(Math.min(time, this.now), Math.max(time, this.now));
    return this.expiry ? expiringKeys(this.view.tree(this.expiry.tree), range, wanted) : [];
  }

  /** When the next document expires, or Infinity. */
  async nextExpiry(): Promise<number> {
    if (!this.expiry) return Infinity;
    const { builtTo, tree } = this.expiry;
    return builtTo === null ? firstExpiryAfter(this.view.tree(tree), this.now) : this.now + EXPIRY_POLL_MS;
  }

  async counts(): Promise<Counts> {
    return (await readCatalog<Counts>(this.view, catalogKeys.counts(this.record.tree))) ?? NO_COUNTS;
  }

  async countOlderThan(version: number): Promise<number> {
    const counts = Object.entries((await this.counts()).versions);
    return counts.reduce((sum, [stored, count]) => sum + (Number(stored) < version ? count : 0), 0);
  }

  entriesOf<Value = number>(index: { readonly record: IndexRecord }): Tree<Value> {
    return this.view.tree(index.record.tree);
  }

  /** How many documents fit in `size` bytes, judging by their average, within bounds. */
  async documentsIn(size: number, most: number): Promise<number> {
    const fitting = Math.ceil((size * (await this.rows.count())) / this.rows.storedSize) || most;
    return Math.max(1, Math.min(most, fitting, this.declared.sizes.batch));
  }

  /** The rows under some keys, a few megabytes at a time. */
  async *inBatches(keys: readonly string[]): AsyncGenerator<[keys: string[], rows: (Row | undefined)[]]> {
    const length = keys.length > 1 ? await this.documentsIn(MAX_BATCH_SIZE, MAX_BATCH) : 1;
    for (let from = 0; from < keys.length; from += length) {
      const batch = keys.slice(from, from + length);
      yield [batch, await this.rows.getMany(batch)];
    }
  }
}
