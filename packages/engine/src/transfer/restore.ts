import { hasCode, identical, inCollection, isPlainObject, show, sizeOf, VarveError } from '@varve/document';
import {
  type BackupEntry,
  type BackupManifest,
  type ImportBatch,
  type ImportPlan,
  type ImportResult,
  toEnvelope,
} from '@varve/protocol';
import { misfitOf, type Shape } from '@varve/schema';
import type { View } from '@varve/storage';
import { idOption, outdated } from '../catalog/compare';
import { CatalogEdit, catalogKeys, listCatalog } from '../catalog/records';
import { mendAll } from '../damage/discard';
import { isJournal } from '../indexes/index-kind';
import { applyDeleteRules } from '../links/delete-rules';
import type { Model } from '../model';
import type { Planning } from '../query/planner';
import { type Row, upgradedRow, versionOf, withRevision } from '../row';
import type { Workspace } from '../workspace';
import type { BatchedWrite } from '../write/batched-write';
import { asResets, type Outcome } from '../write/effects';
import { afterId } from '../write/ids';
import { emptyForRestore } from './empty';

type Described = BackupManifest['collections'][number];

const changesIdAfter = ({ parts }: Model, version: number): boolean =>
  parts.versions.some(({ number, source }) => number > version && source.changesId);

/** The model that takes a backup's collection, or undefined if this release has dropped it. */
export function modelFor({ schema, models }: Workspace, { name, version, id, shape }: Described): Model | undefined {
  if (schema.dropped.includes(name)) return undefined;
  const model = models.get(Object.hasOwn(schema.renamed, name) ? schema.renamed[name] : name);
  const refuse = (problem: string): VarveError =>
    inCollection(name, new VarveError('invalid-argument', `The backup ${problem}. Nothing was changed.`));
  if (!model) throw refuse('has it, and the schema does not. Name the ones that you want in the option collections');
  const { number } = model.newest;
  if (version > number)
    throw inCollection(name, outdated(`The backup has version ${version}, and this code knows only version ${number}`));
  if (!changesIdAfter(model, version) && !identical(id, idOption(model)))
    throw refuse(`has the id ${show(id)}, where the schema has ${show(idOption(model))}`);
  const misfit = version === number && misfitOf(shape as Shape, model.shape);
  if (misfit) throw refuse(`has another schema: "${misfit.path}" is ${misfit.was} there, and ${misfit.is} here`);
  return model;
}

async function withMigrations(view: View, { migrations }: BackupManifest): Promise<View> {
  const edit = new CatalogEdit(view);
  for (const name of await listCatalog(view, catalogKeys.migration(''))) edit.remove(catalogKeys.migration(name));
  for (const { name, ...record } of migrations)
    edit.set(catalogKeys.migration(name), { ...record, owner: null, heartbeat: 0 });
  return edit.finish();
}

function placed(model: Model, { id, row: given }: BackupEntry, version: number): [key: string, row: Row] {
  const { identity, newest } = model;
  const row = given as Row;
  const rowVersion = versionOf(row);
  const isWhole = isPlainObject(row[0]) && Number.isInteger(rowVersion) && rowVersion > 0 && rowVersion <= version;
  if (isWhole && changesIdAfter(model, version)) {
    const document = model.migrator.migrate(row[0], rowVersion, () => id);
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
  model: Model,
  { version, nextId }: Described,
  entries: readonly BackupEntry[],
  isMerge: boolean,
): Promise<void> {
  const mutation = await write.begin(model);
  const { table } = mutation;
  const rows = entries.map((entry) => placed(model, entry, version));
  const keys = rows.map(([key]) => key);
  mutation.nextId = Math.max(mutation.nextId, nextId);
  for (const [at, stored] of (await table.rows.getMany(keys)).entries()) {
    const [key, row] = rows[at];
    const current = mutation.current(key, stored);
    if (current && !isMerge) {
      const id = model.identity.idFromKey(key);
      throw new VarveError('duplicate-key', `Two of the backup's documents would get the id ${show(id)}.`, { id });
    }
    // A revision never falls, or `ifRevision` could take this document for an earlier one.
    mutation.restore(key, stored, current && current[2] >= row[2] ? withRevision(row, current[2] + 1) : row);
    mutation.nextId = afterId(mutation.nextId, model.identity.idFromKey(key));
  }
  const uniqueness = isMerge && table.hasUniqueIndex ? write.deferring(model, keys) : 'trust';
  const { draft, effects } = await mutation.finish(undefined, uniqueness);
  await write.adopt({ draft, effects: asResets(effects) }, sizeOf(entries));
}

/** `models` has the model for each of the backup's collections, by its name there. */
export async function restoreBackup(
  workspace: Workspace,
  write: BatchedWrite,
  { kind, manifest, isWhole }: Extract<ImportPlan, { kind: 'replace' | 'merge' }>,
  models: ReadonlyMap<string, Model | undefined>,
  batches: AsyncIterable<ImportBatch>,
  mends: boolean,
  planning: Planning,
): Promise<Outcome> {
  const isMerge = kind === 'merge';
  const emptied = isMerge ? [] : [...(isWhole ? workspace.models : models).values()].flatMap((model) => model ?? []);
  const damage = mends
    ? await mendAll(
        workspace,
        write,
        (name, { indexes }) => indexes.some(isJournal) || !emptied.some((model) => model.name === name),
      )
    : [];
  // A merge needs the unique indexes and those of links, which mending has emptied.
  for (const { collection } of isMerge ? asResets(write.effects) : []) {
    const model = workspace.models.get(collection);
    if (model) await write.buildIndexes(model).catch((error) => hasCode(error, 'outdated') || Promise.reject(error));
  }
  for (const model of emptied) await emptyForRestore(workspace, write, model);
  if (isWhole && !isMerge) await write.adopt({ draft: await withMigrations(write.draft, manifest), effects: [] });
  const restore = async (name: string, entries: readonly unknown[]): Promise<void> => {
    const [model, described] = [models.get(name), manifest.collections.find((each) => each.name === name)];
    if (!model || !described) return;
    await restoreEntries(write, model, described, entries as BackupEntry[], isMerge).catch((error) =>
      Promise.reject(inCollection(model.name, error)),
    );
  };
  // An empty collection has no batch, and still has its counter of ids.
  for (const name of models.keys()) await restore(name, []);
  let stored = 0;
  for await (const { collection, items } of batches) {
    await restore(collection, items);
    stored += items.length;
  }
  await applyDeleteRules(write, await write.settle(), planning);
  const result: ImportResult = { stored, skipped: 0, refusals: [], damage: damage.map(toEnvelope) };
  return { draft: write.draft, result, effects: asResets(write.effects) };
}
