import type { PlainObject } from '@varve/document';
import { justAfter, type OnDamaged, PACE_EVERY, pace, type TreeName, type View } from '@varve/storage';
import { emptyIndex } from '../catalog/reconcile';
import {
  CatalogEdit,
  type CollectionRecord,
  type IndexRecord,
  isJournal,
  readCollection,
  withIndexes,
} from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { Row } from '../row';
import { covers } from './index-kind';
import { indexesOf } from './open-indexes';

const MIN_BATCH = 2048;
const MAX_BATCH = 32_768;
const MAX_BATCH_SIZE = 12 * 1024 * 1024;

/** Where the least advanced build stands, or undefined if every index is ready. */
export function buildCursor(collection: CollectionView): string | undefined {
  return indexesOf(collection)
    .flatMap(({ record }) => record.builtTo ?? [])
    .sort()[0];
}

/** The next documents to index, upgraded in memory. Gives the key to go on from, or null at the end. */
export async function visitBatch(
  collection: CollectionView,
  start: string,
  visit: (key: string, row: Row) => void,
): Promise<string | null> {
  // Each batch rewrites much of the index, so batches grow with it.
  const built = await collection.rows.count({ start: '', end: start });
  let left = await collection.documentsIn(MAX_BATCH_SIZE, Math.min(MAX_BATCH, Math.max(MIN_BATCH, built >> 1)));
  for await (const { keys, values } of collection.rows.scan({ start })) {
    for (let at = 0; at < keys.length; at++) {
      visit(keys[at], values[at]);
      if (--left === 0) return justAfter(keys[at]);
      if (left % PACE_EVERY === 0) await pace();
    }
  }
  return null;
}

async function withSkipped(
  { record, view }: CollectionView,
  edit: CatalogEdit,
  keys: readonly string[],
): Promise<TreeName | null> {
  if (keys.length === 0) return record.skipped;
  const tree = record.skipped ?? (await edit.newTree('i'));
  const known = await view.tree(tree).getMany(keys);
  for (const [at, key] of keys.entries()) if (known[at] === undefined) edit.batch.insert(tree, key, 1);
  return tree;
}

/** Lists set-aside documents that a reader has passed over, so that the indexes are told once they upgrade. */
export async function noteSkipped(collection: CollectionView, keys: readonly string[]): Promise<View> {
  const rows = await collection.rows.getMany(keys);
  const failing = keys.filter((key, at) => rows[at] && !collection.declared.upgrades.readable(key, rows[at]));
  const edit = new CatalogEdit(collection.view);
  edit.setCollection(collection.declared.name, {
    ...collection.record,
    skipped: await withSkipped(collection, edit, failing),
  });
  return edit.finish();
}

/** Adds one batch of documents to the indexes that are furthest behind. No document is rewritten. */
export async function buildBatch(collection: CollectionView): Promise<View> {
  const start = buildCursor(collection);
  if (start === undefined) return collection.view;
  const edit = new CatalogEdit(collection.view);
  const writers = indexesOf(collection)
    .filter(({ record }) => record.builtTo === start)
    .map((index) => index.writer(collection, edit.batch));
  const skippedKeys: string[] = [];
  const builtTo = await visitBatch(collection, start, (key, row) => {
    const document = collection.indexed(key, row);
    if (!document) skippedKeys.push(key);
    else for (const writer of writers) writer.change(key, undefined, { document, row });
  });
  const skipped = await withSkipped(collection, edit, skippedKeys);
  const built: IndexRecord[] = [];
  for (const writer of writers) {
    const record = await writer.finish();
    built.push({ ...record, builtTo, mayCollide: record.unique });
  }
  edit.setCollection(collection.declared.name, { ...withIndexes(collection.record, built), skipped });
  return edit.finish();
}

/** Indexes the documents that a build left out and that this code can upgrade. */
export async function retrySkipped(collection: CollectionView, onDamaged: OnDamaged): Promise<View> {
  const { skipped } = collection.record;
  if (!skipped) return collection.view;
  const recovered = new Map<string, Row>();
  for await (const { keys } of collection.view.tree(skipped).scan()) {
    for (const [at, row] of (await collection.rows.getMany(keys, onDamaged)).entries()) {
      if (row && collection.indexed(keys[at], row)) recovered.set(keys[at], row);
    }
  }
  if (recovered.size === 0) return collection.view;
  const edit = new CatalogEdit(collection.view);
  const records: IndexRecord[] = [];
  for (const index of indexesOf(collection)) {
    const writer = index.writer(collection, edit.batch);
    await writer.purge(new Set(recovered.keys()));
    for (const [key, row] of recovered) {
      if (covers(index, key))
        writer.change(key, undefined, { document: collection.indexed(key, row) as PlainObject, row });
    }
    records.push({ ...(await writer.finish()), mayCollide: index.record.unique });
  }
  // Code that cannot fill every index leaves the keys for code that can.
  const isComplete = indexesOf(collection).length === collection.record.indexes.length;
  for (const key of isComplete ? recovered.keys() : []) edit.batch.remove(skipped, key);
  edit.setCollection(collection.declared.name, withIndexes(collection.record, records));
  return edit.finish();
}

/** Starts indexes again from nothing. A damaged list of skipped documents takes all indexes with it. */
export async function restartIndexes(view: View, name: string, trees: readonly TreeName[]): Promise<View> {
  const record = (await readCollection(view, name)) as CollectionRecord;
  const losesSkipped = record.skipped !== null && trees.includes(record.skipped);
  const edit = new CatalogEdit(view);
  const indexes: IndexRecord[] = [];
  for (const index of record.indexes) {
    const isRestarted = !isJournal(index) && (losesSkipped || trees.includes(index.tree));
    if (isRestarted) edit.discard(index.tree);
    indexes.push(isRestarted ? await emptyIndex(edit, index, true) : index);
  }
  if (losesSkipped) edit.discard(record.skipped);
  edit.setCollection(name, { ...record, indexes, skipped: losesSkipped ? null : record.skipped });
  return edit.finish();
}
