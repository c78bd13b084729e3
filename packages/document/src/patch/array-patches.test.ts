import { failure } from '@varve/testkit/expectations';
import { expect, test } from 'vitest';
import { applyPatch, matches } from '../public';

const list = (...numbers) => ({ list: numbers.map((n) => ({ n })) });

test.each([
  [list(1, 2), { $unset: { 'list.$[].n': true } }, [], { list: [{}, {}] }],
  [list([1, 2], [1]), { $pull: { 'list.$[].n': 1 } }, [], list([2], [])],
  [list(), { 'list.$[].n': 1 }, [], list()],
  [list(1, 5, 9), { $inc: { 'list.$[big].n': 1 } }, [{ 'big.n': { $gt: 2 } }], list(1, 6, 10)],
  [list([1, 2], [2]), { 'list.$[].n.$[two]': 0 }, [{ two: 2 }], list([1, 0], [0])],
  [{ a: [1, 2] }, { 'a.$[x]': 2, 'a.$[y]': 1 }, [{ x: 1 }, { y: 2 }], { a: [2, 1] }],
  [{ a: [1, 2, 3] }, { 'a.$[x]': 0 }, [{ $or: [{ x: 1 }, { x: 3 }] }], { a: [0, 2, 0] }],
  [
    { node: { $: { id: 1 } } },
    { 'node.$.id': 2, 'other.$.id': 3 },
    [],
    { node: { $: { id: 2 } }, other: { $: { id: 3 } } },
  ],
  [{ list: { '$[]': 1 } }, { $unset: { 'list.$[]': true } }, [], { list: {} }],
  [{ a: [1, 2, 3], b: [1, 2], c: [] }, { $pop: { a: 1, b: -1, c: 1, d: 1 } }, [], { a: [1, 2], b: [2], c: [] }],
  [{ a: [1, [1], 2, { x: 1, y: 2 }] }, { $pullAll: { a: [1, { x: 1 }], b: [1] } }, [], { a: [[1], 2, { x: 1, y: 2 }] }],
  [{ a: [5, 1] }, { $push: { a: { $each: [3], $sort: -1, $slice: 2 } } }, [], { a: [5, 3] }],
  [list(2, 1), { $push: { list: { $each: [], $sort: { n: 1 } } } }, [], list(1, 2)],
  [{ a: 1 }, { $setOnInsert: { b: 1 } }, [], { a: 1 }],
])('%j patched with %j', (document, patch, arrayFilters, expected) => {
  const original = structuredClone(document);
  expect(applyPatch(document, patch, { arrayFilters })).toStrictEqual(expected);
  expect(document).toStrictEqual(original);
});

test.each([
  [{ 'gone.$[].n': 1 }, {}],
  [{ 'text.$[]': 1 }, {}],
  [{ 'list.$.n': 1 }, {}],
  [{ 'list.$[x].n': 1 }, {}],
  [{ text: 'b' }, { arrayFilters: [{ x: 1 }] }],
  [{ 'list.$[x].n': 1 }, { arrayFilters: [{ x: 1 }, { x: 2 }] }],
  [{ 'list.$[x].n': 1 }, { arrayFilters: [{ x: 1, y: 1 }] }],
  [{ 'list.$[].n': 1, 'list.0.n': 2 }, {}],
  [{ $rename: { 'list.$[].n': 'm' } }, {}],
  [{ $rename: { text: 'list.$[].m' } }, {}],
  [{ $pop: { list: 2 } }, {}],
  [{ $pop: { text: 1 } }, {}],
  [{ $pullAll: { list: 1 } }, {}],
  [{ $push: { list: { $each: [], $sort: {} } } }, {}],
  [{ $currentDate: { at: { $type: 'timestamp' } } }, {}],
  [{ text: 'b' }, { upsert: true }],
])('%j with %j is invalid-query', async (patch, options) => {
  expect((await failure(() => applyPatch({ ...list(1), text: 'a' }, patch, options))).code).toBe('invalid-query');
});

test('$currentDate sets the present time', () => {
  const before = Date.now();
  const { at } = applyPatch({}, { $currentDate: { at: true } });
  expect(at.getTime()).toBeGreaterThanOrEqual(before);
  expect(at.getTime()).toBeLessThanOrEqual(Date.now());
});

test('every element of a very long array is patched', () => {
  const { a } = applyPatch({ a: Array(200_000).fill({ n: 1 }) }, { $inc: { 'a.$[].n': 1 }, $set: { 'a.$[].m': 1 } });
  expect(a.filter(({ n, m }) => n === 2 && m === 1).length).toBe(200_000);
});

test('applyPatch can be handed to reduce', () => {
  expect([{ a: 1 }, { $inc: { a: 1 } }].reduce(applyPatch, {})).toEqual({ a: 2 });
});

test.each([
  [{ $mod: [4, 1] }, [5, 5.9, 9n, [2, 1]], [4, -3, '5', null, Number.NaN, Infinity]],
  [{ $mod: [4, -3] }, [-3], [1]],
  [{ $length: 2 }, ['ab', '😀😀', ['x', 'ab']], ['a', 12, [1, 2], null]],
  [{ $length: { $lt: 1 } }, [''], ['a', undefined]],
  [{ $exists: 1 }, [null, 0], [undefined]],
  [{ $exists: 0 }, [undefined], [null]],
])('the condition %j', (condition, passing, failing) => {
  expect([...passing, ...failing].filter((a) => matches({ a }, { a: condition }))).toEqual(passing);
});

test("an app's own $mod keeps its meaning, and a bad operand is refused", async () => {
  expect(matches({ a: 6 }, { a: { $mod: 3 } }, { operators: { $mod: (value, by) => value % by === 0 } })).toBe(true);
  for (const a of [
    { $mod: 3 },
    { $mod: [0.5, 0] },
    { $mod: [2] },
    { $mod: [2, 0, 1] },
    { $length: -1 },
    { $exists: 2 },
  ])
    expect((await failure(() => matches({}, { a }))).code).toBe('invalid-query');
});
