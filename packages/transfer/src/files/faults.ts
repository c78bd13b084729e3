import { type ErrorCode, hasCode, limits, reworded, VarveError } from '@varve/document';

export interface Place {
  readonly line: number;
  /** Which element of a JSON array, from 1, as all of them may be on one line. */
  readonly item?: number;
  /** A header, or a path in JSON. */
  readonly column?: string;
}

/** A document, or why its row gives none. */
export interface Row extends Place {
  readonly document?: unknown;
  readonly fault?: VarveError;
}

/** A fault of one row, which the caller may choose to skip. */
export function badRow(problem: string, column?: string): VarveError {
  return new VarveError('invalid-document', `${problem}.`, column === undefined ? {} : { column });
}

/** A fault of the file or the options. Skipping would lose rows that are good. */
export function badFile(problem: string, option?: string, code: ErrorCode = 'invalid-argument'): VarveError {
  return new VarveError(code, `${problem}.`, option ? { option } : {});
}

export function inColumn(column: string, error: unknown): unknown {
  return error instanceof VarveError ? reworded(error, error.message, { column }) : error;
}

export function placed({ code, message, details, cause }: VarveError, place: Place): VarveError {
  const { line, item, column = details.column } = place;
  const parts = { line, ...(item && { item }), ...(column !== undefined && { column }) };
  const where = Object.entries(parts).map(([name, value]) => `${name} ${JSON.stringify(value)}`);
  return new VarveError(code, `At ${where.join(', ')}: ${message}`, { ...details, ...parts }, cause);
}

export function rowAt(place: Place, read: () => unknown): Row {
  try {
    return { ...place, document: read() };
  } catch (error) {
    if (hasCode(error, 'invalid-document')) return { ...place, fault: placed(error, place) };
    throw error instanceof VarveError ? placed(error, place) : error;
  }
}

export function checkRowLength(length: number, line: number): void {
  if (length <= limits.documentSize) return;
  const problem = `The row is longer than ${limits.documentSize} characters. Look for a quote or a bracket that is not closed`;
  throw placed(badFile(problem, undefined, 'limit-exceeded'), { line });
}

/** A choice between two readings of a file that were both possible. */
export interface Guess {
  /** A header, if it is about one column. */
  readonly column?: string;
  /** The option that would make the other choice. */
  readonly option: string;
  readonly message: string;
}
