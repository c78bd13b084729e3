import { formatPath, isNode, type SchemaNode, type Segments, show } from '@varve/document';

/** What a schema's output can be, as plain data that the catalog keeps. Checks such as `minLength` are left out. */
export type Shape = readonly Alternative[];

export interface Alternative {
  /** A valibot type name. "undefined" is a missing field, and "unknown" is anything. */
  readonly type: string;
  readonly literal?: string;
  readonly fields?: readonly (readonly [key: string, shape: Shape])[];
  /** The elements of an array or a set, the values of a map, or the other fields of an object. */
  readonly rest?: Shape;
}

const UNKNOWN: Shape = [{ type: 'unknown' }];
const MISSING: Shape = [{ type: 'undefined' }];

export function literalShape(value: unknown): Alternative {
  return { type: typeof value, literal: typeof value === 'string' ? JSON.stringify(value) : show(value) };
}

function wrapperShape({ type, default: fallback }: SchemaNode, inner: Shape): Shape {
  const kinds = [
    ...(/optional|nullish|undefinedable/.test(type) ? ['undefined'] : []),
    ...(/null/.test(type) ? ['null'] : []),
  ];
  if (type.startsWith('non_')) return inner.filter((alternative) => !kinds.includes(alternative.type));
  const added = fallback === undefined ? kinds : fallback === null ? ['null'] : [];
  return [...inner, ...added.map((kind) => ({ type: kind }))];
}

/** One alternative for both. A key that both name is listed once, or the shape would not fit even itself. */
function merged(a: Alternative, b: Alternative): Alternative {
  const fields = new Map(a.fields);
  for (const [key, field] of b.fields ?? []) fields.set(key, intersection(fields.get(key) ?? UNKNOWN, field));
  return {
    ...a,
    ...b,
    ...((a.fields || b.fields) && { fields: [...fields] }),
    ...(a.rest && b.rest && { rest: intersection(a.rest, b.rest) }),
  };
}

function intersection(a: Shape, b: Shape): Shape {
  if (a.some(({ type }) => type === 'unknown')) return b;
  if (b.some(({ type }) => type === 'unknown')) return a;
  return a.flatMap((one) =>
    b
      .filter(({ type, literal }) => type === one.type && (!literal || !one.literal || literal === one.literal))
      .map((other) => merged(one, other)),
  );
}

export function shapeOf(node: SchemaNode): Shape {
  if (node.pipe) return shapeOf(node.pipe.findLast((item) => item.kind === 'schema') ?? node.pipe[0]);
  if (node.wrapped) return wrapperShape(node, shapeOf(node.wrapped));
  if (node.type === 'literal') return [literalShape(node.literal)];
  if (node.type === 'intersect') {
    const parts = (node.options ?? []).filter(isNode).map(shapeOf);
    return parts.flat().every((part) => part.fields) ? parts.reduce(intersection, UNKNOWN) : UNKNOWN;
  }
  if (node.options)
    return node.options.flatMap((option) => (isNode(option) ? shapeOf(option) : [literalShape(option)]));
  if (['any', 'custom', 'lazy', 'instance'].includes(node.type)) return UNKNOWN;
  const type = /object|record/.test(node.type) ? 'object' : /tuple/.test(node.type) ? 'array' : node.type;
  const named = node.entries ?? node.items;
  const rest = node.item ?? node.rest ?? node.value;
  return [
    {
      type,
      ...(named && { fields: Object.entries(named).map(([key, field]) => [key, shapeOf(field)] as const) }),
      ...(rest ? { rest: shapeOf(rest) } : node.type.startsWith('loose_') && { rest: UNKNOWN }),
    },
  ];
}

/** A shape in TypeScript's notation. */
export function describeShape(shape: Shape): string {
  const describe = ({ type, literal, fields, rest }: Alternative): string => {
    const others = rest ? describeShape(rest) : '';
    if (type === 'object') {
      const members = (fields ?? []).map(([key, field]) => {
        const present = field.filter((alternative) => alternative.type !== 'undefined');
        return `${/^[\w$]+$/.test(key) ? key : JSON.stringify(key)}${present.length < field.length ? '?' : ''}: ${describeShape(present)}`;
      });
      return `{ ${[...members, ...(rest ? [`[key: string]: ${others}`] : [])].join('; ')} }`;
    }
    const list = rest && rest.length > 1 ? `(${others})[]` : `${others}[]`;
    if (type === 'array')
      return fields
        ? `[${[...fields.map(([, field]) => describeShape(field)), ...(rest ? [`...${list}`] : [])].join(', ')}]`
        : list;
    if (type === 'map') return `Map<unknown, ${others}>`;
    return type === 'set' ? `Set<${others}>` : (literal ?? (type === 'date' ? 'Date' : type));
  };
  return shape.map(describe).join(' | ') || 'never';
}

function fieldOf({ fields }: Alternative, key: string): Shape | undefined {
  return fields?.find(([name]) => name === key)?.[1];
}

function isOptional(shape: Shape): boolean {
  return shape.some(({ type }) => type === 'undefined');
}

function alternativeMisfit(stored: Alternative, code: Alternative, path: Segments): Misfit | undefined {
  for (const [key, field] of code.fields ?? []) {
    const storedField = fieldOf(stored, key);
    // Where any key was allowed, an optional field is taken on trust.
    const misfit =
      !storedField && isOptional(field) ? undefined : misfitOf(storedField ?? MISSING, field, [...path, key]);
    if (misfit) return misfit;
  }
  for (const [key, field] of stored.fields ?? []) {
    if (fieldOf(code, key)) continue;
    const allowed = code.rest ?? (isOptional(field) ? field : MISSING);
    const misfit = misfitOf(
      field.filter(({ type }) => type !== 'undefined'),
      allowed,
      [...path, key],
    );
    if (misfit) return misfit;
  }
  return stored.rest && (code.rest || stored.type === 'array')
    ? misfitOf(stored.rest, code.rest ?? MISSING, path)
    : undefined;
}

export interface Misfit {
  readonly path: string;
  readonly was: string;
  readonly is: string;
}

/** The first place where documents stored under one shape may not fit another. */
export function misfitOf(stored: Shape, code: Shape, path: Segments = []): Misfit | undefined {
  if (code.some(({ type }) => type === 'unknown') && stored !== MISSING) return undefined;
  for (const alternative of stored) {
    const candidates = code.filter(
      ({ type, literal }) => type === alternative.type && (literal === undefined || literal === alternative.literal),
    );
    const misfits = candidates.map((candidate) => alternativeMisfit(alternative, candidate, path));
    if (misfits.includes(undefined)) continue;
    const text = (shape: Shape): string => (shape === MISSING ? 'absent' : describeShape(shape));
    return misfits[0] ?? { path: formatPath(path), was: text(stored), is: text(code) };
  }
  return undefined;
}

/** The stored shape with the optional fields that the code has added, so that a later change to them is caught. */
export function withNewFields(stored: Shape, code: Shape): Shape {
  return stored.map((alternative) => {
    const match = code.find(
      (candidate) => candidate.type === alternative.type && !alternativeMisfit(alternative, candidate, []),
    );
    if (!match) return alternative;
    const known = alternative.fields?.map(
      ([key, field]) => [key, withNewFields(field, fieldOf(match, key) ?? [])] as const,
    );
    return {
      ...alternative,
      ...(known && { fields: [...known, ...(match.fields ?? []).filter(([key]) => !fieldOf(alternative, key))] }),
      ...(alternative.rest && { rest: withNewFields(alternative.rest, match.rest ?? []) }),
    };
  });
}
