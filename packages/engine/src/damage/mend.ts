import { decodeKey, sizeOf, type VarveError } from '@varve/document';
import { holdsKey, type KeyRange, type TreeName, type View } from '@varve/storage';
import { emptyIndex } from '../catalog/reconcile';
import {
  CatalogEdit,
  type CollectionRecord,
  type Counts,
  catalogKeys,
  type IndexRecord,
  isJournal,
  keptTrees,
  NO_COUNTS,
  readCatalog,
  readCollection,
  tally,
  treesOf,
} from '../catalog/records';
import type { DeclaredCollection } from '../declared-collection';
import { listenerOf } from '../indexes/open-indexes';
import { type Row, versionOf } from '../row';
import type { RowKeeper } from '../row-keeper';
import type { BatchedWrite } from '../write/batched-write';
import { resetOf } from '../write/effects';
import { afterId } from '../write/ids';

export interface Damage {
  /** One for each damaged page. */
  readonly errors: readonly VarveError[];
  /** Where documents are lost. */
  readonly ranges: readonly KeyRange[];
  /** Documents that are readable but for a part that is kept elsewhere, and count as lost too. */
  readonly broken?: ReadonlySet<string>;
  /** Whole commits may be missing, so the trees need not agree with each other. */
  readonly isSalvaged?: boolean;
}

async function errorsIn(view: View, trees: readonly (TreeName | null)[]): Promise<VarveError[]> {
  const errors: VarveError[] = [];
  for (const tree of trees)
    if (tree) for await (const _ of view.tree(tree).scan(undefined, { onDamaged: (error) => errors.push(error) }));
  return errors;
}

/** Reads all of a collection that cannot be built again. Undefined if it is sound. */
export async function findDamage(view: View, record: CollectionRecord): Promise<Damage | undefined> {
  const errors = await errorsIn(view, [record.tree, ...keptTrees(record).keys()]);
  const ranges = errors.flatMap(({ details }) =>
    details.tree === record.tree ? [details as unknown as KeyRange] : [],
  );
  return errors.length > 0 ? { errors, ranges } : undefined;
}

export async function damagedIndexes(view: View, record: CollectionRecord): Promise<TreeName[]> {
  const errors = await errorsIn(
    view,
    treesOf(record).filter((tree) => tree?.[0] === 'i'),
  );
  return errors.map(({ details }) => details.tree as TreeName);
}

const ignored = { onDamaged: (): void => undefined };

/** Writes the readable rows into an emptied tree, and counts them on the way. */
async function copyRows(
  write: BatchedWrite,
  { tree }: CollectionRecord,
  broken: Damage['broken'],
  keep: (row: Row) => Row,
): Promise<Counts> {
  const view = write.draft;
  const versions: Record<number, number> = {};
  let { nextId } = (await readCatalog<Counts>(view, catalogKeys.counts(tree))) ?? NO_COUNTS;
  let edit = new CatalogEdit(view);
  edit.batch.clear(tree);
  for await (const { keys, values } of view.tree<Row>(tree).scan(undefined, ignored)) {
    for (const [at, key] of keys.entries()) {
      if (broken?.has(key)) continue;
      tally(versions, versionOf(values[at]), 1);
      nextId = afterId(nextId, decodeKey(key)[0]);
      edit.batch.insert(tree, key, keep(values[at]));
    }
    await write.adopt({ draft: await edit.finish(), effects: [] }, sizeOf(values));
    edit = new CatalogEdit(write.draft);
  }
  await write.adopt({ draft: await edit.finish(), effects: [] });
  return { versions, nextId };
}

/**
 * Makes a damaged collection sound, from the documents that can still be read. The others are gone without a
 * trace: no journal notes a deletion, and no feature follows it. Without `declared` a journal is left as it is.
 */
export async function mend(
  write: BatchedWrite,
  name: string,
  declared: DeclaredCollection | undefined,
  keepers: readonly RowKeeper[],
  damage: Damage,
): Promise<void> {
  const damaged = write.draft;
  const record = (await readCollection(damaged, name)) as CollectionRecord;
  const recounts = keepers.map((keeper) => keeper.recount({ name, view: damaged, record }));
  const keep = <Value>(value: Value): Value => recounts.reduce((kept, recount) => recount.keep(kept), value);
  const counts = await copyRows(write, record, damage.broken, keep);
  const edit = new CatalogEdit(write.draft);
  const isLost = (key: string): boolean =>
    !!damage.broken?.has(key) || damage.ranges.some((range) => holdsKey(range, key));
  const mending = {
    damaged,
    record,
    rows: write.draft.tree<Row>(record.tree),
    isLost,
    keep,
    isSalvaged: !!damage.isSalvaged,
  };
  const indexes: IndexRecord[] = [];
  for (const index of record.indexes) {
    if (isJournal(index)) await listenerOf(declared, index)?.mend(mending, edit.batch);
    else edit.discard(index.tree);
    indexes.push(isJournal(index) ? index : await emptyIndex(edit, index, true));
  }
  let mended: CollectionRecord = { ...record, indexes };
  for (const recount of recounts) mended = await recount.finish(mended, edit);
  edit.set(catalogKeys.counts(record.tree), counts);
  edit.setCollection(name, mended);
  await write.adopt({ draft: await edit.finish(), effects: [resetOf(name)] });
}
