import { parsePath } from '@varve/document';
import { describeShape, type IndexSpec, invalidSchema, type Schema, withNewFields } from '@varve/schema';
import type { TreeName, View } from '@varve/storage';
import { releaseBlobs } from '../blobs/ledger';
import { isJournal } from '../indexes/index-kind';
import type { Model } from '../model';
import { hasCorrectedTransform, idOption, isSameIndex, missingIndexes, standingOf, upgradesOf } from './compare';
import { CatalogEdit, type CollectionRecord, type IndexRecord, readCollection } from './records';

export async function emptyIndex(edit: CatalogEdit, spec: IndexSpec, hasDocuments: boolean): Promise<IndexRecord> {
  const tree = await edit.newTree(isJournal(spec) ? 'd' : 'i');
  return { ...spec, tree, builtTo: hasDocuments ? '' : null, traits: spec.paths.map(() => 0), mayCollide: false };
}

/** Whether the upgrade from the stored version leaves every entry of an index as it is. */
function survivesUpgrade(index: IndexRecord, model: Model, record: CollectionRecord): boolean {
  // These are about what is kept beside the document, where no transform reaches.
  if (index.kind === 'expiry' || isJournal(index)) return standingOf(model, record) !== 'new-ids';
  if (hasCorrectedTransform(model, record) || record.version < model.parts.versions[0].number) return false;
  return upgradesOf(model)
    .filter(({ number }) => number > record.version)
    .every(
      (version) =>
        !version.source.changesId &&
        !index.isComputed &&
        !index.paths.some((path) => version.canChange(parsePath(path))),
    );
}

/** The record of a collection once this code has opened it. No document is read or written. */
export async function upgradedRecord(
  edit: CatalogEdit,
  model: Model,
  record: CollectionRecord,
  hasDocuments: boolean,
): Promise<CollectionRecord> {
  const version = model.newest.number;
  const isNewVersion = version > record.version;
  const declared = model.parts.indexes.map(({ spec }) => spec);
  const indexes: IndexRecord[] = [];
  for (const index of record.indexes) {
    // Within a version nothing is removed, or two tabs with different code would undo each other.
    const isWanted = isNewVersion
      ? index.kind === 'expiry' || declared.some((spec) => isSameIndex(spec, index))
      : !declared.some((spec) => spec.name === index.name && spec.revision > index.revision);
    if (isWanted && survivesUpgrade(index, model, record)) {
      indexes.push(index);
      continue;
    }
    edit.discard(index.tree);
    if (isWanted) indexes.push(await emptyIndex(edit, index, hasDocuments));
  }
  for (const spec of missingIndexes(model, indexes)) indexes.push(await emptyIndex(edit, spec, hasDocuments));
  const shape = isNewVersion ? model.shape : withNewFields(record.shape, model.shape);
  const arrivedAt = record.history.find((entry) => entry.version === version)?.arrivedAt ?? Date.now();
  const revisions = { ...record.revisions };
  for (const { number, source } of upgradesOf(model)) {
    if (source.revision > 0) revisions[number] = source.revision;
    else delete revisions[number];
  }
  return {
    ...record,
    id: idOption(model),
    version,
    revisions,
    shape,
    history: [
      ...record.history.filter((entry) => entry.version < version),
      { version, arrivedAt, shape: describeShape(shape) },
    ],
    indexes,
  };
}

export function blankRecord(model: Model, tree: TreeName): CollectionRecord {
  const nothing = { revisions: {}, shape: [], history: [], indexes: [], skipped: null, blobs: null, formerNames: [] };
  return { tree, id: idOption(model), version: 0, ...nothing };
}

export function treesOf({ tree, skipped, indexes }: CollectionRecord): (TreeName | null)[] {
  return [tree, skipped, ...indexes.map((index) => index.tree)];
}

async function liveRecord(view: View, name: string): Promise<CollectionRecord | undefined> {
  const record = await readCollection(view, name);
  return record && !('gone' in record) ? record : undefined;
}

async function rename(view: View, former: string, model: Model): Promise<View> {
  const [record, target] = [await liveRecord(view, former), await readCollection(view, model.name)];
  if (!record || (target && ('gone' in target || target.formerNames.includes(former)))) return view;
  const edit = new CatalogEdit(view);
  if (target && (await view.tree(target.tree).count()) > 0) {
    throw invalidSchema(
      `"${former}" cannot be renamed to "${model.name}", which already has documents. Use a data migration`,
    );
  }
  if (target) edit.discard(...treesOf(target), target.blobs);
  edit.setCollection(model.name, { ...record, formerNames: [...record.formerNames, former] });
  edit.setCollection(former, { gone: 'renamed' });
  return edit.finish();
}

/** Brings the catalog up to this code's schema. Collections that the schema does not mention are left alone. */
export async function reconcile(base: View, schema: Schema, models: ReadonlyMap<string, Model>): Promise<View> {
  let view = base;
  for (const [former, name] of Object.entries(schema.renamed))
    view = await rename(view, former, models.get(name) as Model);
  const edit = new CatalogEdit(view);
  for (const name of schema.dropped) {
    const record = await liveRecord(view, name);
    if (!record) continue;
    edit.discard(...treesOf(record));
    await releaseBlobs(view, edit, record.blobs);
    edit.setCollection(name, { gone: 'dropped' });
  }
  for (const model of models.values()) {
    if (standingOf(model, await readCollection(view, model.name)) !== 'ahead') continue;
    const record = (await liveRecord(view, model.name)) ?? blankRecord(model, await edit.newTree('d'));
    edit.setCollection(
      model.name,
      await upgradedRecord(edit, model, record, (await view.tree(record.tree).count()) > 0),
    );
  }
  return edit.finish();
}
