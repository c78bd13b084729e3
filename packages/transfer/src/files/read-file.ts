import { formatPath } from '@varve/document';
import { pace } from '@varve/storage';
import type { Source } from '../streams';
import { checkSignal } from '../task';
import { type Guess, type Row, rowAt } from './faults';
import { type Described, Fields } from './fields';
import { FileText, type Texts } from './file-text';
import type { FileFormat, ImportFileOptions } from './import-options';
import { JsonRows } from './json-rows';
import { type Layout, layoutOf } from './layout';
import { lookAhead } from './look-ahead';
import { recordsOf } from './records';
import { Table } from './table';

/** Characters in which the format, the delimiter and the header are looked for. */
const SAMPLE = 256 * 1024;

function formatOf(sample: string, name: string): FileFormat {
  // Past a comment or a fence, so that the refusal is about that and not about columns.
  const start = sample.trimStart().replace(/^((\/\/|#|```).*\s+){1,20}/, '');
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '';
  if (/^\[\s*(\{|\]\s*$)/.test(start)) return 'json';
  if (/^\{\s*["}]/.test(start) || /^(jsonl|ndjson)$/.test(extension)) return 'jsonl';
  if (extension === 'csv' || extension === 'tsv') return extension;
  return extension === 'json' || /^\[\s*[["\d-]/.test(start) ? 'json' : 'csv';
}

/** Reads a file as documents for a collection of a given shape. It knows nothing of the database. */
export class FileReading {
  readonly fields: Fields;
  readonly text: FileText;
  readonly guesses: Guess[] = [];
  /** These are known once the first rows have been given. */
  format: FileFormat = 'csv';
  layout: Layout | undefined;
  table: Table | undefined;
  json: JsonRows | undefined;

  constructor(
    private readonly source: Source,
    described: Described,
    private readonly options: ImportFileOptions,
    /** A preview also shows a table that has no field at all. */
    private readonly isPreview = false,
  ) {
    this.fields = new Fields(described, options);
    this.text = new FileText(source, options);
  }

  /** What the file calls the field at a path. */
  columnOf(path: string): string {
    const column = this.table?.columns.find((each) => `${path}.`.startsWith(`${formatPath(each.path)}.`));
    return column?.header ?? path;
  }

  async *rows(): AsyncGenerator<Row[]> {
    try {
      const { head, all } = await lookAhead(this.text.open(), SAMPLE);
      const sample = head.join('');
      const name = (this.source as File).name ?? '';
      this.format = this.options.format ?? formatOf(sample, name);
      const isTable = this.format === 'csv' || this.format === 'tsv';
      for await (const rows of isTable ? this.tableRows(all, sample) : this.jsonRows(all, sample, name)) {
        await pace();
        checkSignal(this.options.signal);
        yield rows;
      }
      const { size } = this.source as Partial<Blob>;
      if (size !== undefined) this.options.onProgress?.({ phase: 'reading', done: size, total: size });
    } finally {
      await this.text.close();
    }
  }

  private jsonRows(texts: Texts, sample: string, name: string): AsyncGenerator<Row[]> {
    const isObject = /^\s*\{/.test(sample);
    const isLines = this.options.format === 'jsonl' || /\.(jsonl|ndjson)$/i.test(name) || !isObject;
    this.json = new JsonRows(this.text, this.fields, this.options, this.guesses);
    return this.json.rows(texts, sample, this.format === 'json' && !isObject, isLines);
  }

  private async *tableRows(texts: Texts, sample: string): AsyncGenerator<Row[]> {
    const { fields, options, format } = this;
    const layout = layoutOf(sample.slice(0, SAMPLE), sample.length < SAMPLE, { ...options, format }, fields);
    if (!layout) return;
    const table = new Table(layout, fields, options, this.isPreview);
    [this.layout, this.table] = [layout, table];
    const again = await this.text.surveyed(texts, async (start) => {
      for await (const records of recordsOf(start, layout, layout.header))
        for (const record of records) table.survey(record);
    });
    for (const guess of table.settle()) this.guesses.push(guess);
    this.text.beginReading();
    for await (const records of recordsOf(again, layout, layout.header))
      yield records.map((record) => rowAt({ line: record.line }, () => table.read(record)));
  }
}
