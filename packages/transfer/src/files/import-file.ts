import { type Collection, checkOptions, targetOf } from '@varve/client';
import { inCollection, sizeOf, VarveError } from '@varve/document';
import { fromEnvelope, type ImportBatch } from '@varve/protocol';
import type { CollectionTypes } from '@varve/schema';
import { stagedImport } from '../staged-import';
import { checkSignal } from '../task';
import { type Guess, placed } from './faults';
import type { Described } from './fields';
import { type ImportFileOptions, importRules } from './import-options';
import { FileReading } from './read-file';

export interface ImportFileResult {
  /** The number of documents: `inserted` and `replaced` together. */
  readonly stored: number;
  readonly inserted: number;
  /** Documents that were stored before, and that a row replaced. */
  readonly replaced: number;
  /** Rows with the id of an earlier row. The last one is kept. */
  readonly repeated: number;
  readonly skipped: number;
  /** Why rows were skipped, for the first thousand, in the file's order. */
  readonly errors: readonly VarveError[];
  /** What `unknownColumns: 'ignore'` left out. */
  readonly ignoredColumns: readonly string[];
  /** Where the file could have been read in another way. */
  readonly guesses: readonly Guess[];
}

const BATCH_SIZE = 256 * 1024;
const MAX_ERRORS = 1000;
/** The worker keeps one number for each row, which has to hold both the line and the item. */
const ITEMS = 2 ** 26;

/**
 * Stores the rows of a JSON, JSON Lines, CSV or TSV file in one commit.
 *
 * @example
 * ```ts
 * import { importFile } from 'varve/transfer';
 *
 * const { stored, skipped, errors } = await importFile(db.cities, file, { badRows: 'skip' });
 * ```
 */
export async function importFile<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  file: Blob | ReadableStream<Uint8Array>,
  options?: ImportFileOptions,
): Promise<ImportFileResult> {
  const target = targetOf(collection, 'importFile');
  const settings = checkOptions(options, importRules(), 'importFile');
  const { collection: name } = target;
  const { version } = settings;
  const skipsBadRows = settings.badRows === 'skip';
  checkSignal(settings.signal);
  const reading = new FileReading(file, await target.call<Described>(() => ({ kind: 'shape', version })), settings);
  const errors: VarveError[] = [];
  let skipped = 0;

  async function* batches(): AsyncGenerator<ImportBatch> {
    let [items, lines, size] = [[] as unknown[], [] as number[], 0];
    for await (const rows of reading.rows()) {
      for (const { line, item = 0, document, fault } of rows) {
        if (fault && !skipsBadRows) throw fault;
        if (fault) {
          if (skipped++ < MAX_ERRORS) errors.push(inCollection(name, fault));
          continue;
        }
        items.push(document);
        lines.push(line * ITEMS + (item % ITEMS));
        size += sizeOf(document);
        if (size < BATCH_SIZE) continue;
        yield { collection: name, items, lines };
        [items, lines, size] = [[], [], 0];
      }
    }
    if (items.length > 0) yield { collection: name, items, lines };
  }

  const located = ({ code, message, details, cause }: VarveError): VarveError => {
    const { line, path, collection: _, ...rest } = details as { line: number; path?: string; collection?: string };
    const text = message.replace(`Collection "${name}": `, '');
    const bare = new VarveError(code, text, { ...rest, ...(path && { path }) }, cause);
    const column = path || (code === 'duplicate-key' && details.index === '$id' ? reading.fields.idPath : undefined);
    const place = { line: Math.floor(line / ITEMS), item: line % ITEMS, column: column && reading.columnOf(column) };
    return inCollection(name, placed(bare, place));
  };

  try {
    const plan = { kind: settings.mode ?? 'insert', collection: name, options: {}, skipsBadRows, version };
    const result = await stagedImport(target.transport, plan, batches(), settings);
    const order = ({ details }: VarveError): number => Number(details.item ?? details.line);
    const all = [...errors, ...result.refusals.map(fromEnvelope).map(located)].sort((a, b) => order(a) - order(b));
    const { stored, replaced = 0, repeated = 0 } = result;
    return {
      stored,
      inserted: stored - replaced,
      replaced,
      repeated,
      skipped: skipped + result.skipped,
      errors: all.slice(0, MAX_ERRORS),
      ignoredColumns: [...reading.fields.ignored],
      guesses: reading.guesses,
    };
  } catch (error) {
    const isFromWorker = error instanceof VarveError && Number(error.details.line) >= ITEMS;
    throw isFromWorker ? located(error) : inCollection(name, error);
  }
}
