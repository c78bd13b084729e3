import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { disableDefaultColors } from 'tinyrainbow';
import { defineConfig } from 'vitest/config';
import { chosenBrowser } from './e2e/browsers/find.ts';
import { launchOptions } from './e2e/browsers/launch-options.ts';
import { svelteComponents } from './packages/testkit/src/svelte-components.ts';
import { workerBundle } from './packages/testkit/src/worker-bundle.ts';
import tsconfig from './tsconfig.json' with { type: 'json' };

// Tests are outside the type-checked program, so `resolve.tsconfigPaths` would not apply to them.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)).replace('*', '$1'),
}));

const inNode = {
  find: '@varve/testkit/environment',
  replacement: fileURLToPath(new URL('packages/testkit/src/environment/node.ts', import.meta.url)),
};

const browser = chosenBrowser();
/** Projects inherit none of these. */
const shared = {
  // Many tests wait for timers, so even two cores have room for two files at once.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  provide: {
    isEncrypted: process.env.VARVE_ENCRYPTED === '1',
    mixedSeeds: { first: Number(process.env.VARVE_SEED ?? 1), count: Number(process.env.VARVE_SEEDS ?? 2) },
  },
  testTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 10 } },
};

// Vitest colours its output even in a pipe, and has decided so before it reads this file.
if (!process.stdout.isTTY) {
  disableDefaultColors();
  process.env.NO_COLOR = '1';
}

export default defineConfig({
  test: {
    reporters: process.stdout.isTTY ? 'default' : 'minimal',
    projects: [
      {
        resolve: { alias: [inNode, ...alias] },
        test: {
          name: 'node',
          // Loading the source anew for each file would take longer than most of them do.
          isolate: false,
          ...shared,
          include: ['packages/**/*.test.ts'],
          exclude: ['**/*.browser.test.ts', '**/node_modules'],
        },
      },
      {
        resolve: { alias },
        plugins: [workerBundle(), svelteComponents()],
        // Vue warns unless a bundler sets its flags.
        define: {
          __VUE_OPTIONS_API__: true,
          __VUE_PROD_DEVTOOLS__: false,
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
        },
        // A dependency that Vite discovers late reloads the page in the middle of a test.
        optimizeDeps: {
          include: [
            '@noble/hashes/legacy',
            '@orama/stemmers/spanish',
            'comlink',
            'crc-32',
            'd3-dsv',
            'dexie',
            'idb',
            'localforage',
            'mingo',
            'mobx',
            'papaparse',
            'react',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
            'rxjs',
            'svelte',
            'svelte/internal/client',
            'svelte/internal/init-operations',
            'valibot',
            'vue',
            'zod',
          ],
        },
        test: {
          name: 'browser',
          ...shared,
          globalSetup: 'e2e/couch/global-setup.ts',
          // The tests of logic can run on a real worker and IndexedDB too.
          include: process.env.VARVE_ALL_IN_BROWSER
            ? ['packages/**/*.browser.test.ts', 'packages/*/test/**/*.test.ts']
            : ['packages/**/*.browser.test.ts'],
          exclude: ['**/*.node.test.ts', '**/node_modules'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            instances: [{ browser }],
            provider: playwright({ launchOptions: launchOptions(browser) }),
          },
        },
      },
    ],
  },
});
