import { expect, type Page } from '@playwright/test';
import { test } from './atlas.ts';
import { type GeoName, largestFirst, largestNamed, mostLike, TOTAL } from './geonames.ts';
import { button, expectAccessible, expectResults, heading, items, openPlace, rows, select } from './screen.ts';

/** In a view that is fitted to the whole country, this is among the towns of the Midwest. */
async function middleOfTheStates(page: Page): Promise<{ x: number; y: number }> {
  const { width, height } = await page.getByLabel('World map').evaluate((map) => map.getBoundingClientRect().toJSON());
  return { x: width / 2 + height * 0.45, y: height * 0.58 };
}

export function browsing(): void {
  test('the list reaches its last row with few elements, by keyboard', async ({ page }) => {
    await page.keyboard.press('/');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowUp');
    const active = page.getByRole('listbox').getByRole('option', { selected: true });
    await expect(active).toContainText(largestFirst[TOTAL - 2].name);
    await expect(active).toBeInViewport();
    expect(await rows(page).count()).toBeLessThan(30);
    await page.keyboard.press('Enter');
    await expect(heading(page, largestFirst[TOTAL - 2].name)).toBeVisible();
    await page.goBack();
    await expect(heading(page, 'Pick a place')).toBeVisible();
  });

  test('search follows typing, filters and sorts, and forgives a typo', async ({ page }) => {
    const search = page.getByRole('searchbox');
    const german = largestFirst.filter(({ country }) => country === 'DE');
    await select(page, 'Country').selectOption('Germany');
    await search.press('b');
    await expectResults(
      page,
      german.filter(({ name }) => name.startsWith('B')),
    );
    await search.pressSequentially('erl');
    const matches = german.filter(({ name }) => /(^|[ (/-])berl/i.test(name));
    await expectResults(page, matches);
    await expect(rows(page).first().locator('mark')).toHaveText('Berlin');
    await select(page, 'Sort').selectOption('By name');
    await expectResults(
      page,
      matches.toSorted((a, b) => a.name.localeCompare(b.name, 'en')),
    );
    await select(page, 'Sort').selectOption('North to south');
    await expectResults(
      page,
      matches.toSorted((a, b) => b.loc.coordinates[1] - a.loc.coordinates[1]),
    );
    await select(page, 'Sort').selectOption('Smallest first');
    await expectResults(page, matches.toReversed());

    await search.fill('stutgart');
    await expect(page.getByText('with a similar spelling')).toBeVisible();
    await select(page, 'Sort').selectOption('Largest first');
    await expect(rows(page).first()).toContainText('Stuttgart');
    await search.fill('qqqq');
    await expect(heading(page, 'No places found')).toBeVisible();
    await button(page, 'Clear the search').click();

    await select(page, 'Kind').selectOption('Capitals');
    await select(page, 'Size').selectOption('A million or more');
    await expectResults(
      page,
      largestFirst.filter((city) => city.featureCode === 'PPLC' && city.population >= 1e6),
    );
  });

  test('names are found however they are typed, and sorted by their letters', async ({ page }) => {
    for (const name of ['Kind', 'Size']) await select(page, name).selectOption({ index: 0 });
    const search = page.getByRole('searchbox');
    for (const [typed, name] of [
      ['washington dc', 'Washington, D.C.'],
      ['xian', 'Xi’an'],
      ['Romr', 'Rome'],
    ]) {
      await search.fill(typed);
      await expect(rows(page).first().locator('.name')).toHaveText(name);
    }
    await select(page, 'Country').selectOption('Poland');
    await select(page, 'Size').selectOption('100,000 or more');
    await select(page, 'Sort').selectOption('By name');
    await search.fill('l');
    await expectResults(page, [{ name: 'Legnica' }, { name: 'Łódź' }, { name: 'Lublin' }]);
  });

  test('the search is kept in the address, and Enter waits for its results', async ({ page }) => {
    await expect(page).toHaveURL(/text=l&country=PL&minimum=100000&sort=name/);
    await page.reload();
    await expectResults(page, [{ name: 'Legnica' }, { name: 'Łódź' }, { name: 'Lublin' }]);
    await select(page, 'Sort').focus();
    await page.keyboard.press('/');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.evaluate(() => {
      const text = document.querySelector('#text') as HTMLInputElement;
      text.value = 'krak';
      text.dispatchEvent(new Event('input', { bubbles: true }));
      document.querySelector('#cities')?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    });
    await expect(heading(page, 'Kraków')).toBeVisible();
  });

  test('Back closes the editor, and a wide search takes the map off the open place', async ({ page }) => {
    await button(page, 'Edit').click();
    await page.goBack();
    await expect(page.locator('dialog[open]')).toHaveCount(0);
    await page.goForward();
    await page.getByRole('searchbox').clear();
    await select(page, 'Sort').selectOption('Largest first');
    await select(page, 'Size').selectOption({ index: 0 });
    await select(page, 'Country').selectOption('United States');
    await expect(page.getByText('The first 3,000 results on the map')).toBeVisible();
    await expect(async () => {
      await page.getByLabel('World map').click({ position: await middleOfTheStates(page) });
      await expect(page.locator('#place-country')).toContainText('United States', { timeout: 500 });
    }).toPass({ timeout: 10_000 });
    await select(page, 'Kind').selectOption('Capitals');
    await select(page, 'Size').selectOption('A million or more');
  });

  test('the map plots the results, moves, and opens the place that is clicked', async ({ page }) => {
    const map = page.getByLabel('World map');
    const picture = () => map.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    await select(page, 'Country').selectOption('Japan');
    await expect(page.getByText('1 result on the map')).toBeVisible();
    // A single result is fitted to the middle, which is where Playwright clicks.
    await map.click();
    await expect(heading(page, 'Tokyo')).toBeVisible();
    await expect(items(page, 'Places like this one')).toHaveCount(6);
    for (const move of [() => map.press('ArrowLeft'), () => button(page, 'Zoom in').click()]) {
      const before = await picture();
      await move();
      await expect.poll(async () => (await picture()) === before).toBe(false);
    }
    for (const name of ['Country', 'Kind', 'Size']) await select(page, name).selectOption({ index: 0 });
    await expect(page.getByText('The first 3,000 results on the map')).toBeVisible();
  });

  test('places like this one are the nearest by vector, abroad or anywhere', async ({ page }) => {
    const similar = items(page, 'Places like this one').locator('.name');
    const names = (cities: GeoName[]) => cities.map(({ name }) => name);
    const suburb = largestNamed('Odivelas');
    for (const city of [largestNamed('Lisbon'), suburb]) {
      await openPlace(page, city);
      await expect(similar).toHaveText(names(mostLike(city, ({ country }) => country !== city.country)));
    }
    await page.getByLabel('Abroad').uncheck();
    await expect(similar).toHaveText(names(mostLike(suburb, (other) => other !== suburb)));
    await expectAccessible(page);
  });
}
