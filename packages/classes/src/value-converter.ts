import { causeOf, formatPath, show, VarveError } from '@varve/document';

/** Converts one value. `Accepted` lets the converter of a container take its read-only form too. */
export interface ValueConverter<Value, Stored, Accepted = Value> {
  readonly toDocument: (value: Accepted) => Stored;
  readonly fromDocument: (stored: Stored) => Value;
}

export type Direction = 'toDocument' | 'fromDocument';
export type AnyConverter = Readonly<Record<Direction, (value: never) => unknown>>;

/** A value that cannot be converted. It gathers its path as the conversion unwinds. */
export class Misfit extends VarveError {
  constructor(
    readonly problem: string,
    readonly keys: readonly string[] = [],
  ) {
    const path = formatPath(keys);
    super('invalid-document', `The value${path && ` at "${path}"`} ${problem}`, { path });
  }
}

export function expected(kind: string, value: unknown): Misfit {
  return new Misfit(`must be ${kind}, not ${show(value)}`);
}

export function checkConverter(converter: unknown, owner: string): void {
  const { toDocument, fromDocument } = (converter ?? {}) as Partial<AnyConverter>;
  if (typeof toDocument !== 'function' || typeof fromDocument !== 'function')
    throw new VarveError('invalid-argument', `${owner} needs a converter, not ${show(converter)}.`);
}

/** The parts that one conversion may have before it starts to look for shared ones. */
const MANY_PARTS = 1000;

let depth = 0;
let parts = 0;
let converted: Map<AnyConverter, Map<unknown, unknown>> | undefined;

/**
 * A few shared references can stand for a huge value. In a large conversion each object is converted once, and the
 * results are shared in the same way, which lets the size limit refuse them quickly.
 */
function toStored(converter: AnyConverter, value: unknown): unknown {
  depth++;
  try {
    if (typeof value !== 'object' || ++parts < MANY_PARTS) return converter.toDocument(value as never);
    converted ??= new Map();
    const results = converted.get(converter) ?? new Map<unknown, unknown>();
    converted.set(converter, results);
    if (!results.has(value)) results.set(value, converter.toDocument(value as never));
    return results.get(value);
  } finally {
    if (--depth === 0) {
      parts = 0;
      converted = undefined;
    }
  }
}

/** Converts the part of a value at `key`. No converter is given null or undefined. */
export function convertPart<Result>(
  converter: AnyConverter | undefined,
  direction: Direction,
  key: unknown,
  value: unknown,
): Result {
  try {
    if (!converter || value === null || value === undefined) return value as Result;
    return (direction === 'toDocument' ? toStored(converter, value) : converter.fromDocument(value as never)) as Result;
  } catch (error) {
    const { problem, keys } = error instanceof Misfit ? error : new Misfit(`did not convert: ${causeOf(error)}`);
    throw new Misfit(problem, [String(key), ...keys]);
  }
}

/**
 * Makes a converter that is looked up only when it is used. A class that holds its own kind needs one.
 *
 * @example
 * ```ts
 * import { classConverter, lazy, listOf, type ValueConverter } from 'varve/classes';
 *
 * class Folder {
 *   children: Folder[] = [];
 * }
 * interface Stored {
 *   children: Stored[];
 * }
 * const folder: ValueConverter<Folder, Stored> = classConverter(Folder, { children: listOf(lazy(() => folder)) });
 * ```
 */
export function lazy<Value, Stored>(get: () => ValueConverter<Value, Stored>): ValueConverter<Value, Stored> {
  return { toDocument: (value) => get().toDocument(value), fromDocument: (stored) => get().fromDocument(stored) };
}
