import { blobsIn, decodeKey, mapBlobs, refOf, sizeOf, standInFor, type VarveError } from '@varve/document';
import { holdsKey, type KeyRange, type TreeName, type View } from '@varve/storage';
import { FREED, type HeldBlob } from '../blobs/ledger';
import { isSameIndex } from '../catalog/compare';
import { emptyIndex, treesOf } from '../catalog/reconcile';
import {
  CatalogEdit,
  type CollectionRecord,
  type Counts,
  catalogKeys,
  type IndexRecord,
  NO_COUNTS,
  readCatalog,
  readCollection,
  tally,
} from '../catalog/records';
import { isJournal, type OpenIndex } from '../indexes/index-kind';
import type { Model } from '../model';
import { type Row, versionOf } from '../row';
import type { BatchedWrite } from '../write/batched-write';
import { resetOf } from '../write/effects';
import { afterId } from '../write/ids';

export interface Damage {
  /** One for each damaged page. */
  readonly errors: readonly VarveError[];
  /** Where documents are lost. */
  readonly ranges: readonly KeyRange[];
  /** Documents that are readable but for a blob, and count as lost too. */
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
  const errors = await errorsIn(view, [
    record.tree,
    record.blobs,
    ...record.indexes.filter(isJournal).map(({ tree }) => tree),
  ]);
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

/** Writes the readable rows into an emptied tree, and counts them and their blobs on the way. */
async function copyRows(
  write: BatchedWrite,
  { tree }: CollectionRecord,
  broken: Damage['broken'],
  keepBlobs: (row: Row) => Row,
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
      edit.batch.insert(tree, key, keepBlobs(values[at]));
    }
    await write.adopt({ draft: await edit.finish(), effects: [] }, sizeOf(values));
    edit = new CatalogEdit(write.draft);
  }
  await write.adopt({ draft: await edit.finish(), effects: [] });
  return { versions, nextId };
}

/**
 * Makes a damaged collection sound, from the documents that can still be read. The others are gone without a
 * trace: no journal notes a deletion, and no link is followed. Without `model` a journal is left as it is.
 */
export async function mend(write: BatchedWrite, name: string, model: Model | undefined, damage: Damage): Promise<void> {
  const damaged = write.draft;
  const record = (await readCollection(damaged, name)) as CollectionRecord;
  const blobs = new Map<string, HeldBlob>();
  const counted = (blob: Blob): Blob => {
    const ref = refOf(blob);
    if (!ref) return blob;
    const { place, count } = blobs.get(ref.digest) ?? { place: ref.place, count: 0 };
    blobs.set(ref.digest, { place, count: count + 1 });
    // Rows from both sides of a lost commit can name two copies of the same bytes.
    return place === ref.place ? blob : standInFor({ ...ref, place });
  };
  const keepBlobs = <Value>(value: Value): Value => mapBlobs(value, counted);
  const counts = await copyRows(write, record, damage.broken, keepBlobs);
  const edit = new CatalogEdit(write.draft);
  const isLost = (key: string): boolean =>
    !!damage.broken?.has(key) || damage.ranges.some((range) => holdsKey(range, key));
  const indexes: IndexRecord[] = [];
  for (const index of record.indexes) {
    const open = model?.parts.indexes.find(({ spec }) => isSameIndex(spec, index))?.open as OpenIndex | undefined;
    if (isJournal(index)) {
      const rows = write.draft.tree<Row>(record.tree);
      await open?.(index).mend?.(
        { damaged, record, rows, isLost, keepBlobs, isSalvaged: !!damage.isSalvaged },
        edit.batch,
      );
    } else edit.discard(index.tree);
    indexes.push(isJournal(index) ? index : await emptyIndex(edit, index, true));
  }
  for await (const { values } of record.blobs ? damaged.tree<HeldBlob>(record.blobs).scan(undefined, ignored) : [])
    for (const { place } of values) edit.set(catalogKeys.looseBlob(place), FREED);
  const ledger = record.blobs ?? (blobs.size > 0 ? await edit.newTree('d') : null);
  if (ledger) edit.batch.clear(ledger);
  for (const [digest, held] of blobs) {
    edit.batch.insert(ledger as TreeName, digest, held);
    edit.remove(catalogKeys.looseBlob(held.place));
  }
  edit.set(catalogKeys.counts(record.tree), counts);
  edit.setCollection(name, { ...record, blobs: ledger, indexes });
  await write.adopt({ draft: await edit.finish(), effects: [resetOf(name)] });
}

/** The keys of the documents that have a blob whose bytes cannot be read. */
export async function withBrokenBlobs(
  view: View,
  record: CollectionRecord,
  isReadable: (place: string, size: number) => Promise<boolean>,
): Promise<Set<string>> {
  const broken = new Set<string>();
  const verdicts = new Map<string, boolean>();
  for await (const { keys, values } of record.blobs ? view.tree<Row>(record.tree).scan(undefined, ignored) : []) {
    for (const [at, row] of values.entries()) {
      for (const { place, size } of blobsIn(row).flatMap((blob) => refOf(blob) ?? [])) {
        verdicts.set(place, verdicts.get(place) ?? (await isReadable(place, size)));
        if (!verdicts.get(place)) broken.add(keys[at]);
      }
    }
  }
  return broken;
}
