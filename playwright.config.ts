import { defineConfig, type Project } from '@playwright/test';
import { chosenBrowser } from './e2e/browsers/find.ts';
import { launchOptions } from './e2e/browsers/launch-options.ts';

/** The tag of a test that needs the DevTools protocol. */
const grepInvert = /@chromium/;
/** These are slow, so `npm test` leaves them to `npm run test:long`. */
const LONG_SPECS = [
  'browser-support.spec.ts',
  'crash.spec.ts',
  'demo.spec.ts',
  'large.spec.ts',
  'mongodb.spec.ts',
  'package.spec.ts',
  'sync.spec.ts',
  'tutorial.spec.ts',
];
/** It installs Next and webpack, so only `npm run test:toolchains` runs it. */
const TOOLCHAINS_SPEC = 'toolchains.spec.ts';

function chosenProject(): Project {
  // WebKit is driven over plain WebDriver, which gives one tab and no faults.
  if (process.env.VARVE_BROWSER === 'webkit') {
    return {
      name: 'webkit',
      testMatch: ['main-job.spec.ts', 'navigation.spec.ts', 'blobs.spec.ts'],
      grepInvert,
      use: { browserName: 'webkit' },
    };
  }
  const browserName = chosenBrowser();
  const project = { name: browserName, use: { browserName, launchOptions: launchOptions(browserName) } };
  if (process.env.VARVE_TOOLCHAINS) return { ...project, testMatch: TOOLCHAINS_SPEC };
  if (browserName === 'chromium') {
    return process.env.VARVE_LONG
      ? { ...project, testMatch: LONG_SPECS }
      : { ...project, testIgnore: [...LONG_SPECS, TOOLCHAINS_SPEC] };
  }
  // The package, its types and the demo need checking only once.
  return {
    ...project,
    grepInvert,
    testIgnore: [
      'api-examples.spec.ts',
      'types.spec.ts',
      'mongodb.spec.ts',
      'package.spec.ts',
      'release.spec.ts',
      'demo.spec.ts',
      'inspector.spec.ts',
      'browser-support.spec.ts',
      'tutorial.spec.ts',
      TOOLCHAINS_SPEC,
    ],
  };
}

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  snapshotPathTemplate: '{testDir}/{arg}{ext}',
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  // These limits only end a hang. No test asserts on time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  projects: [chosenProject()],
});
