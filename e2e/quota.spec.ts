import { expect } from '@playwright/test';
import { lastEmission } from './fixtures/tab.ts';
import { test } from './fixtures/test.ts';

const QUOTA = 6_000_000;

// Firefox is told its quota when it starts, in KiB. Chromium is told later.
test.use({
  launchOptions: ({ launchOptions }, use) => {
    const quota = { 'dom.quotaManager.temporaryStorage.fixedLimit': 10_000 };
    return use({ ...launchOptions, firefoxUserPrefs: { ...launchOptions.firefoxUserPrefs, ...quota } });
  },
});

async function tabWithSmallDisk(profile, origin, browserName) {
  const tab = await profile.openTab();
  if (browserName !== 'chromium') return tab;
  await (await tab.context().newCDPSession(tab)).send('Storage.overrideQuotaForOrigin', { origin, quotaSize: QUOTA });
  return tab;
}

test('a full disk refuses a write whole, and reading and deleting still work', async ({
  profile,
  origin,
  browserName,
}) => {
  const tab = await tabWithSmallDisk(profile, origin, browserName);
  const filled = await tab.evaluate(async () => {
    // Random text, since the browser compresses what it stores.
    globalThis.note = (id, length) => ({
      id: `${id}`,
      text: btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(length)))),
    });
    record('count', db.notes.all().observeCount());
    let stored = 0;
    const codes = [];
    // Ever smaller writes, until not even the smallest fits.
    for (const [count, length] of [
      [20, 30_000],
      [1, 30_000],
      [1, 1000],
      [1, 10],
    ]) {
      try {
        for (; stored < 20_000; stored += count)
          await db.notes.insertMany(Array.from({ length: count }, (_, at) => note(stored + at, length)));
      } catch (error) {
        codes.push(error.code);
      }
    }
    return { stored, codes, count: await db.notes.count(), first: (await db.notes.get('0')).text.length };
  });
  expect(filled).toEqual({
    stored: filled.count,
    codes: Array(4).fill('quota-exceeded'),
    count: filled.stored,
    first: 40_000,
  });
  await expect.poll(() => lastEmission(tab, 'count')).toBe(filled.stored);
  expect(await tab.evaluate(() => Math.max(...emissions.count))).toBe(filled.stored);

  await tab.reload();
  const freed = await tab.evaluate(async () => {
    const deleted = await db.notes.all().limit(60).delete();
    await db.notes.insert({ id: 'after', text: 'x'.repeat(100_000) });
    return { deleted, ...(await db.$verify()) };
  });
  expect(freed).toEqual({ deleted: 60, documents: filled.stored - 59, problems: [] });
});

test('a disk that blobs have filled can be freed', async ({ profile, origin, browserName }) => {
  const tab = await tabWithSmallDisk(profile, origin, browserName);
  const { stored, codes, count } = await tab.evaluate(async () => {
    const random = (length) => crypto.getRandomValues(new Uint8Array(length));
    globalThis.noise = (parts, length) => new Blob(Array.from({ length: parts }, () => random(length)));
    let stored = 0;
    const codes = [];
    for (const parts of [20, 1, 0]) {
      const note = () => ({ id: `${stored}`, text: random(500).join(), file: noise(parts, 50_000) });
      try {
        for (; stored < 5000; stored++) await db.notes.insert(note());
      } catch (error) {
        codes.push(error.code);
      }
    }
    const count = await db.notes.count();
    await db.notes.deleteMany(['0', '1', '2']);
    return { stored, codes, count };
  });
  expect([codes, count]).toEqual([Array(3).fill('quota-exceeded'), stored]);
  const insert = () => tab.evaluate(() => failureOf(db.notes.insert({ text: '', file: noise(20, 50_000) })));
  await expect.poll(insert, { intervals: [2000] }).toBeUndefined();
});

test('$persist asks the browser, and $usage reports its answer', { tag: '@chromium' }, async ({ profile, origin }) => {
  const tab = await profile.openTab();
  const ask = () => tab.evaluate(async () => [await db.$persist(), (await db.$usage()).persisted]);
  expect(await ask()).toEqual([false, false]);
  await (await tab.context().newCDPSession(tab)).send('Browser.grantPermissions', {
    origin,
    permissions: ['durableStorage'],
  });
  expect(await ask()).toEqual([true, true]);
});
