import { copyFile, cp, mkdir, readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import ts from 'typescript';
import { blocksOf, commandsIn, writeBlocks } from './fixtures/manual-page.ts';
import { createReadmeApp, installCommands, OLDEST_RXJS, writeReadmeApp } from './fixtures/readme-app.ts';
import { run } from './fixtures/run-command.ts';
import { shell } from './fixtures/shell.ts';
import { CHECKOUT, commitSourceCopy, copySource } from './fixtures/source-copy.ts';
import { withStaticServer } from './fixtures/static-server.ts';
import { withTempFolder } from './fixtures/temp-folder.ts';
import { createTestedApp, RUNNERS } from './fixtures/tested-app.ts';
import { withVite } from './fixtures/vite-process.ts';

/** An install depends on the network and on npm's cache. */
const INSTALL_MS = 360_000;
const E2E = join(CHECKOUT, 'e2e');
const GUIDE = 'docs/toolchains.md';

const test = base.extend({
  packed: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    ({}, use) =>
      withTempFolder(async (folder) => {
        const [source, app] = [join(folder, 'source'), join(folder, 'app')];
        // Packing rebuilds `dist`, which in the checkout other tests are reading.
        await copySource(source);
        await symlink(join(CHECKOUT, 'node_modules'), join(source, 'node_modules'), 'junction');
        await createReadmeApp(app, installCommands('tarball', source), [`rxjs@${OLDEST_RXJS}`]);
        const tarball = join(
          app,
          (await readdir(app)).find((name) => name.endsWith('.tgz')),
        );
        await use({ tarball, app });
      }),
    { scope: 'worker', timeout: INSTALL_MS },
  ],
});

/** Gives `use` another copy of the README's example, which has the packages of `app` and none of Vite's caches. */
function withAppLike(app, use) {
  return withTempFolder(async (folder) => {
    await writeReadmeApp(folder);
    await mkdir(join(folder, 'node_modules'));
    for (const name of await readdir(join(app, 'node_modules')))
      if (!name.startsWith('.vite')) await symlink(join(app, 'node_modules', name), join(folder, 'node_modules', name));
    await use(folder);
  });
}

async function writeEntries(app) {
  const { exports } = JSON.parse(await readFile(join(app, 'node_modules/varve/package.json'), 'utf8'));
  // The example does not use every entry, and the declarations of all of them should be checked.
  const entries = Object.keys(exports).filter((path) => exports[path].types);
  await writeFile(join(app, 'entries.ts'), entries.map((path) => `import 'varve${path.slice(1)}';\n`).join(''));
}

async function expectExampleWorks(app, page) {
  await writeEntries(app);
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

test('every entry has its types with `moduleResolution: "node"`', async ({ packed }) => {
  await writeEntries(packed.app);
  const node = '--moduleResolution node --ignoreDeprecations 6.0';
  // The first flag reports an entry that is not found. The example's own test has checked the declarations.
  expect(await shell(packed.app, `npx tsc --noUncheckedSideEffectImports --skipLibCheck ${node}`)).toBe('');
});

test('an app on the oldest RxJS shares its copy', async ({ packed }) => {
  const copies = JSON.parse(await shell(packed.app, `npm query '#rxjs'`));
  expect(copies.map(({ version }) => version)).toEqual([OLDEST_RXJS]);
});

for (const [app, packages, copies] of [
  ['has no RxJS of its own', '', [expect.stringMatching(/^rxjs@7/)]],
  ['has the oldest RxJS', `rxjs@${OLDEST_RXJS}`, [`rxjs@${OLDEST_RXJS}`]],
]) {
  test(`with pnpm, an app that ${app} gets one copy and works`, async ({ packed }) => {
    await withTempFolder(async (folder) => {
      await writeFile(join(folder, 'package.json'), '{}');
      await shell(folder, `npx --yes pnpm@10.34.9 add --prefer-offline ${packed.tarball} valibot ${packages}`);
      const installed = await readdir(join(folder, 'node_modules/.pnpm'));
      expect(installed.filter((name) => name.startsWith('rxjs@'))).toEqual(copies);
      await copyFile(join(E2E, 'fixtures/test-in-node.mjs'), join(folder, 'test.mjs'));
      expect(await run(folder, process.execPath, 'test.mjs')).toBe('1\n');
    });
  });
}

test("with the guide's settings, a first `vite dev` loads the page once", async ({ packed, page }) => {
  await withAppLike(packed.app, async (app) => {
    await writeBlocks(app, blocksOf(GUIDE, 'Vite'));
    let loads = 0;
    page.on('request', (request) => {
      if (request.isNavigationRequest()) loads++;
    });
    await withVite(app, 'dev', async (url) => {
      await page.goto(url);
      await expect(page.locator('body')).toHaveText('Berlin: 3426355');
    });
    expect(loads).toBe(1);
  });
});

function guidePolicy() {
  const { code } = blocksOf(GUIDE, 'A strict').find(({ language }) => language === 'http');
  return code.replace('Content-Security-Policy:', '').trim();
}

test("under the guide's Content-Security-Policy, the example runs once its worker has a trusted URL", async ({
  packed,
  page,
}) => {
  await withAppLike(packed.app, async (app) => {
    await writeBlocks(app, blocksOf(GUIDE, 'A strict'));
    const buildAndOpen = async (check) => {
      await shell(app, 'npx vite build');
      await withStaticServer(join(app, 'dist'), { 'Content-Security-Policy': guidePolicy() }, check);
    };
    await buildAndOpen(async (url) => {
      const [error] = await Promise.all([page.waitForEvent('pageerror'), page.goto(url)]);
      expect(error.message).toContain('TrustedScriptURL');
    });

    const example = (await readFile(join(app, 'db.ts'), 'utf8')).replace(/worker: \(\) => .*/, 'worker: startWorker,');
    await writeFile(join(app, 'db.ts'), `import { startWorker } from './start-worker.js';\n${example}`);
    await buildAndOpen(async (url) => {
      await page.goto(url);
      await expect(page.locator('body')).toHaveText('Berlin: 3426355');
    });
  });
});

test("the guide's plain page works with no bundler", async ({ packed, page }) => {
  await withAppLike(packed.app, async (site) => {
    const blocks = blocksOf(GUIDE, 'No bundler');
    await writeBlocks(site, blocks);
    for (const line of commandsIn(blocks)) await shell(site, line);
    await withStaticServer(site, {}, async (url) => {
      for (const visits of [1, 2]) {
        await page.goto(url);
        await expect(page.locator('output')).toHaveText(`Visits: ${visits}`);
      }
    });
  });
});

test('the ready-made modules share their code, and need WebAssembly only for speed', async ({ packed, page }) => {
  await withTempFolder(async (site) => {
    const dist = join(packed.app, 'node_modules/varve/dist');
    await cp(join(dist, 'browser'), join(site, 'varve'), { recursive: true });
    await cp(join(E2E, 'fixtures/plain-site'), site, { recursive: true });
    const entries = (await readdir(join(site, 'varve'))).filter((name) => name.endsWith('.js'));
    for (const [policy, kernels] of [
      [guidePolicy(), 'simd'],
      [guidePolicy().replace(" 'wasm-unsafe-eval'", ''), 'javascript'],
    ]) {
      await withStaticServer(site, { 'Content-Security-Policy': policy }, async (url) => {
        await page.goto(url);
        const report = await page.evaluate(async (names) => (await import('/page.js')).tryModules(names), entries);
        expect(report).toEqual({
          empty: [],
          found: ['a'],
          nearest: ['b'],
          kernels,
          isObservable: true,
          isVarveError: true,
        });
      });
    }
  });
});

test('the ready-made modules come with the licence of every dependency', async ({ packed }) => {
  const varve = join(packed.app, 'node_modules/varve');
  const { dependencies } = JSON.parse(await readFile(join(varve, 'package.json'), 'utf8'));
  const licences = await readFile(join(varve, 'dist/browser/LICENSES.txt'), 'utf8');
  for (const name of ['varve', 'valibot', ...Object.keys(dependencies)]) expect(licences).toContain(`===== ${name} `);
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
    'varve/observe': ['whileOpen'],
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
    await createReadmeApp(app, installCommands('git', repository));
    await expectExampleWorks(app, page);
  });
});
