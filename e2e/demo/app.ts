import { appendFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './atlas.ts';
import { largestFirst, TOTAL } from './geonames.ts';
import {
  button,
  expectAccessible,
  expectPhoto,
  expectResults,
  field,
  figure,
  heading,
  rows,
  secondTab,
  show,
  smallTargets,
} from './screen.ts';
import { NOTES } from './trips.ts';

export function app(): void {
  test('every view fits a phone, and passes axe in the dark', async ({ page }) => {
    const desktop = page.viewportSize() as { width: number; height: number };
    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await show(page, 'Search');
    await rows(page).nth(1).click();
    await expect(heading(page, largestFirst[1].name)).toBeInViewport();
    for (const view of ['Place', 'Trips', 'Schema', 'Data', 'Search']) {
      await show(page, view);
      await expectAccessible(page);
      const overflows = (boxes: Element[]) => boxes.some((box) => box.scrollWidth > box.clientWidth);
      expect(await smallTargets(page), view).toEqual([]);
      expect(await page.locator('html, #panel').evaluateAll(overflows), view).toBe(false);
    }
    await show(page, 'Trips');
    await expect(field(page, 'Title')).toBeInViewport();
    await page.getByRole('link', { name: 'All trips' }).click();
    await page.getByRole('link', { name: 'Iberia' }).click();
    await expect(field(page, 'Notes')).toBeInViewport();
    await page.keyboard.press('/');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.setViewportSize(desktop);
    await page.emulateMedia({ colorScheme: 'light' });
  });

  test('a new release waits until the user takes it, and a second tab keeps its trip', async ({ atlas, page }) => {
    const waiting = () => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null);
    const other = await secondTab(page, 'trips');
    await other.getByRole('link', { name: 'Iberia' }).click();
    await appendFile(`${atlas.site}/sw.js`, '\n// The next release.');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(heading(page, 'A new release is ready')).toBeVisible();
    expect(await waiting()).toBe(true);
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    expect(await waiting()).toBe(false);
    await expect(field(other, 'Notes')).toHaveValue(NOTES);
    await expectPhoto(other, 'icon-192.png');
    await other.close();
  });

  // The tests that follow stay offline.
  test('it reloads and works with the server gone and the network off', async ({ atlas, page }) => {
    await atlas.stopServer();
    await atlas.context.setOffline(true);
    await expect(page.getByText('Offline', { exact: true })).toBeVisible();
    await (await atlas.context.newCDPSession(page)).send('Network.clearBrowserCache');
    await page.reload();
    await page.getByRole('searchbox').fill('ouagad');
    await expectResults(page, [{ name: 'Ouagadougou' }]);
    await page.getByRole('searchbox').clear();
    await show(page, 'Trips');
    await page.getByRole('link', { name: 'Iberia' }).click();
    await expect(field(page, 'Notes')).toHaveValue(NOTES);
    await expectPhoto(page, 'icon-192.png');
    await button(page, 'Inspector').click();
    await expect(page.getByText(`${figure(TOTAL)} documents`)).toBeVisible();
    await button(page, 'Close').click();
  });
}
