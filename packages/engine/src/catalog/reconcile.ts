import { identical, parsePath } from '@varve/document';
import { describeShape, type IndexSpec, invalidSchema, type Schema, withNewFields } from '@varve/schema';
import type { View } from '@varve/storage';
import type { DeclaredCollection } from '../declared-collection';
import { type RowKeeper, throughKeepers } from '../row-keeper';
import { hasCorrectedTransform, idOption, isSameIndex, missingIndexes, standingOf, upgradesOf } from './compare';
import { withEdition } from './editions';
import {
  blankRecord,
  CatalogEdit,
  type CollectionRecord,
  catalogKeys,
  type IndexRecord,
  isJournal,
  keptTrees,
  openedVersion,
  readCollection,
  treesOf,
} from './records';
import { storedKeysUnder, subcollectionName } from './subcollections';

export async function emptyIndex(
  edit: Pick<CatalogEdit, 'newTree'>,
  spec: IndexSpec,
  hasDocuments: boolean,
): Promise<IndexRecord> {
  const tree = await edit.newTree(isJournal(spec) ? 'd' : 'i');
  const traits = spec.paths.map(() => 0);
  return { ...spec, tree, builtTo: hasDocuments ? '' : null, traits, mayCollide: false, knowsNumberedKeys: true };
}

/** Whether the upgrade from the stored version leaves every entry of an index as it is. */
function survivesUpgrade(index: IndexRecord, declared: DeclaredCollection, record: CollectionRecord): boolean {
  // These are about what is kept beside the document, where no transform reaches.
  if (index.kind === 'expiry' || isJournal(index)) return standingOf(declared, record) !== 'new-ids';
  const opened = openedVersion(record);
  if (hasCorrectedTransform(declared, record) || opened < declared.parts.versions[0].number) return false;
  return upgradesOf(declared)
    .filter(({ number }) => number > opened)
    .every(
      (version) =>
        // Documents of this version may have been indexed by way of steps from elsewhere.
        (version.number > record.version ||
          identical(record.reversible?.[version.number], version.source.reversible)) &&
        !version.source.changesId &&
        !index.isComputed &&
        !index.paths.some((path) => version.canChange(parsePath(path))),
    );
}

/** The record of a collection once this code has opened it. No document is read or written. */
export async function upgradedRecord(
  edit: Pick<CatalogEdit, 'newTree' | 'discard'>,
  declared: DeclaredCollection,
  record: CollectionRecord,
  hasDocuments: boolean,
): Promise<CollectionRecord> {
  const version = declared.newest.number;
  const isNewVersion = version > openedVersion(record);
  const specs = declared.parts.indexes.map(({ spec }) => spec);
  const indexes: IndexRecord[] = [];
  for (const index of record.indexes) {
    // Within a version nothing is removed, or two tabs with different code would undo each other.
    const isWanted = isNewVersion
      ? index.kind === 'expiry' || specs.some((spec) => isSameIndex(spec, index))
      : !specs.some((spec) => spec.name === index.name && spec.revision > index.revision);
    if (isWanted && survivesUpgrade(index, declared, record)) {
      indexes.push(index);
      continue;
    }
    edit.discard(index.tree);
    if (isWanted) indexes.push(await emptyIndex(edit, index, hasDocuments));
  }
  for (const spec of missingIndexes(declared, indexes)) indexes.push(await emptyIndex(edit, spec, hasDocuments));
  const shape = isNewVersion ? declared.shape : withNewFields(record.shape, declared.shape);
  const arrivedAt = record.history.find((entry) => entry.version === version)?.arrivedAt ?? Date.now();
  const revisions = { ...record.revisions };
  const reversible = { ...record.reversible };
  for (const { number, source } of upgradesOf(declared)) {
    const isFresh = number > openedVersion(record) || source.revision > (revisions[number] ?? 0);
    if (isFresh) delete reversible[number];
    if (source.reversible) reversible[number] ??= source.reversible;
    if (source.revision > 0) revisions[number] = source.revision;
    else delete revisions[number];
  }
  const { opened: _opened, reversible: _reversible, ...kept } = record;
  return {
    ...kept,
    id: idOption(declared),
    ...(record.version > version ? { opened: { version, below: record.version } } : { version }),
    ...(Object.keys(reversible).length > 0 && { reversible }),
    revisions,
    shape,
    history: [
      ...record.history.filter((entry) => entry.version < version),
      { version, arrivedAt, shape: describeShape(shape) },
    ],
    indexes,
  };
}

async function liveRecord(view: View, name: string): Promise<CollectionRecord | undefined> {
  const record = await readCollection(view, name);
  return record && !('gone' in record) ? record : undefined;
}

async function rename(view: View, former: string, name: string): Promise<View> {
  const [record, target] = [await liveRecord(view, former), await readCollection(view, name)];
  if (!record || (target && ('gone' in target || target.formerNames.includes(former)))) return view;
  const edit = new CatalogEdit(view);
  if (target && (await view.tree(target.tree).count()) > 0) {
    throw invalidSchema(
      `"${former}" cannot be renamed to "${name}", which already has documents. Use a data migration`,
    );
  }
  if (target) edit.discard(...treesOf(target), ...keptTrees(target).keys());
  edit.setCollection(name, { ...record, formerNames: [...record.formerNames, former] });
  edit.setCollection(former, { gone: 'renamed' });
  return edit.finish();
}

/** Takes a collection out of the catalog, with all that it holds. */
export async function forget(
  view: View,
  edit: CatalogEdit,
  name: string,
  keepers: readonly RowKeeper[],
): Promise<void> {
  const record = await liveRecord(view, name);
  if (record) {
    edit.discard(...treesOf(record));
    edit.remove(catalogKeys.counts(record.tree));
    await throughKeepers(keepers, { name, view, record }, (keeper, stored) => keeper.release(stored, edit));
  }
  edit.remove(catalogKeys.collection(name));
}

/** Makes these collections' records, or brings them up to this code. */
export async function withRecords(view: View, declarations: Iterable<DeclaredCollection>): Promise<View> {
  const edit = new CatalogEdit(view);
  for (const declared of declarations) {
    const standing = standingOf(declared, await readCollection(view, declared.name));
    if (standing !== 'ahead' && standing !== 'current') continue;
    const record = (await liveRecord(view, declared.name)) ?? blankRecord(await edit.newTree('d'), idOption(declared));
    const upgraded = withEdition(
      declared,
      standing === 'ahead'
        ? await upgradedRecord(edit, declared, record, (await view.tree(record.tree).count()) > 0)
        : record,
    );
    if (upgraded !== record) edit.setCollection(declared.name, upgraded);
  }
  return edit.finish();
}

/** What a subcollection reads as before its first write. Trees with these names are never stored. */
export function unwrittenRecord(declared: DeclaredCollection): Promise<CollectionRecord> {
  let last = -1;
  const edit = { newTree: async (kind: 'd' | 'i') => `${kind}${--last}` as const, discard: () => undefined };
  return upgradedRecord(edit, declared, blankRecord('d-1', idOption(declared)), false);
}

/**
 * Brings the catalog up to this code's schema. Collections that the schema does not mention are left alone, and each
 * subcollection is brought up when it is first used.
 */
export async function reconcile(
  base: View,
  schema: Schema,
  declarations: ReadonlyMap<string, DeclaredCollection>,
  keepers: readonly RowKeeper[],
): Promise<View> {
  let view = base;
  for (const [former, name] of Object.entries(schema.renamed)) {
    for (const key of (await liveRecord(view, former)) ? await storedKeysUnder(view, former) : [])
      view = await rename(view, subcollectionName(former, key), subcollectionName(name, key));
    view = await rename(view, former, name);
  }
  const edit = new CatalogEdit(view);
  for (const name of schema.dropped) {
    if (!(await liveRecord(view, name))) continue;
    for (const key of await storedKeysUnder(view, name))
      await forget(view, edit, subcollectionName(name, key), keepers);
    await forget(view, edit, name, keepers);
    edit.setCollection(name, { gone: 'dropped' });
  }
  return withRecords(
    await edit.finish(),
    [...declarations.values()].filter(({ parent }) => !parent),
  );
}
