import {
  fromPortable,
  hasCode,
  identical,
  inCollection,
  isPlainObject,
  show,
  sizeOf,
  snapshot,
  VarveError,
} from '@varve/document';
import {
  type BackupEntry,
  type BackupManifest,
  type ImportBatch,
  type ImportPlan,
  type ImportResult,
  toEnvelope,
} from '@varve/protocol';
import { misfitOf, type ReversibleSteps, type Shape } from '@varve/schema';
import type { View } from '@varve/storage';
import { idOption, outdated } from '../catalog/compare';
import { admitVersion, checkedSteps } from '../catalog/newer-versions';
import { withRecords } from '../catalog/reconcile';
import { CatalogEdit, catalogKeys, isJournal, listCatalog } from '../catalog/records';
import { definedAs, subcollectionName } from '../catalog/subcollections';
import type { CollectionStore } from '../collection-store';
import { mendAll } from '../damage/discard';
import type { DeclaredCollection } from '../declared-collection';
import { afterDeletes, type ReadContext } from '../feature';
import { type Row, upgradedRow, versionOf, withRevision } from '../row';
import type { BatchedWrite } from '../write/batched-write';
import { asResets, type Outcome } from '../write/effects';
import { afterId } from '../write/ids';
import { emptyForRestore } from './empty';

type Described = BackupManifest['collections'][number];

const changesIdAfter = ({ parts }: DeclaredCollection, version: number): boolean =>
  parts.versions.some(({ number, source }) => number > version && source.changesId);

/** The way to a backup's version from this code's, which is older. It throws if there is none. */
function stepsOf(declared: DeclaredCollection, { name, version, steps }: Described): ReversibleSteps {
  try {
    return checkedSteps(
      declared,
      version,
      snapshot(
        fromPortable(steps, () => new Blob()),
        'steps',
        'outdated',
      ),
    );
  } catch {
    const problem = `The backup has version ${version}, and this code knows only version ${declared.newest.number}`;
    throw inCollection(name, outdated(problem, { version }));
  }
}

/** The collection that takes one from a backup, or undefined if this release has dropped it. */
export function declaredFor(collections: CollectionStore, described: Described): DeclaredCollection | undefined {
  const { name, version, id, shape, shapeVersion = version } = described;
  const [{ dropped, renamed }, former] = [collections.schema, definedAs(name)];
  if (dropped.includes(former)) return undefined;
  const current = Object.hasOwn(renamed, former) ? renamed[former] : former;
  const declared = collections.find(
    name === former ? current : subcollectionName(current, name.slice(former.length + 2)),
  );
  const refuse = (problem: string): VarveError =>
    inCollection(name, new VarveError('invalid-argument', `The backup ${problem}. Nothing was changed.`));
  if (!declared) throw refuse('has it, and the schema does not. Name the ones that you want in the option collections');
  const { number } = declared.newest;
  if (version > number) stepsOf(declared, described);
  if (!changesIdAfter(declared, version) && !identical(id, idOption(declared)))
    throw refuse(`has the id ${show(id)}, where the schema has ${show(idOption(declared))}`);
  const misfit = shapeVersion === number && misfitOf(shape as Shape, declared.shape);
  if (misfit) throw refuse(`has another schema: "${misfit.path}" is ${misfit.was} there, and ${misfit.is} here`);
  return declared;
}

async function withMigrations(view: View, { migrations }: BackupManifest): Promise<View> {
  const edit = new CatalogEdit(view);
  for (const name of await listCatalog(view, catalogKeys.migration(''))) edit.remove(catalogKeys.migration(name));
  for (const { name, ...record } of migrations)
    edit.set(catalogKeys.migration(name), { ...record, owner: null, heartbeat: 0 });
  return edit.finish();
}

function placed(declared: DeclaredCollection, { id, row }: BackupEntry, version: number): [key: string, row: Row] {
  const { identity, newest } = declared;
  const rowVersion = versionOf(row);
  const isWhole = isPlainObject(row[0]) && Number.isInteger(rowVersion) && rowVersion > 0 && rowVersion <= version;
  if (isWhole && changesIdAfter(declared, version)) {
    const document = declared.upgrades.migrator.migrate(row[0], rowVersion, () => id);
    return [identity.keyOfDocument(document), upgradedRow(document, newest.number, row)];
  }
  const key = identity.keyIfId(id);
  if (isWhole && key && (rowVersion < newest.number || identity.keyIfId(identity.idOf(row[0])) === key))
    return [key, row];
  throw new VarveError('corrupt', `The backup's entry for ${show(id)} is not a stored document. Nothing was changed.`, {
    id,
  });
}

/** Stores a backup's documents as they are, in whatever version. Only a merge can break a unique index. */
async function restoreEntries(
  write: BatchedWrite,
  declared: DeclaredCollection,
  described: Described,
  entries: readonly BackupEntry[],
  isMerge: boolean,
): Promise<void> {
  const { version, nextId } = described;
  if (version > declared.newest.number) {
    const draft = await admitVersion(
      await withRecords(write.draft, [declared]),
      declared,
      version,
      stepsOf(declared, described),
    );
    await write.adopt({ draft, effects: [] });
  }
  const writer = await write.begin(declared);
  const { collection } = writer;
  const rows = entries.map((entry) => placed(declared, entry, version));
  const keys = rows.map(([key]) => key);
  writer.nextId = Math.max(writer.nextId, nextId);
  for (const [at, stored] of (await collection.rows.getMany(keys)).entries()) {
    const [key, row] = rows[at];
    const current = writer.current(key, stored);
    if (current && !isMerge) {
      const id = declared.identity.idFromKey(key);
      throw new VarveError('duplicate-key', `Two of the backup's documents would get the id ${show(id)}.`, { id });
    }
    // A revision never falls, or `ifRevision` could take this document for an earlier one.
    writer.restore(key, stored, current && current[2] >= row[2] ? withRevision(row, current[2] + 1) : row);
    writer.nextId = afterId(writer.nextId, declared.identity.idFromKey(key));
  }
  const uniqueness = isMerge && collection.hasUniqueIndex ? write.deferring(declared, keys) : 'trust';
  const { draft, effects } = await writer.finish(undefined, uniqueness);
  await write.adopt({ draft, effects: asResets(effects) }, sizeOf(entries));
}

/** `declarations` says where each of the backup's collections goes, by its name there. */
export async function restoreBackup(
  collections: CollectionStore,
  write: BatchedWrite,
  { kind, manifest, isWhole }: Extract<ImportPlan, { kind: 'replace' | 'merge' }>,
  declarations: ReadonlyMap<string, DeclaredCollection | undefined>,
  batches: AsyncIterable<ImportBatch>,
  mends: boolean,
  context: ReadContext,
): Promise<Outcome> {
  const isMerge = kind === 'merge';
  const emptied = isMerge
    ? []
    : (isWhole ? await collections.withStored(write.draft) : [...declarations.values()]).flatMap(
        (declared) => declared ?? [],
      );
  const damage = mends
    ? await mendAll(
        collections,
        write,
        (name, { indexes }) => indexes.some(isJournal) || !emptied.some((declared) => declared.name === name),
      )
    : [];
  // A merge needs the indexes, which mending has emptied.
  for (const { collection } of isMerge ? asResets(write.effects) : []) {
    const declared = collections.declarations.get(collection);
    if (declared)
      await write.buildIndexes(declared).catch((error) => hasCode(error, 'outdated') || Promise.reject(error));
  }
  for (const declared of emptied) await emptyForRestore(write, declared);
  if (isWhole && !isMerge) await write.adopt({ draft: await withMigrations(write.draft, manifest), effects: [] });
  const restore = async (name: string, entries: readonly unknown[]): Promise<void> => {
    const [declared, described] = [declarations.get(name), manifest.collections.find((each) => each.name === name)];
    if (!declared || !described) return;
    await restoreEntries(write, declared, described, entries as BackupEntry[], isMerge).catch((error) =>
      Promise.reject(inCollection(declared.name, error)),
    );
  };
  // An empty collection has no batch, and still has its counter of ids.
  for (const name of declarations.keys()) await restore(name, []);
  let stored = 0;
  for await (const { collection, items } of batches) {
    await restore(collection, items);
    stored += items.length;
  }
  await afterDeletes(write, await write.settle(), context);
  const result: ImportResult = { stored, skipped: 0, refusals: [], damage: damage.map(toEnvelope) };
  return { draft: write.draft, result, effects: asResets(write.effects) };
}
