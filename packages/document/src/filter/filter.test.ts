import { failure } from '@varve/testkit/expectations';
import { Random } from '@varve/testkit/random';
import { describeCase, QueryMaker } from '@varve/testkit/random-queries';
import { Query } from 'mingo';
import { expect, test } from 'vitest';
import { matches } from '../public';

test('random filters agree with mingo', () => {
  const maker = new QueryMaker(new Random(1), true);
  const documents = Array.from({ length: 40 }, (_, id) => maker.document(id));
  for (let round = 0; round < 1500; round++) {
    const filter = maker.filter();
    const oracle = new Query(filter);
    const disagreement = documents.find((document) => matches(document, filter) !== oracle.test(document));
    expect(disagreement, describeCase(filter)).toBeUndefined();
  }
});

/** Each row: a condition on `a`, values that match it, and values that do not. */
test.each(
  [
    [null, [null, undefined, [1, null]], [0, '', false, []]],
    [1, [1, 1n, [2, 1]], ['1', true, [[1]], new Date(1)]],
    [2n ** 53n + 1n, [2n ** 53n + 1n], [2 ** 53, 2n ** 53n]],
    [{ x: 1, y: [2] }, [{ y: [2n], x: 1 }, [{ x: 1, y: [2] }]], [{ x: 1 }, { x: 1, y: [2], z: 0 }]],
    [
      [1, 2],
      [
        [1, 2],
        [[1, 2], 3],
      ],
      [[2, 1], [1, 2, 3], 1],
    ],
    [new Set([1, 2]), [new Set([2, 1])], [new Set([1]), [1, 2]]],
    [{ $lt: 5 }, [4, 4n, -Infinity, [9, 1]], [5, null, undefined, Number.NaN, '1', false, new Date(0)]],
    [{ $gte: null }, [], [null, undefined, 1]],
    [{ $gt: 1, $lt: 3 }, [2, [0, 9]], [1, 3, [9]]],
    [{ $elemMatch: { $gt: 1, $lt: 3 } }, [[2]], [2, [0, 9], [[2]]]],
    [{ $elemMatch: { $or: [{ x: 1 }, { y: 1 }], $not: { z: 1 } } }, [[{ y: 1 }]], [[{ x: 1, z: 1 }], [1], { x: 1 }]],
    [{ $exists: true }, [null, 0], [undefined]],
    [{ $type: ['date', 'bigint'] }, [new Date(0), 1n, [1n]], [1, undefined]],
    [{ $type: 'null' }, [null], [undefined]],
    [/^a/g, ['ab', 'ab', ['b', 'a']], ['ba', 'A', 1]],
    [{ $in: [/^a/, 2] }, ['ab', 2], ['b', 1]],
    [{ $in: [] }, [], [1, null]],
    [{ $all: [] }, [], [[], [1]]],
    [{ $size: { $gte: 2 } }, [[1, 2]], [[1], 'ab', undefined]],
    [{ $endsWith: 'B', $ignoreCase: true }, ['ab', ['xB']], ['ba']],
    [{ $contains: 'b' }, ['abc', ['a', 'b']], [['abc'], 'B', undefined]],
    [{ $notContains: 'b' }, [['abc'], 'a', undefined], ['abc', ['b']]],
    [{ $containsAny: ['X', 2], $ignoreCase: true }, [[2], ['x'], 'axe'], [[1], 2]],
    [{ $notContainsAny: [1, 2] }, [[3], []], [[2, 3]]],
    [{ $like: 'a*c?' }, ['acd', 'abbc😀', 'a\ncc'], ['ac', 'bacd', 'acdd']],
    [{ $like: 'a\\*.' }, ['a*.'], ['ab.', 'a*x']],
    [{ $ne: 'A', $ignoreCase: true }, ['b', undefined], ['a', ['b', 'a']]],
    [{ $not: { $startsWith: 'A' }, $ignoreCase: true }, ['b'], ['ab']],
    [{ $eq: 'straße', $ignoreCase: true }, ['STRASSE', 'Straße', 'STRAẞE'], ['strase']],
    [{ $eq: 'İstanbul', $ignoreCase: true }, ['istanbul', 'ISTANBUL'], ['stanbul']],
    [{ $startsWith: 'ΟΔΟΣ', $ignoreCase: true }, ['οδος', 'οδοστρωτήρας'], ['οδο']],
  ].map(([condition, yes, no]) => ({ label: describeCase(condition), condition, yes, no })),
)('$label', ({ condition, yes, no }) => {
  expect([...yes, ...no].map((a) => matches({ a }, { a: condition }))).toEqual([
    ...yes.map(() => true),
    ...no.map(() => false),
  ]);
});

test('filters combine', () => {
  const results = (filter) =>
    [{}, { a: 1 }, { a: 1, b: 1 }, { a: 1, b: 1, c: 1 }].map((document) => Number(matches(document, filter))).join('');
  const parts = [{ a: 1 }, { b: 1 }, { c: 1 }];
  const filters = [
    {},
    { $and: [] },
    { $or: [] },
    { $nor: [] },
    { $and: parts },
    { $or: parts },
    { $nor: parts },
    { $xor: parts },
    { $not: { a: 1, b: 1 } },
  ];
  expect(filters.map(results)).toEqual(['1111', '1111', '0000', '1111', '0001', '0111', '1000', '0100', '1100']);
});

test('paths reach positions, odd keys and nothing inherited', () => {
  const document = { phones: [{ n: 1 }, { n: 2 }], 'a.b': 1, 'first name': { 'x-y': 2 }, text: 'abc' };
  const filters = [
    { 'phones.1.n': 2 },
    { 'phones.n': 1 },
    { 'a\\.b': 1 },
    { 'first name.x-y': 2 },
    { constructor: null },
    { 'text.length': null },
    { 'phones.length': { $exists: false } },
  ];
  expect(filters.filter((filter) => !matches(document, filter))).toEqual([]);
  expect([matches(document, { 'phones.0.n': 2 }), matches(document, { 'a.b': 1 })]).toEqual([false, false]);
});

test('a wildcard pattern has no exponential case', () => {
  expect(matches({ a: 'a'.repeat(5000) }, { a: { $like: `${'*a'.repeat(200)}b` } })).toBe(false);
});

test('a custom operator gets a copy of each value that is present', async () => {
  const operators = { $longer: (list, than) => list.pop() && list.length >= than, $throws: () => JSON.parse('') };
  const document = { a: [1, 2] };
  expect([
    matches(document, { a: { $longer: 1 } }, { operators }),
    matches({}, { a: { $longer: 1 } }, { operators }),
    document,
  ]).toEqual([true, false, { a: [1, 2] }]);
  expect((await failure(() => matches(document, { a: { $throws: 1 } }, { operators }))).details.path).toBe('a.$throws');
});

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ $not: inner }), { a: 1 });

test.each([
  [{ a: undefined }, 'a'],
  [{ a: Number.NaN }, 'a'],
  [{ a: { $gt: new Date(Number.NaN) } }, 'a.$gt'],
  [{ a: { $nin: [1, undefined] } }, 'a.$nin'],
  [{ a: { b: undefined } }, 'a'],
  [{ a: { $gte: 1, b: 2 } }, 'a.b'],
  [{ a: { $gth: 1 } }, 'a.$gth'],
  [{ a: { $gt: {} } }, 'a.$gt'],
  [{ a: { $in: 'ab' } }, 'a.$in'],
  [{ a: { $size: -1 } }, 'a.$size'],
  [{ a: { $exists: undefined } }, 'a.$exists'],
  [{ a: { $regex: '(' } }, 'a.$regex'],
  [{ a: { $type: 'text' } }, 'a.$type'],
  [{ a: { $startsWith: 1 } }, 'a.$startsWith'],
  [{ a: { $ignoreCase: true } }, 'a'],
  [{ a: () => true }, 'a'],
  [{ $where: 'true' }, '$where'],
  [{ $or: {} }, '$or'],
  [{ $and: [undefined] }, 'Each item of $and'],
  [{ 'a..b': 1 }, 'The path "a..b"'],
  [undefined, 'A filter'],
  [nested(33), '$not'],
])('bad filter %# is invalid-query at its part', async (filter, path) => {
  expect(await failure(() => matches({}, filter))).toMatchObject({ code: 'invalid-query', details: { path } });
});
