import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { apiReport } from './fixtures/api-report.ts';
import { bundleSize } from './fixtures/bundle-size.ts';
import { docSamples, typeErrors } from './fixtures/doc-samples.ts';
import { settingOf } from './fixtures/doc-settings.ts';
import { CHECKOUT } from './fixtures/source-copy.ts';

test('the public API is the one in the checked-in report', () => {
  expect(apiReport()).toMatchSnapshot('api-report.txt');
});

test('the page entry is within 18 kB', async () => {
  expect(await bundleSize(`export * from 'varve';`)).toBeLessThanOrEqual(18_000);
});

// The aim is 85 kB. Until that is met, this keeps the worker from growing.
test('the core worker is within 107 kB', async () => {
  const core = `export { serve } from 'varve/worker'; export { collection, defineSchema } from 'varve/schema';`;
  expect(await bundleSize(core)).toBeLessThanOrEqual(107_000);
});

test('every sample in the manual compiles', () => {
  const modules = new Map([...docSamples()].map(([page, samples]) => [page, [settingOf(page), ...samples].join('\n')]));
  expect(modules.size).toBeGreaterThan(15);
  modules.set('wrong', `${settingOf('expiry')} db.notes.where({ missing: 1 });`);
  expect(typeErrors(modules)).toEqual([expect.stringContaining('wrong.sample')]);
});

test('the manual gives a remedy for every error code', () => {
  const codes = apiReport()
    .match(/^type ErrorCode = (.*);$/m)[1]
    .match(/[\w-]+/g);
  const rows = readFileSync(join(CHECKOUT, 'docs/errors.md'), 'utf8').match(
    /(?<=^\| `)[\w-]+(?=` \| .+ \| .+\. \|$)/gm,
  );
  expect(rows.toSorted()).toEqual(codes.toSorted());
});
