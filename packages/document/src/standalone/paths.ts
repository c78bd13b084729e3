import type { GenericSchema } from 'valibot';
import { getAt, hasAt, removeAt, setAt } from '../edit';
import { invalidQuery, show, VarveError } from '../errors';
import { overlaps, parsePath, parsePointer, type Segments, valueAt } from '../path';
import { allNodes, isNode } from '../validation/introspect';
import { parseAt } from '../validation/parse-value';

function isPointer(path: string): boolean {
  return path === '' || path?.[0] === '/';
}

function segmentsOf(path: string): Segments {
  return isPointer(path) ? parsePointer(path) : parsePath(path);
}

/**
 * Gives the value at a dot path or a JSON Pointer. In a dot path, a key that is applied to an array gives an array.
 *
 * @example
 * ```ts
 * import { getPath } from 'varve/document';
 *
 * getPath({ stops: [{ city: 'Turin' }, { city: 'Lyon' }] }, 'stops.city'); // ['Turin', 'Lyon']
 * ```
 */
export function getPath(document: unknown, path: string): unknown {
  return (isPointer(path) ? getAt : valueAt)(document, segmentsOf(path));
}

/**
 * Gives a copy of a document with a value set, and any missing parents made. What is not on the path is shared with the
 * original.
 *
 * @example
 * ```ts
 * import { setPath } from 'varve/document';
 *
 * setPath({ home: { city: 'Turin' } }, 'home.city', 'Lyon'); // { home: { city: 'Lyon' } }
 * ```
 */
export function setPath<Document>(document: Document, path: string, value: unknown): Document {
  return setAt(document, segmentsOf(path), value) as Document;
}

/**
 * Gives a copy of a document without the key or the array element at a path.
 *
 * @example
 * ```ts
 * import { removePath } from 'varve/document';
 *
 * removePath({ tags: ['old', 'new'] }, 'tags.0'); // { tags: ['new'] }
 * ```
 */
export function removePath<Document>(document: Document, path: string): Document {
  return removeAt(document, segmentsOf(path)) as Document;
}

function source(document: unknown, path: string): unknown {
  if (!hasAt(document, segmentsOf(path))) throw invalidQuery(path, 'does not exist');
  return getAt(document, segmentsOf(path));
}

/**
 * Gives a copy of a document in which the value at one path is also at another. It throws if there is no such value.
 *
 * @example
 * ```ts
 * import { copyPath } from 'varve/document';
 *
 * const order = copyPath({ billing: { city: 'Turin' }, shipping: {} }, 'billing.city', 'shipping.city');
 * ```
 */
export function copyPath<Document>(document: Document, from: string, to: string): Document {
  return setPath(document, to, source(document, from));
}

/**
 * Gives a copy of a document in which a value has moved to a new path, over whatever was there.
 *
 * @example
 * ```ts
 * import { movePath } from 'varve/document';
 *
 * movePath({ draft: 'New text', text: 'Old text' }, 'draft', 'text'); // { text: 'New text' }
 * ```
 */
export function movePath<Document>(document: Document, from: string, to: string): Document {
  const [value, origin, target] = [source(document, from), segmentsOf(from), segmentsOf(to)];
  if (!overlaps(origin, target) || target.length < origin.length) return setPath(removePath(document, from), to, value);
  if (target.length > origin.length) throw invalidQuery(from, 'cannot be moved into itself');
  return document;
}

/**
 * Parses a value by the part of a schema that applies at a path. Throws `invalid-document` if it does not fit.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { validatePath } from 'varve/document';
 *
 * const User = v.object({ home: v.object({ zip: v.pipe(v.string(), v.length(5)) }) });
 * validatePath(User, 'home.zip', '10115');
 * ```
 */
export function validatePath(schema: GenericSchema, path: string, value: unknown): unknown {
  if (!isNode(schema) || [...allNodes(schema).keys()].some((node) => node.async)) {
    throw new VarveError('invalid-schema', `validatePath needs a synchronous valibot schema, not ${show(schema)}.`);
  }
  return parseAt(schema, segmentsOf(path), value);
}
