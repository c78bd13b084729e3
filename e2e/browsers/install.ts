import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { BROWSERS, type BrowserName, browserPath, chosenBrowser } from './find.ts';

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}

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

function aptGet(...args: string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  return process.getuid?.() === 0 ? succeeds('env', ...command) : succeeds('sudo', 'env', ...command);
}

function installFromApt(name: BrowserName): boolean {
  if (spawnSync('apt-get', ['--version']).status !== 0) return false;
  // One unreachable source fails the update, though the others may hold the package.
  aptGet('update');
  return aptGet('install', '--yes', '--no-install-recommends', BROWSERS[name].aptPackage) && isUsable(name);
}

const name = chosenBrowser(process.argv[2]);
if (!isUsable(name)) {
  console.log(`No working ${name} was found. Installing one.`);
  if (!download(name) && !installFromApt(name)) {
    console.error(
      `Could not install ${name}. Install it yourself and set ${BROWSERS[name].setting} to its executable.`,
    );
    process.exitCode = 1;
  }
}
