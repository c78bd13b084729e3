import { fileURLToPath } from 'node:url';
import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { withTempFolder } from '../fixtures/temp-folder.ts';

const root = fileURLToPath(new URL('../../apps/demo', import.meta.url));

export interface Atlas {
  readonly url: string;
  /** The built site's folder. */
  readonly site: string;
  readonly context: BrowserContext;
  readonly page: Page;
  /** Console errors and uncaught exceptions, from every tab. Each test must leave it empty. */
  readonly errors: string[];
  /** Waits for the sync server's database, and says which password it is to want. */
  startSyncServer(password?: string): Promise<void>;
  stopServer(): Promise<void>;
}

/** PostgreSQL starts with the first request, and blocks this process for long enough to time out a click. */
async function startSyncServer(url: string, password = ''): Promise<void> {
  process.env.SYNC_PASSWORD = '';
  const response = await fetch(`${url}sync?action=blob&digest=no-such-blob`);
  expect(await response.json()).toMatchObject({ error: 'no-blob' });
  process.env.SYNC_PASSWORD = password;
}

/** The demo, built and served as `npm start` does. All tests share one profile, so the cities load once. */
export const test = base.extend<{ quietConsole: undefined }, { atlas: Atlas }>({
  atlas: [
    ({ playwright }, use) =>
      withTempFolder(async (folder) => {
        const site = `${folder}/site`;
        const config = { root, logLevel: 'warn', build: { outDir: site, emptyOutDir: true } } as const;
        await build(config);
        process.env.SYNC_DATA = `${folder}/postgres`;
        const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
        const context = await playwright.chromium.launchPersistentContext(`${folder}/profile`);
        context.setDefaultTimeout(60_000);
        const errors: string[] = [];
        context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
        context.on('weberror', (event) => errors.push(event.error().message));
        const url = server.resolvedUrls?.local[0] as string;
        await use({
          url,
          site,
          context,
          page: context.pages()[0],
          errors,
          startSyncServer: (password) => startSyncServer(url, password),
          stopServer: () => server.close(),
        });
        await context.close();
        await server.close();
      }),
    { scope: 'worker' },
  ],
  page: ({ atlas }, use) => use(atlas.page),
  quietConsole: [
    async ({ atlas }, use) => {
      await use(undefined);
      expect(atlas.errors.splice(0)).toEqual([]);
    },
    { auto: true },
  ],
});
