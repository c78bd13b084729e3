import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { copyBuilt } from './fixtures/built-copy.ts';
import { freePort } from './fixtures/free-port.ts';
import { blocksOf, commandsIn, writeBlocks } from './fixtures/manual-page.ts';
import { shell, withServer } from './fixtures/shell.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';

const PAGE = 'docs/tutorial.md';
const STARTS_A_SERVER = /^npx (vite dev|vite preview|tsx server\.ts)$/;

async function add(page, text) {
  await page.getByLabel('New task').fill(text);
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: text })).toBeVisible();
  await expect(page.getByLabel('New task')).toHaveValue('');
}

const finish = (page, text) => page.getByRole('listitem').filter({ hasText: text }).getByRole('button').click();

/** The first release shows a task in a `span`, and later ones in a `strong`. */
const expectTasks = (page, tag, texts) => expect(page.locator(`li > ${tag}`)).toHaveText(texts);

/** Waits until the service worker of the release on the server has taken over, and then loads that release. */
async function loadNewRelease(page) {
  await page.evaluate(async () => {
    const changed = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  await page.reload();
}

test('each stage of the tutorial builds and does what the page says', async ({ browser, context, page }) => {
  // It installs from the network.
  test.setTimeout(600_000);
  await withTempFolder(async (folder) => {
    const [clone, app] = [join(folder, 'varve'), join(folder, 'app')];
    await copyBuilt(clone);
    await mkdir(app);
    const [appPort, syncPort] = [await freePort(), await freePort()];
    const followed = [];

    /** Writes a stage's files and runs its commands. Those that start servers are given back, for the test to start. */
    const follow = async (heading) => {
      followed.push(...blocksOf(PAGE, heading));
      const blocks = blocksOf(PAGE, heading).map(({ language, code }) => ({
        language,
        code: code.replaceAll('/path/to/varve', clone).replaceAll(/\b3000\b/g, syncPort),
      }));
      await writeBlocks(app, blocks);
      const [servers, printed] = [[], []];
      for (const line of commandsIn(blocks)) {
        if (!STARTS_A_SERVER.test(line)) printed.push(await test.step(line, () => shell(app, line)));
        else servers.push(line.includes('vite') ? `${line} --host 127.0.0.1 --port ${appPort} --strictPort` : line);
      }
      return { servers, printed: printed.join('') };
    };

    await follow('1. Set up');

    await test.step('a live list', async () => {
      const [dev] = (await follow('2. Show a live list')).servers;
      await withServer(app, dev, async (url) => {
        // On the reader's machine this server has its own port, and so its own storage.
        const profile = await browser.newContext();
        const [first, second] = [await profile.newPage(), await profile.newPage()];
        await first.goto(url);
        await add(first, 'Water the plants');
        await second.goto(url);
        await add(first, 'Call home');
        await expectTasks(second, 'span', ['Water the plants', 'Call home']);
        await finish(second, 'Water the plants');
        await expectTasks(first, 'span', ['Call home']);
        await first.reload();
        await expectTasks(first, 'span', ['Call home']);
        await profile.close();
      });
    });

    await test.step('offline', async () => {
      const [preview] = (await follow('3. Open without a network')).servers;
      await withServer(app, preview, async (url) => {
        await page.goto(url);
        await add(page, 'Buy milk');
        await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
      });
      await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
      await page.reload();
      await add(page, 'Mend the bike');
      await expectTasks(page, 'span', ['Buy milk', 'Mend the bike']);
    });

    await test.step('a test', async () => {
      expect((await follow('4. Write a test')).printed).toMatch(/Tests +1 passed \(1\)/);
    });

    await test.step('an upgrade', async () => {
      const { servers, printed } = await follow('5. Upgrade the data');
      expect(printed).toMatch(/Tests +2 passed \(2\)/);
      await withServer(app, servers[0], async () => {
        await loadNewRelease(page);
        await expectTasks(page, 'strong', ['Buy milk', 'Mend the bike']);
      });
    });

    await test.step('sync', async () => {
      const [sync, preview] = (await follow('6. Sync two browsers')).servers;
      await withServer(app, preview, async (url) => {
        const other = await browser.newPage();
        await loadNewRelease(page);
        await other.goto(url);
        // The sync server is not running yet, so both devices have something to catch up with.
        await add(other, 'Post the letter');
        await withServer(app, sync, async () => {
          for (const device of [page, other])
            await expectTasks(device, 'strong', ['Buy milk', 'Mend the bike', 'Post the letter']);
          await finish(page, 'Buy milk');
          await add(other, 'Book a train');
          for (const device of [page, other])
            await expectTasks(device, 'strong', ['Mend the bike', 'Post the letter', 'Book a train']);
        });
        await other.close();
      });
    });

    expect(followed).toEqual(blocksOf(PAGE));
  });
});
