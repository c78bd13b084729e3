import type { MigrationSummary, Progress } from '@varve/protocol';
import { justAfter, PACE_EVERY, pace } from '@varve/storage';
import type { Model } from '../model';
import { versionOf } from '../row';
import { Table } from '../table';
import type { Workspace } from '../workspace';
import { storeUpgraded } from '../write/write-back';

const MAX_BATCH = 8192;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

function oldDocuments(table: Table): Promise<number> {
  return table.countOlderThan(table.model.newest.number);
}

/** The next old documents from a key on, upgraded in memory so that the write that stores them is short. */
async function nextOld(table: Table, start: string): Promise<{ keys: string[]; failed: number; next?: string }> {
  const { model } = table;
  const most = await table.documentsIn(MAX_BATCH_SIZE, MAX_BATCH);
  const found: string[] = [];
  let failed = 0;
  if ((await oldDocuments(table)) === 0) return { keys: found, failed };
  for await (const { keys, values } of table.rows.scan({ start })) {
    for (const [at, row] of values.entries()) {
      if (versionOf(row) === model.newest.number) continue;
      if (model.readable(keys[at], row)) found.push(keys[at]);
      else failed++;
      if (found.length + failed === most) return { keys: found, failed, next: justAfter(keys[at]) };
      if ((found.length + failed) % PACE_EVERY === 0) await pace();
    }
  }
  return { keys: found, failed };
}

export function writeBack(workspace: Workspace, model: Model, keys: readonly string[]): Promise<number> {
  return workspace.recovering(() =>
    workspace.store.write(async (view) => storeUpgraded(await Table.open(model, view), keys)),
  );
}

/**
 * Stores every old document in its newest version, a batch for each step of the iteration. The versions
 * themselves record how far it got, so it can stop anywhere and any tab can go on.
 */
export async function* migrateAll(workspace: Workspace, model: Model): AsyncGenerator<Progress, MigrationSummary> {
  const total = await workspace.read(model, oldDocuments);
  let migrated = 0;
  let setAside = 0;
  yield { done: 0, total };
  for (let start: string | undefined = ''; start !== undefined; ) {
    const from: string = start;
    const { keys, failed, next } = await workspace.read(model, (table) => nextOld(table, from));
    if (keys.length > 0) migrated += await writeBack(workspace, model, keys);
    setAside += failed;
    start = next;
    const left = start === undefined ? setAside : await workspace.read(model, oldDocuments);
    yield { done: Math.min(total, total - left + setAside), total };
  }
  return { migrated, setAside };
}
