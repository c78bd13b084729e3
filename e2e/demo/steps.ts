import { expect, type Page } from '@playwright/test';
import type { GeoName } from './geonames.ts';
import { button, field, items, openPlace, show } from './screen.ts';

export async function newTrip(page: Page, title: string): Promise<void> {
  await show(page, 'Trips');
  await field(page, 'New trip').fill(title);
  await button(page, 'Create').dblclick();
  await expect(field(page, 'Title')).toHaveValue(title);
}

export async function addStop(page: Page, city: GeoName): Promise<void> {
  await openPlace(page, city);
  await button(page, 'Add to trip').dblclick();
  await expect(items(page, 'Trips that stop here')).toHaveCount(1);
  await show(page, 'Trips');
}

export async function sync(page: Page, action: 'Start' | 'Stop', outcome: string): Promise<void> {
  await show(page, 'Data');
  await button(page, `${action} syncing`).click();
  await expect(page.getByText(outcome)).toBeVisible();
}

export async function ship(page: Page, name: string, version: number): Promise<void> {
  await show(page, 'Schema');
  await button(page, name).dblclick();
  await expect(page.getByText(`Opened on version ${version}`)).toBeVisible();
}

export async function importPlaces(page: Page, text: string): Promise<void> {
  await show(page, 'Data');
  await page
    .getByLabel('Import places')
    .setInputFiles({ name: 'places.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}
