import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ALONE_MS, Solitude } from './solitude';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Two reads close together make it look. */
async function afterLooking({ isAlone = true, takes = 1, meanwhile = (_) => undefined } = {}) {
  const solitude = new Solitude({ isAlone: async () => isAlone }, async () => {
    meanwhile(solitude);
    vi.advanceTimersByTime(takes);
  });
  expect([solitude.holds(), solitude.holds()]).toEqual([false, false]);
  await vi.advanceTimersByTimeAsync(0);
  return solitude;
}

test('it holds for a short time from when it began to look', async () => {
  const solitude = await afterLooking({ takes: 5 });
  expect(solitude.holds()).toBe(true);
  vi.advanceTimersByTime(ALONE_MS - 5);
  expect(solitude.holds()).toBe(false);
});

test.each([
  ['in company', { isAlone: false }],
  ['on a clock that is too coarse', { takes: 0 }],
  ['if another spoke while it looked', { meanwhile: (solitude) => solitude.end() }],
])('it does not hold %s', async (_, options) => {
  expect((await afterLooking(options)).holds()).toBe(false);
});

test.each([
  ['a sleep that only the date shows', () => vi.setSystemTime(Date.now() + 60_000)],
  ['a date that is set back', () => vi.setSystemTime(Date.now() - 60_000)],
  ['a word from another', (solitude) => solitude.end()],
])('it ends with %s', async (_, happen) => {
  const solitude = await afterLooking();
  happen(solitude);
  expect(solitude.holds()).toBe(false);
});
