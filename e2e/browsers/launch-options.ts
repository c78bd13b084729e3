import { firefox, type LaunchOptions } from 'playwright';
import { type BrowserName, browserPath } from './find.ts';

/** A stock Firefox reports to Mozilla and looks for updates at every start. */
const QUIET_FIREFOX = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.remote.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

export function launchOptions(name: BrowserName): LaunchOptions {
  const executablePath = browserPath(name);
  if (name === 'chromium') return { executablePath };
  // Only Playwright's patched Firefox speaks its own protocol. The channel drives any other over WebDriver BiDi.
  const channel = executablePath === firefox.executablePath() ? undefined : 'moz-firefox';
  return { executablePath, channel, firefoxUserPrefs: QUIET_FIREFOX };
}
