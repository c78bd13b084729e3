import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { FIRST, FOURTH, SECOND, THIRD, test, untilLoaded } from './device.ts';
import { download } from './files.ts';
import {
  button,
  expectAccessible,
  expectPhoto,
  field,
  heading,
  items,
  openPlace,
  rename,
  rows,
  secondTab,
  show,
} from './screen.ts';
import { addStop, importPlaces, newTrip, ship, sync } from './steps.ts';

export function trust(): void {
  test('two profiles edit one trip apart, through a server that wants a password, and lose nothing', async ({
    atlas,
    device,
  }) => {
    await atlas.startSyncServer('sésame');
    const [one, two] = [await untilLoaded(await device()), await untilLoaded(await device())];
    await newTrip(one, 'Asia');
    await addStop(one, FIRST);
    await sync(one, 'Start', 'The server wants another password');
    await sync(one, 'Stop', 'Sync is off');
    for (const page of [one, two]) {
      await show(page, 'Data');
      await page.getByLabel('Password').fill('sésame');
      await sync(page, 'Start', 'Trips are up to date');
      await show(page, 'Trips');
      await page.getByRole('link', { name: 'Asia' }).click();
      await sync(page, 'Stop', 'Sync is off');
    }
    for (const [page, city, photo, notes] of [
      [one, SECOND, 'icon-192.png', 'By train'],
      [two, THIRD, 'icon-512.png', 'By ship'],
    ] as const) {
      await addStop(page, city);
      await page.getByLabel('Add photos').setInputFiles(`${atlas.site}/${photo}`);
      await field(page, 'Notes').pressSequentially(notes);
      await expect(items(page, 'Photos')).toHaveCount(1);
      await sync(page, 'Start', 'Trips are up to date');
      await show(page, 'Trips');
    }
    const conflict = two.getByRole('region', { name: 'Two devices changed the notes of “Asia”' });
    await expect(conflict.getByRole('definition')).toHaveText(['By ship', 'By train']);
    await expectAccessible(two);
    await button(two, 'Use the other version').click();
    await expect(conflict).toBeHidden();
    for (const page of [one, two]) {
      await expect(items(page, 'Stops')).toHaveCount(3);
      await expect(items(page, 'Photos')).toHaveCount(2);
      await expect(field(page, 'Notes')).toHaveValue('By train');
    }
    await expectPhoto(two, 'icon-192.png');
  });

  test('with the network off, a photo meets a stop and notes, and an edit meets a deletion', async ({
    atlas,
    device,
  }) => {
    await atlas.startSyncServer();
    const [one, two] = [await untilLoaded(await device()), await untilLoaded(await device())];
    const link = (page: Page, name: string) => page.getByRole('link', { name });
    for (const title of ['Doubtful', 'Coast']) await newTrip(one, title);
    for (const page of [one, two]) {
      await sync(page, 'Start', 'Trips are up to date');
      await show(page, 'Trips');
      await link(page, 'Doubtful').click();
      await expect(field(page, 'Title')).toHaveValue('Doubtful');
    }
    for (const page of [one, two]) await page.context().setOffline(true);
    await field(one, 'Notes').fill('Still on');
    await button(two, 'Delete trip').click();
    for (const page of [one, two]) {
      await link(page, 'Coast').click();
      await expect(field(page, 'Title')).toHaveValue('Coast');
    }
    await one.getByLabel('Add photos').setInputFiles(`${atlas.site}/icon-192.png`);
    await expect(items(one, 'Photos')).toHaveCount(1);
    await field(two, 'Notes').fill('By bus');
    await addStop(two, FOURTH);
    for (const page of [one, two]) {
      await show(page, 'Data');
      await expect(page.getByText('The server is out of reach. 2 changes to send')).toBeVisible();
      await page.context().setOffline(false);
      await expect(page.getByText('Trips are up to date')).toBeVisible();
      await show(page, 'Trips');
    }
    for (const page of [one, two]) {
      await expectPhoto(page, 'icon-192.png');
      await expect(items(page, 'Stops')).toContainText([FOURTH.name]);
      await expect(field(page, 'Notes')).toHaveValue('By bus');
      await expect(link(page, 'Doubtful')).toBeVisible();
    }
    const conflict = two.getByRole('region', { name: 'Two devices changed “Doubtful”' });
    await expect(conflict.getByRole('definition')).toHaveText(['The trip as it was edited', 'Deleted']);
    await button(two, 'Delete the trip').click();
    await expect(link(one, 'Doubtful')).toBeHidden();
    await expect(two.locator('#conflict')).toBeHidden();
  });

  test('shipping a version asks before it stops a transfer in the inspector, which then follows it', async ({
    device,
  }) => {
    const page = await untilLoaded(await device());
    const inspector = page.getByRole('region', { name: 'Varve inspector' });
    await show(page, 'Schema');
    await button(page, 'Inspector').click();
    await button(page, 'Transfer').click();
    const question = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()));
    // Both clicks are in one task, or so small a backup would be over before the second.
    await button(page, 'Export backup').evaluate((start: HTMLElement) => {
      start.click();
      document.getElementById('upgrade')?.click();
    });
    expect(await question).toContain('stops the transfer');
    await expect(inspector.getByRole('status')).toContainText('Exported backup.varve');
    await expect(heading(page, 'Schema version 1')).toBeVisible();

    await button(page, 'Documents').click();
    await button(page, 'Ship version 2').press('Enter');
    await expect(inspector.getByRole('columnheader', { name: 'tags' })).toBeVisible();
  });

  test('a double-click acts once, deletions can be undone, and a form saves only what was changed', async ({
    atlas,
    device,
  }) => {
    const page = await untilLoaded(await device());
    await newTrip(page, 'Older');
    await newTrip(page, 'Newer');
    await page.getByRole('link', { name: 'Older' }).click();
    await addStop(page, FIRST);
    await expect(items(page, 'Your trips')).toHaveText(['Newer0 stops', 'Older1 stop']);
    await page.getByLabel('Add photos').setInputFiles([`${atlas.site}/icon-192.png`, `${atlas.site}/icon-512.png`]);
    await button(page, 'Remove icon-192.png').dblclick();
    await expect(page.getByText('Removed icon-192.png')).toBeVisible();
    await expect(items(page, 'Photos')).toHaveCount(1);
    await button(page, 'Delete trip').click();
    await expect(page.getByText('Deleted “Older”')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'Undo').click();
    await page.getByRole('link', { name: 'Older' }).click();
    await page.keyboard.press('Control+z');
    await expectPhoto(page, 'icon-192.png');

    await openPlace(page, FIRST);
    await button(page, 'Edit').click();
    await page.getByLabel('Population').fill('7');
    const other = await secondTab(page, `place/${FIRST.cityId}`);
    await rename(other, 'Elsewhere');
    await expect(other.getByText(`Edited ${FIRST.name}`)).toBeVisible();
    const label = await button(page, 'Save').evaluate((save: HTMLElement) => {
      save.click();
      return save.textContent;
    });
    expect(label).toBe('Saving…');
    await expect(page.locator('#place-population')).toHaveText('7');
    await expect(heading(page, 'Elsewhere')).toBeVisible();
  });

  test('a release is rolled back, and old files and newer backups are both taken', async ({ device }) => {
    const page = await untilLoaded(await device());
    await show(page, 'Data');
    const csv = await readFile(await download(page, 'Export as CSV'), 'utf8');
    await ship(page, 'Ship version 2', 2);
    await button(page, 'Migrate all').click();
    await expect(page.getByText('Migrated 60 places')).toBeVisible();
    await ship(page, 'Roll back to version 1', 1);
    await expect(page.getByText('Version 2 has been here')).toBeVisible();
    await openPlace(page, SECOND);
    await rename(page, 'Edited by old code');
    await expect(rows(page).nth(1)).toContainText('Edited by old code');
    await ship(page, 'Ship version 2', 2);
    await ship(page, 'Ship version 3', 3);
    await expect(rows(page).nth(1)).toContainText('Edited by old code');

    await importPlaces(page, csv.replace(FIRST.name, 'Imported'));
    await expect(page.getByRole('dialog')).toContainText('the columns of version 1');
    await button(page, 'Import').click();
    await expect(page.getByText('Stored 60 places: 0 new, 60 replaced.')).toBeVisible();
    await importPlaces(page, csv.replace(/^[^,]*,/gm, ''));
    await expect(items(page, 'Warnings')).toHaveText([/no id column.*duplicates/]);
    await button(page, 'Cancel').click();
    await importPlaces(page, '1,Ulm,2.5\n2,Jena,3.5');
    await expect(page.locator('#files-task .error')).toHaveText(/^Line 1: Its first row must name the columns/);

    const backup = await download(page, 'Back up all');
    page.once('dialog', (dialog) => dialog.accept());
    await Promise.all([page.waitForEvent('load'), button(page, 'Reset').click()]);
    await untilLoaded(page);
    await page.getByLabel('Restore').setInputFiles(backup);
    await expect(page.getByText('Restored 61 documents. The atlas is now on version 3')).toBeVisible();
    await expect(rows(page).first()).toContainText('Imported');
  });

  test('a restore on a full disk says so, and changes nothing', async ({ atlas, device }) => {
    const roomy = await untilLoaded(await device());
    await newTrip(roomy, 'Heavy');
    await roomy
      .getByLabel('Add photos')
      .setInputFiles({ name: 'big.png', mimeType: 'image/png', buffer: randomBytes(12e6) });
    await expect(items(roomy, 'Photos')).toHaveCount(1);
    await show(roomy, 'Data');
    const backup = await download(roomy, 'Back up trips');
    const limit = async (page: Page) =>
      (await page.context().newCDPSession(page)).send('Storage.overrideQuotaForOrigin', {
        origin: new URL(atlas.url).origin,
        quotaSize: 8e6,
      });
    const page = await untilLoaded(await device(limit));
    await newTrip(page, 'Light');
    await show(page, 'Data');
    await page.getByLabel('Restore').setInputFiles(backup);
    await expect(page.locator('#files-task .error')).toContainText('This device has no room left');
    await newTrip(page, 'Afterwards');
    await expect(items(page, 'Your trips')).toHaveText([/Afterwards/, /Light/]);
  });

  test('a first download that hangs says so, and can be tried again', async ({ device }) => {
    const page = await device(async (each) => {
      await each.clock.install();
      await each.route('**/cities-0.json', () => void each.clock.runFor(13_000), { times: 1 });
    });
    await expect(page.getByText('Loading stopped. The server is not answering.')).toBeVisible();
    await button(page, 'Try again').click();
    await untilLoaded(page);
    await expect(rows(page).first()).toContainText(FIRST.name);
  });
}
