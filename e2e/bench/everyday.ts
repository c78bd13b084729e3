import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { type Contest, sideBySide, type Timings } from './contest';
import type { BareWorker } from './page/everyday/bare';
import type { Call, Measured, Side } from './page/everyday/main';
import { median } from './page/median';
import { untilQuiet } from './quiet';
import { withPage } from './with-page';

const CITIES = 5000;
const LONG_LIST = 50_000;
const GROUPED = 100_000;
const BULK = 100_000;
/** Just short of the number at which the log is merged. */
const LONG_LOG = 1000;
const OPENINGS = 5;

/** Gathers one side's timings, and fails if its results are not those of the side before. */
type Note = (work: string, measured: Measured) => void;

function contest(
  name: string,
  title: string,
  peer: string,
  sample: (page: Page, side: string, note: Note) => Promise<void>,
): Contest {
  const digests = new Map<string, string>();
  return {
    name,
    page: 'everyday',
    run: ({ runs }, url, folder) =>
      sideBySide(title, peer, runs, async (side) => {
        const [profile, timings]: [string, Timings] = [join(folder, name), {}];
        const note: Note = (work, { milliseconds, digest }) => {
          if (digest !== (digests.get(work) ?? digest)) throw new Error(`The results of "${work}" differ.`);
          digests.set(work, digest);
          timings[work] = milliseconds;
        };
        await withPage(profile, `${url}everyday/`, (page) => sample(page, side, note));
        await rm(profile, { recursive: true, maxRetries: 3 });
        return timings;
      }),
  };
}

function open(page: Page, side: string, documents: number): Promise<void> {
  return page.evaluate((call) => everydayBench.open(...call), [side as Side, documents] as const);
}

/** Leaves a new page with an open database of so many cities. */
async function fill(page: Page, side: string, documents: number): Promise<void> {
  await open(page, side, documents);
  await page.evaluate(() => everydayBench.fill().then(everydayBench.close));
  await page.reload();
  await open(page, side, documents);
  await untilQuiet();
}

export const everyday = contest('everyday', 'One call, on 5,000 cities', 'dexie', async (page, side, note) => {
  const time = (call: Call): Promise<Measured> => page.evaluate((name) => everydayBench.time(name), call);
  await fill(page, side, CITIES);
  note('`get`', await time('get'));
  note('top 20 by an index', await time('top'));
  note('`put`', await time('put'));
  note('a transaction of one `get` and one `put`', await time('transaction'));
  const other = await page.context().newPage();
  await other.goto(page.url());
  await open(other, side, CITIES);
  await page.bringToFront();
  await untilQuiet();
  note('`get`, beside an idle tab', await time('get'));
  note('`put`, beside an idle tab', await time('put'));
});

/** In this table, Varve's place is taken by a worker with no engine at all. */
export const floors = contest('floors', 'A bare worker in place of Varve', 'dexie', async (page, side, note) => {
  await fill(page, 'dexie', CITIES);
  for (const [work, call, bare] of [
    ['`get` from memory', 'get', {}],
    ['`get` after a check of the head', 'get', { checksHead: true }],
    ['`put` of a validated log record', 'put', { makesRecord: true }],
    ['a transaction of a `get` from memory and that `put`', 'transaction', { makesRecord: true }],
    ['`put` of the city as it is', 'put', {}],
  ] as const) {
    const given = [call, side === 'varve' ? bare : undefined] as const;
    note(work, await page.evaluate((each) => everydayBench.timeFloor(...each), given));
  }
});

export const bulkFloor = contest(
  'bulk-floor',
  'A bare worker, on 100,000 cities',
  'dexie',
  async (page, side, note) => {
    let ofDexie: Measured | undefined;
    for (const [work, isWhole] of [
      ['bulk write, neither validated nor sorted', false],
      ["the same, with valibot's check and the browser's own sort", true],
    ] as const) {
      await page.reload();
      await open(page, 'dexie', BULK);
      await untilQuiet();
      if (side === 'dexie') ofDexie ??= await page.evaluate(() => everydayBench.timeBulk());
      note(work, ofDexie ?? (await page.evaluate((bare) => everydayBench.timeBulk(bare), { isWhole })));
    }
  },
);

/** In this table, Varve's place is taken by its storage alone. The calls and the data are those of the real rows. */
export const storageFloors = contest('storage-floor', 'Storage with no engine', 'dexie', async (page, side, note) => {
  const peer = side === 'varve' ? 'storage' : side;
  await fill(page, peer, CITIES);
  note('`put`', await page.evaluate(() => everydayBench.time('put')));
  note('a transaction of one `get` and one `put`', await page.evaluate(() => everydayBench.time('transaction')));
});

export const storageBulk = contest('storage-bulk', 'Storage with no engine', 'dexie', async (page, side, note) => {
  await open(page, side === 'varve' ? 'storage' : side, BULK);
  await untilQuiet();
  note('bulk write of 100,000 cities', await page.evaluate(() => everydayBench.timeBulk()));
});

export const longList = contest('long-list', 'One write under a live list', 'dexie', async (page, side, note) => {
  await fill(page, side, LONG_LIST);
  for (const rows of [1, CITIES, LONG_LIST])
    note(`${rows} rows`, await page.evaluate((count) => everydayBench.timeUnderList(count), rows));
});

export const liveGroups = contest(
  'live-groups',
  'One write under a live `groupBy`',
  'a live top 10',
  async (page, side, note) => {
    await fill(page, 'varve', GROUPED);
    await page.evaluate(() => everydayBench.close());
    note('100,000 cities by country', await page.evaluate((is) => everydayBench.timeUnderTotal(is), side === 'varve'));
  },
);

export const firstRows = contest('first-rows', 'Fresh page to the first 50 rows', 'bare', async (page, side, note) => {
  const time = async (worker: string, before?: () => Promise<void>): Promise<Measured> => {
    const samples: Measured[] = [];
    await before?.();
    while (samples.length < OPENINGS) {
      await page.reload();
      await untilQuiet();
      samples.push(await page.evaluate((name) => everydayBench.timeFirstRows(name), worker as 'varve' | BareWorker));
    }
    return { ...samples[0], milliseconds: median(samples.map(({ milliseconds }) => milliseconds)) };
  };
  await fill(page, 'varve', CITIES);
  await page.evaluate(() => everydayBench.fillBare());
  for (const [work, end] of [
    ['after 1,000 writes and `close()`', () => page.evaluate(() => everydayBench.close())],
    ['after 1,000 writes, with the tab just closed', undefined],
  ] as const) {
    await page.reload();
    await open(page, 'varve', CITIES);
    await page.evaluate((count) => everydayBench.write(count), LONG_LOG);
    note(work, await time(side, end));
  }
  note("the bare worker, with Varve's code loaded and not called", await time(side === 'varve' ? 'loaded' : side));
});
