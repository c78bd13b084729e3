import { chromium, firefox } from 'playwright';
import { findOnPath, isExecutable } from './executables.ts';

export const BROWSERS = {
  chromium: {
    type: chromium,
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    aptPackage: 'chromium',
  },
  firefox: { type: firefox, setting: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'], aptPackage: 'firefox-esr' },
} as const;

export type BrowserName = keyof typeof BROWSERS;

export function chosenBrowser(name: string = process.env.VARVE_BROWSER || 'chromium'): BrowserName {
  if (Object.hasOwn(BROWSERS, name)) return name as BrowserName;
  throw new Error(`VARVE_BROWSER must be ${Object.keys(BROWSERS).join(' or ')}, not "${name}".`);
}

/** The browser that its setting names, else one on PATH, else Playwright's own. */
export function browserPath(name: BrowserName): string | undefined {
  const { type, setting, commands } = BROWSERS[name];
  const configured = process.env[setting];
  if (configured) {
    // Falling back would test another browser than the one that was asked for.
    if (!isExecutable(configured)) throw new Error(`${setting} is "${configured}", which is not an executable file.`);
    return configured;
  }
  return findOnPath(...commands) ?? [type.executablePath()].find(isExecutable);
}

export function chromiumPath(): string | undefined {
  return browserPath('chromium');
}
