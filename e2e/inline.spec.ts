import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { buildInlineScript } from './fixtures/app-server.ts';
import { test } from './fixtures/sync/test.ts';
import { lastEmission } from './fixtures/tab.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';

const CHROMIUM = { tag: '@chromium' };

/** Each runs on the page, and gives what takes its messages. */
const HOSTS = {
  'a service worker': async () => {
    await navigator.serviceWorker.register('/inline.js');
    return (await navigator.serviceWorker.ready).active;
  },
  'a SharedWorker': () => new SharedWorker('/inline.js').port,
  "a worker of the app's own": () => new Worker('/inline.js'),
};

function ask([host, order]) {
  const { port1, port2 } = new MessageChannel();
  host.postMessage(order, [port2]);
  return new Promise((resolve) => Object.assign(port1, { onmessage: ({ data }) => resolve(data) }));
}

for (const [name, start] of Object.entries(HOSTS)) {
  test(`${name} shares the database with a tab, whose live query follows it`, async ({ openTab }) => {
    const tab = await openTab({ worker: 'board' });
    await tab.evaluate(() => db.cards.put({ id: 'tab', title: 'tab', marks: {} }));
    await tab.evaluate(() => record('count', db.cards.all().observeCount()));
    await expect.poll(() => lastEmission(tab, 'count')).toBe(1);
    expect(await tab.evaluate(ask, [await tab.evaluateHandle(start), { add: 'inline' }])).toBe(2);
    await expect.poll(() => lastEmission(tab, 'count')).toBe(2);
  });
}

test(
  'a service worker that is stopped half way, with no tab open, loses no write and finishes its sync',
  CHROMIUM,
  async ({ context, origin, openTab, server, newLine }) => {
    const [tab, line] = [await openTab({ worker: 'board' }), await newLine()];
    const browser = await context.newCDPSession(await context.newPage());
    const registrations = [];
    browser.on('ServiceWorker.workerRegistrationUpdated', (event) => registrations.push(...event.registrations));
    await browser.send('ServiceWorker.enable');
    await tab.evaluateHandle(HOSTS['a service worker']);
    await tab.close();
    await expect.poll(() => registrations).not.toEqual([]);
    const push = (order) =>
      browser.send('ServiceWorker.deliverPushMessage', {
        origin,
        registrationId: registrations[0].registrationId,
        data: JSON.stringify(order),
      });
    const stop = () => browser.send('ServiceWorker.stopAllWorkers');

    await push({ addForEver: true });
    const acknowledged = () => context.serviceWorkers()[0].evaluate(() => progress.acknowledged);
    await expect.poll(acknowledged).toBeGreaterThan(50);
    const pairs = await acknowledged();
    await stop();

    // The server stores the first batch, and the worker is gone before it hears so.
    const stopped = new Promise((resolve) => {
      line.fateOf = async (isWrite) => {
        if (isWrite) await stop().then(resolve);
        return 'delivered';
      };
    });
    await push({ syncWith: line.url });
    await stopped;
    line.fateOf = () => 'delivered';
    await push({ syncWith: line.url });

    const later = await openTab({ worker: 'board' });
    const ids = await later.evaluate(() => db.cards.all().ids());
    const whole = Array.from({ length: ids.length / 2 }, (_, pair) => [`${pair} left`, `${pair} right`]).flat();
    expect(ids).toEqual(whole.sort());
    expect(ids.length).toBeGreaterThanOrEqual(2 * pairs);
    const onServer = async () => (await server.allDocs()).rows.map(({ id, value }) => `${id} ${value.rev[0]}`).sort();
    await expect.poll(onServer).toEqual(ids.map((id) => `cards:${id} 1`).sort());
    expect(await later.evaluate(() => db.$verify())).toMatchObject({ problems: [] });
  },
);

test("a Manifest V3 extension's background shares the database with its page", CHROMIUM, ({ playwright }) =>
  withTempFolder(async (folder) => {
    const extension = join(folder, 'extension');
    await buildInlineScript(extension);
    const manifest = { manifest_version: 3, name: 'Cards', version: '1', background: { service_worker: 'inline.js' } };
    await writeFile(join(extension, 'manifest.json'), JSON.stringify(manifest));
    await writeFile(join(extension, 'page.html'), '<script src="inline.js"></script>');
    const context = await playwright.chromium.launchPersistentContext(join(folder, 'profile'), {
      channel: 'chromium',
      args: [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`],
    });
    try {
      const background = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
      const page = await context.newPage();
      await page.goto(background.url().replace('inline.js', 'page.html'));
      await page.evaluate(
        () =>
          void db.cards
            .all()
            .observeCount()
            .subscribe((count) => Object.assign(document, { title: count })),
      );
      await expect(page).toHaveTitle('0');
      expect(await background.evaluate(() => carryOut({ add: 'background' }))).toBe(1);
      await expect(page).toHaveTitle('1');
    } finally {
      await context.close();
    }
  }),
);
