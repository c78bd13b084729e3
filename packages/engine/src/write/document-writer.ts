import type { PlainObject } from '@varve/document';
import type { ExpiryOptions } from '@varve/protocol';
import { withRecords } from '../catalog/reconcile';
import { CatalogEdit, type Counts } from '../catalog/records';
import { CollectionView } from '../collection-view';
import type { Index } from '../indexes/index-kind';
import { checkWritable, indexesOf, retained } from '../indexes/open-indexes';
import { expiryOf, nextRow, type Row, type RowChange, rowChange, withAttached } from '../row';
import type { Effect, Outcome } from './effects';
import { RowIndexing } from './index-rows';
import { storeRows } from './store-rows';
import { enforceUnique, type Uniqueness } from './unique';

/** The last moment that a Date can hold. */
const END_OF_TIME = 8.64e15;

/** Gathers changes to one collection's documents. Nothing is drafted until `finish`. */
export class DocumentWriter {
  private readonly changes = new Map<string, RowChange>();
  private readonly indexes: readonly Index[];
  private setsExpiry = false;
  /** Rows of other versions can hold what the newest schema cannot. */
  private restores = false;

  private constructor(
    readonly collection: CollectionView,
    private readonly now: number,
    private readonly counts: Counts,
    /** Above every number that is or was an id. */
    public nextId: number,
  ) {
    this.indexes = indexesOf(collection);
  }

  static async begin(given: CollectionView, now: number): Promise<DocumentWriter> {
    const { declared, view, isStored } = given;
    const collection = isStored
      ? given
      : await CollectionView.open(declared, await withRecords(view, [declared]), true, given.now);
    checkWritable(collection);
    const counts = await collection.counts();
    return new DocumentWriter(collection, now, counts, counts.nextId);
  }

  /** A document's row with the changes so far, given its stored one. */
  current(key: string, stored: Row | undefined): Row | undefined {
    const change = this.changes.get(key);
    return this.collection.alive(change ? change.value : stored);
  }

  /** What a write's options mean for `put`. Only a whole document starts the collection's time to live anew. */
  expiryFor({ expiresAt }: ExpiryOptions, isWhole: boolean): number | null | undefined {
    if (expiresAt !== undefined) return expiresAt?.getTime() ?? null;
    const { timeToLive } = this.collection.declared.parts;
    return isWhole && timeToLive ? Math.min(END_OF_TIME, this.now + timeToLive) : undefined;
  }

  /** The keys of the documents that it deletes, but for those that had expired. */
  removed(): string[] {
    return [...this.changes.values()]
      .filter(({ value, stored }) => !value && this.collection.alive(stored))
      .map(({ key }) => key);
  }

  put(key: string, stored: Row | undefined, document: PlainObject, expiresAt?: number | null): void {
    const { declared } = this.collection;
    this.setsExpiry ||= typeof expiresAt === 'number';
    for (const { spec } of declared.parts.indexes) if (spec.isComputed) declared.computed(spec.name, document);
    for (const index of this.indexes) index.validate?.(document);
    const current = this.current(key, stored);
    const [whole, version] = this.collection.toStore(key, document, current);
    this.restores ||= version > declared.newest.number;
    const row = nextRow(whole, version, current, this.now, expiresAt);
    this.changes.set(key, rowChange(key, stored, row));
  }

  /** Keeps a value beside a readable document, for an index. The document and its revision stay as they are. */
  attach(key: string, stored: Row, name: string, value: unknown): void {
    this.changes.set(key, rowChange(key, stored, withAttached(this.current(key, stored) ?? stored, name, value)));
  }

  /** Stores a row from elsewhere as it is, in any version, whether or not it upgrades. */
  restore(key: string, stored: Row | undefined, row: Row): void {
    this.restores = true;
    this.setsExpiry ||= expiryOf(row) !== undefined;
    this.changes.set(key, rowChange(key, stored, row));
  }

  delete(key: string, stored: Row | undefined): void {
    this.changes.set(key, rowChange(key, stored, undefined));
  }

  /** Turns the changes into rows, counts and index entries, or refuses them all. */
  async finish(result: unknown, uniqueness: Uniqueness = 'enforce'): Promise<Outcome> {
    const { collection, changes, counts, nextId } = this;
    const edit = new CatalogEdit(collection.view);
    const indexing = new RowIndexing(collection, changes, edit);
    if (collection.hasExpired) await this.spareRetained();
    await indexing.findUnindexed();
    if (uniqueness !== 'trust')
      await enforceUnique(collection, changes, indexing.before, uniqueness === 'enforce' ? undefined : uniqueness);
    // A unique value that is reused purges its expired holder.
    if (collection.hasExpired) await this.spareRetained();
    const stored = await storeRows(collection, changes, edit, { counts, nextId, areValid: !this.restores });
    const record = await indexing.finish(stored, this.setsExpiry);
    if (record !== collection.record) edit.setCollection(collection.name, record);
    return { draft: await edit.finish(), result, effects: [this.effect()] };
  }

  /** An expired document that stays is in nobody's way. */
  private async spareRetained(): Promise<void> {
    const { collection, changes } = this;
    const purged = [...changes.values()].flatMap(({ key, value, stored }) =>
      !value && stored && !collection.alive(stored) ? [key] : [],
    );
    for (const key of await retained(collection, purged)) changes.delete(key);
  }

  private effect(): Effect {
    const [inserted, updated, deleted]: string[][] = [[], [], []];
    for (const { key, stored, value } of this.changes.values()) {
      if (value) (this.collection.alive(stored) ? updated : inserted).push(key);
      else if (stored) deleted.push(key);
    }
    return { collection: this.collection.name, inserted, updated, deleted, reset: false };
  }
}
