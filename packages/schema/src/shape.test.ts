import * as v from 'valibot';
import { expect, test } from 'vitest';
import { describeShape, misfitOf, shapeOf, withNewFields } from './shape';

const shape = (entries) => shapeOf(v.object(entries));

test('a shape reads as TypeScript', () => {
  const entries = {
    id: v.pipe(v.string(), v.uuid()),
    'first name': v.nullish(v.string()),
    kind: v.optional(v.picklist(['a', 'b']), 'a'),
    list: v.array(v.union([v.date(), v.tuple([v.number(), v.bigint()])])),
    byKey: v.record(v.string(), v.set(v.boolean())),
  };
  expect(describeShape(shape(entries))).toBe(
    '{ id: string; "first name"?: string | null; kind: "a" | "b"; list: (Date | [number, bigint])[]; byKey: { [key: string]: Set<boolean> } }',
  );
});

const a = v.string();
const nested = (entries) => v.array(v.object(entries));

test.each([
  [{ a }, { a, b: v.optional(a) }, undefined],
  [{ a, b: v.optional(a) }, { a }, undefined],
  [{ l: nested({ a }) }, { l: nested({ a, b: v.nullish(a) }) }, undefined],
  [{ a }, { a: v.pipe(a, v.minLength(1)) }, undefined],
  [{ a: v.picklist(['x']) }, { a: v.nullable(v.picklist(['x', 'y'])) }, undefined],
  [{ a: v.optional(v.unknown()), b: v.lazy(() => a) }, { a: v.optional(v.unknown()), b: v.lazy(() => a) }, undefined],
  [{ a }, { a, b: a }, 'b'],
  [{ a }, { a, b: v.optional(a, '') }, 'b'],
  [{ a }, { a, b: v.unknown() }, 'b'],
  [{ a, b: a }, { a }, 'b'],
  [{ a: v.optional(a) }, { a }, 'a'],
  [{ a }, { a: v.number() }, 'a'],
  [{ a: v.picklist(['x', 'y']) }, { a: v.literal('x') }, 'a'],
  [{ l: nested({ a }) }, { l: nested({ a: v.date() }) }, 'l.a'],
])('change %# is reported at %s', (stored, code, path) => {
  expect(misfitOf(shape(stored), shape(code))?.path).toBe(path);
});

test('an optional field, once seen, cannot come back with another type', () => {
  const stored = withNewFields(shape({ l: nested({ a }) }), shape({ l: nested({ a, b: v.optional(a) }) }));
  expect(withNewFields(stored, shape({ l: nested({ a }) }))).toEqual(stored);
  expect(misfitOf(stored, shape({ l: nested({ a, b: v.optional(v.number()) }) }))).toEqual({
    path: 'l.b',
    was: 'string | undefined',
    is: 'number | undefined',
  });
});
