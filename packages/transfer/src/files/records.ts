/// <reference path="./papaparse.d.ts" />
import Papa from 'papaparse';
import { withWholeBreaks } from './decode';
import { badFile, checkRowLength, placed } from './faults';

export interface Dialect {
  readonly delimiter: string;
  readonly quotes: boolean;
  /** A space after the delimiter, where there is one, is not part of the cell. */
  readonly isPadded?: boolean;
}

export interface TableRecord {
  readonly line: number;
  readonly lastLine: number;
  readonly cells: readonly string[];
  readonly hasBadQuote: boolean;
}

export const BAD_QUOTE = 'A quoted cell is not closed properly. Double the quotes inside it, or pass quotes: false';

/**
 * Papa Parse knows one kind of line end and no line numbers. It is given LF, and cells get their own ends back. Only its
 * `Parser` can stop at the last whole record of a text. That is not public API, so package.json pins the version.
 */
export class RecordSplitter {
  line = 1;
  pending = '';
  private breaks: string[] = [];
  private retryAt = 0;

  constructor(private readonly dialect: Dialect) {}

  /** The records that this text completes, apart from blank ones. */
  push(text: string, isLast: boolean): TableRecord[] {
    this.pending += text.replace(/\r\n?|\n/g, (end) => {
      this.breaks.push(end);
      return '\n';
    });
    // A long record is parsed from its start each time, so it is tried ever more rarely.
    if (this.pending.length < this.retryAt && !isLast) return [];
    const { delimiter, quotes } = this.dialect;
    const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: quotes ? undefined : true });
    const { data, errors } = parser.parse(isLast ? `${this.pending}\n` : this.pending, 0, !isLast);
    const faulty = new Set(errors.map(({ row }) => row));
    const records: TableRecord[] = [];
    let used = 0;
    for (const [at, row] of data.entries()) {
      const line = this.line + used;
      const cells = row.map((cell) => (cell.includes('\n') ? cell.replace(/\n/g, () => this.breaks[used++]) : cell));
      if (this.dialect.isPadded) for (let to = 1; to < cells.length; to++) cells[to] = cells[to].replace(/^ /, '');
      const hasBadQuote = faulty.has(at);
      if (hasBadQuote || cells.some((cell) => cell.trim()))
        records.push({ line, lastLine: this.line + used, cells, hasBadQuote });
      used++;
    }
    let cursor = 0;
    for (let left = used; left > 0; left--) cursor = this.pending.indexOf('\n', cursor) + 1;
    this.pending = isLast ? '' : this.pending.slice(cursor);
    this.breaks = this.breaks.slice(used);
    this.line += used;
    this.retryAt = this.pending.length * 1.25;
    return records;
  }
}

/** The records below the header. */
export async function* recordsOf(
  texts: AsyncIterable<string>,
  dialect: Dialect,
  header: TableRecord,
): AsyncGenerator<TableRecord[]> {
  const splitter = new RecordSplitter(dialect);
  for await (const [text, isLast] of withWholeBreaks(texts)) {
    const records = splitter.push(text, isLast).filter(({ line }) => line > header.line);
    // Such a record may have swallowed good rows, so it cannot be skipped as one.
    const runaway = records.find(({ hasBadQuote, line, lastLine }) => hasBadQuote && lastLine > line);
    if (runaway) throw placed(badFile(BAD_QUOTE, 'quotes'), { line: runaway.line });
    checkRowLength(splitter.pending.length, splitter.line);
    yield records;
  }
}
