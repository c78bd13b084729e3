import { getAt, hasAt, removeAt, setAt } from '../edit';
import { equals } from '../equality';
import { invalidQuery, show, VarveError } from '../errors';
import { limits } from '../limits';
import { formatPointer, isPosition, overlaps, parsePointer, type Segments } from '../path';
import { isPlainObject, sizeOf, VALUE_OVERHEAD } from '../values';

/** One step of a JSON Patch (RFC 6902). */
export type JsonPatchOperation =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: string; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: string }
  | { readonly op: 'move' | 'copy'; readonly path: string; readonly from: string };

const OPERATIONS = ['add', 'replace', 'test', 'remove', 'move', 'copy'];

interface Step {
  readonly part: string;
  readonly op: unknown;
  readonly path: Segments;
  readonly from: Segments;
  readonly value: unknown;
}

function parseStep(operation: unknown, position: number): Step {
  const part = `$jsonPatch.${position}`;
  if (!isPlainObject(operation)) throw invalidQuery(part, `must be an object, not ${show(operation)}`);
  const { op, value } = operation;
  if (!OPERATIONS.includes(op as string)) throw invalidQuery(part, `needs an op among ${OPERATIONS.join(', ')}`);
  const hasSource = op === 'move' || op === 'copy';
  if (!hasSource && op !== 'remove' && !('value' in operation)) throw invalidQuery(part, 'needs a value');
  return { part, op, value, path: parsePointer(operation.path), from: hasSource ? parsePointer(operation.from) : [] };
}

function existing(root: unknown, path: Segments, part: string): unknown {
  if (!hasAt(root, path)) throw invalidQuery(part, `names "${formatPointer(path)}", which does not exist`);
  return getAt(root, path);
}

function add(root: unknown, path: Segments, value: unknown, part: string): unknown {
  const last = path.at(-1);
  if (last === undefined) return value;
  const parent = existing(root, path.slice(0, -1), part);
  if (isPlainObject(parent)) return setAt(root, path, value);
  const position = last === '-' ? Infinity : Number(last);
  if (!Array.isArray(parent) || (last !== '-' && (!isPosition(last) || position > parent.length))) {
    throw invalidQuery(part, `cannot add at "${formatPointer(path)}"`);
  }
  return setAt(root, path.slice(0, -1), [...parent.slice(0, position), value, ...parent.slice(position)]);
}

function applyStep(root: unknown, { part, op, path, from, value }: Step): unknown {
  if (op === 'add') return add(root, path, value, part);
  if (op === 'copy') return add(root, path, existing(root, from, part), part);
  if (op === 'move') {
    const moved = existing(root, from, part);
    if (!overlaps(from, path) || from.length > path.length) return add(removeAt(root, from), path, moved, part);
    if (from.length === path.length) return root;
    throw invalidQuery(part, 'cannot move a value into itself');
  }
  const current = existing(root, path, part);
  if (op === 'remove') return removeAt(root, path);
  if (op === 'replace') return setAt(root, path, value);
  if (equals(current, value)) return root;
  const pointer = formatPointer(path);
  throw new VarveError('conflict', `${part} expected ${show(value)} at "${pointer}" but found ${show(current)}.`, {
    path: pointer,
  });
}

/** The same as `sizeOf`, but a part that earlier copies have shared is measured only once. */
function sharedSize(value: unknown, sizes: Map<unknown, number>): number {
  if (!Array.isArray(value) && !isPlainObject(value)) return sizeOf(value);
  let size = sizes.get(value);
  if (size === undefined) {
    size = VALUE_OVERHEAD + (Array.isArray(value) ? 0 : Object.keys(value).join('').length);
    for (const item of Object.values(value)) size += sharedSize(item, sizes);
    sizes.set(value, size);
  }
  return size;
}

/** Checks a JSON Patch once and gives the function that applies it. */
export function compileJsonPatch(operations: unknown): (root: unknown) => unknown {
  if (!Array.isArray(operations)) throw invalidQuery('$jsonPatch', `needs an array, not ${show(operations)}`);
  const steps = operations.map(parseStep);
  return (root) => {
    // Copies share structure, so a few dozen of them could describe a document too large to visit.
    let copied = 0;
    const sizes = new Map<unknown, number>();
    return steps.reduce((current, step) => {
      if (step.op === 'copy') copied += sharedSize(getAt(current, step.from), sizes);
      if (copied > limits.documentSize) {
        throw new VarveError('limit-exceeded', `${step.part} copies more than ${limits.documentSize} bytes.`);
      }
      return applyStep(current, step);
    }, root);
  };
}
