import { expect, test } from 'vitest';
import { scrollWindow } from './scroll-window';

test.each([0, 3, 135_233, 5_000_000])('of %i rows, the visible are loaded and the last can be reached', (total) => {
  for (const scrollTop of [0, 1599, 77_777, Infinity]) {
    const { first, end, offset, limit } = scrollWindow(total, scrollTop, 500, 32);
    expect(offset).toBeLessThanOrEqual(first);
    expect(offset + limit).toBeGreaterThanOrEqual(end);
  }
  expect(scrollWindow(total, Infinity, 500, 32).end).toBe(total);
});
