import { getOwn, isBlob, isPlainObject, type PlainObject, setOwn, tagOf } from '@varve/document';
import { type Alternative, literalShape, type Shape } from '../shape';

export const MISFIT = Symbol('misfit');

const CHECKED = /^(string|number|bigint|boolean|null|undefined|date|blob|file|array|object|map|set|never)$/;

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  return Array.isArray(value) ? 'array' : isPlainObject(value) ? 'object' : tagOf(value).toLowerCase();
}

type Fit = (shape: Shape, value: unknown) => unknown;

function fittedObject({ fields = [], rest }: Alternative, value: PlainObject, fit: Fit): unknown {
  const result: PlainObject = {};
  for (const [key, shape] of fields) {
    const field = fit(shape, getOwn(value, key));
    if (field === MISFIT) return MISFIT;
    if (field !== undefined) setOwn(result, key, field);
  }
  for (const key in rest && value) {
    const field = Object.hasOwn(result, key) ? result[key] : fit(rest as Shape, value[key]);
    if (field === MISFIT) return MISFIT;
    setOwn(result, key, field);
  }
  return result;
}

function fittedTo(alternative: Alternative, value: unknown, fit: Fit): unknown {
  const { type, fields, rest } = alternative;
  if (type === 'object') return fittedObject(alternative, value as PlainObject, fit);
  if (type !== 'array' && type !== 'map' && type !== 'set') return value;
  const items = [...(value as unknown[]).values()].map((item, at) => fit(fields?.[at]?.[1] ?? rest ?? [], item));
  return items.includes(MISFIT) ? MISFIT : type === 'array' ? items : value;
}

/** A value without the fields that a shape lacks, or `MISFIT` if it is of another type. */
export function fitted(shape: Shape, value: unknown): unknown {
  const actual = typeOf(value);
  let spelled: string | undefined;
  for (const alternative of shape) {
    const { type, literal } = alternative;
    if (type !== actual) {
      if (!CHECKED.test(type) || (type === 'blob' && isBlob(value))) return value;
      continue;
    }
    if (literal !== undefined) spelled ??= literalShape(value).literal;
    const result = literal === undefined || literal === spelled ? fittedTo(alternative, value, fitted) : MISFIT;
    if (result !== MISFIT) return result;
  }
  return MISFIT;
}

/** Like `fitted`, but a part of another type stays as it is. */
export function looselyFitted(shape: Shape, value: unknown): unknown {
  const result = fitted(shape, value);
  const nearest = result === MISFIT && shape.find(({ type }) => type === typeOf(value));
  return nearest ? fittedTo(nearest, value, looselyFitted) : result === MISFIT ? value : result;
}

/** The first field of a document that does not fit, or '' if no single one is to blame. */
export function misfitField(shape: Shape, document: PlainObject): string {
  const fields = shape.length === 1 ? (shape[0].fields ?? []) : [];
  return fields.find(([key, field]) => fitted(field, getOwn(document, key)) === MISFIT)?.[0] ?? '';
}
