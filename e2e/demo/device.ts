import { type BrowserContext, chromium, expect, type Page } from '@playwright/test';
import { test as base } from './atlas.ts';
import { largestFirst } from './geonames.ts';

const CITIES = 60;

/** A profile of its own, whose atlas has only the largest cities and so fills at once. */
export const test = base.extend<{ device: (prepare?: (page: Page) => Promise<unknown>) => Promise<Page> }>({
  device: async ({ atlas }, use) => {
    const contexts: BrowserContext[] = [];
    const exceptions: string[] = [];
    await use(async (prepare) => {
      const context = await chromium.launchPersistentContext('', { serviceWorkers: 'block' });
      contexts.push(context);
      context.setDefaultTimeout(30_000);
      context.on('weberror', (event) => exceptions.push(event.error().message));
      await context.route('**/cities-*.json', async (route) => {
        const isFirst = route.request().url().endsWith('-0.json');
        await route.fulfill({ json: isFirst ? (await (await route.fetch()).json()).slice(0, CITIES) : [] });
      });
      const [page] = context.pages();
      await prepare?.(page);
      await page.goto(atlas.url);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(exceptions).toEqual([]);
  },
});

export const [FIRST, SECOND, THIRD, FOURTH] = largestFirst;

export async function untilLoaded(page: Page): Promise<Page> {
  await expect(page.locator('body')).not.toHaveClass(/loading/);
  return page;
}
