import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { installFromApt, succeeds } from './apt.ts';
import { findOnPath } from './executables.ts';
import { BROWSERS, type BrowserName, browserPath, chosenBrowser } from './find.ts';

/** A browser can be there and still not start, for want of system libraries or as a stub that asks for a snap. */
function isUsable(name: BrowserName): boolean {
  const path = browserPath(name);
  return path !== undefined && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

function playwright(...args: string[]): boolean {
  return succeeds(process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), ...args);
}

function download(name: BrowserName): boolean {
  if (!playwright('install', '--no-shell', name)) return false;
  return isUsable(name) || (playwright('install-deps', name) && isUsable(name));
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function ensureBrowser(name: BrowserName): void {
  if (isUsable(name)) return;
  console.log(`No working ${name} was found. Installing one.`);
  if (download(name) || (installFromApt(BROWSERS[name].aptPackage) && isUsable(name))) return;
  fail(`Could not install ${name}. Install it yourself and set ${BROWSERS[name].setting} to its executable.`);
}

/** WebKitGTK has no headless mode, so it needs a virtual display too. */
function ensureWebKit(): void {
  const commands = ['WebKitWebDriver', 'xvfb-run', 'xauth'];
  if (commands.every((command) => findOnPath(command))) return;
  console.log('No WebKit driver with a virtual display was found. Installing them.');
  if (installFromApt('webkit2gtk-driver', 'xvfb', 'xauth')) return;
  fail(`Could not install WebKit. Install it yourself, with ${commands.join(', ')} on PATH.`);
}

const wanted = process.argv[2] ?? process.env.VARVE_BROWSER;
if (wanted === 'webkit') ensureWebKit();
else ensureBrowser(chosenBrowser(process.argv[2]));
