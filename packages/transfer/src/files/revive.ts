import {
  formatPath,
  isPlainObject,
  isPosition,
  limits,
  type PlainObject,
  type Segments,
  setOwn,
} from '@varve/document';
import type { Shape } from '@varve/schema';
import { scalarOf, takesAnyText } from './cell';
import { Conventions } from './conventions';
import { badRow, inColumn } from './faults';
import { allows, childShape, type Fields, UNKNOWN } from './fields';
import type { ImportFileOptions } from './import-options';
import { fitsNumber } from './numbers';

/** Fits parsed JSON to a shape. What does not fit is left as it is, for the schema to refuse in its own words. */
export class Reviver {
  /** While it is set, dates are only noted. */
  isSurveying = false;
  private readonly conventions = new Map<string, Conventions>();

  constructor(
    private readonly fields: Fields,
    private readonly options: ImportFileOptions,
  ) {}

  value(value: unknown, declared: Shape, path: Segments): unknown {
    if (path.length > limits.documentDepth)
      throw badRow(`The value has more than ${limits.documentDepth} levels`, path[0]);
    const typed = this.fields.typed(path, declared);
    const shape = allows(typed, 'json') ? UNKNOWN : typed;
    if (Array.isArray(value)) return this.list(value, shape, path);
    if (isPlainObject(value))
      return allows(shape, 'object') || allows(shape, 'unknown') ? this.object(value, shape, path) : value;
    try {
      return this.scalar(value, shape, path);
    } catch (error) {
      throw inColumn(formatPath(path), error);
    }
  }

  private scalar(value: unknown, shape: Shape, path: Segments): unknown {
    if (typeof value === 'bigint' && !allows(shape, 'bigint') && fitsNumber(String(value)) && !takesAnyText(shape))
      return Number(value);
    if (allows(shape, 'unknown') || allows(shape, value === null ? 'null' : typeof value)) return value;
    if (value instanceof Date && !allows(shape, 'date') && takesAnyText(shape)) return value.toJSON();
    if (value === null) return allows(shape, 'undefined') ? undefined : null;
    if (typeof value === 'string') return this.text(value.trim(), shape, path) ?? value;
    if (allows(shape, 'bigint') && Number.isSafeInteger(value)) return BigInt(value as number);
    if (takesAnyText(shape) && (typeof value === 'bigint' || Number.isSafeInteger(value))) return String(value);
    return value;
  }

  private text(text: string, shape: Shape, path: Segments): unknown {
    const field = formatPath(path.filter((key) => !isPosition(key)));
    const conventions = this.conventions.get(field) ?? new Conventions(this.options);
    // The keys of a record are without number.
    if (this.conventions.size < 1000) this.conventions.set(field, conventions);
    if (this.isSurveying) return conventions.noteDate(text);
    return scalarOf(text, shape, conventions);
  }

  private list(items: readonly unknown[], shape: Shape, path: Segments): unknown {
    const each = (shapeAt: (key: string) => Shape): unknown[] =>
      items.map((item, at) => this.value(item, shapeAt(String(at)), [...path, String(at)]));
    if (allows(shape, 'array') || allows(shape, 'unknown')) return each((key) => childShape(shape, key));
    const { type, rest = UNKNOWN } = shape.find((one) => one.type === 'set' || one.type === 'map') ?? {};
    if (type === 'set') return new Set(each(() => rest));
    if (type !== 'map' || !items.every((item) => Array.isArray(item) && item.length === 2)) return each(() => UNKNOWN);
    const pair: Shape = [{ type: 'array', fields: [['0', UNKNOWN]], rest }];
    return new Map(each(() => pair) as [unknown, unknown][]);
  }

  private object(source: PlainObject, shape: Shape, path: Segments): PlainObject {
    const result: PlainObject = {};
    for (const [name, value] of Object.entries(source)) {
      const exact = childShape(shape, name);
      const field =
        path.length === 0
          ? this.fields.forKey(name)
          : exact.length > 0
            ? { path: [...path, name], shape: exact }
            : this.fields.unknown(formatPath([...path.filter((key) => !/^\d+$/.test(key)), name]));
      const revived = field && this.value(value, field.shape, field.path);
      if (field && revived !== undefined) place(result, field.path.slice(path.length), revived, name);
    }
    return result;
  }
}

function place(target: PlainObject, [key, ...rest]: Segments, value: unknown, name: string): void {
  const held = Object.hasOwn(target, key) ? target[key] : undefined;
  if (held !== undefined && (rest.length === 0 || !isPlainObject(held)))
    throw badRow('Two keys fill the same field', name);
  if (held === undefined) setOwn(target, key, rest.length > 0 ? {} : value);
  if (rest.length > 0) place(target[key] as PlainObject, rest, value, name);
}
