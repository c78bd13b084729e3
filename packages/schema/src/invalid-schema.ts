import { type ErrorDetails, isPlainObject, parsePath, type Segments, show, VarveError } from '@varve/document';

/** The prefix lets the page recognise this error when it stops the worker's file from loading. */
export function invalidSchema(problem: string, details?: ErrorDetails): VarveError {
  return new VarveError('invalid-schema', `Invalid schema: ${problem}.`, details);
}

/** A misspelled option would otherwise be ignored in silence. */
export function checkOptions(options: unknown, known: readonly string[], owner: string): void {
  if (!isPlainObject(options)) throw invalidSchema(`the options of ${owner} must be an object, not ${show(options)}`);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw invalidSchema(`${owner} has no option "${unknown}". It has ${known.join(', ')}`);
}

export function checkWholeNumber(value: unknown, lowest: number, what: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= lowest) return value as number;
  throw invalidSchema(`${what} must be a whole number from ${lowest} up, not ${show(value)}`);
}

export function schemaPath(path: unknown, owner: string): Segments {
  try {
    const segments = parsePath(path);
    if (!segments.includes('__proto__')) return segments;
  } catch {
    // Reported below as a fault of the schema, not of a query.
  }
  throw invalidSchema(`${owner} needs a dot path, not ${show(path)}`, { path: String(path) });
}
