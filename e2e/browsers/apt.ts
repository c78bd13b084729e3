import { spawnSync } from 'node:child_process';

export function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}

function aptGet(...args: string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  return process.getuid?.() === 0 ? succeeds('env', ...command) : succeeds('sudo', 'env', ...command);
}

export function installFromApt(...packages: string[]): boolean {
  if (spawnSync('apt-get', ['--version']).status !== 0) return false;
  // One unreachable source fails the update, though the others may hold the package.
  aptGet('update');
  return aptGet('install', '--yes', '--no-install-recommends', ...packages);
}
