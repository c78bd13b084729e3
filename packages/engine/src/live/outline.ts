import { isTransformation, layersOf, type SchemaNode } from '@varve/document';
import type { Filling, Outline } from '@varve/protocol';
import type { DeclaredCollection } from '../declared-collection';

/** Transformations that may give a value of another type. Others, such as `trim`, do little harm if they show late. */
const CONVERTS = /transform|parse_|^to_(bigint|boolean|date|number|string)/;
/** A schema that holds itself is followed this far. */
const MAX_DEPTH = 4;

function fillingOf(schema: SchemaNode, depth: number): Filling | undefined {
  const layers = layersOf([schema]);
  const inner = (node: SchemaNode | undefined): Filling | undefined =>
    node && depth < MAX_DEPTH ? fillingOf(node, depth + 1) : undefined;
  if (layers.some((node) => isTransformation(node) && CONVERTS.test(node.type))) return { isUnknownIf: 'given' };
  const fallback = layers.find((node) => node.default !== undefined)?.default;
  const fields = layers
    .flatMap((node) => Object.entries((!node.pipe && node.entries) || {}))
    .map(([name, node]) => [name, inner(node)] as const)
    .filter(([, filling]) => filling);
  const item = inner(layers.find((node) => node.item)?.item);
  if (fallback === undefined && fields.length === 0 && !item) return undefined;
  return {
    ...(typeof fallback === 'function' ? { isUnknownIf: 'missing' } : { fallback }),
    fields: Object.fromEntries(fields) as Filling['fields'],
    item,
  };
}

const outlines = new WeakMap<DeclaredCollection, Outline>();

export function outlineOf(declared: DeclaredCollection): Outline {
  const { identity, addedFields, parts, newest } = declared;
  const outline = outlines.get(declared) ?? {
    idPaths: identity.paths,
    generatesTextIds: identity.generates === 'string' && !identity.hasDefault,
    virtualFields: [...addedFields, ...parts.indexes.flatMap(({ spec }) => (spec.isComputed ? spec.name : []))],
    filling: fillingOf(newest.source.schema, 0),
  };
  outlines.set(declared, outline);
  return outline;
}
