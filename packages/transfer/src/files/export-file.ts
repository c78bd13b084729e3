import { type Collection, checkOptions, partsOf, type Query, storedPages } from '@varve/client';
import { inCollection, type PlainObject, parsePath, VarveError } from '@varve/document';
import type { CollectionTypes } from '@varve/schema';
import { pace } from '@varve/storage';
import { type Bytes, streamOf } from '../streams';
import { checkSignal, TRANSFER_RULES, type TransferOptions } from '../task';
import { ColumnFinder, headerLine, rowLine } from './csv-text';
import { type FileFormat, FORMAT, oneOf } from './import-options';
import { jsonText } from './json-text';

export interface ExportFileOptions extends TransferOptions {
  /** The default is `json`. */
  readonly format?: FileFormat;
  /** The paths that CSV and TSV get a column for. By default, all that the results have. */
  readonly columns?: readonly string[];
  /** Starts the file with a byte-order mark, without which Excel misreads UTF-8. On by default for CSV and TSV. */
  readonly bom?: boolean;
}

type Pages = () => AsyncIterable<readonly PlainObject[]>;

interface Writer {
  readonly start: string;
  row(document: PlainObject, at: number): string;
  readonly end: string;
}

async function writerFor(pages: Pages, { format = 'json', columns, signal }: ExportFileOptions): Promise<Writer> {
  if (format === 'jsonl') return { start: '', row: (document) => `${jsonText(document)}\n`, end: '' };
  if (format === 'json')
    return { start: '[', row: (document, at) => `${at ? ',' : ''}\n${jsonText(document)}`, end: '\n]\n' };
  const delimiter = format === 'csv' ? ',' : '\t';
  const finder = new ColumnFinder();
  // Stored documents may have fields that the schema does not name, so the header needs a pass of its own.
  for await (const page of columns ? [] : pages()) {
    checkSignal(signal);
    for (const document of page) finder.add(document);
  }
  const paths = columns?.map(parsePath) ?? finder.paths();
  const row = (document: PlainObject): string => {
    if (columns || finder.add(document)) return rowLine(document, paths, delimiter);
    throw new VarveError('conflict', 'A document got a new field during the export. Export again, or pass columns.');
  };
  return { start: paths.length > 0 ? headerLine(paths, delimiter) : '', row, end: '' };
}

/**
 * Gives the results of a query, as they are at this call, as a UTF-8 file. They are read as you consume the stream.
 *
 * @example
 * ```ts
 * import { exportFile, toBlob } from 'varve/transfer';
 *
 * const csv = await toBlob(exportFile(db.cities.where({ country: 'DE' }), { format: 'csv' }), 'text/csv');
 * ```
 */
export function exportFile<Types extends CollectionTypes, Operators, Item>(
  query: Query<Types, Operators, Item> | Collection<Types, Operators>,
  options?: ExportFileOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const { target, data } = partsOf(query, 'exportFile');
  const isPaths = (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && value.every((path) => typeof path === 'string');
  const settings = checkOptions(
    options,
    { ...TRANSFER_RULES, format: FORMAT, columns: [isPaths, 'an array of paths'], bom: oneOf(true, false) },
    'exportFile',
  );
  const isTable = settings.format === 'csv' || settings.format === 'tsv';
  if (settings.columns && !isTable)
    throw new VarveError('invalid-argument', 'exportFile takes columns only for CSV and TSV. Use select().');
  const { signal, onProgress, bom = isTable } = settings;
  const pin = Math.random();
  // Asking now fixes the moment. A mistake in the query is met again by the first page.
  const pinned = target.call(() => ({ kind: 'exists', query: { ...data(), limit: 0 }, pin })).catch(() => undefined);
  const pages: Pages = () => storedPages(target, data, pin);
  const encoder = new TextEncoder();

  async function* chunks(): AsyncGenerator<Bytes> {
    try {
      await pinned;
      const total = onProgress && (await target.call<number>(() => ({ kind: 'count', query: data(), pin })));
      let done = 0;
      onProgress?.({ phase: 'exporting', done, total });
      const writer = await writerFor(pages, settings);
      let text = (bom ? '\ufeff' : '') + writer.start;
      for await (const page of pages()) {
        for (const document of page) text += writer.row(document, done++);
        if (text) yield encoder.encode(text);
        text = '';
        onProgress?.({ phase: 'exporting', done, total: Math.max(done, total ?? 0) });
        await pace();
      }
      if (text + writer.end) yield encoder.encode(text + writer.end);
    } catch (error) {
      throw inCollection(target.collection, error);
    }
  }
  return streamOf(chunks(), signal, () => pinned.then(() => target.unpin(pin)));
}
