import { inCollection, type PlainObject, VarveError } from '@varve/document';
import type { Tree, View } from '@varve/storage';
import { isSameIndex, outdated, type Standing, standingOf } from './catalog/compare';
import {
  type CollectionRecord,
  type Counts,
  catalogKeys,
  NO_COUNTS,
  readCatalog,
  readCollection,
} from './catalog/records';
import { ExpiryIndex, expiringBetween, expiringKeys, firstExpiryAfter } from './expiry/expiry-index';
import type { Index, OpenIndex } from './indexes/index-kind';
import { ValueIndex } from './indexes/value-index';
import type { Model } from './model';
import { NotReady } from './not-ready';
import { expiryOf, type Row } from './row';

/** What follows from one stored record and this worker's code. */
interface Layout {
  readonly model: Model;
  readonly standing: Standing;
  readonly indexes: readonly Index[];
}

/** Stands in for the next expiry while the index that knows it is being rebuilt. */
const EXPIRY_POLL_MS = 250;

const MAX_BATCH = 4096;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

const layouts = new WeakMap<object, Layout>();

function layoutOf(model: Model, record: CollectionRecord): Layout {
  const standing = standingOf(model, record);
  const declared = model.parts.indexes.map(({ spec }) => spec);
  const indexes = (standing === 'current' ? record.indexes : []).flatMap((index): Index[] => {
    if (index.kind === 'expiry') return [new ExpiryIndex(index)];
    if (index.kind !== 'value') {
      const open = model.parts.indexes.find(({ spec }) => isSameIndex(spec, index))?.open as OpenIndex | undefined;
      return open ? [open(index)] : [];
    }
    const hasCompute = declared.some(
      (spec) => spec.isComputed && spec.name === index.name && spec.revision === index.revision,
    );
    if (index.isComputed && !hasCompute) return [];
    // Code never deletes a document by a rule that it does not declare itself.
    const onConflict = declared.find((spec) => isSameIndex(spec, index))?.onConflict ?? 'error';
    return [
      new ValueIndex(index, onConflict, (path) =>
        index.isComputed || path[0] === '$' ? model.virtual(path) : undefined,
      ),
    ];
  });
  return { model, standing, indexes };
}

/** One collection as of one view and one reading of the clock. Holding one proves that this code may read it. */
export class Table {
  readonly rows: Tree<Row>;
  /** Documents that are older than the oldest step in the code. They are known without being read. */
  stranded = 0;
  /** Whether any row may have expired and not yet been purged. */
  hasExpired = false;
  readonly expiry: Index | undefined;
  /** The tables that one read has opened, itself among them. */
  private family: Map<Model, Table> | undefined;

  private constructor(
    readonly model: Model,
    readonly view: View,
    readonly record: CollectionRecord,
    /** The stored indexes that this code can make entries for. */
    readonly indexes: readonly Index[],
    readonly now: number,
  ) {
    this.expiry = indexes.find((index) => index.record.kind === 'expiry');
    this.rows = view.tree(record.tree);
  }

  /** Throws `NotReady` if the catalog is behind this code, and a `VarveError` if it is ahead or at odds. */
  static async open(model: Model, view: View, retriesSkipped = true, now = Date.now()): Promise<Table> {
    const record = await readCollection(view, model.name);
    if (!record) throw new NotReady('catalog', model.name);
    let layout = layouts.get(record);
    if (layout?.model !== model) {
      layout = layoutOf(model, record as CollectionRecord);
      layouts.set(record, layout);
    }
    const { standing, indexes } = layout;
    if (standing instanceof VarveError) throw standing;
    if (standing === 'new-ids') throw model.newIdsError ?? new NotReady('new-ids', model.name);
    if (standing === 'ahead') throw new NotReady('catalog', model.name);
    const table = new Table(model, view, record as CollectionRecord, indexes, now);
    if (retriesSkipped && table.record.skipped && !model.hasRetriedSkipped)
      throw new NotReady('skipped-documents', model.name);
    const oldest = model.parts.versions[0].number;
    if (oldest > 1) table.stranded = await table.countOlderThan(oldest);
    if (table.expiry) table.hasExpired = await table.hasExpiredSince(-Infinity);
    return table;
  }

  get valueIndexes(): ValueIndex[] {
    return this.indexes.filter((index) => index instanceof ValueIndex);
  }

  get hasUniqueIndex(): boolean {
    return this.record.indexes.some(({ unique }) => unique);
  }

  /** Whether counting keys could count a document that reads leave out. */
  get hidesRows(): boolean {
    return this.hasExpired || this.stranded > 0 || this.model.setAside.size > 0;
  }

  /** Whether what was read through it or its siblings may hold blobs. */
  get seesBlobs(): boolean {
    return [...(this.family?.values() ?? [this])].some(({ record }) => record.blobs);
  }

  /** Another collection as of the same moment. */
  async sibling(model: Model): Promise<Table> {
    this.family ??= new Map([[this.model, this]]);
    const open = (): Promise<Table> =>
      Table.open(model, this.view, true, this.now).catch((error) => Promise.reject(inCollection(model.name, error)));
    const table = this.family.get(model) ?? (await open());
    table.family = this.family.set(model, table);
    return table;
  }

  /** The row, unless it has expired. */
  alive(row: Row | undefined): Row | undefined {
    return row && (expiryOf(row) ?? Infinity) > this.now ? row : undefined;
  }

  /** A row's document as reads see it: undefined if it has expired or is set aside. */
  readable(key: string, row: Row): PlainObject | undefined {
    return this.alive(row) && this.model.readable(key, row);
  }

  /** It says yes when it cannot tell. */
  async hasExpiredSince(time: number): Promise<boolean> {
    const { expiry, now } = this;
    return (
      !!expiry &&
      (expiry.record.builtTo !== null || (await this.entriesOf(expiry).count(expiringBetween(time, now))) > 0)
    );
  }

  /** The keys of about `wanted` documents whose expiry lies between a time and now, whichever is the earlier. */
  async expiredSince(time: number, wanted: number): Promise<string[]> {
    const range = expiringBetween(Math.min(time, this.now), Math.max(time, this.now));
    return this.expiry ? expiringKeys(this.entriesOf(this.expiry), range, wanted) : [];
  }

  /** When the next document expires, or Infinity. */
  async nextExpiry(): Promise<number> {
    if (!this.expiry) return Infinity;
    const { builtTo } = this.expiry.record;
    return builtTo === null ? firstExpiryAfter(this.entriesOf(this.expiry), this.now) : this.now + EXPIRY_POLL_MS;
  }

  async counts(): Promise<Counts> {
    return (await readCatalog<Counts>(this.view, catalogKeys.counts(this.record.tree))) ?? NO_COUNTS;
  }

  async countOlderThan(version: number): Promise<number> {
    const counts = Object.entries((await this.counts()).versions);
    return counts.reduce((sum, [stored, count]) => sum + (Number(stored) < version ? count : 0), 0);
  }

  entriesOf<Value = number>(index: Index): Tree<Value> {
    return this.view.tree(index.record.tree);
  }

  /** How many documents fit in `size` bytes, judging by their average, within bounds. */
  async documentsIn(size: number, most: number): Promise<number> {
    const fitting = Math.ceil((size * (await this.rows.count())) / this.rows.storedSize) || most;
    return Math.max(1, Math.min(most, fitting, this.model.sizes.batch));
  }

  /** The rows under some keys, a few megabytes at a time. */
  async *inBatches(keys: readonly string[]): AsyncGenerator<[keys: string[], rows: (Row | undefined)[]]> {
    const length = keys.length > 1 ? await this.documentsIn(MAX_BATCH_SIZE, MAX_BATCH) : 1;
    for (let from = 0; from < keys.length; from += length) {
      const batch = keys.slice(from, from + length);
      yield [batch, await this.rows.getMany(batch)];
    }
  }

  /** A write must keep every stored index right, also those that this code has never heard of. */
  checkWritable(): void {
    if (this.indexes.length === this.record.indexes.length) return;
    const unknown = this.record.indexes.find((record) => !this.indexes.some((index) => index.record === record));
    throw outdated(
      `This code cannot keep the index "${unknown?.name}" up to date, so it can only read. If you took the index out of the schema, add a version to remove it`,
    );
  }
}
