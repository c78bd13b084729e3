import { expect } from '@playwright/test';
import { expectSlowWriteToFinish } from './fixtures/slow-write.ts';
import { test } from './fixtures/test.ts';
import { peakWorkerMemory } from './fixtures/worker-memory.ts';

test.describe.configure({ timeout: 600_000 });

test('300 MB are read, exported and imported in bounded memory', { tag: '@chromium' }, async ({ profile }) => {
  const tab = await profile.openTab();
  await tab.evaluate(async () => {
    for (let from = 0; from < 15_000; from += 500) {
      const note = (_, at) => ({
        id: `${from + at}`.padStart(5, '0'),
        text: `${from + at} `.padEnd(20_000, 'lorem ipsum '),
      });
      await db.notes.insertMany(Array.from({ length: 500 }, note));
    }
  });
  await tab.reload();
  await tab.evaluate(() => db.open());
  let found;
  const peak = await peakWorkerMemory(tab, async () => {
    found = await tab.evaluate(async () => {
      let pagePeak = 0;
      const onProgress = () => {
        pagePeak = Math.max(pagePeak, performance.memory.usedJSHeapSize);
      };
      const { stored } = await transfer.importDatabase(db, transfer.exportDatabase(db), {
        mode: 'replace',
        onProgress,
      });
      let length = 0;
      for await (const { id, text } of db.notes.all()) if (text.startsWith(`${Number(id)} `)) length += text.length;
      return { stored, length, pagePeak };
    });
  });
  expect(found).toMatchObject({ stored: 15_000, length: 300e6 });
  for (const bytes of [peak, found.pagePeak]) expect(bytes > 1e6 && bytes < 250e6, `${bytes} bytes`).toBe(true);
});

test('a 200 MB file is stored, streamed and read in bounded memory', { tag: '@chromium' }, async ({ profile }) => {
  const tab = await profile.openTab();
  await tab.evaluate(() => db.open());
  let found;
  const peak = await peakWorkerMemory(tab, async () => {
    found = await tab.evaluate(async () => {
      // Each megabyte is filled with its own number, so a chunk out of place shows.
      const parts = Array.from({ length: 200 }, (_, at) => new Blob([new Uint8Array(1e6).fill(at)]));
      await db.notes.insert({ id: 'big', text: '', file: new Blob(parts) });
      const check = async (stream) => {
        let length = 0;
        for await (const bytes of stream) {
          for (const at of [0, bytes.length - 1]) if (bytes[at] !== Math.floor((length + at) / 1e6)) return -1;
          length += bytes.length;
        }
        return length;
      };
      return [await check(db.notes.stream('big', 'file')), await check((await db.notes.get('big')).file.stream())];
    });
  });
  expect(found).toEqual([200e6, 200e6]);
  expect(peak).toBeGreaterThan(1e6);
  expect(peak).toBeLessThan(100e6);
});

test('ids, a projection and a delete over 400 MB hold only the cache and the answer', { tag: '@chromium' }, async ({
  profile,
}) => {
  const tab = await profile.openTab();
  await tab.evaluate(async () => {
    for (let from = 0; from < 4000; from += 100)
      await db.notes.insertMany(
        Array.from({ length: 100 }, (_, at) => ({
          id: `${from + at}`,
          text: `${from + at} `.padEnd(100_000, 'lorem ipsum '),
        })),
      );
  });
  for (const count of [
    async () => (await db.notes.where({ likes: 0 }).ids()).length,
    async () => (await db.notes.orderBy('likes').select('id').toArray()).length,
    () => db.notes.where({ likes: 0 }).delete(),
  ]) {
    await tab.reload();
    await tab.evaluate(() => db.open());
    const peak = await peakWorkerMemory(tab, async () => expect(await tab.evaluate(count)).toBe(4000));
    expect(peak > 1e6 && peak < 100e6, `${count}: ${peak} bytes`).toBe(true);
  }
});

test('500,000 documents are updated by query in bounded memory', { tag: '@chromium' }, async ({ profile }) => {
  const tab = await profile.openTab();
  await tab.evaluate(async () => {
    const cities = await loadCities();
    for (let from = 0; from < 500_000; from += 50_000)
      await db.cities.putMany(
        Array.from({ length: 50_000 }, (_, at) => ({ ...cities[(from + at) % cities.length], id: from + at })),
      );
  });
  await tab.reload();
  const before = await tab.evaluate(() => db.cities.all().sum('population'));
  const peak = await peakWorkerMemory(tab, () =>
    tab.evaluate(() => db.cities.all().update({ $inc: { population: 1 } })),
  );
  expect(await tab.evaluate(() => db.cities.all().sum('population'))).toBe(before + 500_000);
  expect(peak > 1e6 && peak < 400e6, `${peak} bytes`).toBe(true);
});

test('a write that takes 40 s finishes beside a tab that keeps writing', async ({ openTab }) => {
  await expectSlowWriteToFinish([await openTab({ worker: 'slow' }), await openTab({ worker: 'slow' })], 40);
});
