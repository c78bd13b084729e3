import { checkOptions, type Database, secretOf, transportOf } from '@varve/client';
import { show, VarveError } from '@varve/document';
import { fromEnvelope } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { stagedImport } from '../staged-import';
import { bytesOf, type Source } from '../streams';
import { TRANSFER_RULES, type TransferOptions } from '../task';
import { decrypted } from './envelope';
import { BACKUP_RULES, parseHeader } from './format';
import { linesOf } from './lines';
import { batchesIn, manifestOf } from './read-backup';

export interface ImportDatabaseOptions extends TransferOptions {
  /** `merge`, the default, keeps the documents whose ids the backup lacks. `replace` deletes them. */
  readonly mode?: 'merge' | 'replace';
  /** Only these, by their names in the backup. */
  readonly collections?: readonly string[];
  /** For an encrypted backup. By default, the database's own. */
  readonly password?: string | CryptoKey | null;
  readonly user?: string;
  /** Told, afterwards, of any damage in the database that had to be given up. By default the console is. */
  readonly onDamaged?: (error: VarveError) => void;
}

const warn = ({ message }: VarveError): void => console.warn(`Varve: The restore gave up damaged data. ${message}`);

/**
 * Stores a backup in one commit, or fails and leaves the database as it was. It gives the number of documents.
 *
 * @example
 * ```ts
 * import { importDatabase } from 'varve/transfer';
 *
 * const { stored } = await importDatabase(db, file, { mode: 'replace' });
 * ```
 */
export async function importDatabase<S extends Schema>(
  db: Database<S>,
  source: Source,
  given?: ImportDatabaseOptions,
): Promise<{ readonly stored: number }> {
  const transport = transportOf(db, 'importDatabase');
  const modes = [(value: unknown) => value === 'merge' || value === 'replace', "'merge' or 'replace'"] as const;
  const rules = { ...TRANSFER_RULES, ...BACKUP_RULES, mode: modes, onDamaged: TRANSFER_RULES.onProgress };
  const options = checkOptions(given, rules, 'importDatabase');
  const { mode = 'merge', collections, password, user, onDamaged = warn } = options;
  const outer = linesOf(bytesOf(source, options));
  let lines = outer;
  try {
    let first: string = (await lines.next()).value;
    let header = parseHeader(first);
    if (header.key) {
      lines = linesOf(decrypted(header.key, outer, password ? { password, user } : secretOf(transport)));
      first = (await lines.next()).value;
      header = parseHeader(first);
    }
    const all = manifestOf(header);
    const isWanted = (name: string): boolean => collections?.includes(name) ?? true;
    const absent = collections?.find((name) => !all.collections.some((each) => each.name === name));
    if (absent !== undefined) throw new VarveError('invalid-argument', `The backup has no collection ${show(absent)}.`);
    const manifest = { ...all, collections: all.collections.filter(({ name }) => isWanted(name)) };
    const plan = { kind: mode, manifest, isWhole: header.whole === true && !collections };
    const { stored, damage } = await stagedImport(transport, plan, batchesIn(first, lines, all, isWanted), options);
    try {
      for (const loss of damage) onDamaged(fromEnvelope(loss));
    } catch (error) {
      // The restore has succeeded, whatever the callback does.
      reportError(error);
    }
    return { stored };
  } finally {
    await lines.return(undefined);
    await outer.return(undefined);
  }
}
