export type ErrorCode =
  | 'invalid-schema'
  | 'invalid-document'
  | 'invalid-query'
  | 'invalid-argument'
  | 'duplicate-key'
  | 'not-found'
  | 'conflict'
  | 'still-linked'
  | 'migration-failed'
  | 'outdated'
  | 'limit-exceeded'
  | 'quota-exceeded'
  | 'wrong-password'
  | 'corrupt'
  | 'storage-unavailable'
  | 'worker-failed'
  | 'sync-failed'
  | 'aborted'
  | 'closed';

export type ErrorDetails = Readonly<Record<string, unknown>>;

/**
 * The error of every failure in Varve. Branch on `code`, which is stable. The message is for people.
 *
 * @example
 * ```ts
 * import { VarveError } from 'varve/document';
 *
 * try {
 *   await db.tasks.update('t1', { done: true });
 * } catch (error) {
 *   if (error instanceof VarveError && error.code === 'not-found') render('That task has been deleted.');
 *   else throw error;
 * }
 * ```
 */
export class VarveError extends Error {
  override readonly name = 'VarveError';
  readonly code: ErrorCode;
  /** Plain data about the failure, such as `collection`, `id` and `path`. */
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.details = details;
  }
}

export function hasCode(error: unknown, code: ErrorCode): error is VarveError {
  return error instanceof VarveError && error.code === code;
}

/** What went wrong, as text, for anything that can be thrown. */
export function causeOf(thrown: unknown): string {
  if (thrown instanceof VarveError) return thrown.message;
  if (thrown instanceof Error) return `${thrown.name}: ${thrown.message}`;
  return show(thrown);
}

/** The same failure in other words. Its cause and its own details are kept. */
export function reworded({ code, details, cause }: VarveError, message: string, added?: ErrorDetails): VarveError {
  return new VarveError(code, message, { ...added, ...details }, cause);
}

/** Adds the collection to an error raised by code that knows only values and paths. */
export function inCollection<Thrown>(collection: string, error: Thrown): Thrown | VarveError {
  if (!(error instanceof VarveError) || 'collection' in error.details) return error;
  return reworded(error, `Collection "${collection}": ${error.message}`, { collection });
}

export function closedError(): VarveError {
  return new VarveError('closed', 'The database is closed. Call open() to use it again.');
}

export function invalidQuery(part: string, problem: string): VarveError {
  return new VarveError('invalid-query', `${part} ${problem}.`, { path: part });
}

const SHOWN_LENGTH = 120;

/** A short rendering of any value for a message. It never throws. */
export function show(value: unknown, depth = 0): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value);
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      if (value === null) return 'null';
      if (value instanceof Date) return value.toJSON() ?? 'an invalid Date';
      if (!Array.isArray(value)) return 'an object';
      if (depth > 0 || value.length > 8) return 'an array';
      return `[${value.map((item) => show(item, 1)).join(', ')}]`;
    default:
      return String(value);
  }
}
