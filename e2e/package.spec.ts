import { copyFile, readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect } from '@playwright/test';
import ts from 'typescript';
import { createReadmeApp } from './fixtures/readme-app.ts';
import { run } from './fixtures/run-command.ts';
import { CHECKOUT, commitSourceCopy, copySource } from './fixtures/source-copy.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';
import { createTestedApp, RUNNERS } from './fixtures/tested-app.ts';
import { withVite } from './fixtures/vite-process.ts';

/** An install depends on the network and on npm's cache. */
const INSTALL_MS = 360_000;
const E2E = join(CHECKOUT, 'e2e');

const test = base.extend({
  packed: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    ({}, use) =>
      withTempFolder(async (folder) => {
        const [source, app] = [join(folder, 'source'), join(folder, 'app')];
        // Packing rebuilds `dist`, which in the checkout other tests are reading.
        await copySource(source);
        await symlink(join(CHECKOUT, 'node_modules'), join(source, 'node_modules'), 'junction');
        const [{ filename }] = JSON.parse(await run(source, 'npm', 'pack', '--json', '--foreground-scripts=false'));
        const tarball = join(source, filename);
        await createReadmeApp(app, tarball);
        await use({ tarball, app });
      }),
    { scope: 'worker', timeout: INSTALL_MS },
  ],
});

async function expectExampleWorks(app, page) {
  const { exports } = JSON.parse(await readFile(join(app, 'node_modules/varve/package.json'), 'utf8'));
  // The example does not use every entry, and the declarations of all of them should be checked.
  const entries = Object.keys(exports).filter((path) => exports[path].types);
  await writeFile(join(app, 'entries.ts'), entries.map((path) => `import 'varve${path.slice(1)}';\n`).join(''));
  expect(await run(app, 'npx', '--no', 'tsc')).toBe('');

  const showsBerlin = async (url) => {
    await page.goto(url);
    await expect(page.locator('body')).toHaveText('Berlin: 3426355');
    await page.goto('about:blank');
  };
  await test.step('vite dev', () => withVite(app, 'dev', showsBerlin));
  await test.step('vite build and preview', async () => {
    await run(app, 'npx', '--no', 'vite', 'build');
    await withVite(app, 'preview', showsBerlin);
  });
}

test("the README's example type-checks and runs from the tarball", async ({ packed, page }) => {
  await expectExampleWorks(packed.app, page);
});

test('publint and Are the Types Wrong find nothing in the tarball', async ({ packed }) => {
  expect(await run(E2E, 'npx', '--no', '--', 'publint', packed.tarball, '--strict')).toContain('All good');
  const options = ['--no-definitely-typed', '--format', 'ascii'];
  expect(await run(E2E, 'npx', '--no', '--', 'attw', packed.tarball, ...options)).toContain('varve/worker');
});

test('every entry imports in Node and opens nothing, and a call there rejects', async ({ packed }) => {
  await copyFile(join(E2E, 'fixtures/import-in-node.mjs'), join(packed.app, 'server.mjs'));
  // `run` resolves only once the process has exited by itself.
  const { exported, ...outcome } = JSON.parse(await run(packed.app, process.execPath, 'server.mjs'));
  expect(outcome).toEqual({ openedBeforeUse: [], isVarveError: true, code: 'worker-failed' });
  expect(exported).toMatchObject({
    varve: expect.arrayContaining(['connect', 'VarveError']),
    'varve/classes': expect.arrayContaining(['classConverter']),
    'varve/react': ['useDocument', 'useLive', 'useLivePages', 'useSuspenseLive'],
    'varve/optimistic': ['optimistic'],
    'varve/server': expect.arrayContaining(['postgresStore', 'syncHandler']),
    'varve/undo': ['undoHistory'],
    'varve/vue': ['useDocument', 'useLive', 'useLivePages'],
    'varve/inspector': ['mountInspector'],
    'varve/inline': ['connectInline'],
    'varve/testing': ['assertCompatible', 'checkRemote', 'createTestDatabase', 'migrateDocument', 'schemaLock'],
    'varve/text': expect.arrayContaining(['textIndex']),
    'varve/transfer': expect.arrayContaining(['exportDatabase']),
    'varve/sync': expect.arrayContaining(['startSync']),
    'varve/json-schema': ['toJsonSchema'],
    'varve/schema': expect.arrayContaining(['collection', 'defineSchema']),
    'varve/vector': ['pendingVectors', 'vectorIndex', 'vectorStatus'],
    'varve/worker': expect.arrayContaining(['serve']),
  });
  for (const [entry, names] of Object.entries(exported)) expect(names, entry).not.toEqual([]);
});

test('a test database works in plain Node, and does not keep it alive', async ({ packed }) => {
  await copyFile(join(E2E, 'fixtures/test-in-node.mjs'), join(packed.app, 'test.mjs'));
  expect(await run(packed.app, process.execPath, 'test.mjs')).toBe('1\n');
});

for (const [runner, { command }] of Object.entries(RUNNERS)) {
  test(`the manual's tests, and every feature, work in ${runner} with no set-up`, async ({ packed }) => {
    test.setTimeout(INSTALL_MS);
    await withTempFolder(async (app) => {
      await createTestedApp(app, packed.tarball, runner);
      const results = async (...options) => {
        const printed = await run(
          app,
          'npx',
          '--no',
          '--',
          ...command,
          ...options,
          runner === 'Vitest' ? '--reporter=json' : '--json',
        );
        const { numPassedTests, numFailedTests } = JSON.parse(printed);
        return [numPassedTests, numFailedTests];
      };
      expect(await results('jsdom')).toEqual([16, 0]);
      expect(await results('node', 'features', 'upgrade')).toEqual([15, 0]);
    });
  });
}

test('the declarations hold no `any`', async ({ packed }) => {
  const dist = join(packed.app, 'node_modules/varve/dist');
  const names = (await readdir(dist)).filter((name) => name.endsWith('.d.ts'));
  expect(names).toContain('index.d.ts');
  const found = [];
  for (const name of names) {
    const file = ts.createSourceFile(name, await readFile(join(dist, name), 'utf8'), ts.ScriptTarget.Latest, true);
    const visit = (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(`${name}: ${node.parent.getText()}`);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  expect(found).toEqual([]);
});

test("the README's example type-checks and runs from a git install", async ({ page }) => {
  test.setTimeout(INSTALL_MS);
  await withTempFolder(async (folder) => {
    const [repository, app] = [join(folder, 'varve'), join(folder, 'app')];
    await commitSourceCopy(repository);
    await createReadmeApp(app, `git+${pathToFileURL(repository)}`);
    await expectExampleWorks(app, page);
  });
});
