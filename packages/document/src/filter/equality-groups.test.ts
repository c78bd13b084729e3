import { Random } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { matches } from '../public';
import { matcherFor } from './matcher';
import { parseFilter } from './parse-filter';

test('a long list of equalities decides as its parts do one by one', () => {
  const random = new Random(1);
  const values = [1, 1n, 0, -0, '1', 'a', 'A', null, true, new Date(1), [], [1], [1, 'a'], { b: 1 }];
  const field = () => (random.chance(0.3) ? random.pick(values) : random.list(8, () => random.pick(values)));
  for (let round = 0; round < 1500; round++) {
    const [path, a] = random.pick([
      ['a', field()],
      ['a.b', [{ b: field() }, { b: field() }, {}]],
      ['missing', 1],
    ]);
    const few = [random.pick(values), random.pick(values)];
    const operands = Array.from({ length: 20 }, () => random.pick(few));
    const $ignoreCase = random.chance(0.5);
    const parts = operands.map(($eq) => ({ [path]: { $eq, $ignoreCase } }));
    const each = parts.map((part) => matches({ a }, part));
    expect([matches({ a }, { [path]: { $all: operands, $ignoreCase } }), matches({ a }, { $or: parts })]).toEqual([
      !each.includes(false),
      each.includes(true),
    ]);
  }
});

test('$all reads each element a few times, however many values it has', () => {
  const tags = Array.from({ length: 1000 }, (_, at) => `tag ${at}`);
  let reads = 0;
  const counted = new Proxy(tags, {
    get(list, key) {
      reads++;
      return list[key];
    },
  });
  expect(matcherFor(parseFilter({ tags: { $all: tags } }))({ tags: counted }, undefined)).toBe(true);
  expect(reads).toBeLessThan(3 * tags.length);
});
