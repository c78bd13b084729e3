import { Random, seeds } from '@varve/testkit/random';
import { expect, test } from 'vitest';
import { sortByKey } from './sort-by-key';

test.each(seeds(5))('it sorts as a stable comparison sort does, seed %i', (seed) => {
  const random = new Random(seed);
  const items = Array.from({ length: 5000 }, (_, at) => ({
    at,
    key: random.list(2 * seed, () => random.pick(['\0', 'a', 'b', '\uffff'])).join(''),
  }));
  expect(sortByKey(items)).toEqual([...items].sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)));
});
