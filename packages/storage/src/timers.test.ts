import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Watchdog } from './indexeddb/watchdog';
import { Countdown } from './timers';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a countdown rings after its last restart, whether that put it off or brought it forward', () => {
  const [start, times] = [Date.now(), []];
  const countdown = new Countdown(() => times.push(Date.now() - start));
  for (const [length, pause] of [
    [100, 60],
    [100, 940],
    [5000, 10],
    [50, 9990],
  ]) {
    countdown.restart(length);
    vi.advanceTimersByTime(pause);
  }
  countdown.restart(100);
  countdown.stop();
  vi.runAllTimers();
  expect(times).toEqual([160, 1060]);
});

test('a watchdog fails only work that has had its full time, and then keeps no timer', async () => {
  const watchdog = new Watchdog(() => new Error('overdue'));
  const failures = [];
  const hang = (name) => watchdog.within(60, new Promise(() => undefined)).catch(() => failures.push(name));
  void hang('first');
  await vi.advanceTimersByTimeAsync(34_900);
  void hang('second');
  expect(await watchdog.within(60, Promise.resolve(1))).toBe(1);
  await vi.advanceTimersByTimeAsync(59_900);
  expect(failures).toEqual(['first']);
  await vi.advanceTimersByTimeAsync(1200);
  expect([failures, vi.getTimerCount()]).toEqual([['first', 'second'], 0]);
});
