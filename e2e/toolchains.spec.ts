import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { copyBuilt } from './fixtures/built-copy.ts';
import { freePort } from './fixtures/free-port.ts';
import { blocksOf, writeBlocks } from './fixtures/manual-page.ts';
import { installCommands, pinned, writeReadmeApp } from './fixtures/readme-app.ts';
import { shell, withServer } from './fixtures/shell.ts';
import { withStaticServer } from './fixtures/static-server.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';

// Each test installs from the network.
test.describe.configure({ timeout: 900_000 });

/** Gives `use` the README's example with the files of one section of the guide, and with `packages` installed. */
function withGuideApp(heading, packages, use) {
  return withTempFolder(async (folder) => {
    const [clone, app] = [join(folder, 'varve'), join(folder, 'app')];
    await copyBuilt(clone);
    await writeReadmeApp(app);
    await writeBlocks(app, blocksOf('docs/toolchains.md', heading));
    await shell(app, `npm install ${[...packages, pinned('typescript')].join(' ')}`);
    for (const line of installCommands('tarball', clone)) await shell(app, line);
    await use(app);
  });
}

test("webpack builds the README's example with the guide's settings", async ({ page }) => {
  await withGuideApp('webpack', ['webpack@5', 'webpack-cli@7', 'ts-loader@9'], async (app) => {
    await shell(app, 'npx webpack');
    await writeFile(join(app, 'dist/index.html'), '<!doctype html><script defer src="main.js"></script>');
    await withStaticServer(join(app, 'dist'), {}, async (url) => {
      await page.goto(url);
      await expect(page.locator('body')).toHaveText('Berlin: 3426355');
    });
  });
});

const LAYOUT = `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html lang="en"><body>{children}</body></html>;
}`;

test("Next renders the guide's page on the server, and runs it in the browser", async ({ browser }) => {
  const packages = ['next@16', ...['react', 'react-dom', '@types/react', '@types/node'].map(pinned)];
  await withGuideApp('Next', packages, async (app) => {
    const example = await readFile(join(app, 'db.ts'), 'utf8');
    await writeFile(join(app, 'db.ts'), example.match(/^.*?connect<.*?^\}\);$/ms)[0]);
    await writeFile(join(app, 'app/layout.tsx'), LAYOUT);
    const compilerOptions = { strict: true, skipLibCheck: true, module: 'esnext', moduleResolution: 'bundler' };
    await writeFile(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

    const expectPageWorks = async (command) =>
      withServer(app, `npx next ${command} --hostname 127.0.0.1 --port ${await freePort()}`, async (url) => {
        const page = await browser.newPage();
        const errors = [];
        page.on('pageerror', (error) => errors.push(error));
        expect(await (await page.goto(url)).text()).toContain('Loading…');
        await page.getByRole('button', { name: 'Add Lima' }).click();
        await expect(page.getByRole('listitem')).toHaveText(['Lima']);
        await page.reload();
        await expect(page.getByRole('listitem')).toHaveText(['Lima']);
        expect(errors).toEqual([]);
        await page.close();
      });
    for (const bundler of ['--turbopack', '--webpack']) {
      await test.step(`next build ${bundler}`, async () => {
        await shell(app, `npx next build ${bundler}`);
        await expectPageWorks('start');
      });
    }
    await test.step('next dev', () => expectPageWorks('dev'));
  });
});
