import { VarveError } from '@varve/document';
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
import { ValueIndex } from './indexes/value-index';
import type { Model } from './model';
import { NotReady } from './not-ready';
import type { Row } from './row';

/** What follows from one stored record and this worker's code. */
interface Layout {
  readonly model: Model;
  readonly standing: Standing;
  readonly indexes: readonly ValueIndex[];
}

const layouts = new WeakMap<object, Layout>();

function layoutOf(model: Model, record: CollectionRecord): Layout {
  const standing = standingOf(model, record);
  const declared = model.parts.indexes.map(({ spec }) => spec);
  const indexes = (standing === 'current' ? record.indexes : []).flatMap((index) => {
    const hasCompute = declared.some(
      (spec) => spec.isComputed && spec.name === index.name && spec.revision === index.revision,
    );
    if (index.kind !== 'value' || (index.isComputed && !hasCompute)) return [];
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

/** One collection as of one view. Holding one proves that this code may read it. */
export class Table {
  readonly rows: Tree<Row>;
  /** Documents that are older than the oldest step in the code. They are known without being read. */
  stranded = 0;

  private constructor(
    readonly model: Model,
    readonly view: View,
    readonly record: CollectionRecord,
    /** The stored indexes that this code can make entries for. */
    readonly indexes: readonly ValueIndex[],
  ) {
    this.rows = view.tree(record.tree);
  }

  /** Throws `NotReady` if the catalog is behind this code, and a `VarveError` if it is ahead or at odds. */
  static async open(model: Model, view: View, retriesSkipped = true): Promise<Table> {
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
    const table = new Table(model, view, record as CollectionRecord, indexes);
    if (retriesSkipped && table.record.skipped && !model.hasRetriedSkipped)
      throw new NotReady('skipped-documents', model.name);
    const oldest = model.parts.versions[0].number;
    if (oldest > 1) table.stranded = await table.countOlderThan(oldest);
    return table;
  }

  /** Whether counting keys could count a document that reads leave out. */
  get hasSetAside(): boolean {
    return this.stranded > 0 || this.model.setAside.size > 0;
  }

  async counts(): Promise<Counts> {
    return (await readCatalog<Counts>(this.view, catalogKeys.counts(this.record.tree))) ?? NO_COUNTS;
  }

  async countOlderThan(version: number): Promise<number> {
    const counts = Object.entries((await this.counts()).versions);
    return counts.reduce((sum, [stored, count]) => sum + (Number(stored) < version ? count : 0), 0);
  }

  entriesOf(index: ValueIndex): Tree<number> {
    return this.view.tree(index.record.tree);
  }

  /** How many documents fit in `size` bytes, judging by their average, within bounds. */
  async documentsIn(size: number, most: number): Promise<number> {
    return Math.max(1, Math.min(most, Math.floor((size * (await this.rows.count())) / this.rows.storedSize) || most));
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
