import {
  childOf,
  getAt,
  getOwn,
  identical,
  isPlainObject,
  type PlainObject,
  parsePath,
  removeAt,
  type Segments,
  setAt,
} from '@varve/document';
import { addField, editEach, type RunnableStep, renameField } from '../migration/steps';
import { POCKET, type ReversibleStep } from './step-data';

type Move = (document: PlainObject) => PlainObject;

export interface TwoWayStep {
  readonly forward: Move;
  readonly back: Move;
}

/** A deleted value. One from an array comes with the rest of its element, by which it is found again. */
type Pocketed = readonly [value: unknown, element?: PlainObject];

function eachParent(
  document: PlainObject,
  path: Segments,
  edit: (parent: unknown) => unknown,
  made: readonly boolean[] = [],
): PlainObject {
  return editEach(
    document,
    path.slice(0, -1),
    path[path.length - 1],
    edit,
    ({ length }) => !!made[length - 1],
  ) as PlainObject;
}

/** Takes away the parents of a path that a step has made, once nothing is left in them. */
function pruned(document: PlainObject, path: Segments, known: number): PlainObject {
  let result = document;
  for (let length = path.length - 1; length > known; length--) {
    const key = path[length - 1];
    result = eachParent(result, path.slice(0, length), (parent) =>
      identical(childOf(parent, key), {}) ? removeAt(parent, [key]) : parent,
    );
  }
  return result;
}

const without = (document: PlainObject, path: Segments): PlainObject =>
  eachParent(document, path, (parent) => removeAt(parent, path.slice(-1)));

function deletion(name: string, path: Segments, fallback: unknown, parents: readonly boolean[]): TwoWayStep {
  const key = path[path.length - 1];
  return {
    forward(document) {
      const kept: Pocketed[] = [];
      const result = eachParent(document, path, (parent) => {
        const [value, rest] = [childOf(parent, key), removeAt(parent, [key]) as PlainObject];
        if (value !== undefined && !identical(value, fallback))
          kept.push(getAt(document, path.slice(0, -1)) === parent ? [value] : [value, rest]);
        return rest;
      });
      return kept.length > 0 ? (setAt(result, [POCKET, name], kept) as PlainObject) : result;
    },
    back(document) {
      const listed = getAt(document, [POCKET, name]);
      const kept = (Array.isArray(listed) ? listed.filter(Array.isArray) : []) as unknown as Pocketed[];
      const restore = (parent: unknown): unknown => {
        const isIn = ([, element]: Pocketed): boolean =>
          !isPlainObject(element) ||
          Object.keys(element).every((field) => identical(element[field], getOwn(parent as PlainObject, field)));
        const at = kept.findIndex(isIn);
        const value = at < 0 ? fallback : kept.splice(at, 1)[0][0];
        return value === undefined ? removeAt(parent, [key]) : setAt(parent, [key], value);
      };
      return eachParent(document, path, restore, parents);
    },
  };
}

const moveOf =
  (step: unknown, parents: readonly boolean[] = []): Move =>
  (document) =>
    (step as RunnableStep).run(document, ({ length }) => !!parents[length - 1]) as PlainObject;

/** `version` is the one that the step leads to. */
export function twoWayStep(step: ReversibleStep, version: number): TwoWayStep {
  const path = parsePath(step.path);
  if (step.kind === 'delete') return deletion(`${version} ${step.path}`, path, step.fallback, step.parents);
  if (step.kind === 'add') {
    const back: Move = (document) =>
      step.known < path.length ? pruned(without(document, path), path, step.known) : document;
    return { forward: moveOf(addField(step.path, step.value), step.parents), back };
  }
  const [from, moveBack] = [parsePath(step.from), moveOf(renameField(step.path, step.from))];
  return {
    forward: moveOf(renameField(step.from, step.path)),
    // The newer version may have given the old name to another field.
    back: (document) => pruned(moveBack(without(document, from)), path, step.known),
  };
}
