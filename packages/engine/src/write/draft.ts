import { identical, VarveError } from '@varve/document';
import { PACE_EVERY, pace, type TreeName } from '@varve/storage';
import { BlobLedger } from '../blobs/ledger';
import { emptyIndex } from '../catalog/reconcile';
import { CatalogEdit, type Counts, catalogKeys, type IndexRecord, tally } from '../catalog/records';
import { EXPIRY_SPEC, ExpiryIndex } from '../expiry/expiry-index';
import { withIndexes } from '../indexes/entries';
import { covers, type Indexed, retained } from '../indexes/index-kind';
import { type Row, upgradedRow, versionOf } from '../row';
import type { Table } from '../table';
import type { Effect, Outcome } from './effects';
import { enforceUnique, type RowChange, rowChange, type Uniqueness } from './unique';

/** What a mutation has gathered. Drafting adds to `changes`, and takes from them, as indexes require. */
interface Gathered {
  readonly table: Table;
  readonly changes: Map<string, RowChange>;
  readonly counts: Counts;
  readonly nextId: number;
  readonly setsExpiry: boolean;
  readonly restores: boolean;
  readonly uniqueness: Uniqueness;
}

/** The changed documents whose present entries are not known: they do not upgrade, or a build skipped them. */
async function takeUnindexed({ table, changes }: Gathered, edit: CatalogEdit): Promise<Set<string>> {
  const { model, record, view } = table;
  const old = [...changes.values()].filter(({ stored }) => stored && versionOf(stored) < model.newest.number);
  const skipped = record.skipped ? await view.tree(record.skipped).getMany(old.map(({ key }) => key)) : [];
  const unindexed = new Set<string>();
  for (const [at, { key, stored }] of old.entries()) {
    if (record.skipped && skipped[at]) edit.batch.remove(record.skipped, key);
    if (skipped[at] || !model.readable(key, stored as Row)) unindexed.add(key);
    if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
  }
  return unindexed;
}

/** An expired document that stays is in nobody's way. */
async function spareRetained({ table, changes }: Gathered): Promise<void> {
  const purged = [...changes.values()].flatMap(({ key, value, stored }) =>
    !value && stored && !table.alive(stored) ? [key] : [],
  );
  for (const key of await retained(table, purged)) changes.delete(key);
}

/** Swaps new blobs for stand-ins, and gives the collection's tree of blobs. */
async function settleBlobs({ table, changes, restores }: Gathered, edit: CatalogEdit): Promise<TreeName | null> {
  const { model, view, record } = table;
  if (!record.blobs && !model.mayHoldBlobs && !restores) return null;
  const ledger = new BlobLedger(model, view, record.blobs);
  const bringers = [...changes.values()].filter(({ stored, value }) => ledger.change(stored?.[0], value?.[0]));
  await ledger.settle(edit);
  for (const { key, stored, value } of bringers) {
    const row = value as Row;
    changes.set(key, rowChange(key, stored, upgradedRow(ledger.stored(row[0]), versionOf(row), row)));
  }
  return ledger.tree;
}

function effectOf({ table, changes }: Gathered): Effect {
  const [inserted, updated, deleted]: string[][] = [[], [], []];
  for (const { key, stored, value } of changes.values()) {
    if (value) (table.alive(stored) ? updated : inserted).push(key);
    else if (stored) deleted.push(key);
  }
  return { collection: table.model.name, inserted, updated, deleted, reset: false };
}

/** Turns changed documents into rows, index entries and counts, or refuses them all. */
export async function draftOf(gathered: Gathered, result: unknown): Promise<Outcome> {
  const { table, changes, uniqueness } = gathered;
  const { model, record } = table;
  const edit = new CatalogEdit(table.view);
  if (table.hasExpired) await spareRetained(gathered);
  const unindexed = await takeUnindexed(gathered, edit);
  const before = ({ key, stored }: RowChange): Indexed | undefined =>
    stored && !unindexed.has(key) ? { document: model.required(key, stored), row: stored } : undefined;
  if (uniqueness !== 'trust')
    await enforceUnique(table, changes, before, uniqueness === 'enforce' ? undefined : uniqueness);
  // A unique value that is reused purges its expired holder.
  if (table.hasExpired) await spareRetained(gathered);
  const blobs = await settleBlobs(gathered, edit);

  const added =
    gathered.setsExpiry && !table.expiry ? [new ExpiryIndex(await emptyIndex(edit, EXPIRY_SPEC, false))] : [];
  const indexes = [...table.indexes, ...added];
  const writers = indexes.map((index) => index.writer(table, edit.batch));
  for (const writer of unindexed.size > 0 ? writers : []) await writer.purge(unindexed);
  const versions = { ...gathered.counts.versions };
  const skippedKeys: string[] = [];
  let handled = 0;
  for (const change of changes.values()) {
    const { key, stored, value: row } = change;
    if (!stored && !row) continue;
    edit.batch.add(record.tree, change);
    if (stored) tally(versions, versionOf(stored), -1);
    if (row) tally(versions, versionOf(row), 1);
    // A restored row is upgraded only for an index that has come as far as it.
    const isOld = row && versionOf(row) < model.newest.number;
    const document = isOld ? indexes.some((index) => covers(index, key)) && model.upgrade(key, row) : row?.[0];
    const after = row && document && !(document instanceof VarveError) ? { document, row } : undefined;
    if (document instanceof VarveError) skippedKeys.push(key);
    const indexed = before(change);
    for (let at = 0; at < writers.length; at++)
      if (covers(indexes[at], key)) writers[at].change(key, indexed, after, change);
    if (++handled % PACE_EVERY === 0) await pace();
  }

  const counts: Counts = { versions, nextId: gathered.nextId };
  if (!identical(counts, gathered.counts)) edit.set(catalogKeys.counts(record.tree), counts);
  const finished: IndexRecord[] = [];
  for (const writer of writers) finished.push(await writer.finish());
  const learned = finished.filter((index) => !record.indexes.includes(index));
  const skipped = skippedKeys.length > 0 ? (record.skipped ?? (await edit.newTree('i'))) : record.skipped;
  for (const key of skippedKeys) edit.batch.insert(skipped as TreeName, key, 1);
  if (learned.length > 0 || blobs !== record.blobs || skipped !== record.skipped) {
    const records = [...withIndexes(table, learned), ...added.map((index) => index.record)];
    edit.setCollection(model.name, { ...record, blobs, skipped, indexes: records });
  }
  return { draft: await edit.finish(), result, effects: [effectOf(gathered)] };
}
