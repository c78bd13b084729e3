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

/** The value at a dot path or a JSON Pointer. In a dot path, a key applied to an array gives an array. */
export function getPath(document: unknown, path: string): unknown {
  return (isPointer(path) ? getAt : valueAt)(document, segmentsOf(path));
}

/** A copy with the value set and missing parents made. What is not on the path is shared with the original. */
export function setPath<Document>(document: Document, path: string, value: unknown): Document {
  return setAt(document, segmentsOf(path), value) as Document;
}

/** A copy without the key or the array element at a path. */
export function removePath<Document>(document: Document, path: string): Document {
  return removeAt(document, segmentsOf(path)) as Document;
}

function source(document: unknown, path: string): unknown {
  if (!hasAt(document, segmentsOf(path))) throw invalidQuery(path, 'does not exist');
  return getAt(document, segmentsOf(path));
}

export function copyPath<Document>(document: Document, from: string, to: string): Document {
  return setPath(document, to, source(document, from));
}

/** Removes the value, then sets it at the new path, over whatever is there. */
export function movePath<Document>(document: Document, from: string, to: string): Document {
  const [value, origin, target] = [source(document, from), segmentsOf(from), segmentsOf(to)];
  if (!overlaps(origin, target) || target.length < origin.length) return setPath(removePath(document, from), to, value);
  if (target.length > origin.length) throw invalidQuery(from, 'cannot be moved into itself');
  return document;
}

/** Parses a value by the part of a schema that applies at a path. Throws `invalid-document` if it does not fit. */
export function validatePath(schema: GenericSchema, path: string, value: unknown): unknown {
  if (!isNode(schema) || [...allNodes(schema).keys()].some((node) => node.async)) {
    throw new VarveError('invalid-schema', `validatePath needs a synchronous valibot schema, not ${show(schema)}.`);
  }
  return parseAt(schema, segmentsOf(path), value);
}
