import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { readCities } from './fixtures/cities.ts';
import { loadApp } from './fixtures/tab.ts';
import { test as base } from './fixtures/test.ts';

const worker = 'inspected';
const POLICY = "default-src 'self'; img-src data:; require-trusted-types-for 'script'";
const MARKUP = '<img src=x onerror=alert(1)>';

/** The app under a strict policy, with three cities. Anything on the console fails the test. */
const test = base.extend({
  page: async ({ page, origin }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.route(`${origin}/?*`, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': POLICY } });
    });
    // The app's own worker needs this. Markup stays refused.
    await page.addInitScript(() => trustedTypes.createPolicy('default', { createScriptURL: (url) => url }));
    await loadApp(page, { worker }, origin);
    await page.evaluate(
      (names) => db.cities.insertMany(names.map((name, id) => ({ id, name, country: 'XX', population: id - 1 }))),
      ['Nowhere', 'Alpha', MARKUP],
    );
    await use(page);
    expect(errors).toEqual([]);
  },
});

const mount = (page) => page.evaluate(() => void mountInspector(db));
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include('varve-inspector').setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

async function rewrite(page, from, to) {
  const text = page.getByRole('textbox', { name: 'Document' });
  await text.fill((await text.inputValue()).replace(from, to));
  await press(page, 'Save');
}

test('browses every city by keyboard, live, and explains a filter', async ({ page }) => {
  const cities = readCities().sort((a, b) => a.id - b.id);
  await page.evaluate(async () => void (await db.cities.putMany(await loadCities())));
  const total = await page.evaluate(() => db.cities.count());
  await mount(page);
  await expect(page.getByRole('status')).toHaveText(`${total.toLocaleString('en')} documents`);
  await expect(cell(page, MARKUP)).toBeVisible();
  await page.getByRole('grid').press('End');
  await expect(page.getByRole('row', { selected: true })).toContainText(cities.at(-1).name);
  expect(await page.getByRole('row').count()).toBeLessThan(30);
  await page.evaluate((id) => db.cities.update(id, { name: 'Renamed' }), cities.at(-1).id);
  await expect(cell(page, 'Renamed')).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Document' })).toHaveValue(/Renamed/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('grid')).toBeFocused();

  for (const [filter, message] of [
    ['{ a', 'not JSON'],
    ['{"id":{"$nope":1}}', '$nope'],
  ]) {
    await page.getByLabel('Filter').fill(filter);
    await press(page, 'Run');
    await expect(page.getByRole('alert')).toContainText(message);
  }
  const large = cities.filter((city) => city.population > 5e6).sort((a, b) => b.population - a.population);
  await page.getByLabel('Filter').fill('{"population":{"$gt":5e6}}');
  await page.getByLabel('Sort by').fill('population');
  await page.getByLabel('Order').selectOption('desc');
  await press(page, 'Run');
  await expect(page.getByRole('status')).toHaveText(new RegExp(`^${large.length} documentsIndex population.* ms$`));
  await expect(page.getByRole('row').nth(1)).toContainText(large[0].name);
  await expectAccessible(page);
});

test('validates edits, keeps concurrent changes and rich values, and deletes', async ({ page, openTab }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await mount(page);
  await cell(page, 'Alpha').click();
  await rewrite(page, '"Alpha"', '5');
  await expect(page.getByRole('alert')).toContainText('name');
  await expectAccessible(page);
  await (await openTab({ worker })).evaluate(() => db.cities.update(1, { name: 'Theirs' }));
  // A tab in the background draws one frame a second, which every click would wait for.
  await page.bringToFront();
  await rewrite(page, '5', '"Mine"');
  await expect(page.getByRole('alert')).toContainText('changed or deleted meanwhile');
  await press(page, 'Cancel');
  await cell(page, 'Theirs').click();
  await page.getByRole('button', { name: 'Delete', exact: true }).dblclick();
  expect(await page.evaluate(() => db.cities.count())).toBe(3);
  await press(page, 'Confirm deletion');
  await expect(page.getByRole('status')).toHaveText('2 documents');
  await press(page, 'Changes');
  await expect(page.getByRole('listitem')).toHaveText([/deleted 1 \[1\].*this tab/, /updated 1 \[1\].*another tab/]);

  await page.evaluate(() => {
    const rich = { date: new Date(5), big: 7n, map: new Map([[1, new Set([2])]]), bytes: new Uint16Array([300]) };
    return db.things.insert({
      at: { row: 'a' },
      seat: 1,
      gone: 1,
      'a.b': { word: 'old', ...rich, file: new File(['hi'], 'f') },
    });
  });
  await press(page, 'Documents');
  await page.getByLabel('Collection').selectOption('things');
  await cell(page, '{row: a}').click();
  await rewrite(page, /"gone": 1,(.*)"old"/s, '$1"new"');
  await expect(page.getByRole('dialog')).toBeHidden();
  const stored = await page.evaluate(async () => {
    const {
      'a.b': { word, date, big, map, bytes, file },
      ...rest
    } = await db.things.get(['a', 1]);
    return [rest, word, date, big, map.get(1).has(2), bytes, file.name, await file.text()];
  });
  expect(stored).toEqual([
    { at: { row: 'a' }, seat: 1 },
    'new',
    new Date(5),
    7n,
    true,
    new Uint16Array([300]),
    'f',
    'hi',
  ]);
});

test('shows versions, indexes, set-aside documents and storage on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await loadApp(page, { worker, release: 'v2' });
  await mount(page);
  await expect(page.getByRole('row', { name: 'Alpha' })).toHaveCSS('height', '44px');
  await cell(page, MARKUP).click();
  await expect(page.getByRole('heading', { name: 'cities / 2' })).toBeVisible();
  await press(page, 'Cancel');
  await press(page, 'Health');
  await expect(page.getByRole('row', { name: 'Version 1' })).toHaveText('Version 13');
  await page.evaluate(() => db.cities.migrateAll());
  await expect(page.getByRole('row', { name: 'Version 2' })).toHaveText('Version 22');
  await expect(page.getByRole('row', { name: 'population' })).toContainText('ready');
  await expect(page.getByText(/This site uses \d/)).toBeVisible();
  await press(page, 'Check all documents');
  await page.getByText(/0 \(version 1\).*Negative population/).click();
  await expect(page.getByText('"name": "Nowhere"')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Close');
  await expect(page.locator('varve-inspector')).toHaveCount(0);
});

test('exports and imports backups and files, inside a container', async ({ page }) => {
  const before = await page.evaluate(() => {
    window.inspector = mountInspector(db, { container: document.body.appendChild(document.createElement('main')) });
    return db.cities.all().toArray();
  });
  await expect(page.locator('main').getByRole('grid')).toBeVisible();
  await press(page, 'Transfer');
  for (const kind of ['backup', 'file']) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, `Export ${kind}`)]);
    await page.evaluate(() => db.cities.clear());
    await page.getByLabel(`${kind} to import`).setInputFiles(await download.path());
    await press(page, `Import ${kind}`);
    await expect(page.getByRole('status')).toHaveText('Imported 3 documents.');
    expect(await page.evaluate(() => db.cities.all().toArray())).toEqual(before);
  }
  await press(page, 'Import file');
  await expect(page.getByRole('alert')).toContainText('cities');
  await expectAccessible(page);
  await page.evaluate(() => inspector.close());
  await expect(page.locator('main')).toBeEmpty();
  expect(await page.evaluate(() => failureOf((async () => mountInspector(db, { container: '#a' }))()))).toMatchObject({
    code: 'invalid-argument',
  });
});

test('names a field that would be dropped, undoes a deletion, and follows a database that is reopened', async ({
  page,
}) => {
  await mount(page);
  await cell(page, 'Alpha').click();
  await rewrite(page, '"name"', '"mayor": "Ann", "name"');
  await expect(page.getByRole('alert')).toHaveText('The schema has no field "mayor", so nothing was stored.');
  await press(page, 'Delete');
  await press(page, 'Confirm deletion');
  await expect(page.getByRole('status')).toHaveText('2 documents');
  await press(page, 'Undo');
  await expect(cell(page, 'Alpha')).toBeVisible();

  await page.evaluate(() => db.close().then(() => db.open()));
  await page.evaluate(() => db.cities.update(1, { name: 'Reopened' }));
  await expect(cell(page, 'Reopened')).toBeVisible();
  await press(page, 'Run');
  await expect(page.getByRole('status')).toContainText(/ (0 pages|1 page) read/);
  await press(page, 'Changes');
  await expect(page.getByRole('listitem').first()).toContainText('updated 1 [1]');
});

test('asks before it erases, and an import goes on in another view', async ({ page }) => {
  await mount(page);
  await press(page, 'Transfer');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export backup')]);
  const rows = Array.from({ length: 30_000 }, (_, at) => `${at + 10},Town,XX,1,extra`);
  const buffer = Buffer.from(['id,name,country,population,remark', ...rows].join('\n'));
  await page.getByLabel('File to import').setInputFiles({ name: 'towns.csv', mimeType: 'text/csv', buffer });
  await page.getByLabel('Options').fill('{ "unknownColumns": "ignore" }');
  await page.getByRole('button', { name: 'Import file' }).evaluate((start) => {
    start.click();
    [...start.getRootNode().querySelectorAll('button')].find((each) => each.textContent === 'Health').click();
  });
  await expect(page.getByText('Imported 30,000 documents. Left out: remark.')).toBeVisible();

  await press(page, 'Transfer');
  await page.getByLabel('Backup to import').setInputFiles(await download.path());
  await page.getByLabel('Backup mode').selectOption('replace');
  for (const [answer, outcome, count] of [
    ['dismiss', 'Nothing was changed.', 30_003],
    ['accept', 'Imported 3 documents.', 3],
  ]) {
    page.once('dialog', (dialog) => dialog[answer]());
    await press(page, 'Import backup');
    await expect(page.getByRole('status')).toHaveText(outcome);
    expect(await page.evaluate(() => db.cities.count())).toBe(count);
  }
});

test('warns of a file with no ids, and asks before Close stops a transfer', async ({ page }) => {
  await mount(page);
  await press(page, 'Transfer');
  const buffer = Buffer.from('name,country,population\nUlm,DE,1');
  await page.getByLabel('File to import').setInputFiles({ name: 'towns.csv', mimeType: 'text/csv', buffer });
  const questions = [];
  const answerNext = (answer) =>
    page.once('dialog', (dialog) => {
      questions.push(dialog.message());
      return dialog[answer]();
    });
  for (const [answer, outcome, count] of [
    ['dismiss', 'Nothing was changed.', 3],
    ['accept', 'Imported 1 document.', 4],
  ]) {
    answerNext(answer);
    await press(page, 'Import file');
    await expect(page.getByRole('status')).toHaveText(outcome);
    expect(questions.pop()).toContain('duplicates');
    expect(await page.evaluate(() => db.cities.count())).toBe(count);
  }

  answerNext('dismiss');
  await page.getByRole('button', { name: 'Export backup' }).evaluate((start) => {
    start.click();
    [...start.getRootNode().querySelectorAll('button')].find((each) => each.textContent === 'Close').click();
  });
  await expect(page.getByRole('status')).toContainText('Exported backup.varve');
  expect(questions.pop()).toContain('stops its transfer');
});

test('takes the password of an encrypted backup', async ({ page }) => {
  const bytes = await page.evaluate(async () => {
    const backup = await new Response(transfer.exportDatabase(db, { password: 'sesame' })).arrayBuffer();
    await db.cities.clear();
    return [...new Uint8Array(backup)];
  });
  await mount(page);
  await press(page, 'Transfer');
  const file = { name: 'locked.varve', mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) };
  await page.getByLabel('Backup to import').setInputFiles(file);
  await press(page, 'Import backup');
  await expect(page.getByRole('alert')).toContainText('password');
  await page.getByLabel('Password').fill('sesame');
  await press(page, 'Import backup');
  await expect(page.getByRole('status')).toHaveText('Imported 3 documents.');
});
