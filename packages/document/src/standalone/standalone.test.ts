import { failure } from '@varve/testkit/expectations';
import { Random } from '@varve/testkit/random';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { copyPath, documentSize, getPath, movePath, removePath, runQuery, setPath, validatePath } from '../public';
import { accumulator } from '../query/aggregate';
import { sizeOf } from '../values';

describe('runQuery', () => {
  const people = [
    { id: 4, name: 'Zoe', age: 30, home: { city: 'b', zip: 1 } },
    { id: 1, name: 'émile', age: 30, phones: [{ kind: 'home', n: 1 }, { n: 2 }] },
    { id: 3, name: 'adam', age: null },
    { id: 2, name: 'Eve', age: 20 },
    { id: 5, name: 'Bo' },
  ];
  const byAge = [{ path: 'age' }];

  test.each([
    [{}, '12345'],
    [{ orderBy: byAge }, '35214'],
    [{ orderBy: [{ path: 'age', direction: 'desc' }] }, '41253'],
    [{ orderBy: [{ path: 'age', nulls: 'last' }] }, '21435'],
    [{ orderBy: [{ path: 'age', direction: 'desc', nulls: 'first' }] }, '53412'],
    [{ orderBy: [{ path: 'age', direction: 'desc' }, { path: 'home.zip' }] }, '14235'],
    [{ orderBy: [{ path: 'name' }] }, '52431'],
    [{ orderBy: [{ path: 'name', collation: { locale: 'fr' } }] }, '35124'],
    [{ orderBy: byAge, startAt: [20], endAt: [30] }, '214'],
    [{ orderBy: byAge, startAfter: [null], endBefore: [30] }, '2'],
    [{ orderBy: byAge, startAfter: [people[1]] }, '4'],
    [{ orderBy: byAge, endAt: [people[1]], limitToLast: 2 }, '21'],
    [{ orderBy: byAge, offset: 4, limitToLast: 3 }, '4'],
    [{ orderBy: byAge, distinct: ['age'], offset: 1, limit: 5 }, '21'],
    [{ orderBy: byAge, startAfter: [people[1]], distinct: ['age'] }, '4'],
    [{ distinct: ['age', 'home.zip'] }, '1234'],
  ])('%j', (query, ids) => {
    expect(
      runQuery(people, query)
        .map(({ id }) => id)
        .join(''),
    ).toBe(ids);
  });

  test('projects, and otherwise gives the very objects', () => {
    const where = { age: 30 };
    expect(runQuery(people, { where, select: ['home.city', 'phones.n'] })).toStrictEqual([
      { phones: [{ n: 1 }, { n: 2 }] },
      { home: { city: 'b' } },
    ]);
    expect(runQuery(people, { where, omit: ['name', 'age', 'home.city', 'phones.0'] })).toStrictEqual([
      { id: 1, phones: [{ n: 2 }] },
      { id: 4, home: { zip: 1 } },
    ]);
    expect(runQuery(people, { where })[0]).toBe(people[1]);
  });

  test('documents with no id keep their order', () => {
    const rows = Array.from({ length: 2000 }, (_, at) => ({ at, odd: at % 2 }));
    expect(runQuery(rows, { orderBy: [{ path: 'odd' }], limit: 3 }).map(({ at }) => at)).toEqual([0, 2, 4]);
  });

  test.each([{ limt: 1 }, { select: 'name' }, { orderBy: ['age'] }, { where: undefined }, null])(
    '%j is invalid-query',
    async (query) => {
      expect((await failure(() => runQuery(people, query))).code).toBe('invalid-query');
    },
  );
});

test('dot paths and JSON Pointers name the same places, and edits leave the original alone', async () => {
  const document = Object.freeze({ a: Object.freeze({ 'b.c': Object.freeze([{ n: 1 }, { n: 2 }]) }) });
  for (const [list, first, other] of [
    ['a.b\\.c', 'a.b\\.c.0', 'x.y'],
    ['/a/b.c', '/a/b.c/0', '/x/y'],
  ]) {
    expect(getPath(document, first)).toEqual({ n: 1 });
    expect(setPath(document, list, 5)).toEqual({ a: { 'b.c': 5 } });
    expect(removePath(document, first)).toEqual({ a: { 'b.c': [{ n: 2 }] } });
    expect(copyPath(document, first, other)).toEqual({ ...document, x: { y: { n: 1 } } });
    expect(movePath(document, first, other)).toEqual({ a: { 'b.c': [{ n: 2 }] }, x: { y: { n: 1 } } });
    expect((await failure(() => movePath(document, list, first))).code).toBe('invalid-query');
    expect((await failure(() => copyPath(document, other, first))).code).toBe('invalid-query');
  }
  expect([getPath(document, 'a.b\\.c.n'), getPath(document, '/a/b.c/n'), getPath(document, '')]).toEqual([
    [1, 2],
    undefined,
    document,
  ]);
});

test('validatePath parses by the schema at a path', async () => {
  const schema = v.object({
    people: v.optional(v.array(v.object({ name: v.pipe(v.string(), v.trim()) }))),
    extra: v.looseObject({}),
  });
  expect([validatePath(schema, 'people.3.name', ' a '), validatePath(schema, '/extra/any/thing', 1)]).toEqual(['a', 1]);
  expect((await failure(() => validatePath(schema, 'people.0', { name: 1 }))).details.path).toBe('people.0.name');
  expect((await failure(() => validatePath(schema, 'peple', []))).message).toMatch(/no such field/);
  expect((await failure(() => validatePath(v.objectAsync({}), 'a', 1))).code).toBe('invalid-schema');
});

test('the size of a document counts values, text and bytes', () => {
  const document = { ab: 'xyz', c: [1, new Uint8Array(100)], m: new Map([['k', new Set([1])]]) };
  expect([documentSize(document), sizeOf(document)]).toEqual([180, 180]);
});

test('a sum is exact, whatever the order', () => {
  const random = new Random(1);
  const sum = (values) => {
    const total = accumulator('$sum', ({ value }) => value);
    for (const value of values) total.add({ value }, undefined, '', 1);
    return total.result();
  };
  expect([
    sum([1e100, 1, -1e100, '9', null]),
    sum(Array(10).fill(0.1)),
    sum([2n ** 64n, 1n]),
    sum([]),
    sum([Infinity, 1]),
  ]).toEqual([1, 1, 2n ** 64n + 1n, 0, Infinity]);
  for (let round = 0; round < 500; round++) {
    const values = random.list(12, () => (random.below(9) - 4) * 2 ** random.pick([0, 1, 53, 54, 106]));
    expect(sum(values)).toBe(Number(values.reduce((total, value) => total + BigInt(value), 0n)));
  }
});
