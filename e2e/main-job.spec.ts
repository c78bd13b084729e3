import { isDeepStrictEqual } from 'node:util';
import { expect } from '@playwright/test';
import { readCities } from './fixtures/cities.ts';
import { lastEmission, loadApp } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const TOTAL = 135_233;
const BERLIN = 2950159;
const HAMBURG = 2911298;
const PARIS = 2988507;

test('all the cities, stored under v1, read right under v2, and only saves rewrite them', async ({ tab }) => {
  // What an upgrade of every document up front would give, worked out without the library or the app's transform.
  const expected = new Map(
    readCities().map(({ id, name, country, population }) => [
      id,
      { id, name, country: country.toLowerCase(), population: Math.floor((population + 500) / 1000), tags: [] },
    ]),
  );
  const largestIn = (country, atLeast = 0) =>
    [...expected.values()]
      .filter((city) => city.country === country && city.population >= atLeast)
      .sort((a, b) => b.population - a.population || b.id - a.id);
  await loadApp(tab, { release: 'v1' });
  const versions = () => tab.evaluate(() => db.cities.versions());
  const expectLiveRight = () => expect.poll(() => lastEmission(tab, 'top')).toEqual(largestIn('de').slice(0, 10));

  const index = await test.step('store under v1', async () => {
    const plan = await tab.evaluate(async () => {
      await db.cities.insertMany(await loadCities());
      return db.cities.where({ country: 'DE' }).explain();
    });
    expect(await versions()).toEqual({ 1: TOTAL });
    expect(plan.index).toMatch(/country.population/);
    expect(plan.returned).toBe(largestIn('de').length);
    return plan.index;
  });

  await loadApp(tab, { release: 'v2' });

  await test.step('read before the index is rebuilt, and until it is', async () => {
    const { berlin, rounds } = await tab.evaluate(
      async ([id, name]) => {
        record('status', db.status$);
        record('top', db.cities.where({ country: 'de' }).orderBy('population', 'desc').limit(10).observe());
        const berlin = db.cities.get(id);
        const query = db.cities.where({ country: 'us', population: { $gte: 100 } }).orderBy('population', 'desc');
        const rounds = [];
        while (rounds.at(-1)?.plan.index !== name) {
          // The plan is asked for last: if it still has no index, the rows had none either.
          const [rows, plan] = await Promise.all([query.toArray(), query.explain()]);
          rounds.push({ rows, plan });
        }
        return { berlin: await berlin, rounds };
      },
      [BERLIN, index],
    );
    expect(berlin).toEqual(expected.get(BERLIN));
    expect(rounds[0].plan).toMatchObject({ index: null, examined: TOTAL });
    const cities = largestIn('us', 100);
    expect(cities.length).toBeGreaterThan(100);
    for (const { rows } of rounds) expect(rows).toEqual(cities);
    const builds = await tab.evaluate(() => emissions.status.flatMap((status) => status.indexBuilds));
    expect(builds).toContainEqual(expect.objectContaining({ collection: 'cities', index, total: TOTAL }));
    await expectLiveRight();
  });

  await test.step('read through the rebuilt index', async () => {
    const { rows, plan, underOldKey } = await tab.evaluate(async () => {
      const query = db.cities.where({ country: 'de' }).orderBy('population', 'desc');
      const underOldKey = await db.cities.where({ country: 'DE' }).count();
      return { plan: await query.explain(), rows: JSON.stringify(await query.toArray()), underOldKey };
    });
    expect(plan).toMatchObject({ index, sort: 'index', examined: largestIn('de').length });
    expect(JSON.parse(rows)).toEqual(largestIn('de'));
    expect(underOldKey).toBe(0);
    expect(await versions()).toEqual({ 1: TOTAL });
  });

  await test.step('save two cities under the live query', async () => {
    await tab.evaluate((id) => db.cities.update(id, { $inc: { population: 5000 } }), HAMBURG);
    expected.get(HAMBURG).population += 5000;
    await expectLiveRight();
    await tab.evaluate((id) => db.cities.update(id, { country: 'de' }), PARIS);
    expected.get(PARIS).country = 'de';
    await expectLiveRight();
    const top = await lastEmission(tab, 'top');
    expect(top.slice(0, 3).map((city) => city.name)).toEqual(['Hamburg', 'Berlin', 'Paris']);
    expect(await versions()).toEqual({ 1: TOTAL - 2, 2: 2 });
  });

  await test.step('read everything after another reload', async () => {
    await tab.reload();
    // Playwright's own serializer is far too slow for this many objects.
    const all = JSON.parse(await tab.evaluate(async () => JSON.stringify(await db.cities.all().toArray())));
    expect(all.length).toBe(TOTAL);
    expect(new Set(all.map((city) => city.id)).size).toBe(TOTAL);
    expect(all.filter((city) => !isDeepStrictEqual(city, expected.get(city.id))).slice(0, 5)).toEqual([]);
    expect(await versions()).toEqual({ 1: TOTAL - 2, 2: 2 });
  });
});
