import type { VarveError } from '@varve/document';
import { holdsKey, type KeyRange } from '@varve/storage';
import { retained } from '../indexes/index-kind';
import type { Model } from '../model';
import { Table } from '../table';
import type { Workspace } from '../workspace';
import { netEffects } from '../write/effects';
import { Mutation } from '../write/mutation';

const MAX_BATCH = 4096;
const MAX_BATCH_SIZE = 4 * 1024 * 1024;

async function purgeable(table: Table, most: number): Promise<string[]> {
  for (let wanted = most; ; wanted *= 2) {
    const keys = await table.expiredSince(-Infinity, wanted);
    const kept = await retained(table, keys);
    // Those in a damaged page must not hold up the rest.
    const onDamaged = ({ details }: VarveError): void => {
      for (const key of keys) if (holdsKey(details as unknown as KeyRange, key)) kept.add(key);
    };
    await table.rows.getMany(
      keys.filter((key) => !kept.has(key)),
      onDamaged,
    );
    if (kept.size < keys.length || keys.length < wanted) return keys.filter((key) => !kept.has(key)).slice(0, most);
  }
}

/** Deletes a batch of expired documents, and says whether there were any. No link has a say in it. */
export function purgeExpired(workspace: Workspace, model: Model): Promise<boolean> {
  return workspace.recovering(() =>
    workspace.store.write(async (view) => {
      const table = await Table.open(model, view);
      const keys = await purgeable(table, await table.documentsIn(MAX_BATCH_SIZE, MAX_BATCH));
      const mutation = await Mutation.begin(table, table.now);
      const expired = (await table.rows.getMany(keys)).flatMap((row, at) =>
        row && !table.alive(row) ? [{ key: keys[at], row }] : [],
      );
      for (const { key, row } of expired) mutation.delete(key, row);
      const { draft, effects } = await mutation.finish(undefined);
      return { draft, result: expired.length > 0, note: netEffects(effects), isEssential: true };
    }),
  );
}
