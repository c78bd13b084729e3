import { Random } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { equalityKey } from './equality';
import { afterPrefix, clip, decodeKey, encodeKey, stringKeyPrefix } from './keys';
import { compare, compareStrings } from './order';

const random = new Random(1);
const text = () =>
  random.list(4, () => random.pick(['\0', '\x1f', ' ', '!', '"', 'P', 'a', '\ud800', '\uffff'])).join('');
const double = () =>
  new Float64Array(Uint32Array.of(random.pick([0, random.below(2 ** 32)]), random.below(2 ** 32)).buffer)[0];
const bigint = () =>
  random.pick([1n, -1n]) * (2n ** BigInt(random.pick([0, 52, 53, 54, 64, 900])) + BigInt(random.below(9) - 4));
const edges = [
  null,
  true,
  false,
  Number.NaN,
  0,
  -0,
  Infinity,
  -Infinity,
  Number.MAX_VALUE,
  Number.MIN_VALUE,
  -Number.MIN_VALUE,
  2 ** 53,
  -(2 ** 54),
];
const scalar = () =>
  random.pick([
    text,
    double,
    bigint,
    () => Number(bigint()),
    () => new Date(random.below(9) - 4),
    () => random.pick(edges),
  ])();

test('values sort in the documented order', () => {
  const ordered = [
    null,
    false,
    true,
    Number.NaN,
    -Infinity,
    -1n,
    0.5,
    1n,
    Infinity,
    new Date(0),
    '',
    'B',
    'a',
    '😀',
    '\uffff',
    Uint8Array.of(9),
    [],
    [1],
    [1, 0],
    ['a'],
    {},
  ];
  expect([...ordered].reverse().sort((a, b) => compare(a, b))).toEqual(ordered);
  expect([compare(undefined, null), compare({ a: 1 }, new Map()), compare(1, 1n), compare(0, -0)]).toEqual([
    0, 0, 0, 0,
  ]);
});

test('compound keys sort as their values do, and are equal only when those are', () => {
  for (let round = 0; round < 20_000; round++) {
    const [a, b] = [
      [scalar(), scalar()],
      [scalar(), scalar()],
    ];
    if (random.chance(0.3)) b[0] = a[0];
    const order = compare(a, b);
    expect(compareStrings(a.map(encodeKey).join(''), b.map(encodeKey).join(''))).toBe(order);
    expect(equalityKey(a) === equalityKey(b)).toBe(order === 0);
  }
});

test('clipping never reverses an order', () => {
  const ordered = [
    -Infinity,
    -(2n ** 2000n),
    -Number.MAX_VALUE,
    -(2n ** 999n),
    2n ** 1000n - 1n,
    Number.MAX_VALUE,
    2n ** 2000n,
    Infinity,
    'a'.repeat(511),
    'a'.repeat(9999),
    'b',
  ];
  const keys = ordered.map((value) => encodeKey(clip(value)));
  expect([...keys].sort()).toEqual(keys);
  expect(Math.max(...keys.map((key) => key.length))).toBeLessThan(520);
});

test('an id comes back from its key', () => {
  for (let round = 0; round < 2000; round++) {
    const id = [text(), double() || 1, new Date(random.below(2 ** 40) - 2 ** 39)];
    expect(decodeKey(id.map(encodeKey).join(''))).toEqual(id);
  }
});

test('a prefix range holds exactly the strings that start with it', () => {
  for (let round = 0; round < 20_000; round++) {
    const [prefix, value] = [text().slice(0, 2), text()];
    const [start, key] = [stringKeyPrefix(prefix), encodeKey(value) + encodeKey(1)];
    expect(key >= start && key < afterPrefix(start)).toBe(value.startsWith(prefix));
  }
});

test('the stored form of keys does not change', () => {
  const values = [
    null,
    true,
    0,
    1,
    -1,
    2950159,
    2n ** 53n + 1n,
    new Date(1),
    'a b',
    { b: [1n, null], a: new Set(['x']) },
  ];
  expect(values.map(encodeKey)).toMatchInlineSnapshot(`
    [
      "A ",
      "B1 ",
      "CP ",
      "C_o ",
      "C@1 ",
      "C\`DJ21h ",
      "C\`d0000000001 ",
      "D_o ",
      "Ea!Pb ",
      "H28iqa0dy5fx ",
    ]
  `);
});
