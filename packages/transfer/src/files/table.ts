import { formatPath, isPosition, type PlainObject, setOwn, show, type VarveError } from '@varve/document';
import type { Shape } from '@varve/schema';
import { cellReader, emptyValue, takesAnyText } from './cell';
import { ColumnType } from './column-type';
import { Conventions } from './conventions';
import { badFile, badRow, type Guess, inColumn, placed } from './faults';
import { allows, childShape, type Field, type Fields } from './fields';
import { unguarded } from './formulas';
import { namesIn } from './headers';
import type { ImportFileOptions } from './import-options';
import type { Layout } from './layout';
import { BAD_QUOTE, type TableRecord } from './records';
import { Reviver } from './revive';
import { Totals } from './totals';

/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;

interface Column extends Field {
  readonly at: number;
  readonly header: string;
  readonly conventions: Conventions;
  /** Only where the schema does not say. */
  readonly guessed: ColumnType | undefined;
  read?: (cell: string) => unknown;
}

/** An object or an array whose members have columns of their own. */
interface Group {
  readonly shape: Shape;
  readonly members: Map<string, Group | Column>;
  readonly positions: number[];
}

export function shapeRead({ shape, guessed }: Column): Shape {
  return guessed ? [{ type: guessed.type ?? 'string' }] : shape;
}

/** Turns the records under one header into documents. It is shown records, then settled, and then reads. */
export class Table {
  readonly columns: Column[] = [];
  private readonly root: Group;
  private readonly totals = new Totals();
  readonly headers: readonly string[];

  constructor(
    { header, delimiter }: Layout,
    private readonly fields: Fields,
    private readonly options: ImportFileOptions,
    isPreview: boolean,
  ) {
    const { cells, line } = header;
    if (cells.length > MAX_COLUMNS)
      throw placed(badFile(`The file has more than ${MAX_COLUMNS} columns`, undefined, 'limit-exceeded'), { line });
    this.root = { shape: fields.root, members: new Map(), positions: [] };
    this.headers = namesIn(header);
    for (const [at, name] of this.headers.entries()) {
      try {
        const written = unguarded(cells[at]).trim();
        // Leaving a name out leaves its repeats out too.
        const choices = [fields.renamed(`#${at + 1}`), fields.renamed(name), fields.renamed(written) && undefined];
        const renamed = choices.find((choice) => choice !== undefined);
        const field = name || renamed ? fields.find(name, renamed) : undefined;
        if (!field) continue;
        const shape = fields.typed(field.path, field.shape);
        const guessed = allows(shape, 'unknown') ? new ColumnType(name) : undefined;
        this.add({ ...field, shape, at, header: name, guessed, conventions: new Conventions(options, delimiter) });
      } catch (error) {
        throw placed(error as VarveError, { line, column: name });
      }
    }
    if (this.columns.length === 0 && !isPreview)
      throw placed(badFile('No column is a field. Check delimiter and headerLine', 'headerLine'), { line });
  }

  survey({ cells }: TableRecord): void {
    for (const { at, shape, conventions, guessed } of this.columns) {
      const text = cells[at]?.trim();
      if (!text) continue;
      guessed?.note(text);
      if (takesAnyText(shape)) continue;
      if (guessed?.type === 'number' || allows(shape, 'number') || allows(shape, 'bigint'))
        conventions.noteNumber(text);
      if (allows(shape, 'date')) conventions.noteDate(text);
    }
  }

  settle(): Guess[] {
    const guesses = this.columns.flatMap(({ guessed }) => guessed?.settle() ?? []);
    const reviver = new Reviver(this.fields, this.options);
    const numeric = this.columns.filter(({ guessed }) => (guessed?.type ?? 'number') === 'number');
    const decimals = new Set(numeric.flatMap(({ conventions }) => [...conventions.decimals]));
    for (const column of this.columns) {
      const { path, shape, conventions, guessed } = column;
      conventions.neighbours = decimals;
      const read = cellReader(shapeRead(column), conventions, (json) => reviver.value(json, shape, path));
      const isId = this.fields.isId(path);
      column.read = (cell) => {
        if (guessed && (cell === '' || guessed.isEmpty(cell.trim())))
          return emptyValue(shape.filter(({ type }) => type !== 'unknown'));
        if (isId && cell.trim() === '') return undefined;
        return read(cell);
      };
    }
    return guesses;
  }

  read({ cells, hasBadQuote }: TableRecord): unknown {
    if (hasBadQuote) throw badRow(BAD_QUOTE);
    const { headers, fields, options } = this;
    const counts = `The row has ${cells.length} cells, and the header ${headers.length}`;
    for (const [at, cell] of cells.entries()) {
      if (headers[at] || cell.trim() === '') continue;
      if (at >= headers.length) throw badRow(`${counts}. Quote cells that hold the delimiter`, `#${at + 1}`);
      if (fields.renamed('') !== undefined || fields.renamed(`#${at + 1}`) !== undefined) continue;
      if (options.unknownColumns === 'ignore') fields.unknown(`#${at + 1}`);
      else throw badRow(`${show(cell)} has no header. Add one, or pass unknownColumns: 'ignore'`, `#${at + 1}`);
    }
    // Some programs leave off the empty cells at the end of a row. A lone cell is more likely a note.
    const lacking = cells.length === 1 && this.columns.find(({ at }) => at > 0);
    if (lacking && headers.length > 2) throw badRow(counts, lacking.header);
    if (options.totals !== 'keep' && this.totals.isTotal(cells))
      throw badRow("The row is a total of those above. Skip bad rows, or pass totals: 'keep'");
    return this.build(this.root, cells);
  }

  private add(column: Column): void {
    let group = this.root;
    for (const [depth, key] of column.path.entries()) {
      const held = group.members.get(key);
      const isLast = depth === column.path.length - 1;
      if (held && (isLast || 'at' in held)) {
        const path = show(formatPath(column.path.slice(0, depth + 1)));
        throw badFile(`Two columns fill ${path}. Rename one, or map it with the option columns`, 'columns');
      }
      const member: Group | Column =
        held ?? (isLast ? column : { shape: childShape(group.shape, key), members: new Map(), positions: [] });
      group.members.set(key, member);
      if ('at' in member) break;
      member.positions.push(column.at);
      group = member;
    }
    this.columns.push(column);
  }

  private build(group: Group, cells: readonly string[]): unknown {
    const { shape, members, positions } = group;
    const mayBeEmpty = ['null', 'undefined', 'unknown'].some((type) => allows(shape, type));
    if (group !== this.root && mayBeEmpty && positions.every((at) => !cells[at])) return emptyValue(shape);
    const isList = allows(shape, 'array') && [...members.keys()].every(isPosition);
    const result: PlainObject = {};
    for (const [key, member] of members) {
      const value = 'at' in member ? this.cell(member, cells) : this.build(member, cells);
      if (value !== undefined) setOwn(result, key, value);
    }
    return isList ? Object.values(result) : result;
  }

  private cell({ at, header, read }: Column, cells: readonly string[]): unknown {
    try {
      const value = read?.(cells[at] ?? '');
      if (typeof value === 'number') this.totals.add(at, value);
      return value;
    } catch (error) {
      throw inColumn(header, error);
    }
  }
}
