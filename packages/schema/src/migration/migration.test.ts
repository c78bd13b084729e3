import { failure } from '@varve/testkit/expectations';
import * as v from 'valibot';
import { migrateDocument } from 'varve/testing';
import { describe, expect, test, vi } from 'vitest';
import { addField, collection, convertField, deleteField, renameField } from '../public';

const Loose = v.looseObject({ id: v.number() });
const upgrade = (steps, document, next = Loose) =>
  migrateDocument(collection(Loose).version(2, next, steps), 1, { id: 1, ...document });

describe('steps', () => {
  test.each([
    [[addField('a', null), addField('b', [1]), addField('c', (each) => each.b.length)], {}, { a: null, b: [1], c: 1 }],
    [[addField('a', 1)], { a: 5 }, { a: 5 }],
    [[addField('o.p.a', 1)], {}, { o: { p: { a: 1 } } }],
    [[addField('l.a', 1)], { l: [{}, { a: 2 }, null] }, { l: [{ a: 1 }, { a: 2 }, null] }],
    [[renameField('a', 'o.b'), renameField('absent', 'x')], { a: 1 }, { o: { b: 1 } }],
    [[renameField('o.a', 'o')], { o: { a: 1 } }, { o: 1 }],
    [[renameField('a', 'a.inner')], { a: 1 }, { a: { inner: 1 } }],
    [[renameField('l.a', 'l.b')], { l: [{ a: 1 }, {}] }, { l: [{ b: 1 }, {}] }],
    [[deleteField('l.a'), deleteField('b'), deleteField('c.d')], { l: [{ a: 1 }], b: 2 }, { l: [{}] }],
    [
      [convertField('l.a', (a, each) => a + each.unit), convertField('absent', String)],
      { l: [{ a: 1 }], unit: 'm' },
      { l: [{ a: '1m' }], unit: 'm' },
    ],
    [
      [renameField('a', 'b'), (each) => ({ ...each, c: each.b }), convertField('c', String)],
      { a: 1 },
      { b: 1, c: '1' },
    ],
    [undefined, { a: 1 }, { a: 1 }],
  ])('case %#', (steps, before, after) => {
    expect(upgrade(steps, before)).toStrictEqual({ ok: true, document: { id: 1, ...after } });
  });

  test('addField does not make up a parent that may be absent', () => {
    const next = v.object({ id: v.number(), home: v.optional(v.object({ city: v.string(), zip: v.string() })) });
    expect(upgrade([addField('home.zip', '')], {}, next).document).toStrictEqual({ id: 1 });
  });
});

describe("a transform's result", () => {
  test('gets constant defaults, keeps what the schema would strip, and never runs a function default', () => {
    const stamp = vi.fn(() => Math.random());
    const inner = v.message(
      v.object({ fill: v.optional(v.number(), 1), stamp: v.optional(v.number(), stamp) }),
      'wrapped',
    );
    const next = v.object({ id: v.number(), inner, pair: v.tuple([v.number()]) });
    const { document } = upgrade(undefined, { inner: { old: 1 }, pair: [1, 2], old: 2 }, next);
    expect(document).toStrictEqual({ id: 1, inner: { fill: 1, old: 1 }, pair: [1, 2], old: 2 });
    expect(stamp).not.toHaveBeenCalled();
    expect(v.parse(inner, {}).stamp).toEqual(expect.any(Number));
  });

  test.each([
    [() => undefined, /returned undefined/],
    [async (each) => each, /async/],
    [(each) => ({ ...each, id: 2 }), /changed the id from 1 to 2/],
    [(each) => ({ ...each, id: 'x' }), /at "id"/],
    [(each) => ({ ...each, run() {} }), /at "run" is a function/],
    [(each) => each.no.such, /TypeError/],
    [(each) => ({ ...each, n: Math.random() }), /impure/],
    [(each) => ({ ...each, at: new Date() }), /impure/],
    [[addField('at', () => Date.now())], /impure/],
  ])('%s fails', (transform, message) => {
    expect(upgrade(transform, {})).toMatchObject({
      ok: false,
      error: {
        code: 'migration-failed',
        message: expect.stringMatching(message),
        details: { id: 1, version: 1, failedVersion: 2 },
      },
    });
  });

  test('keeps an id that the schema never mentions', () => {
    const notes = collection(v.strictObject({ text: v.string() })).version(
      2,
      v.strictObject({ body: v.string() }),
      ({ text }) => ({ body: text }),
    );
    expect(migrateDocument(notes, 1, { id: 'n', text: 'a' }).document).toEqual({ id: 'n', body: 'a' });
  });
});

test('a dropped step is named', () => {
  expect(migrateDocument(collection(Loose, { version: 3 }), 1, { id: 1 }).error.message).toMatch(
    /step from version 1 to 2 is missing.*starts at version 3/,
  );
});

test('a document that its version could not have stored is a fault of the test', async () => {
  expect((await failure(() => migrateDocument(collection(Loose), 1, { id: 'x' }))).code).toBe('invalid-document');
  expect((await failure(() => migrateDocument(collection(Loose), 2, { id: 1 }))).code).toBe('invalid-argument');
});

test("an extension has its base's upgrades and indexes, and keeps its own fields through them", () => {
  const base = collection(v.object({ id: v.number(), by: v.string() }))
    .version(2, v.object({ id: v.number(), owner: v.string() }), ({ id, by }) => ({ id, owner: by }))
    .index('owner');
  const notes = base.extend({ text: v.string() }).index('text');
  expect(migrateDocument(notes, 1, { id: 1, by: 'a', text: 't' }).document).toEqual({ id: 1, owner: 'a', text: 't' });
  expect(() => migrateDocument(notes, 2, { id: 1, owner: 'a' })).toThrow(/"text"/);
  expect(migrateDocument(base, 2, { id: 1, owner: 'a' }).ok).toBe(true);
  expect(notes['~parts'].indexes.map(({ spec }) => spec.name)).toEqual(['owner', 'text']);
});

test.each([
  [[renameField('a', 'b')], { a: true, b: true, c: false, 'a.x': true }],
  [[deleteField('l.0.x')], { l: true, 'l.x': true, 'l.1.y': false }],
  [[addField('c', (each) => each.a)], { a: false, c: true }],
  [[(each) => each], { a: true }],
  [[], { filled: true, 'list.trimmed': true, list: true, 'list.plain': false, branded: false, 'parent.child': true }],
])('the paths that upgrade %# can change', (steps, expected) => {
  const next = v.looseObject({
    id: v.number(),
    filled: v.optional(v.number(), 0),
    list: v.array(v.object({ trimmed: v.pipe(v.string(), v.trim()), plain: v.string() })),
    branded: v.pipe(v.string(), v.minLength(1), v.brand('B')),
    parent: v.optional(v.object({ child: v.number() }), { child: 1 }),
  });
  const [, version] = collection(Loose).version(2, next, steps)['~parts'].versions;
  expect(Object.fromEntries(Object.keys(expected).map((path) => [path, version.canChange(path.split('.'))]))).toEqual(
    expected,
  );
});
