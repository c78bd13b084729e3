import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import type { GeoName } from './geonames.ts';

export const MARKUP = '<img src=x onerror=alert(1)>';

export const figure = (value: number) => value.toLocaleString('en');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const select = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
export const items = (page: Page, name: string) => page.getByRole('list', { name, exact: true }).getByRole('listitem');
export const rows = (page: Page) => page.getByRole('listbox', { name: 'Results' }).getByRole('option');

export function show(page: Page, view: string): Promise<void> {
  return page.getByRole('navigation').getByRole('link', { name: view }).click();
}

/** Opens a tab behind the first, since a tab in the background draws few frames and each click waits for two. */
export async function secondTab(page: Page, view: string): Promise<Page> {
  const other = await page.context().newPage();
  await other.goto(new URL(`#${view}`, page.url()).href);
  await page.bringToFront();
  return other;
}

export async function openPlace(page: Page, { cityId, name }: Pick<GeoName, 'cityId' | 'name'>): Promise<void> {
  await page.goto(new URL(`#place/${cityId}`, page.url()).href);
  await expect(heading(page, name)).toBeVisible();
}

export async function rename(page: Page, name: string): Promise<void> {
  await button(page, 'Edit').press('Enter');
  await field(page, 'Name').fill(name);
  await page.keyboard.press('Enter');
}

export async function expectResults(page: Page, expected: readonly Pick<GeoName, 'name'>[]): Promise<void> {
  await expect(page.locator('#total')).toContainText(new RegExp(`^${figure(expected.length)} place`));
  const names = expected.slice(0, 5).map((city) => city.name);
  await expect.poll(async () => (await rows(page).locator('.name').allTextContents()).slice(0, 5)).toEqual(names);
}

export async function expectPhoto(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('img', { name })).toHaveJSProperty('naturalWidth', 192);
}

export async function expectAccessible(page: Page): Promise<void> {
  // The other mode opens a tab for each run, to join the results of frames, and the atlas has none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export function smallTargets(page: Page): Promise<string[]> {
  return page
    .locator(':is(header, main, footer) :is(a, button, input, select, textarea):visible')
    .evaluateAll((all: HTMLElement[]) =>
      all.filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 44).map((each) => each.outerHTML),
    );
}
