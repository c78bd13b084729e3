import { failure } from '@varve/testkit/expectations';
import { Random } from '@varve/testkit/random';
import { QueryMaker } from '@varve/testkit/random-queries';
import { expect, test } from 'vitest';
import { applyPatch, diff, jsonPatch, mergePatch } from '../public';

test.each([
  [{ a: 1 }, { 'b.c': 2 }, { a: 1, b: { c: 2 } }],
  [{ a: 1, b: 2 }, { a: undefined }, { b: 2 }],
  [{ a: [1] }, { $set: { 'a.2': 3 } }, { a: [1, null, 3] }],
  [{ a: [1, 2], b: 1 }, { $unset: { 'a.0': true, b: true, 'c.d': true } }, { a: [null, 2] }],
  [{ a: 1, big: 1n }, { $inc: { a: -3, b: 2, big: 1 } }, { a: -2, b: 2, big: 2n }],
  [{ a: 2 }, { $mul: { a: 1.5, b: 2 } }, { a: 3, b: 0 }],
  [
    { a: 2, b: 2 },
    { $min: { a: 1, c: 9 }, $max: { b: 1 } },
    { a: 1, b: 2, c: 9 },
  ],
  [{ a: [1] }, { $push: { a: [2], b: 1 } }, { a: [1, [2]], b: [1] }],
  [{ a: [1, 2] }, { $push: { a: { $each: [8, 9], $position: 1, $slice: -3 } } }, { a: [8, 9, 2] }],
  [{ a: [{ x: 1 }] }, { $addToSet: { a: { $each: [{ x: 1 }, 2, 2] } } }, { a: [{ x: 1 }, 2] }],
  [{ a: [1, 5, [1], 1], b: [1, 5] }, { $pull: { a: 1, b: { $gt: 2 }, c: 1 } }, { a: [5, [1]], b: [1] }],
  [{ a: [{ x: 1, y: 1 }, { x: 2 }] }, { $pull: { a: { x: 1 } } }, { a: [{ x: 2 }] }],
  [{ a: { b: 1 }, c: 2 }, { $rename: { 'a.b': 'c', gone: 'd' } }, { a: {}, c: 1 }],
  [{ a: { b: 1, c: 2 } }, { $mergePatch: { a: { b: null, d: [null] } } }, { a: { c: 2, d: [null] } }],
  [
    { a: [1] },
    {
      $jsonPatch: [
        { op: 'add', path: '/a/-', value: 2 },
        { op: 'move', from: '/a/0', path: '/b~1c' },
      ],
    },
    { a: [2], 'b/c': 1 },
  ],
])('%o patched with %o', (document, patch, expected) => {
  const original = structuredClone(document);
  expect(applyPatch(document, patch)).toStrictEqual(expected);
  expect(document).toStrictEqual(original);
});

test.each(
  [
    { $inc: { text: 1 } },
    { $inc: { n: Number.NaN } },
    { $inc: { n: '1' } },
    { $push: { n: 1 } },
    { $push: { list: undefined } },
    { $push: { list: { $each: 1 } } },
    { $pull: { list: undefined } },
    { $set: { 'text.a': 1 } },
    { $set: { 'list.x': 1 } },
    { $set: { 'list.4000000000': 1 } },
    { $set: { n: 1 }, $inc: { n: 1 } },
    { $set: { o: {}, 'o.a': 1 } },
    { $set: { n: 1 }, text: 'b' },
    { $unset: { n: false } },
    { $incr: { n: 1 } },
    { $set: 1 },
    { $mergePatch: {}, $set: {} },
    { '$meta.revision': 1 },
    { $jsonPatch: [{ op: 'remove', path: '/gone' }] },
    { $jsonPatch: [{ op: 'add', path: '/list/01', value: 1 }] },
    { $jsonPatch: [{ op: 'add', path: 'n', value: 1 }] },
    { $jsonPatch: [{ op: 'move', from: '/list', path: '/list/0' }] },
    [],
  ].map((patch) => ({ patch })),
)('$patch is invalid-query', async ({ patch }) => {
  expect((await failure(() => applyPatch({ n: 1, text: 'a', list: [1] }, patch))).code).toBe('invalid-query');
});

test('a failed test operation is a conflict', async () => {
  expect((await failure(() => jsonPatch({ a: 1 }, [{ op: 'test', path: '/a', value: 2 }]))).code).toBe('conflict');
});

test('no patch reaches a prototype', async () => {
  const hostile = [
    { '__proto__.polluted': 1 },
    { $rename: { a: '__proto__' } },
    JSON.parse('{"$mergePatch": {"__proto__": {"polluted": 1}}}'),
    { $jsonPatch: [{ op: 'add', path: '/__proto__/polluted', value: 1 }] },
    { $jsonPatch: [{ op: 'copy', from: '/constructor', path: '/b' }] },
  ];
  for (const patch of hostile) expect((await failure(() => applyPatch({ a: {} }, patch))).code).toBe('invalid-query');
  expect(JSON.stringify(applyPatch({}, { 'constructor.prototype.polluted': 1 }))).toBe(
    '{"constructor":{"prototype":{"polluted":1}}}',
  );
  expect({}.polluted).toBeUndefined();
});

test('copies that double the document are refused before they explode', async () => {
  const doubling = Array.from({ length: 80 }, (_, at) => ({ op: 'copy', from: '', path: `/${at}` }));
  expect((await failure(() => jsonPatch({ text: 'x'.repeat(1000) }, doubling))).code).toBe('limit-exceeded');
});

test('a merge patch replaces what is not an object', () => {
  expect([mergePatch([1], { a: { b: null } }), mergePatch({ a: 1 }, [2]), mergePatch({ a: 1 }, null)]).toEqual([
    { a: {} },
    [2],
    null,
  ]);
});

test('applying a diff gives the other document', () => {
  const maker = new QueryMaker(new Random(1));
  for (let round = 0; round < 1000; round++) {
    const [before, after] = [maker.document(1), maker.document(1)];
    expect(jsonPatch(before, diff(before, after))).toStrictEqual(after);
    expect(diff(after, after)).toEqual([]);
  }
  expect(diff([1, 2, 3], [0, 1, 2, 3])).toEqual([{ op: 'add', path: '/0', value: 0 }]);
});
