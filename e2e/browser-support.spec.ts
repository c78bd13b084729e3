import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { OLDEST_BROWSERS } from '../vite.config.ts';
import { lateFeatures } from './fixtures/browser-support.ts';
import { CHECKOUT } from './fixtures/source-copy.ts';

test('the source uses no API that the oldest browsers lack', () => {
  // Looking from one Safari earlier shows that the scan finds things, and that this version is really needed.
  const found = lateFeatures({ ...OLDEST_BROWSERS, safari: OLDEST_BROWSERS.safari - 0.1 });
  expect(found.map(({ feature }) => feature)).toEqual(
    expect.arrayContaining(['CompressionStream', 'ShadowRoot.adoptedStyleSheets', 'regex.lookbehind_assertion']),
  );
  const isTooNew = ({ since }) => Object.entries(since).some(([name, version]) => version > OLDEST_BROWSERS[name]);
  expect(found.filter(isTooNew)).toEqual([]);
});

test('the manual names the browsers that the build is for', () => {
  const page = readFileSync(join(CHECKOUT, 'docs/toolchains.md'), 'utf8');
  const rows = [...page.matchAll(/^\| (\w+) \| ([\d.]+) \|/gm)];
  expect(Object.fromEntries(rows.map(([, name, version]) => [name.toLowerCase(), +version]))).toEqual(OLDEST_BROWSERS);
});
