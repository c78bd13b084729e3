import { checkOptions, type Database, frontOf } from '@varve/client';
import { show, VarveError } from '@varve/document';
import type { Transport } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { TRANSFER_RULES, type TransferOptions } from '../task';
import { exportDatabase } from './export-database';
import { importDatabase } from './import-database';

export interface CopyDatabaseOptions extends TransferOptions {
  /** Replaces the documents that the target has. By default a target with any is refused. */
  readonly overwrite?: boolean;
}

async function collectionInUse(transport: Transport): Promise<string | undefined> {
  const id = await transport.call({ kind: 'transfer', step: 'export', acceptsDamage: false });
  try {
    const { collections } = await transport.call({ kind: 'transfer', step: 'manifest', id });
    return collections.find(({ count }) => count > 0)?.name;
  } finally {
    await transport.call({ kind: 'transfer', step: 'end', id });
  }
}

/**
 * Copies a database, as it is at this call, into one of another name, in one commit. The target keeps its own password
 * and kind of storage.
 *
 * @example
 * ```ts
 * import { connect } from 'varve';
 * import { copyDatabase } from 'varve/transfer';
 *
 * const copy = connect<typeof schema>({ name: 'atlas-copy', worker });
 * const { stored } = await copyDatabase(db, copy);
 * ```
 */
export async function copyDatabase<From extends Schema, To extends Schema>(
  from: Database<From>,
  to: Database<To>,
  given?: CopyDatabaseOptions,
): Promise<{ readonly stored: number }> {
  const [source, target] = [frontOf(from, 'copyDatabase').session, frontOf(to, 'copyDatabase').session];
  const rules = {
    ...TRANSFER_RULES,
    overwrite: [(value: unknown) => typeof value === 'boolean', 'a boolean'],
  } as const;
  const { overwrite, ...options } = checkOptions(given, rules, 'copyDatabase');
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `copyDatabase ${problem}.`);
  const { name } = target.options;
  if (source === target) throw refuse(`cannot copy ${show(name)} onto itself`);
  const backup = exportDatabase(from, { password: null, signal: options.signal });
  try {
    const used = overwrite ? undefined : await collectionInUse(target);
    if (used !== undefined)
      throw refuse(`found documents in ${show(used)} of ${show(name)}. Pass overwrite: true to replace them`);
    return await importDatabase(to, backup, { ...options, mode: 'replace' });
  } finally {
    await backup.cancel().catch(() => undefined);
  }
}
