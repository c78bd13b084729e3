import { getAt, hasAt, removeAt, setAt } from '../edit';
import { invalidQuery, show } from '../errors';
import type { CustomOperators } from '../filter/parse-filter';
import { formatPath, overlaps, parsePath, type Segments } from '../path';
import { isPlainObject } from '../values';
import { fieldUpdates } from './field-updates';
import { compileJsonPatch } from './json-patch';
import { applyMergePatch } from './merge-patch';

/** Gives the patched document and leaves its argument alone. Untouched values keep their identity. */
export type Patcher = (document: unknown) => unknown;

interface FieldEdit {
  readonly touches: readonly Segments[];
  readonly apply: Patcher;
}

const FIELD_OPERATORS = ['$set', '$unset', '$rename', ...Object.keys(fieldUpdates)];

function writablePath(path: unknown): Segments {
  const segments = parsePath(path);
  if (segments.includes('__proto__')) throw invalidQuery(String(path), 'names "__proto__", which is not a field');
  if (segments[0] === '$meta') throw invalidQuery(String(path), 'is kept by the database and cannot be patched');
  return segments;
}

/** As in MongoDB, an array keeps its length: the element becomes null. */
function unset(document: unknown, path: Segments): unknown {
  const isElement = Array.isArray(getAt(document, path.slice(0, -1))) && hasAt(document, path);
  return isElement ? setAt(document, path, null) : removeAt(document, path);
}

function fieldEdit(operator: string, field: string, operand: unknown, custom: CustomOperators): FieldEdit {
  const path = writablePath(field);
  const touches = [path];
  if (operator === '$unset' || (operator === '$set' && operand === undefined)) {
    if (operand === false) throw invalidQuery(`$unset.${field}`, 'is false. Pass true, or leave the field out');
    return { touches, apply: (document) => unset(document, path) };
  }
  if (operator === '$set') return { touches, apply: (document) => setAt(document, path, operand) };
  if (operator === '$rename') {
    const target = writablePath(operand);
    return {
      touches: [path, target],
      apply: (document) =>
        hasAt(document, path) ? setAt(unset(document, path), target, getAt(document, path)) : document,
    };
  }
  const update = fieldUpdates[operator](operand, `${operator}.${field}`, custom);
  return {
    touches,
    apply: (document) => {
      const current = getAt(document, path);
      const updated = update(current);
      return updated === current ? document : setAt(document, path, updated);
    },
  };
}

/** Two edits of one field would depend on the order of keys, so they are refused. */
function refuseOverlaps(edits: readonly FieldEdit[]): void {
  const paths = edits.flatMap((edit) => edit.touches).map((segments) => ({ segments, key: segments.join('\0') }));
  paths.sort((a, b) => (a.key < b.key ? -1 : 1));
  for (let at = 1; at < paths.length; at++) {
    const [outer, inner] = [paths[at - 1].segments, paths[at].segments];
    if (overlaps(outer, inner)) {
      throw invalidQuery(formatPath(inner), `is changed twice: the patch also changes "${formatPath(outer)}"`);
    }
  }
}

/** Checks a patch once and gives the function that applies it. A plain object means `$set`. */
export function compilePatch(patch: unknown, custom: CustomOperators = {}): Patcher {
  if (!isPlainObject(patch)) throw invalidQuery('A patch', `must be an object, not ${show(patch)}`);
  const names = Object.keys(patch);
  if (!names.some((name) => name[0] === '$')) return compilePatch({ $set: patch }, custom);
  const whole = names.find((name) => name === '$mergePatch' || name === '$jsonPatch');
  if (whole && names.length > 1) throw invalidQuery(whole, 'must be the only operator in its patch');
  if (whole === '$jsonPatch') return compileJsonPatch(patch.$jsonPatch);
  const edits = names.flatMap((operator): FieldEdit[] => {
    const fields = patch[operator];
    if (operator[0] !== '$') throw invalidQuery(operator, 'stands beside operators. Move it into $set');
    if (!whole && !FIELD_OPERATORS.includes(operator)) {
      throw invalidQuery(operator, `is not one of ${FIELD_OPERATORS.join(', ')}, $mergePatch and $jsonPatch`);
    }
    if (!isPlainObject(fields)) throw invalidQuery(operator, `needs an object of fields, not ${show(fields)}`);
    if (whole) return [{ touches: [], apply: (document) => applyMergePatch(document, fields) }];
    return Object.entries(fields).map(([field, operand]) => fieldEdit(operator, field, operand, custom));
  });
  refuseOverlaps(edits);
  return (document) => edits.reduce((current, edit) => edit.apply(current), document);
}
