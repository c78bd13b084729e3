import { type Collection, checkOptions, type Target, targetOf } from '@varve/client';
import { formatPath, inCollection, type PlainObject, parsePath, type VarveError, valueAt } from '@varve/document';
import { type ErrorEnvelope, fromEnvelope } from '@varve/protocol';
import { type CollectionTypes, describeShape, type Shape } from '@varve/schema';
import { checkSignal } from '../task';
import { type Guess, placed, type Row } from './faults';
import { allows, type Described } from './fields';
import { type FileFormat, type ImportFileOptions, importRules } from './import-options';
import { FileReading } from './read-file';
import { shapeRead } from './table';

export interface PreviewFileOptions extends ImportFileOptions {
  /** How many rows to read. By default 20. */
  readonly rows?: number;
}

export interface PreviewColumn {
  /** A header, or a top-level key in JSON. */
  readonly header: string;
  /** Undefined if the column is left out, or the schema has no field for it. */
  readonly field: string | undefined;
  /** In TypeScript's notation, such as `number` or `Date | null`. */
  readonly type: string | undefined;
}

export interface FilePreview {
  readonly format: FileFormat;
  readonly encoding: string;
  readonly delimiter: string | undefined;
  /** Undefined for JSON, and for a table with no header. */
  readonly headerLine: number | undefined;
  /** The path of the rows inside a JSON object. */
  readonly list: string | undefined;
  readonly columns: readonly PreviewColumn[];
  /** If no row can be stored: the fields that are not optional, and that no column fills. The file may be from before an upgrade. */
  readonly missingFields: readonly string[];
  /** Whether a column gives the documents their ids. If not, importing the file twice stores its rows twice. */
  readonly hasIds: boolean;
  /** Why the import would refuse the whole file: it has a column that the schema has no field for. */
  readonly refusal: VarveError | undefined;
  /** The first rows whose cells could all be read, whether or not the schema accepts them. */
  readonly rows: readonly PlainObject[];
  /** Why some of the first rows could not be read, or would be refused by the schema. */
  readonly errors: readonly VarveError[];
  readonly guesses: readonly Guess[];
}

const MAX_ROWS = 10_000;

const typeOf = (shape: Shape): string => describeShape(shape.filter(({ type }) => type !== 'undefined'));

function typeIn(values: readonly unknown[]): string {
  const nameOf = (value: unknown): string =>
    value === null ? 'null' : value instanceof Date ? 'Date' : Array.isArray(value) ? 'unknown[]' : typeof value;
  return [...new Set(values.filter((value) => value !== undefined).map(nameOf))].join(' | ') || 'unknown';
}

function columnsOf({ table, json, fields }: FileReading, rows: readonly PlainObject[]): PreviewColumn[] {
  if (table) {
    const columns = new Map(table.columns.map((column) => [column.at, column]));
    return table.headers.map((header, at) => {
      const column = columns.get(at);
      return { header, field: column && formatPath(column.path), type: column && typeOf(shapeRead(column)) };
    });
  }
  return [...(json?.keys ?? [])].map((header) => {
    const field = fields.forKey(header);
    if (!field) return { header, field, type: undefined };
    const shape = fields.typed(field.path, field.shape);
    const type = allows(shape, 'unknown') ? typeIn(rows.map((row) => valueAt(row, field.path))) : typeOf(shape);
    return { header, field: formatPath(field.path), type };
  });
}

/** The rows, with a fault on each that the schema refuses. */
async function checked(target: Target, reading: FileReading, rows: Row[], version?: number): Promise<Row[]> {
  const items = rows.flatMap(({ document }) => (document ? [document] : []));
  const refusals = await target.call<(ErrorEnvelope | null)[]>(() => ({ kind: 'checkRows', items, version }));
  let next = 0;
  return rows.map((row) => {
    const refusal = row.document && refusals[next++];
    if (!refusal) return row;
    const error = fromEnvelope(refusal as ErrorEnvelope);
    const path = error.details.path as string | undefined;
    return { ...row, fault: placed(error, { ...row, column: path ? reading.columnOf(path) : undefined }) };
  });
}

/**
 * Shows what `importFile` would make of a file with these options, and stores nothing. If you pass a stream, it is used
 * up.
 *
 * @example
 * ```ts
 * import { previewFile } from 'varve/transfer';
 *
 * const { columns, rows } = await previewFile(db.cities, file);
 * ```
 */
export async function previewFile<Types extends CollectionTypes, Operators>(
  collection: Collection<Types, Operators>,
  file: Blob | ReadableStream<Uint8Array>,
  options?: PreviewFileOptions,
): Promise<FilePreview> {
  const target = targetOf(collection, 'previewFile');
  const isCount = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MAX_ROWS;
  const rules = { ...importRules(), rows: [isCount, `a whole number from 1 to ${MAX_ROWS}`] } as const;
  const { rows: wanted = 20, ...settings } = checkOptions(options, rules, 'previewFile');
  checkSignal(settings.signal);
  const described = await target.call<Described>(() => ({ kind: 'shape', version: settings.version }));
  try {
    const reading = new FileReading(file, described, { ...settings, unknownColumns: 'ignore' }, true);
    let first: Row[] = [];
    for await (const batch of reading.rows()) {
      first = first.concat(batch.slice(0, wanted - first.length));
      if (first.length === wanted) break;
    }
    first = await checked(target, reading, first, settings.version);
    const { layout, json, text, guesses } = reading;
    const rows = first.flatMap(({ document }) => (document ? [document as PlainObject] : []));
    const columns = columnsOf(reading, rows);
    const hasId = (path: string): boolean =>
      columns.some(({ field }) => field === path) || rows.some((row) => path in row);
    const lacksColumn = (key: string): boolean => !columns.some(({ field }) => field && parsePath(field)[0] === key);
    const [unknown] = settings.unknownColumns === 'ignore' ? [] : reading.fields.ignored;
    return {
      format: json?.list ? 'json' : layout?.delimiter === '\t' ? 'tsv' : reading.format,
      encoding: text.encoding,
      delimiter: layout?.delimiter,
      headerLine: settings.header ? settings.headerLine : layout?.header.line,
      list: json?.list,
      columns,
      // A row that passes shows that defaults fill them.
      missingFields: first.some(({ fault }) => !fault) ? [] : reading.fields.required.filter(lacksColumn),
      hasIds: described.idPaths.every(hasId),
      refusal: unknown === undefined ? undefined : reading.fields.noFieldFor(unknown),
      rows,
      errors: first.flatMap(({ fault }) => fault ?? []),
      guesses,
    };
  } catch (error) {
    throw inCollection(target.collection, error);
  }
}
