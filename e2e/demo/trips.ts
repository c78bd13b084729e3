import { expect } from '@playwright/test';
import { startPouchServer } from '../couch/server.ts';
import { test } from './atlas.ts';
import { largestFirst, largestNamed } from './geonames.ts';
import {
  button,
  expectAccessible,
  expectPhoto,
  field,
  heading,
  items,
  MARKUP,
  openPlace,
  rename,
  rows,
  secondTab,
  select,
  show,
} from './screen.ts';

export const NOTES = `Night train. ${MARKUP}`;

export function trips(): void {
  test('a trip has stops, notes and photos, and a second tab follows each change', async ({ atlas, page }) => {
    const other = await secondTab(page, 'trips');
    await expect(heading(other, 'No trips yet')).toBeVisible();

    await show(page, 'Trips');
    await field(page, 'New trip').fill('Iberia');
    await page.keyboard.press('Enter');
    await other.getByRole('link', { name: 'Iberia' }).click();
    for (const name of ['Lisbon', 'Porto', 'Madrid']) {
      await openPlace(page, largestNamed(name));
      await button(page, 'Add to trip').click();
      await expect(items(page, 'Trips that stop here')).toHaveText(['Iberia']);
    }
    await expect(items(other, 'Stops')).toContainText(['Lisbon', 'Porto', 'Madrid']);

    await page.getByRole('link', { name: 'Iberia' }).click();
    await button(page, 'Remove Porto').click();
    await field(page, 'Notes').pressSequentially(NOTES);
    await page.getByLabel('Add photos').setInputFiles(`${atlas.site}/index.html`);
    await expect(page.getByText('A photo must be an image')).toBeVisible();
    await page.getByLabel('Add photos').setInputFiles([`${atlas.site}/icon-192.png`, `${atlas.site}/icon-512.png`]);
    await button(page, 'Remove icon-512.png').click();
    await expect(items(other, 'Stops')).toHaveText([/Lisbon/, /Madrid/]);
    await expect(field(other, 'Notes')).toHaveValue(NOTES);
    await expect(items(other, 'Photos')).toHaveCount(1);
    await expectPhoto(other, 'icon-192.png');
    await expectAccessible(page);

    await openPlace(page, largestFirst[0]);
    await rename(page, MARKUP);
    await expect(rows(other).first()).toContainText(MARKUP);
    await expect(heading(page, MARKUP)).toBeVisible();
    await expect(button(page, 'Edit')).toBeFocused();
    await rename(page, largestFirst[0].name);
    await expect(rows(other).first()).toContainText(largestFirst[0].name);
    await other.close();
  });

  test('trips sync with a server, both ways, and wait while it is out of reach', async ({ atlas, page }) => {
    const server = await startPouchServer();
    try {
      const url = `${server.url}atlas`;
      await fetch(url, { method: 'PUT' });
      await show(page, 'Data');
      await select(page, 'Server').selectOption('CouchDB');
      await field(page, 'CouchDB database URL').fill(url);
      await button(page, 'Start syncing').click();
      const stored = async () => (await (await fetch(`${url}/_all_docs?include_docs=true`)).json()).rows;
      await expect.poll(stored).toMatchObject([{ doc: { title: 'Iberia', notes: NOTES } }]);
      await expect(page.getByText('Trips are up to date')).toBeVisible();

      const [{ doc }] = await stored();
      expect(Object.keys(doc._attachments)).toHaveLength(1);
      const body = JSON.stringify({ ...doc, title: 'Iberia by rail' });
      await fetch(url, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
      await show(page, 'Trips');
      await expect(field(page, 'Title')).toHaveValue('Iberia by rail');

      await server.close();
      await field(page, 'Title').fill('Iberia');
      await show(page, 'Data');
      await expect(page.getByText('The server is out of reach. 1 change to send')).toBeVisible();
      await button(page, 'Stop syncing').click();
      await expect(page.getByText('Sync is off')).toBeVisible();
      // The browser itself logs each request that fails.
      expect(atlas.errors.splice(0).filter((text) => !text.includes('net::ERR_'))).toEqual([]);
    } finally {
      await server.close();
    }
  });
}
