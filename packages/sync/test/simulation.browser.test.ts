import { inject, test } from 'vitest';
import { newServer } from './devices';
import { simulate } from './simulation';

const { first, count } = inject('mixedSeeds');

test.each(Array.from({ length: count }, (_, at) => first + at))(
  'three devices converge, and every edit is present, overwritten or reported, seed %i',
  (seed) => simulate(seed, newServer),
);
