import type { OptionRules } from '@varve/client';
import { isPlainObject } from '@varve/document';
import { TRANSFER_RULES, type TransferOptions } from '../task';

export type FileFormat = 'json' | 'jsonl' | 'csv' | 'tsv';
export type CellType = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'json';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';
export type Decimal = '.' | ',';

export interface ImportFileOptions extends TransferOptions {
  /** `insert`, the default, refuses an id that is taken. `put` replaces its document. */
  readonly mode?: 'insert' | 'put';
  /** By default one bad row fails the import. */
  readonly badRows?: 'error' | 'skip';
  /** By default a column that the schema does not have fails the import. */
  readonly unknownColumns?: 'error' | 'ignore';
  /** For a header or a top-level JSON key, the path that it fills, or null to leave it out. `#3` is the third column. */
  readonly columns?: Readonly<Record<string, string | null>>;
  /** For a path, how to read it, in place of what the schema says or the column suggests. */
  readonly types?: Readonly<Record<string, CellType>>;
  /** By default a row that is labelled as a total, and adds up, is a bad row. */
  readonly totals?: 'error' | 'keep';
  /** The version of the collection whose shape the file has. Its rows are upgraded. By default the newest. */
  readonly version?: number;
  readonly format?: FileFormat;
  /** In a JSON object, the path of the list that holds the rows, or false if the object is one document. */
  readonly list?: string | false;
  /** False keeps MongoDB's `{ "$date": … }` and its kin as objects. */
  readonly extendedJson?: boolean;
  /** A label that `TextDecoder` knows. A byte-order mark overrules it. */
  readonly encoding?: string;
  readonly delimiter?: string;
  /** False if quotation marks are ordinary characters. */
  readonly quotes?: boolean;
  /** The line of the header, counted from 1. */
  readonly headerLine?: number;
  /** The names of the columns, for a file with no header. With `headerLine`, they replace those on that line. */
  readonly header?: readonly string[];
  readonly decimal?: Decimal;
  readonly dateOrder?: DateOrder;
  /** The first of the hundred years that two digits can mean, such as 1950. */
  readonly centuryStart?: number;
  /** For dates and times that name no offset. The default is `utc`. */
  readonly timeZone?: 'utc' | 'local';
}

type Rule = OptionRules[string];

export function oneOf(...choices: readonly unknown[]): Rule {
  return [(value) => choices.includes(value), `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`];
}

function recordOf([test, expected]: Rule): Rule {
  return [(value) => isPlainObject(value) && Object.values(value).every(test), `an object with each value ${expected}`];
}

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

const POSITIVE: Rule = [(value) => Number.isSafeInteger(value) && (value as number) > 0, 'a whole number from 1'];

export const FORMAT: Rule = /* @__PURE__ */ oneOf('json', 'jsonl', 'csv', 'tsv');

export function importRules(): OptionRules {
  return {
    ...TRANSFER_RULES,
    mode: oneOf('insert', 'put'),
    badRows: oneOf('error', 'skip'),
    unknownColumns: oneOf('error', 'ignore'),
    columns: recordOf([(path) => path === null || (typeof path === 'string' && path !== ''), 'a path or null']),
    types: recordOf(oneOf('string', 'number', 'bigint', 'boolean', 'date', 'json')),
    totals: oneOf('error', 'keep'),
    version: POSITIVE,
    format: FORMAT,
    list: [(path) => path === false || (typeof path === 'string' && path !== ''), 'a path or false'],
    extendedJson: oneOf(true, false),
    header: [
      (names) => Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === 'string'),
      'an array of names',
    ],
    encoding: [isEncoding, "an encoding such as 'windows-1250'"],
    delimiter: [
      (value) => typeof value === 'string' && /^[^"\r\n\ufeff]+$/.test(value),
      'text with no quote or line end',
    ],
    quotes: oneOf(true, false),
    headerLine: POSITIVE,
    decimal: oneOf('.', ','),
    dateOrder: oneOf('dmy', 'mdy', 'ymd'),
    centuryStart: POSITIVE,
    timeZone: oneOf('utc', 'local'),
  };
}
