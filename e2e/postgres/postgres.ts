import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installFromApt, succeeds } from '../browsers/apt.ts';
import { findOnPath } from '../browsers/executables.ts';
import { freePort } from '../fixtures/free-port.ts';

const DEBIAN = '/usr/lib/postgresql';
const CONDA = join(tmpdir(), 'varve-postgresql');
const START_LIMIT_MS = 60_000;
/** PostgreSQL refuses to run as root, so root runs it as nobody. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

function findPrograms(): string | undefined {
  const onPath = findOnPath('initdb');
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
  const folders = [...(onPath ? [dirname(realpathSync(onPath))] : []), ...versions, join(CONDA, 'bin')];
  return folders.find((folder) => existsSync(join(folder, 'initdb')));
}

function installPrograms(): string {
  const conda = [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    CONDA,
    '--override-channels',
    '-c',
    'conda-forge',
    'postgresql',
  ];
  const found = (installFromApt('postgresql') || succeeds('micromamba', ...conda)) && findPrograms();
  if (found) return found;
  throw new Error('PostgreSQL could not be installed. Put initdb on PATH, or set DATABASE_URL.');
}

/** The PostgreSQL at `DATABASE_URL`, or else a real one on loopback whose data goes when it is closed. */
export async function postgresForTests(): Promise<{ readonly url: string; close(): Promise<void> }> {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, close: async () => undefined };
  const programs = findPrograms() ?? installPrograms();
  const [folder, password, port] = [mkdtempSync(join(tmpdir(), 'varve-postgres-')), randomUUID(), await freePort()];
  const [data, passwordFile, options] = [join(folder, 'data'), join(folder, 'password'), { ...USER, cwd: folder }];
  writeFileSync(passwordFile, password);
  if (USER) for (const path of [folder, passwordFile]) chownSync(path, USER.uid, USER.gid);
  const setUp = [
    '-D',
    data,
    '-U',
    'varve',
    '-A',
    'scram-sha-256',
    '--pwfile',
    passwordFile,
    '-E',
    'UTF8',
    '--locale',
    'C',
    '--no-sync',
  ];
  const made = spawnSync(join(programs, 'initdb'), setUp, { ...options, encoding: 'utf8' });
  if (made.status !== 0) throw new Error(`initdb failed: ${made.stderr ?? made.error}`);
  const server = spawn(join(programs, 'postgres'), ['-D', data, '-h', '127.0.0.1', '-p', `${port}`, '-k', folder], {
    ...options,
    stdio: 'ignore',
  });
  const ended = once(server, 'exit');
  const close = async (): Promise<void> => {
    server.kill('SIGINT');
    await ended;
    rmSync(folder, { recursive: true, force: true });
  };
  for (const end = Date.now() + START_LIMIT_MS; Date.now() < end && server.exitCode === null; await sleep(100))
    if (spawnSync(join(programs, 'pg_isready'), ['-h', '127.0.0.1', '-p', `${port}`]).status === 0)
      return { url: `postgres://varve:${password}@127.0.0.1:${port}/postgres`, close };
  await close();
  throw new Error('PostgreSQL did not start.');
}
