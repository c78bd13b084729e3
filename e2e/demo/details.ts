import { expect } from '@playwright/test';
import { SECOND, test, untilLoaded } from './device.ts';
import { button, expectResults, heading, items, rows, select, show, smallTargets } from './screen.ts';
import { importPlaces } from './steps.ts';

const csvOf = (names: readonly string[], population = '5') =>
  ['name,country,kind,population,longitude,latitude', ...names.map((name) => `${name},IS,town,${population},0,0`)].join(
    '\n',
  );

export function details(): void {
  test('an empty atlas does not blame the search, and a map that fails says so plainly', async ({ device }) => {
    const page = await device(async (each) => {
      await each.route('**/cities-0.json', (route) => route.abort(), { times: 1 });
      await each.route('**/coordinates.bin', (route) => route.abort());
    });
    await expect(heading(page, 'No places yet')).toBeVisible();
    await expect(button(page, 'Clear the search')).toBeHidden();
    await expect(heading(page, 'The map did not arrive')).toBeVisible();
    await button(page, 'Try again').click();
    await untilLoaded(page);
    await page.getByRole('searchbox').fill('qqqq');
    await expect(heading(page, 'No places found')).toBeVisible();
    await expect(button(page, 'Clear the search')).toBeVisible();
  });

  test('Enter straight after typing opens what was typed, and no Latin letter sorts after Z', async ({ device }) => {
    const page = await untilLoaded(await device());
    await rows(page).first().waitFor();
    await page.keyboard.type(`/${SECOND.name}\n\n`);
    await expect(heading(page, SECOND.name)).toBeVisible();

    const names = ['Əhmədbəyli', 'Łódź', 'Þorlákshöfn', 'Zug'];
    await importPlaces(page, csvOf(names.toReversed()));
    await button(page, 'Import').click();
    await page.getByRole('searchbox').clear();
    await select(page, 'Country').selectOption('Iceland');
    await select(page, 'Sort').selectOption('By name');
    await expectResults(
      page,
      names.map((name) => ({ name })),
    );
  });

  test('a preview counts the bad rows that it does not list, and dialogs fit a fingertip', async ({ device }) => {
    const page = await untilLoaded(await device((each) => each.setViewportSize({ width: 390, height: 844 })));
    await importPlaces(page, `${csvOf([...'ABCDEFG'], 'many')}\nH,IS,town,5,0,0`);
    await expect(items(page, 'Warnings').last()).toHaveText('At least 2 more rows will be left out.');
    expect(await smallTargets(page)).toEqual([]);
    await button(page, 'Import').click();
    await expect(page.getByText('Stored 1 place: 1 new, 0 replaced. 7 rows could not be stored.')).toBeInViewport();
    await show(page, 'Search');
    await rows(page).first().click();
    await button(page, 'Edit').click();
    expect(await smallTargets(page)).toEqual([]);
  });
}
