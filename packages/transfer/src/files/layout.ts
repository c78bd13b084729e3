import { badFile, placed } from './faults';
import type { Fields } from './fields';
import { isData } from './headers';
import type { ImportFileOptions } from './import-options';
import { BAD_QUOTE, type Dialect, RecordSplitter, type TableRecord } from './records';

export interface Layout extends Dialect {
  readonly header: TableRecord;
}

const SAMPLE_ROWS = 100;

function filledWidth({ cells }: TableRecord): number {
  return cells.findLastIndex((cell) => cell.trim()) + 1;
}

/** Where no schema helps. A title has one cell, or is narrower than the table and set off from it by a blank row. */
function headerByForm(records: readonly TableRecord[]): TableRecord | undefined {
  const width = records.find(({ cells }) => !cells[0].startsWith('#'))?.cells.length ?? 0;
  // "# of items" may be a header, so only a narrower row is a comment.
  const rows = records.filter(({ cells }) => !(cells[0].startsWith('#') && cells.length < width));
  const gap = rows.findIndex((row, at) => at > 0 && row.line > rows[at - 1].lastLine + 1);
  const isPreamble = gap > 0 && rows.slice(0, gap).every((row) => filledWidth(row) < filledWidth(rows[gap]));
  const table = isPreamble ? rows.slice(gap) : rows;
  const header = table.find((row) => filledWidth(row) > 1);
  if (!header || header === records[0]) return table[0];
  const below = table.filter(({ line }) => line >= header.line);
  const isTable = below.filter(({ cells }) => cells.length > 1).length * 2 > below.length;
  return isTable && header.cells.some((cell) => /\p{L}/u.test(cell)) ? header : table[0];
}

/** Finds the delimiter and the header in a file's start. Undefined means that it has no row at all. */
export function layoutOf(
  sample: string,
  isWhole: boolean,
  options: ImportFileOptions,
  fields: Fields,
): Layout | undefined {
  const declared = /^"?sep=([^"\r\n])"?[^\w\r\n]*[\r\n]/i.exec(sample)?.[1];
  const given = options.delimiter ?? declared;
  const quotes = options.quotes ?? true;
  const usual = options.format === 'tsv' ? ['\t', ',', ';', '|'] : [',', ';', '\t', '|'];
  let best: { layout: Layout; score: readonly number[]; rows: readonly TableRecord[] } | undefined;
  for (const delimiter of given ? [given] : [...usual, ', ', '; ']) {
    const all = new RecordSplitter({ delimiter, quotes }).push(sample, isWhole);
    const records = all.filter(({ line }) => line >= (options.headerLine ?? (declared ? 2 : 1))).slice(0, SAMPLE_ROWS);
    if (records.length === 0) continue;
    const matches = records.map(({ cells }) => new Set(cells.filter((cell) => fields.isNamed(cell))).size);
    const most = Math.max(...matches);
    // One match may be chance, such as a title that is also a field's name.
    const isOneField = most === 1 && fields.isClosed && records.every((row) => filledWidth(row) === 1);
    const isNamed = most > 1 || isOneField;
    const found = isNamed ? records[matches.indexOf(most)] : headerByForm(records);
    const header = options.headerLine || options.header ? records[0] : (found ?? records[0]);
    const width = filledWidth(header);
    const rows = records.filter(({ line }) => line >= header.line);
    const fitting = rows.filter((row) => !row.hasBadQuote && row.cells.length >= width && filledWidth(row) <= width);
    const isSpaced = !given && delimiter.length > 1;
    // A space belongs to the delimiter only if no row does without it.
    if (isSpaced && (width < 2 || fitting.length < rows.length || width < filledWidth(best?.layout.header ?? header)))
      continue;
    if (isSpaced && rows.some(({ cells }) => cells.some((cell) => cell.includes(`${delimiter[0]}"`)))) continue;
    const score = [matches[records.indexOf(header)], width > 1 ? fitting.length : 0, width, Number(isSpaced)];
    const lead = score.map((part, at) => part - (best?.score[at] ?? -1)).find((difference) => difference !== 0) ?? 0;
    const isPadded = width > 1 && header.cells.slice(1, width).every((cell) => /^ .*\S$/.test(cell));
    if (lead > 0) best = { layout: { delimiter, quotes, isPadded, header }, score, rows };
  }
  const header = best?.layout.header;
  if (options.headerLine ? header?.line !== options.headerLine : !header && !isWhole)
    throw badFile(`No header was found in the first ${sample.length} characters. Check headerLine`, 'headerLine');
  if (header?.hasBadQuote) throw placed(badFile(BAD_QUOTE, 'quotes'), { line: header.line });
  if (!best || !header) return undefined;
  if (options.header) {
    const line = options.headerLine ?? header.line - 1;
    return { ...best.layout, header: { line, lastLine: line, cells: options.header, hasBadQuote: false } };
  }
  if (!options.headerLine && best.score[0] === 0 && isData(header, best.rows.slice(1))) {
    const remedy = `Name the columns with the option header, or pass headerLine: ${header.line} if these are their names`;
    throw placed(badFile(`The file seems to have no header, since this row is like those below. ${remedy}`, 'header'), {
      line: header.line,
    });
  }
  return best.layout;
}
