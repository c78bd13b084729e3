import { encodeKey, getAt, getOwn, isPlainObject, type PlainObject, parsePath } from '@varve/document';
import type { Filling, Outline } from '@varve/protocol';

const isIdPart = (part: unknown): boolean =>
  typeof part === 'string' || Number.isFinite(part instanceof Date ? part.getTime() : part);

/** The key that the engine gives an id, or undefined if it would refuse it. */
export function keyOfId(id: unknown): string | undefined {
  const parts: unknown[] = [id].flat();
  return parts.every(isIdPart) ? parts.map(encodeKey).join('') : undefined;
}

export function idPartsOf({ idPaths }: Outline, document: unknown): unknown[] {
  return idPaths.map((path) => getAt(document, parsePath(path)));
}

const UNKNOWN = Symbol();

function fill(value: unknown, filling: Filling | undefined): unknown {
  if (!filling) return value;
  if (filling.isUnknownIf === 'given' || (filling.isUnknownIf && value === undefined)) throw UNKNOWN;
  const given = value === undefined ? filling.fallback : value;
  if (Array.isArray(given)) return given.map((item) => fill(item, filling.item));
  if (!isPlainObject(given)) return given;
  const fields = Object.entries(filling.fields ?? {}).map(([name, inner]) => [name, fill(getOwn(given, name), inner)]);
  return { ...given, ...Object.fromEntries(fields.filter(([, field]) => field !== undefined)) };
}

/** The document that saving this one would store, or undefined if only the schema's own code could tell. */
export function asSaved({ filling, virtualFields }: Outline, given: PlainObject): PlainObject | undefined {
  const own = Object.entries(given).filter(([name]) => name !== '$meta' && !virtualFields.includes(name));
  try {
    return fill(Object.fromEntries(own), filling) as PlainObject;
  } catch {
    return undefined;
  }
}
