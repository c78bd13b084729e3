import { expect, test } from 'vitest';
import { counted } from './format';

test('a count of one has a singular noun', () => {
  expect([0, 1, 1000].map((pages) => counted(pages, 'page'))).toEqual(['0 pages', '1 page', '1,000 pages']);
});
