import { expect, test } from 'vitest';
import { handOut, hold } from './held';

const sample = () => ({
  id: 1,
  none: Number.NaN,
  list: [{ a: [] }, null, -0],
  at: new Date(5),
  map: new Map([[1, { b: 2 }]]),
  bytes: Uint8Array.of(1),
  inner: JSON.parse('{ "__proto__": 1, "last": {} }'),
});

test('a value that is left alone stays the same object', () => {
  const value = sample();
  const held = hold(value);
  expect([handOut(held) === value, handOut(held) === value, handOut(hold(undefined))]).toEqual([true, true, undefined]);
});

test.each([
  (value) => value.id++,
  (value) => Object.assign(value, { more: undefined }),
  (value) => Reflect.deleteProperty(value, 'inner'),
  (value) => Reflect.deleteProperty(value.inner, 'last'),
  (value) => Object.assign(value.inner.last, { x: 1 }),
  (value) => value.list.pop(),
  (value) => value.list.fill(0, 2),
  (value) => value.list[0].a.push(1),
  (value) => value.at.setTime(6),
  (value) => value.map.get(1).b++,
  (value) => value.bytes.fill(0),
])('an alteration is undone, each time: %s', (alter) => {
  const held = hold(sample());
  for (let time = 0; time < 2; time++) {
    const altered = handOut(held);
    alter(altered);
    const next = handOut(held);
    expect(next).toStrictEqual(sample());
    expect([next === altered, next === handOut(held)]).toEqual([false, true]);
  }
});
