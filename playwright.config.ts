import { defineConfig } from '@playwright/test';
import { chosenBrowser } from './e2e/browsers/find.ts';
import { launchOptions } from './e2e/browsers/launch-options.ts';

const browserName = chosenBrowser();

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  // These limits only end a hang. No test asserts on time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  projects: [{ name: browserName, use: { browserName, launchOptions: launchOptions(browserName) } }],
});
