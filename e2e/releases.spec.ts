import { expect } from '@playwright/test';
import { readCities } from './fixtures/cities.ts';
import { lastEmission, loadApp } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const PARIS = { id: 1, name: 'Paris', country: 'FR', population: 2_138_551 };
const LYON = { id: 2, name: 'Lyon', country: 'FR', population: 472_317 };
const NICE = { id: 3, name: 'Nice', country: 'FR', population: 338_620 };

const inV2 = (city) => ({
  ...city,
  country: city.country.toLowerCase(),
  population: Math.floor((city.population + 500) / 1000),
  tags: [],
});
const OUTDATED = expect.objectContaining({ isVarveError: true, code: 'outdated' });

test('an older release is outdated only on the collections that changed, and wipes nothing', async ({ profile }) => {
  const tab = await profile.openTab({ release: 'v1' });
  await tab.evaluate((city) => db.cities.insert(city), PARIS);
  await loadApp(tab, { release: 'v2' });
  const lyon = { ...inV2(LYON), tags: ['silk'] };
  await tab.evaluate((city) => Promise.all([db.cities.insert(city), db.notes.insert({ id: 'a', text: 'v2' })]), lyon);
  await profile.quit();

  const older = await profile.openTab({ release: 'v1' });
  const refusals = await older.evaluate((city) => {
    record('status', db.status$);
    record('cities', db.cities.all().observe());
    const { cities } = db;
    const calls = [cities.get(1), cities.count(), cities.insert(city), cities.delete(2), cities.clear()];
    return Promise.all(calls.map(failureOf));
  }, NICE);
  expect(refusals).toEqual(Array(5).fill(OUTDATED));
  await expect.poll(() => lastEmission(older, 'cities')).toEqual({ error: OUTDATED });
  await expect.poll(() => lastEmission(older, 'status')).toMatchObject({ state: 'outdated', outdated: ['cities'] });
  const notes = [
    { id: 'a', text: 'v2', likes: 0 },
    { id: 'b', text: 'v1', likes: 0 },
  ];
  await older.evaluate((note) => db.notes.insert(note), notes[1]);
  expect(await older.evaluate(() => db.notes.all().toArray())).toEqual(notes);

  const newer = await profile.openTab({ release: 'v2' });
  expect(await newer.evaluate(() => db.cities.where({ country: 'fr' }).toArray())).toEqual([inV2(PARIS), lyon]);
  expect(await newer.evaluate(() => db.cities.versions())).toEqual({ 1: 1, 2: 1 });
  expect(await newer.evaluate(() => db.notes.all().toArray())).toEqual(notes);
  expect(await newer.evaluate(() => db.$verify())).toEqual({ documents: 4, problems: [] });
});

test('an upgrade in another tab ends live queries with outdated, and refuses the old shape', async ({ openTab }) => {
  const older = await openTab({ release: 'v1' });
  await older.evaluate(async (city) => {
    await db.cities.insert(city);
    record('cities', db.cities.all().observe());
    record('notes', db.notes.all().observeCount());
  }, PARIS);
  await expect.poll(() => lastEmission(older, 'cities')).toEqual([PARIS]);

  const newer = await openTab({ release: 'v2' });
  await newer.evaluate(() => db.notes.insert({ text: 'upgraded' }));
  await expect.poll(() => lastEmission(older, 'cities')).toEqual({ error: OUTDATED });
  await expect.poll(() => lastEmission(older, 'notes')).toBe(1);
  expect(await older.evaluate((city) => failureOf(db.cities.insert(city)), LYON)).toEqual(OUTDATED);
  expect(await newer.evaluate(() => db.cities.all().toArray())).toEqual([inV2(PARIS)]);
});

test('a tab that stays open keeps up an index that a later release added', async ({ openTab }) => {
  const older = await openTab({ release: 'v1' });
  await older.evaluate((cities) => db.cities.insertMany(cities), [PARIS, LYON]);
  const newer = await openTab({ release: 'v1-name-index' });
  const planFor = (name) => newer.evaluate((name) => db.cities.where({ name }).explain(), name);
  const named = (name) => newer.evaluate((name) => db.cities.where({ name }).toArray(), name);
  await expect.poll(() => planFor('Paris')).toMatchObject({ index: 'name', returned: 1 });

  await older.evaluate(async (city) => {
    await db.cities.insert(city);
    await db.cities.update(1, { name: 'Lutetia' });
    await db.cities.delete(2);
  }, NICE);

  expect(await planFor('Nice')).toMatchObject({ index: 'name', examined: 1 });
  expect(await named('Nice')).toEqual([NICE]);
  expect(await named('Lutetia')).toEqual([{ ...PARIS, name: 'Lutetia' }]);
  for (const gone of ['Paris', 'Lyon']) expect(await planFor(gone)).toMatchObject({ index: 'name', examined: 0 });
  expect(await newer.evaluate(() => db.$verify())).toEqual({ documents: 2, problems: [] });
});

test('an index build killed half way is finished once by two tabs, with right results throughout', async ({
  profile,
}) => {
  const cities = readCities();
  const expected = cities
    .map(inV2)
    .filter((city) => city.country === 'fr' && city.population >= 50)
    .sort((a, b) => b.population - a.population || b.id - a.id);
  expect(expected.length).toBeGreaterThan(50);
  const first = await profile.openTab({ release: 'v1' });
  await first.evaluate(async () => void (await db.cities.insertMany(await loadCities())));

  await loadApp(first, { release: 'v2' });
  const killed = await first.evaluate(
    () =>
      new Promise((resolve) => {
        db.status$.subscribe(({ indexBuilds: [build] }) => {
          if (!build || build.done < build.total / 3) return;
          workers[0].terminate();
          // Otherwise the library would start another worker, which would carry on.
          void db.close();
          resolve(build);
        });
      }),
  );
  await first.close();

  const tabs = [await profile.openTab({ release: 'v2' }), await profile.openTab({ release: 'v2' })];
  const readUntilBuilt = async (index) => {
    record('status', db.status$);
    const query = db.cities.where({ country: 'fr', population: { $gte: 50 } }).orderBy('population', 'desc');
    const rounds = [];
    while (rounds.at(-1)?.plan.index !== index) {
      const [rows, plan] = await Promise.all([query.toArray(), query.explain()]);
      rounds.push({ rows, plan });
    }
    rounds.push({ rows: await query.toArray(), plan: await query.explain() });
    return { rounds, progress: emissions.status.flatMap((status) => status.indexBuilds).map(({ done }) => done) };
  };
  const seen = await Promise.all(tabs.map((tab) => tab.evaluate(readUntilBuilt, killed.index)));

  for (const { rounds, progress } of seen) {
    expect(rounds[0].plan.index, 'the build was unfinished').toBeNull();
    for (const { rows } of rounds) expect(rows).toEqual(expected);
    // A build that began again, in either tab, would be seen to go back.
    expect(progress[0]).toBeGreaterThanOrEqual(killed.done);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  }
  for (const tab of tabs) {
    await expect.poll(() => lastEmission(tab, 'status')).toMatchObject({ state: 'ready', indexBuilds: [] });
    expect(await tab.evaluate(() => db.cities.indexes())).toMatchObject([{ state: 'ready', entries: cities.length }]);
  }
  expect(await tabs[0].evaluate(() => db.cities.versions())).toEqual({ 1: cities.length });
  expect(await tabs[1].evaluate(() => db.$verify())).toEqual({ documents: cities.length, problems: [] });
});

test('a release on 100,000 cities is shipped, rolled back and shipped again, and nothing is lost', async ({ tab }) => {
  const cities = readCities().slice(0, 100_000);
  const [first, second] = cities.map(({ id, name, country, population }) => ({ id, name, country, population }));
  const inCountry = cities.filter(({ country }) => country === first.country).length;
  await loadApp(tab, { release: 'v1' });
  await tab.evaluate(async () => void (await db.cities.insertMany((await loadCities()).slice(0, 100_000))));

  await loadApp(tab, { release: 'v2-reversible' });
  expect(await tab.evaluate(() => db.cities.versions())).toEqual({ 1: 100_000 });
  const tagged = await tab.evaluate(() => db.cities.where({ population: { $gte: 5000 } }).update({ tags: ['large'] }));
  await tab.evaluate(({ id }) => db.cities.update(id, { title: 'Renamed', tags: ['kept'] }), first);

  await loadApp(tab, { release: 'v1' });
  const seen = await tab.evaluate(
    async ([one, other]) => {
      record('status', db.status$);
      const read = await db.cities.get(one.id);
      const plan = await db.cities.where({ country: one.country }).explain();
      await db.cities.put({ ...read, population: 1 });
      await db.cities.insert({ ...other, id: -1 });
      await db.cities.all().update({ $inc: { population: 1 } });
      return { read, plan };
    },
    [first, second],
  );
  expect(seen).toEqual({ read: { ...first, name: 'Renamed' }, plan: expect.objectContaining({ examined: inCountry }) });
  await expect.poll(() => lastEmission(tab, 'status')).toMatchObject({ state: 'ready', newer: ['cities'] });

  await loadApp(tab, { release: 'v2-reversible' });
  const { name: title, ...rest } = second;
  expect(await tab.evaluate(({ id }) => db.cities.getMany([id, -1]), first)).toEqual([
    { id: first.id, title: 'Renamed', country: first.country, population: 2, tags: ['kept'] },
    { ...rest, id: -1, title, population: second.population + 1, tags: [] },
  ]);
  expect(await tab.evaluate(() => db.cities.where({ tags: 'large' }).count())).toBe(
    tagged - Number(first.population >= 5000),
  );
  expect(await tab.evaluate(() => db.$verify())).toEqual({ documents: 100_001, problems: [] });
});
