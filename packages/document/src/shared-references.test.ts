import { failure } from '@varve/testkit/expectations';
import { expect, test } from 'vitest';
import { applyPatch, documentSize, jsonPatch, matches } from './public';
import { snapshot } from './snapshot';

/** A value with 2^levels leaves in a few objects, and a count of the visits to its leaf. */
function doubled(levels, pair = (part) => ({ a: part, b: part })) {
  const counted = {
    visits: 0,
    value: {
      get leaf() {
        counted.visits++;
        return 1;
      },
    },
  };
  for (let level = 0; level < levels; level++) counted.value = pair(counted.value);
  return counted;
}

test.each([
  ['a document', (value) => documentSize({ value })],
  ['a filter', (value) => matches({}, { value })],
  ['a patch', (value) => applyPatch({}, { value })],
])('%s whose shared references pass the size limit is refused without being expanded', async (_, use) => {
  const inMap = (part) => new Map([1, 2].map((key) => [key, part]));
  for (const pair of [undefined, (part) => [part, part], inMap]) {
    const counted = doubled(40, pair);
    expect((await failure(() => use(counted.value))).code).toBe('limit-exceeded');
    expect(counted.visits).toBeLessThan(5000);
  }
});

test('so is a JSON Patch that copies a value into itself again and again', async () => {
  const counted = doubled(0);
  const copies = Array.from({ length: 40 }, (_, at) => ({ op: 'copy', from: '', path: `/k${at}` }));
  expect((await failure(() => jsonPatch({ z: counted.value }, copies))).code).toBe('limit-exceeded');
  expect(counted.visits).toBe(1);
});

test('shared references that fit are counted in full, and each gets its own copy', () => {
  const { value } = doubled(14);
  const expanded = JSON.parse(JSON.stringify(value));
  const copy = snapshot(value, 'document', 'invalid-document');
  expect([documentSize(value), JSON.stringify(copy)]).toEqual([documentSize(expanded), JSON.stringify(expanded)]);
  expect(copy.b.b.a).not.toBe(copy.b.b.b);
});

test('a shared part is refused where it lies too deep', async () => {
  const { value } = doubled(14);
  const deep = Array.from({ length: 90 }).reduce((inner) => [inner], value);
  expect((await failure(() => documentSize([value, deep]))).message).toMatch('nested more than');
});
