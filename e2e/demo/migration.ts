import { expect, type Page } from '@playwright/test';
import { test } from './atlas.ts';
import { largestFirst, TOTAL } from './geonames.ts';
import {
  button,
  expectAccessible,
  expectResults,
  figure,
  heading,
  items,
  openPlace,
  rename,
  rows,
  secondTab,
  select,
  show,
} from './screen.ts';

async function expectVersions(page: Page, ...counts: number[]): Promise<void> {
  const texts = counts.map((count, at) => `Version ${at + 1} ${figure(count)}`);
  await expect(items(page, 'Stored places by version')).toHaveText(texts);
}

export function migration(): void {
  const icelandic = largestFirst.filter(({ country }) => country === 'IS');
  const maltese = largestFirst.filter(({ country }) => country === 'MT');

  test('shipping a version rewrites nothing, and a second tab works on', async ({ page }) => {
    const other = await secondTab(page, 'schema');
    await expectVersions(other, TOTAL);
    await select(page, 'Country').selectOption('Iceland');
    await show(page, 'Schema');
    await button(page, 'Ship version 2').click();
    await expect(page.getByText(/Opened on version 2 in [\d,]+ ms/)).toBeVisible();
    await expectVersions(page, TOTAL, 0);
    await expect(other.getByText('Version 2 has been here')).toBeVisible();
    await expectAccessible(other);
    await other.close();
  });

  test('places move to the new version by saving, by reading, and all at once', async ({ page }) => {
    await openPlace(page, icelandic[1]);
    await rename(page, '  ');
    await expect(page.getByRole('dialog')).toContainText('A city needs a name');
    await expect(page.getByRole('dialog')).toContainText('"tags": []');
    await page.keyboard.press('Escape');
    await rename(page, 'Renamed');
    await show(page, 'Schema');
    await expectVersions(page, TOTAL - 1, 1);

    await page.getByLabel('Write back on read').check();
    await expectVersions(page, TOTAL - icelandic.length, icelandic.length);
    await select(page, 'Country').selectOption('Malta');
    const read = icelandic.length + maltese.length;
    await expectVersions(page, TOTAL - read, read);

    await button(page, 'Migrate all').click();
    await expect(page.getByRole('progressbar', { name: 'Migrating' })).toBeVisible();
    await page.getByText(`Migrated ${figure(TOTAL - read)} places in`).waitFor();
    await expectVersions(page, 0, TOTAL);
  });

  test('a function upgrade shows its index builds, and the list goes on answering', async ({ page }) => {
    const other = await secondTab(page, 'schema');
    await expect(other.getByText('Opened on version 2')).toBeVisible();
    await button(page, 'Ship version 3').click();
    await expect(page.getByRole('progressbar', { name: 'country+population' })).toBeVisible();
    await select(page, 'Country').selectOption('Andorra');
    await expectResults(
      page,
      largestFirst.filter(({ country }) => country === 'AD'),
    );
    await expect(heading(other, 'Another tab upgraded the schema')).toBeVisible();
    await other.close();
    await select(page, 'Country').selectOption('All countries');
  });

  test('reset goes back to version 1 with no trips, loads the cities again, and tells a second tab', async ({
    page,
  }) => {
    const other = await secondTab(page, 'schema');
    await expect(other.getByText('Opened on version 3')).toBeVisible();
    await show(page, 'Data');
    page.once('dialog', (dialog) => dialog.accept());
    await Promise.all([page.waitForEvent('load'), button(page, 'Reset').click()]);
    await expect(heading(other, 'The atlas was reset in another tab')).toBeVisible();
    await other.close();
    await expect(rows(page).first()).toContainText(largestFirst[0].name);
    await show(page, 'Schema');
    await expect(heading(page, 'Schema version 1')).toBeVisible();
    await show(page, 'Trips');
    await expect(heading(page, 'No trips yet')).toBeVisible();
  });
}
