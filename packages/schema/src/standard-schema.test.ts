import { Validator } from '@cfworker/json-schema';
import { compilePatch } from '@varve/document';
import * as v from 'valibot';
import { addField, autoIncrement, collection, schemaless } from 'varve/schema';
import { migrateDocument } from 'varve/testing';
import { expect, test } from 'vitest';
import { z } from 'zod';

const newest = (definition) => definition['~parts'].versions.at(-1);
const versionOf = (schema) => newest(collection(schema));
const update = (schema, stored, patch) => versionOf(schema).parsePatched(stored, compilePatch(patch)(stored));
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const error = (code, path?) => expect.objectContaining({ code, ...(path && { details: { path } }) });

test('the output is stored, with an id that the validator stripped', () => {
  const version = versionOf(z.object({ text: z.string().trim(), list: z.array(z.number()).default([]) }));
  expect(version.parse({ id: 'a', text: ' x ', other: 1 }).document).toEqual({ id: 'a', text: 'x', list: [] });
  expect(() => version.parse({ id: 'a', text: '', list: [1, 'x'] })).toThrow(error('invalid-document', 'list.1'));
});

test('an async validator is refused', () => {
  expect(() => collection(standard(async (value) => ({ value })))).toThrow(error('invalid-schema'));
  const slow = z.object({ text: z.string().refine(async () => true) });
  expect(() => versionOf(slow).parse({ id: 'a', text: '' })).toThrow(error('invalid-schema'));
  expect(migrateDocument(collection(schemaless()).version(2, slow), 1, { id: 'a', text: '' }).ok).toBe(false);
});

test.each([
  [() => true, 'invalid-schema'],
  [() => Promise.reject(new Error('late')), 'invalid-schema'],
  [() => ({}), 'invalid-document'],
  [() => ({ issues: [] }), 'invalid-document'],
  [() => ({ value: { at: new URL('https://example.com') } }), 'invalid-document'],
  [() => JSON.parse('{'), 'invalid-document'],
])('a validator that misbehaves passes nothing: %#', (validate, code) => {
  expect(() => versionOf(standard(validate)).parse({ id: 'a' })).toThrow(error(code));
});

test('a validator that works in place alters no stored document', () => {
  const stored = { id: 'a', inner: { n: 1 } };
  const inPlace = standard((value) => {
    value.inner.n++;
    return { value };
  });
  expect(update(inPlace, stored, { other: 1 })).toEqual({ id: 'a', inner: { n: 1 }, other: 1 });
  expect(stored.inner.n).toBe(1);
});

test('an update runs no default or transform over what it did not touch, and keeps unknown fields', () => {
  const loud = z.string().transform((text) => `${text}!`);
  const schema = z.object({ a: loud, b: loud, list: z.array(loud), at: z.number().default(Math.random) });
  const stored = { id: 'x', a: 'a!', b: 'b!', list: ['c!'], newer: 1 };
  expect(update(schema, stored, { $set: { b: 'B', stray: 1 }, $push: { list: 'd' } })).toEqual({
    ...stored,
    b: 'B!',
    list: ['c!', 'd!'],
  });
  const strict = z.strictObject({ id: z.string(), a: z.string(), b: z.number() });
  expect(update(strict, stored, { a: '' })).toEqual({ ...stored, a: '' });
  for (const patch of [{ a: 1 }, { b: 'other' }, { stray: 1 }])
    expect(() => update(strict, stored, patch)).toThrow(error('invalid-document'));
});

test('unknown fields follow their elements through a sort or a filter', () => {
  const list = z
    .array(z.object({ n: z.number() }))
    .transform((items) => items.filter(({ n }) => n > 0).sort((a, b) => a.n - b.n));
  const stored = {
    id: 'x',
    list: [
      { n: 2, newer: 'two' },
      { n: 3, newer: 'three' },
    ],
  };
  const pushed = (n) => update(z.object({ list }), stored, { $push: { list: { n } } }).list;
  expect(pushed(1)).toEqual([{ n: 1 }, ...stored.list]);
  expect(pushed(0)).toEqual(stored.list);
});

test('an upgrade is judged by the validator and never changed by it', () => {
  const Next = z.object({ text: z.string().trim(), at: z.number().default(Math.random) });
  const notes = collection(v.object({ text: v.any() })).version(2, Next, ({ text }) => ({ text, extra: 1 }));
  expect(migrateDocument(notes, 1, { id: 'a', text: ' x' }).document).toEqual({ id: 'a', text: ' x', extra: 1 });
  expect(migrateDocument(notes, 1, { id: 'a', text: 1 }).error.details.path).toBe('text');
  const bySteps = newest(collection(Next).version(2, Next, [addField('at', 0)]));
  expect([bySteps.canChange(['text']), bySteps.canChange(['at'])]).toEqual([false, true]);
});

test('ids are strings unless autoIncrement says otherwise', () => {
  const generates = (schema, id?) => newest(collection(schema, { id })).identity.generates;
  expect([generates(schemaless()), generates(autoIncrement(z.object({})), 'key')]).toEqual(['string', 'number']);
  expect(generates(schemaless(), ['a', 'b'])).toBeUndefined();
  expect(() => autoIncrement(v.object({}))).toThrow(error('invalid-schema'));
  expect(() => collection(z.object({})).extend({})).toThrow(error('invalid-schema'));
});

test('a JSON Schema is admitted by the adapter in the manual', () => {
  const validator = new Validator({ type: 'object', properties: { n: { type: 'integer' } } }, '2020-12');
  const version = versionOf(
    standard((value) => {
      const last = validator.validate(value).errors.at(-1);
      return last ? { issues: [{ message: last.error, path: last.instanceLocation.split('/').slice(1) }] } : { value };
    }),
  );
  expect(version.parse({ id: 'a', n: 1 }).document).toEqual({ id: 'a', n: 1 });
  expect(() => version.parse({ id: 'a', n: 1.5 })).toThrow(error('invalid-document', 'n'));
});
