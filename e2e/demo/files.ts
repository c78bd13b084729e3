import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { test } from './atlas.ts';
import { largestFirst } from './geonames.ts';
import { button, expectAccessible, expectPhoto, expectResults, heading, items, select, show } from './screen.ts';

export async function download(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return file.path();
}

export function files(): void {
  test('results go out as CSV, and come back changed', async ({ page }) => {
    const [capital, ...others] = largestFirst.filter(({ country }) => country === 'IS');
    await select(page, 'Country').selectOption('Iceland');
    await expectResults(page, [capital, ...others]);
    await show(page, 'Data');
    const csv = await readFile(await download(page, 'Export as CSV'), 'utf8');
    expect(csv.trim().split('\n')).toHaveLength(others.length + 2);

    const buffer = Buffer.from(`${csv.replace(capital.name, 'Smoky Bay')}1,Nowhere,IS,town,many,0,0\r\n`);
    await page.getByLabel('Import places').setInputFiles({ name: 'places.csv', mimeType: 'text/csv', buffer });
    await expect(page.getByRole('cell', { name: 'Smoky Bay' })).toBeVisible();
    await expect(items(page, 'Warnings')).toHaveText([/Line \d+: “population” is missing or not valid/]);
    await expectAccessible(page);
    await button(page, 'Import').click();
    const count = others.length + 1;
    await expect(page.locator('#files-task .warning')).toContainText(
      `Stored ${count} places: 0 new, ${count} replaced. 1 row could not be stored.`,
    );
    expect(JSON.parse(await readFile(await download(page, 'Export as JSON'), 'utf8'))).toHaveLength(count);
    await expectResults(page, [{ name: 'Smoky Bay' }, ...others]);
    await select(page, 'Country').selectOption('All countries');
  });

  test('a backup brings back a deleted trip, and other files are refused', async ({ atlas, page }) => {
    await button(page, 'Back up all').click();
    await expect(page.getByRole('progressbar', { name: 'Backing up' })).toBeVisible();
    await show(page, 'Schema');
    await expect(button(page, 'Ship version 2')).toBeDisabled();
    await show(page, 'Data');
    await button(page, 'Stop').click();
    await expect(page.getByText('Stopped.')).toBeVisible();

    const backup = await download(page, 'Back up trips');
    await show(page, 'Trips');
    await button(page, 'Delete trip').click();
    await expect(heading(page, 'No trips yet')).toBeVisible();

    await show(page, 'Data');
    await page.getByLabel('Restore').setInputFiles(`${atlas.site}/index.html`);
    await expect(page.locator('#files-task .error')).toContainText('backup');
    await expectAccessible(page);
    await page.getByLabel('Restore').setInputFiles(backup);
    await expect(page.getByText('Restored 1 document.')).toBeVisible();
    await show(page, 'Trips');
    await page.getByRole('link', { name: 'Iberia' }).click();
    await expectPhoto(page, 'icon-192.png');
  });
}
