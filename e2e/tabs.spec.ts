import { expect } from '@playwright/test';
import { prepareFreeze } from './fixtures/freezer.ts';
import { lastEmission } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const CHROMIUM = { tag: '@chromium' };

/** Runs in a tab. It reads, then writes what it read plus one, so a lost update shows. */
const like = () =>
  db.transaction(async (tx) => {
    const { likes } = await tx.notes.get('shared');
    await tx.notes.update('shared', { likes: likes + 1 });
    return likes + 1;
  });

test('400 concurrent read-modify-write transactions from four tabs all succeed, in one order', async ({ openTab }) => {
  const tabs = [await openTab(), await openTab(), await openTab(), await openTab()];
  await tabs[0].evaluate(() => db.notes.insert({ id: 'shared', text: 'liked by all' }));
  for (const tab of tabs) await tab.evaluate(() => db.open().then(() => record('note', db.notes.observe('shared'))));

  const results = await Promise.all(
    tabs.map((tab) => tab.evaluate(`Promise.all(Array.from({ length: 100 }, ${like}))`)),
  );

  expect(results.flat().sort((a, b) => a - b)).toEqual(Array.from({ length: 400 }, (_, at) => at + 1));
  const overlapping = results.filter((likes) => Math.max(...likes) - Math.min(...likes) >= likes.length);
  expect(overlapping.length, 'the tabs really contended').toBeGreaterThan(0);
  for (const tab of tabs) await expect.poll(() => lastEmission(tab, 'note')).toMatchObject({ likes: 400 });
  expect(await tabs[3].evaluate(() => db.$verify())).toEqual({ documents: 1, problems: [] });
});

for (const { frozenRun, when, locks } of [
  { frozenRun: 1, when: 'inside a transaction', locks: [] },
  { frozenRun: 2, when: 'while its repeated transaction holds the lock', locks: ['varve/atlas'] },
]) {
  test(`a tab frozen ${when} stops no other tab, and loses nothing`, CHROMIUM, async ({ openStockTab }) => {
    const [sleeper, other] = [await openStockTab(), await openStockTab()];
    await sleeper.evaluate(() => db.notes.insert({ id: 'shared', text: 'liked by both' }));
    await other.evaluate(() => record('note', db.notes.observe('shared')));
    await sleeper.exposeFunction('likeInOtherTab', () => other.evaluate(like));
    const freeze = await prepareFreeze(sleeper);

    const slept = sleeper.evaluate(async (frozenRun) => {
      const likesRead = [];
      await db.transaction(async (tx) => {
        const { likes } = await tx.notes.get('shared');
        const run = likesRead.push(likes);
        await tx.notes.insert({ id: `run ${run}`, text: 'from the frozen tab' });
        if (run < frozenRun) await likeInOtherTab();
        if (run === frozenRun) await freezeHere();
        await tx.notes.update('shared', { likes: likes + 100 });
      });
      return likesRead;
    }, frozenRun);
    await freeze.frozen;

    const held = await other.evaluate(async () => (await navigator.locks.query()).held.map(({ name }) => name));
    expect(held.filter((name) => !/^(varve\/alive|open)\//.test(name))).toEqual(locks);
    const before = frozenRun - 1;
    expect(await other.evaluate(() => db.notes.all().toArray())).toMatchObject([{ id: 'shared', likes: before }]);
    for (let count = 1; count <= 10; count++) expect(await other.evaluate(like)).toBe(before + count);
    await other.evaluate(() => db.notes.insert({ id: 'meanwhile', text: 'from the other tab' }));
    await expect.poll(() => lastEmission(other, 'note')).toMatchObject({ likes: before + 10 });

    await freeze.thaw();
    expect((await slept).slice(frozenRun - 1)).toEqual([before, before + 10]);
    const stored = [{ id: 'meanwhile' }, { id: `run ${frozenRun + 1}` }, { id: 'shared', likes: before + 110 }];
    for (const tab of [sleeper, other])
      expect(await tab.evaluate(() => db.notes.all().toArray())).toMatchObject(stored);
    await expect.poll(() => lastEmission(other, 'note')).toMatchObject(stored[2]);
    expect(await sleeper.evaluate(() => db.$verify())).toEqual({ documents: 3, problems: [] });
  });
}

test(
  'live queries catch up when Back restores a page from the back/forward cache',
  CHROMIUM,
  async ({ openStockTab, origin }) => {
    const [writer, traveller] = [await openStockTab(), await openStockTab()];
    await writer.evaluate(() => db.notes.insertMany(['kept', 'removed'].map((id) => ({ id, text: 'before' }))));
    await traveller.evaluate(() => {
      addEventListener('pageshow', ({ persisted }) => Object.assign(window, { persisted }));
      record('notes', db.notes.all().observe());
    });
    await expect.poll(() => lastEmission(traveller, 'notes')).toMatchObject([{ id: 'kept' }, { id: 'removed' }]);
    const devTools = await traveller.context().newCDPSession(traveller);
    const refusals = [];
    devTools.on('Page.backForwardCacheNotUsed', (event) => refusals.push(...event.notRestoredExplanations));
    await devTools.send('Page.enable');

    await traveller.goto(`${origin}/?elsewhere`);
    await writer.evaluate(async () => {
      await db.notes.insert({ id: 'added', text: 'meanwhile' });
      await db.notes.update('kept', { text: 'meanwhile' });
      await db.notes.delete('removed');
    });
    // Alone now, this tab answers from memory.
    await writer.evaluate(
      () =>
        void failureOf(
          (async () => {
            for (;;) await db.notes.get('added');
          })(),
        ),
    );
    // A restored page has no load event.
    await traveller.goBack({ waitUntil: 'commit' });

    await expect
      .poll(async () => ({ persisted: await traveller.evaluate(() => window.persisted), refusals }))
      .toEqual({ persisted: true, refusals: [] });
    const notes = ['added', 'kept'].map((id) => ({ id, text: 'meanwhile', likes: 0 }));
    await expect.poll(() => lastEmission(traveller, 'notes')).toEqual(notes);
    await traveller.evaluate(() => db.notes.delete('added'));
    expect(await writer.evaluate(() => db.notes.get('added'))).toBeUndefined();
    await expect.poll(() => lastEmission(traveller, 'notes')).toEqual(notes.slice(1));
    expect(await writer.evaluate(() => db.notes.all().toArray())).toEqual(notes.slice(1));
    expect(await traveller.evaluate(() => workers.length), 'the worker was ended on leaving, and one replaces it').toBe(
      2,
    );
  },
);

test(
  'when site data is cleared, open tabs say so, serve nothing stale and write again',
  CHROMIUM,
  async ({ profile, origin }) => {
    const [watcher, idler] = [await profile.openTab(), await profile.openTab()];
    const city = await watcher.evaluate(async () => {
      // Enough to be stored in pages, which are cached. The note stays in the log.
      const cities = (await loadCities()).slice(0, 20_000);
      await db.cities.insertMany(cities);
      await db.notes.insert({ id: 'old', text: 'before' });
      record('status', db.status$);
      record('notes', db.notes.all().observe());
      record('count', db.cities.all().observeCount());
      record('city', db.cities.observe(cities[0].id));
      return cities[0];
    });
    const read = (tab) =>
      tab.evaluate(
        ({ id, country }) =>
          Promise.all([db.cities.get(id), db.cities.where({ id, country }).ids(), db.notes.all().ids()]),
        city,
      );
    const live = () => Promise.all(['city', 'count', 'notes'].map((label) => lastEmission(watcher, label)));
    await idler.evaluate(() => record('status', db.status$));
    for (const tab of [watcher, idler]) expect(await read(tab)).toEqual([city, [city.id], ['old']]);
    await expect.poll(live).toMatchObject([city, 20_000, [{ id: 'old' }]]);
    expect(await lastEmission(watcher, 'status')).toMatchObject({ state: 'ready', replaced: false });

    const devTools = await watcher.context().newCDPSession(watcher);
    await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });

    expect(await read(idler)).toEqual([undefined, [], []]);
    // The watcher makes no call, so it has to find out by itself.
    await expect.poll(live).toEqual([undefined, 0, []]);
    for (const tab of [watcher, idler]) {
      await expect.poll(() => lastEmission(tab, 'status')).toMatchObject({ state: 'ready', replaced: true });
    }
    expect(await read(watcher)).toEqual([undefined, [], []]);

    await idler.evaluate((city) => db.cities.insert(city), city);
    await watcher.evaluate(() => db.notes.insert({ id: 'new', text: 'after' }));
    await expect.poll(live).toMatchObject([city, 1, [{ id: 'new' }]]);
    const fresh = await profile.openTab();
    for (const tab of [watcher, idler, fresh]) expect(await read(tab)).toEqual([city, [city.id], ['new']]);
    expect(await fresh.evaluate(() => db.$verify())).toEqual({ documents: 2, problems: [] });
  },
);

test(
  'a tab frozen in a run of reads holds up no writer, and then sees its writes',
  CHROMIUM,
  async ({ openStockTab }) => {
    const reader = await openStockTab();
    await reader.evaluate(() => db.notes.insert({ id: 'shared', text: 'liked elsewhere' }));
    const freeze = await prepareFreeze(reader);
    const read = reader.evaluate(async () => {
      for (let count = 0; count < 500; count++) await db.notes.get('shared');
      await freezeHere();
      return (await db.notes.get('shared')).likes;
    });
    await freeze.frozen;
    const writer = await openStockTab();
    for (const likes of [1, 2, 3]) expect(await writer.evaluate(like)).toBe(likes);
    await freeze.thaw();
    expect(await read).toBe(3);
  },
);
