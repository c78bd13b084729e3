import {
  formatPath,
  isTransformation,
  layersOf,
  parsePath,
  type SchemaNode,
  type Segments,
  schemasAt,
} from '@varve/document';
import { invalidSchema } from '../invalid-schema';
import { isRequiredIn } from '../migration/steps';
import { type Shape, shapeOf } from '../shape';
import { isOpaque } from '../standard-schema';
import type { Version, VersionSource } from '../version';
import { fitted, MISFIT } from './fitted';
import { originOf } from './paths';
import { type ReversibleStep, stepsProblem } from './step-data';

/** A schema that holds itself is followed this far. */
const MAX_DEPTH = 8;

/** The shape of a field that a schema names. It is empty for any other. */
function namedIn(shape: Shape, path: Segments): Shape {
  const field = (each: Shape, key: string): Shape =>
    each.flatMap(({ type, fields, rest = [] }) =>
      type === 'array' ? field(rest, key) : (fields?.find(([name]) => name === key)?.[1] ?? []),
    );
  return path.reduce(field, shape);
}

/** Each value that a schema names, with the layers that apply to it, and whether a union decides that they do. */
function* fieldsOf(
  nodes: readonly SchemaNode[],
  path: Segments = [],
  isChosen = false,
): Generator<[path: Segments, layers: SchemaNode[], isChosen: boolean]> {
  const own = layersOf(nodes);
  const layers = [...own, ...layersOf(own.flatMap(({ item }) => item ?? []))];
  const hasChoice = isChosen || layers.some(({ type }) => type === 'union' || type === 'variant');
  yield [path, layers, isChosen];
  for (const { entries = {}, pipe } of path.length < MAX_DEPTH ? layers : [])
    if (!pipe) for (const [key, node] of Object.entries(entries)) yield* fieldsOf([node], [...path, key], hasChoice);
}

const constantDefault = (layers: readonly SchemaNode[]): unknown =>
  layers.find((node) => node.default !== undefined && typeof node.default !== 'function')?.default;

/** Turns a version's upgrade into data. It throws unless older code could follow that exactly. */
export function describeUpgrade(previous: Version, next: VersionSource): ReversibleStep[] {
  const refuse = (problem: string): Error =>
    invalidSchema(`version ${next.number} cannot be reversible: ${problem}`, { version: next.number });
  const { schema: earlier } = previous.source;
  const [shape, steps] = [shapeOf(earlier), [] as ReversibleStep[]];
  const before = (path: Segments): Shape => {
    const origin = originOf(path, steps);
    return origin ? namedIn(shape, origin) : [];
  };
  const layersBefore = (path: Segments): SchemaNode[] => {
    const origin = originOf(path, steps);
    return origin ? (fieldsOf(schemasAt(earlier, origin)).next().value?.[1] ?? []) : [];
  };
  const knownOf = (path: Segments): number => path.filter((_, at) => before(path.slice(0, at + 1)).length > 0).length;
  const isAlwaysThere = (path: Segments): boolean =>
    before(path).length > 0 && before(path).every(({ type }) => type !== 'undefined');
  if (next.changesId) throw refuse('it changes the id');
  for (const { data } of next.steps) {
    if (data.kind === 'function' || ('value' in data && typeof data.value === 'function'))
      throw refuse(
        'a function cannot be stored as data. Add an optional field in a reversible version, and fill it with a data migration',
      );
    const path = parsePath(data.path);
    if ('value' in data) {
      const parents = path.slice(1).map((_, at) => isRequiredIn(next.schema, path.slice(0, at + 1)));
      steps.push({ ...data, kind: 'add', known: knownOf(path), parents });
    } else if (data.kind === 'rename') {
      if (before(path).length > 0) throw refuse(`the rename overwrites "${data.path}". Delete that field first`);
      steps.push({ ...data, known: knownOf(path) });
    } else {
      const fallback = data.fallback !== undefined ? data.fallback : constantDefault(layersBefore(path));
      if (fallback === undefined && isAlwaysThere(path))
        throw refuse(`older code needs "${data.path}". Give deleteField a fallback`);
      if (fallback !== undefined && before(path).length > 0 && fitted(before(path), fallback) === MISFIT)
        throw refuse(`the fallback of "${data.path}" does not fit version ${previous.number}`);
      const isMade = (parent: Segments): boolean => isAlwaysThere(parent) || before(parent).length === 0;
      const parents = path.slice(1).map((_, at) => fallback !== undefined && isMade(path.slice(0, at + 1)));
      steps.push({ kind: 'delete', path: data.path, parents, ...(fallback !== undefined && { fallback }) });
    }
  }
  // An upgrade ends with the new schema, whose defaults and transformations are therefore steps too.
  for (const [path, layers, isChosen] of isOpaque(next.schema) ? [] : fieldsOf([next.schema])) {
    const [name, value, old] = [formatPath(path), constantDefault(layers), layersBefore(path)];
    const isNew = (node: SchemaNode): boolean => isTransformation(node) && !old.some(({ type }) => type === node.type);
    if (before(path).length > 0 && layers.some(isNew))
      throw refuse(`it adds a transformation to "${name}", which older code could not run`);
    if (value === undefined || isAlwaysThere(path) || steps.some((step) => step.kind === 'add' && step.path === name))
      continue;
    if (isChosen) throw refuse(`"${name}" gets a default in only one part of a union. Make it optional`);
    steps.push({ kind: 'add', path: name, value, known: knownOf(path), parents: [] });
  }
  const problem = stepsProblem(steps, previous.identity.paths);
  if (problem) throw refuse(problem);
  return steps;
}
