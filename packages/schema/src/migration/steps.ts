import {
  childOf,
  clone,
  getAt,
  hasAt,
  isPlainObject,
  isPosition,
  type PlainObject,
  removeAt,
  type Segments,
  setAt,
  show,
  snapshot,
} from '@varve/document';
import { invalidSchema, schemaPath } from '../invalid-schema';
import type { CurrentValue, Edit, Step } from './step-types';

/** A step as it runs. It leaves its argument alone. */
export interface RunnableStep {
  /** The paths that it can change. Undefined means any. */
  readonly touches: readonly Segments[] | undefined;
  /** Whether it calls the app's code, which might not be pure. */
  readonly callsApp: boolean;
  /** `isRequired` says whether the next schema needs an object at a path. */
  run(document: PlainObject, isRequired: (path: Segments) => boolean): unknown;
}

/** Edits each container at a path. As in filters, a key applied to an array reaches all of its elements. */
function editEach(
  value: unknown,
  parent: Segments,
  nextKey: string,
  edit: (container: unknown) => unknown,
  create?: (path: Segments) => boolean,
  at = 0,
): unknown {
  const key = parent[at] ?? nextKey;
  if (Array.isArray(value) && !isPosition(key))
    return value.map((item) => editEach(item, parent, nextKey, edit, create, at));
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  if (at === parent.length) return edit(value);
  const child = childOf(value, key);
  const start = child === undefined && create?.(parent.slice(0, at + 1)) ? {} : child;
  const edited = editEach(start, parent, nextKey, edit, create, at + 1);
  return edited === child ? value : setAt(value, [key], edited);
}

function fieldStep<Result>(
  path: Segments,
  callsApp: boolean,
  edit: (container: unknown, key: string, document: PlainObject) => unknown,
  createsParents = false,
): Result {
  const [parent, key] = [path.slice(0, -1), path[path.length - 1]];
  const run: RunnableStep['run'] = (document, isRequired) =>
    editEach(
      document,
      parent,
      key,
      (container) => edit(container, key, document),
      createsParents ? isRequired : undefined,
    );
  return { touches: [path], callsApp, run } satisfies RunnableStep as Result;
}

/** Gives a field a value where it has none: a constant, or a pure function of the document. */
export function addField<Document, const P extends string, Value>(
  path: P,
  generate: (document: Document) => Value,
): Step<Document, Edit<'add', P, Value>>;
export function addField<const P extends string, const Value>(
  path: P,
  value: Value,
): Step<unknown, Edit<'add', P, Value>>;
export function addField(path: string, value: unknown): unknown {
  if (value === undefined) throw invalidSchema(`addField(${show(path)}) needs a value, null or a function`, { path });
  const constant =
    typeof value === 'function' ? undefined : snapshot(value, `value of addField(${show(path)})`, 'invalid-schema');
  const valueFor = (document: PlainObject): unknown =>
    typeof value === 'function' ? value(clone(document)) : constant;
  return fieldStep(
    schemaPath(path, 'addField'),
    typeof value === 'function',
    (container, key, document) =>
      childOf(container, key) === undefined ? setAt(container, [key], valueFor(document)) : container,
    true,
  );
}

export function deleteField<const P extends string>(path: P): Step<unknown, Edit<'delete', P>> {
  return fieldStep(schemaPath(path, 'deleteField'), false, (container, key) => removeAt(container, [key]));
}

/** Replaces a field's value, where it has one, with a pure function of it. */
export function convertField<Document, const P extends string, Value, Current = CurrentValue<Document, P>>(
  path: P,
  convert: (value: Current, document: Document) => Value,
): Step<Document, Edit<'convert', P, Value, Current>> {
  if (typeof convert !== 'function') throw invalidSchema(`convertField(${show(path)}) needs a function`, { path });
  return fieldStep(schemaPath(path, 'convertField'), true, (container, key, document) => {
    const current = childOf(container, key);
    if (current === undefined) return container;
    // Copying the document is wasted on a function that does not take it.
    return setAt(
      container,
      [key],
      convert(clone(current) as Current, (convert.length === 1 ? undefined : clone(document)) as Document),
    );
  });
}

/** Moves a field's value, where it has one, over whatever is at the new path. */
export function renameField<const From extends string, const To extends string>(
  from: From,
  to: To,
): Step<unknown, Edit<'rename', From, To>> {
  const [source, target] = [schemaPath(from, 'renameField'), schemaPath(to, 'renameField')];
  let shared = 0;
  while (shared < source.length - 1 && shared < target.length - 1 && source[shared] === target[shared]) shared++;
  const [take, put] = [source.slice(shared), target.slice(shared)];
  const move = (container: unknown): unknown =>
    hasAt(container, take) ? setAt(removeAt(container, take), put, getAt(container, take)) : container;
  const run: RunnableStep['run'] = (document) => editEach(document, source.slice(0, shared), take[0], move);
  return { touches: [source, target], callsApp: false, run } satisfies RunnableStep as never;
}

/** Turns the third argument of `version` into steps. */
export function runnableSteps(upgrade: unknown, version: number): RunnableStep[] {
  return [upgrade ?? []].flat().map((step: unknown): RunnableStep => {
    if (typeof step === 'function')
      return { touches: undefined, callsApp: true, run: (document) => step(clone(document)) };
    if (isPlainObject(step) && typeof step.run === 'function') return step as unknown as RunnableStep;
    throw invalidSchema(`version ${version} needs a transform or an array of steps, but has ${show(step)}`);
  });
}
