import { Random, seeds } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { compileRules } from './rules';
import { lossesIn, ThreeWay } from './three-way';

function merged(rule, ...sides) {
  const merge = new ThreeWay();
  const { value } = merge.merge(
    sides.map((side) => ({ value: side })),
    compileRules({ value: rule }),
  );
  return [value, ...merge.losses.map(({ path, lost }) => [path, lost])];
}

const list = (text) => [...text];
const stops = (text) => text.split(' ').map(([id, note = '']) => ({ id, note }));

test.each([
  ['abc', 'abcx', 'abcy', 'abcyx'],
  ['abc', 'xabc', 'abyc', 'xabyc'],
  ['abc', 'ac', 'abyc', 'ayc'],
  ['abc', 'cab', 'abyc', 'caby'],
  ['abc', 'axbc', 'cba', 'cbax'],
  ['aab', 'ab', 'aaba', 'aba'],
  ['a', 'ax', 'ax', 'ax'],
])('the list %s, changed to %s and to %s, becomes %s', (...texts) => {
  expect(merged('list', ...texts.slice(0, 3).map(list))).toEqual([list(texts[3])]);
});

test('of two reorderings the later is kept, and the other reported', () => {
  expect(merged('list', ...['abc', 'cab', 'bac'].map(list))).toEqual([list('cab'), ['value', list('bac')]]);
});

test('a keyed list merges its elements, and keeps one that is edited and removed', () => {
  expect(merged({ list: 'id' }, ...['a b c', 'a1 c3 d', 'b2 c4'].map(stops))).toEqual([
    stops('b2 a1 c3 d'),
    ['value.0', undefined],
    ['value.1', undefined],
    ['value.2.note', '4'],
  ]);
});

test('sets, counters and missing values', () => {
  expect(merged('set', ...['ab', 'bx', 'aby'].map((text) => new Set(text)))).toEqual([new Set('byx')]);
  expect(merged('set', undefined, ['x'], ['y', 'x'])).toEqual([['y', 'x']]);
  expect(merged('list', ['a'], undefined, ['a', 'y'])).toEqual([['y']]);
  expect([merged('counter', 1n, 3n, 3n), merged('counter', undefined, 1, 2)]).toEqual([[5n], [3]]);
  expect(merged('counter', 1, null, 2)).toEqual([null, ['value', 2]]);
});

test('without a base, equal values are reported only where they hold a counter', () => {
  const rules = compileRules({ 'stats.n': 'counter', unset: 'counter', stops: { list: 'id' }, 'stops.n': 'counter' });
  const reported = (both) => lossesIn(both, both, both, rules).map(({ path }) => path);
  expect(reported({ title: 'a', stats: { n: 0, other: 1 }, stops: [{ id: 1, n: 2 }] })).toEqual(['stats.n', 'stops']);
  expect(reported({ title: 'a', stats: { other: 1 }, stops: [{ id: 1 }] })).toEqual([]);
});

test.each(seeds(3))('a merged list has just what neither side removed, and all that either added, seed %i', (seed) => {
  const random = new Random(seed);
  for (let round = 0; round < 300; round++) {
    const base = random.some(list('abcdef'));
    const edited = (own) =>
      random.some(list(own)).reduce((items, item) => items.toSpliced(random.below(6), 0, item), random.some(base, 0.8));
    const sides = [edited('uvw'), edited('xyz')];
    const [result, ...losses] = merged('list', base, ...sides);
    const isKept = (item) => !base.includes(item) || sides.every((side) => side.includes(item));
    for (const side of sides) expect(result.filter((item) => side.includes(item))).toEqual(side.filter(isKept));
    expect([result.toSorted(), losses]).toEqual([[...new Set(sides.flat())].filter(isKept).sort(), []]);
  }
});
