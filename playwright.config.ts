import { defineConfig, type Project } from '@playwright/test';
import { chosenBrowser } from './e2e/browsers/find.ts';
import { launchOptions } from './e2e/browsers/launch-options.ts';

/** The tag of a test that needs the DevTools protocol. */
const grepInvert = /@chromium/;
/** Each takes a minute or more, so `npm test` leaves them to `npm run test:long`. */
const LONG_SPECS = [
  'crash.spec.ts',
  'demo.spec.ts',
  'large.spec.ts',
  'mongodb.spec.ts',
  'package.spec.ts',
  'sync.spec.ts',
];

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
  if (browserName === 'chromium')
    return { ...project, [process.env.VARVE_LONG ? 'testMatch' : 'testIgnore']: LONG_SPECS };
  // The package and the demo need checking only once.
  return {
    ...project,
    grepInvert,
    testIgnore: ['mongodb.spec.ts', 'package.spec.ts', 'release.spec.ts', 'demo.spec.ts', 'inspector.spec.ts'],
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
