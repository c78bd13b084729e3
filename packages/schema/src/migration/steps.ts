import {
  childOf,
  clone,
  getAt,
  hasAt,
  isPlainObject,
  isPosition,
  layersOf,
  type PlainObject,
  removeAt,
  type SchemaNode,
  type Segments,
  schemasAt,
  setAt,
  show,
  snapshot,
} from '@varve/document';
import { checkOptions, invalidSchema, schemaPath } from '../invalid-schema';
import type { CurrentValue, Edit, Step } from './step-types';

/** A step as it was written. */
export type StepData =
  | { readonly kind: 'rename'; readonly from: string; readonly path: string }
  | { readonly kind: 'add' | 'convert'; readonly path: string; readonly value: unknown }
  | { readonly kind: 'delete'; readonly path: string; readonly fallback: unknown }
  | { readonly kind: 'function'; readonly value: unknown };

/** A step as it runs. It leaves its argument alone. */
export interface RunnableStep {
  readonly data: StepData;
  /** The paths that it can change. Undefined means any. */
  readonly touches: readonly Segments[] | undefined;
  /** Whether it calls the app's code, which might not be pure. */
  readonly callsApp: boolean;
  /** `isRequired` says whether the next schema needs an object at a path. */
  run(document: PlainObject, isRequired: (path: Segments) => boolean): unknown;
}

export function isRequiredIn(schema: SchemaNode, path: Segments): boolean {
  return !layersOf(schemasAt(schema, path)).some(({ type }) => /optional|nullish|undefined/.test(type));
}

/** Edits each container at a path. As in filters, a key applied to an array reaches all of its elements. */
export function editEach(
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
  data: Extract<StepData, { path: string }>,
  edit: (container: unknown, key: string, document: PlainObject) => unknown,
): Result {
  const path = schemaPath(data.path, `${data.kind}Field`);
  const callsApp = 'value' in data && typeof data.value === 'function';
  const [parent, key] = [path.slice(0, -1), path[path.length - 1]];
  const run: RunnableStep['run'] = (document, isRequired) =>
    editEach(
      document,
      parent,
      key,
      (container) => edit(container, key, document),
      data.kind === 'add' ? isRequired : undefined,
    );
  return { data, touches: [path], callsApp, run } satisfies RunnableStep as Result;
}

// This comes first because, without `strictNullChecks`, null would pass for the function in the next signature.
/**
 * An upgrade step that fills in a field where it has no value, with null.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { addField, collection } from 'varve/schema';
 *
 * const V1 = v.object({ title: v.string() });
 * const V2 = v.object({ ...V1.entries, due: v.nullable(v.date()) });
 * const tasks = collection(V1).version(2, V2, [addField('due', null)]);
 * ```
 */
export function addField<const P extends string>(path: P, value: null): Step<unknown, Edit<'add', P, null>>;
/**
 * An upgrade step that fills in a field where it has no value, with a pure function of the document.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { addField, collection } from 'varve/schema';
 *
 * const V1 = v.object({ title: v.string() });
 * const V2 = v.object({ ...V1.entries, slug: v.string() });
 * const posts = collection(V1).version(2, V2, [addField('slug', (post) => post.title.toLowerCase())]);
 * ```
 */
export function addField<Document, const P extends string, Value>(
  path: P,
  generate: (document: Document) => Value,
): Step<Document, Edit<'add', P, Value>>;
/**
 * An upgrade step that fills in a field where it has no value, with a constant.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { addField, collection } from 'varve/schema';
 *
 * const V1 = v.object({ title: v.string() });
 * const V2 = v.object({ ...V1.entries, done: v.boolean() });
 * const tasks = collection(V1).version(2, V2, [addField('done', false)]);
 * ```
 */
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
    { kind: 'add', path, value: constant === undefined ? value : constant },
    (container, key, document) =>
      childOf(container, key) === undefined ? setAt(container, [key], valueFor(document)) : container,
  );
}

/**
 * An upgrade step that removes a field. In a reversible version, older code reads `fallback` where a document no longer
 * has it.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, deleteField } from 'varve/schema';
 *
 * const V1 = v.object({ name: v.string(), fax: v.string() });
 * const contacts = collection(V1).version(2, v.omit(V1, ['fax']), [deleteField('fax')]);
 * ```
 */
export function deleteField<const P extends string>(
  path: P,
  options: { readonly fallback?: unknown } = {},
): Step<unknown, Edit<'delete', P>> {
  checkOptions(options, ['fallback'], `deleteField(${show(path)})`);
  const fallback = snapshot(options.fallback, `fallback of deleteField(${show(path)})`, 'invalid-schema');
  return fieldStep({ kind: 'delete', path, fallback }, (container, key) => removeAt(container, [key]));
}

/**
 * An upgrade step that replaces a field's value, where it has one, with a pure function of it.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, convertField } from 'varve/schema';
 *
 * const V1 = v.object({ tags: v.string() });
 * const V2 = v.object({ tags: v.array(v.string()) });
 * const posts = collection(V1).version(2, V2, [convertField('tags', (tags) => tags.split(','))]);
 * ```
 */
export function convertField<Document, const P extends string, Value, Current = CurrentValue<Document, P>>(
  path: P,
  convert: (value: Current, document: Document) => Value,
): Step<Document, Edit<'convert', P, Value, Current>> {
  if (typeof convert !== 'function') throw invalidSchema(`convertField(${show(path)}) needs a function`, { path });
  return fieldStep({ kind: 'convert', path, value: convert }, (container, key, document) => {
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

/**
 * An upgrade step that moves a field's value, where it has one, over whatever is at the new path.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection, renameField } from 'varve/schema';
 *
 * const V1 = v.object({ name: v.string() });
 * const V2 = v.object({ title: v.string() });
 * const cities = collection(V1).version(2, V2, [renameField('name', 'title')]);
 * ```
 */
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
  const data = { kind: 'rename', from, path: to } as const;
  return { data, touches: [source, target], callsApp: false, run } satisfies RunnableStep as never;
}

/** Turns the third argument of `version` into steps. */
export function runnableSteps(upgrade: unknown, version: number): RunnableStep[] {
  return [upgrade ?? []].flat().map((step: unknown): RunnableStep => {
    if (typeof step === 'function')
      return {
        data: { kind: 'function', value: step },
        touches: undefined,
        callsApp: true,
        run: (document) => step(clone(document)),
      };
    if (isPlainObject(step) && typeof step.run === 'function') return step as unknown as RunnableStep;
    throw invalidSchema(`version ${version} needs a transform or an array of steps, but has ${show(step)}`);
  });
}
