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

/** Reads once each millisecond. A look is answered after `takes()` of them. Gives when each check of the head was made. */
async function checksWhileReading(milliseconds, takes = () => 1) {
  const [checks, start] = [[], performance.now()];
  const isAlone = () => new Promise((resolve) => setTimeout(resolve, takes(performance.now() - start), true));
  const solitude = new Solitude({ isAlone }, async () => checks.push(performance.now() - start));
  for (let passed = 0; passed < milliseconds; passed++) {
    solitude.holds();
    await vi.advanceTimersByTimeAsync(1);
  }
  return checks;
}

test('looks that follow each other closely check the head only now and then', async () => {
  expect(await checksWhileReading(450)).toEqual([2, 210, 418]);
});

test('a look that is answered after the last one has run out checks the head', async () => {
  expect(await checksWhileReading(30, (at) => (at < 10 ? 1 : 5))).toEqual([2, 22]);
});

test('a read that will ask again counts only once', async () => {
  const isAlone = vi.fn(async () => true);
  const solitude = new Solitude({ isAlone }, async () => undefined);
  expect([solitude.holds(true), solitude.holds()]).toEqual([false, false]);
  expect(isAlone).not.toHaveBeenCalled();
});
