import { expect } from '@playwright/test';
import { test } from './fixtures/test.ts';

const BERLIN = { id: 2950159, name: 'Berlin', country: 'DE', population: 3426354 };

test('a document outlives the browser, and later releases read it', async ({ profile }) => {
  const first = await profile.openTab({ release: 'v1' });
  await first.evaluate((city) => db.cities.insert(city), BERLIN);
  await profile.quit();

  const indexed = await profile.openTab({ release: 'v1-name-index' });
  expect(await indexed.evaluate(() => db.cities.where({ name: 'Berlin' }).toArray())).toEqual([BERLIN]);
  const newest = await profile.openTab({ release: 'v3' });
  expect(await newest.evaluate(() => db.cities.all().toArray())).toEqual([
    { id: BERLIN.id, title: 'Berlin', country: 'de', population: 3426, tags: [] },
  ]);
});

test('a strict write outlives a killed browser', { tag: '@chromium' }, async ({ profile }) => {
  const before = await profile.openTab({ durability: 'strict' });
  await before.evaluate((city) => db.cities.insert(city), BERLIN);
  await profile.kill();

  const after = await profile.openTab();
  expect(await after.evaluate(() => db.cities.all().toArray())).toEqual([BERLIN]);
});
