import { getAt, hasAt, removeAt, replaceAt, setAt } from '../edit';
import { equals } from '../equality';
import { invalidQuery, show } from '../errors';
import type { CustomOperators } from '../filter/parse-filter';
import { formatPath, overlaps, parsePath, type Segments } from '../path';
import { isPlainObject } from '../values';
import { fieldUpdates } from './field-updates';
import { compileJsonPatch } from './json-patch';
import { applyMergePatch } from './merge-patch';
import { isPositional, Positions } from './positions';

/**
 * Gives the patched document and leaves its argument alone. Untouched values keep their identity.
 * `isNew` says that an upsert is making it.
 */
export type Patcher = (document: unknown, isNew?: boolean) => unknown;

export interface PatchContext {
  readonly operators?: CustomOperators;
  readonly arrayFilters?: unknown;
  /** The filters of the query that is updated, which say what `$` stands for. */
  readonly where?: readonly unknown[];
}

interface FieldEdit {
  readonly path: Segments;
  /** Where `$rename` puts it. */
  readonly target?: Segments;
  readonly isForNew?: boolean;
  /** `exact` is the path with positions in place of `$` and its kin. */
  readonly apply: (document: unknown, exact: Segments) => unknown;
}

const FIELD_OPERATORS = ['$set', '$unset', '$rename', '$setOnInsert', ...Object.keys(fieldUpdates)];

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
  if (operator === '$setOnInsert') return { ...fieldEdit('$set', field, operand, custom), isForNew: true };
  const path = writablePath(field);
  if (operator === '$unset' || (operator === '$set' && operand === undefined)) {
    if (operand === false) throw invalidQuery(`$unset.${field}`, 'is false. Pass true, or leave the field out');
    return { path, apply: unset };
  }
  if (operator === '$set') return { path, apply: (document, exact) => setAt(document, exact, operand) };
  if (operator === '$rename') {
    const target = writablePath(operand);
    const apply: FieldEdit['apply'] = (document, exact) => {
      if (!equals(exact, path) || target.some((segment) => segment !== '$' && isPositional(segment)))
        throw invalidQuery(`$rename.${field}`, 'cannot use $, $[] or $[name]');
      return hasAt(document, path) ? setAt(unset(document, path), target, getAt(document, path)) : document;
    };
    return { path, target, apply };
  }
  const update = fieldUpdates[operator](operand, `${operator}.${field}`, custom);
  return {
    path,
    apply: (document, exact) => {
      const current = getAt(document, exact);
      const updated = update(current);
      return updated === current ? document : setAt(document, exact, updated);
    },
  };
}

/** Two edits of one field would depend on the order of keys, so they are refused. */
function refuseOverlaps(edits: readonly FieldEdit[]): void {
  const paths = edits
    .flatMap(({ path, target }) => (target ? [path, target] : [path]))
    .map((segments) => ({ segments, key: segments.join('\0') }));
  paths.sort((a, b) => (a.key < b.key ? -1 : 1));
  for (let at = 1; at < paths.length; at++) {
    const [outer, inner] = [paths[at - 1].segments, paths[at].segments];
    if (overlaps(outer, inner)) {
      throw invalidQuery(formatPath(inner), `is changed twice: the patch also changes "${formatPath(outer)}"`);
    }
  }
}

/** Checks a patch once and gives the function that applies it. A plain object means `$set`. */
export function compilePatch(patch: unknown, context: PatchContext = {}): Patcher {
  const { operators = {}, arrayFilters = [], where = [] } = context;
  if (!isPlainObject(patch)) throw invalidQuery('A patch', `must be an object, not ${show(patch)}`);
  const names = Object.keys(patch);
  if (!names.some((name) => name[0] === '$')) return compilePatch({ $set: patch }, context);
  const whole = names.find((name) => name === '$mergePatch' || name === '$jsonPatch');
  if (whole && names.length > 1) throw invalidQuery(whole, 'must be the only operator in its patch');
  const edits = names.flatMap((operator): FieldEdit[] => {
    const fields = patch[operator];
    if (whole === '$jsonPatch') return [{ path: [], apply: compileJsonPatch(fields) }];
    if (operator[0] !== '$') throw invalidQuery(operator, 'is a field that stands beside operators. Move it into $set');
    if (!whole && !FIELD_OPERATORS.includes(operator)) {
      throw invalidQuery(operator, `is not one of ${FIELD_OPERATORS.join(', ')}, $mergePatch and $jsonPatch`);
    }
    if (!isPlainObject(fields)) throw invalidQuery(operator, `needs an object of fields, not ${show(fields)}`);
    if (whole) return [{ path: [], apply: (document) => applyMergePatch(document, fields) }];
    return Object.entries(fields).map(([field, operand]) => fieldEdit(operator, field, operand, operators));
  });
  refuseOverlaps(edits);
  const paths = edits.map(({ path }) => path);
  const positions = new Positions(paths, arrayFilters, where, operators);
  const hasPositions = paths.flat().some(isPositional);
  return (document, isNew) => {
    const due = edits.filter(({ isForNew }) => isNew || !isForNew);
    if (!hasPositions) return due.reduce((current, { apply, path }) => apply(current, path), document);
    // Elements are chosen before any of them changes.
    const exact = due.flatMap((edit) =>
      positions.expand(document, edit.path).map((path) => ({ ...edit, path, written: edit.path })),
    );
    refuseOverlaps(exact);
    const copies = new Set<unknown>();
    return exact.reduce((current, { apply, path, written }) => {
      const depth = 1 + path.findLastIndex((segment, at) => segment !== written[at]);
      if (depth === 0) return apply(current, path);
      try {
        const [element] = apply([getAt(current, path.slice(0, depth))], ['0', ...path.slice(depth)]) as unknown[];
        return replaceAt(current, path.slice(0, depth), element, copies);
      } catch {
        // It fails again, with the whole path in its message.
        return apply(current, path);
      }
    }, document);
  };
}
