import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOrInstall } from '../fixtures/conda.ts';

// Runs a command with `COUCHDB_URL` set to a real CouchDB, on loopback and with data that goes when the command ends.

const START_LIMIT_MS = 60_000;

function findCouchDb(): string {
  const found = findOrInstall('couchdb', 'couchdb=3');
  if (found) return found;
  throw new Error('CouchDB was not found, and micromamba could not install it. Put couchdb or micromamba on PATH.');
}

function settings(folder: string, password: string): string {
  return `
[couchdb]
single_node = true
database_dir = ${folder}
view_index_dir = ${folder}
uri_file = ${join(folder, 'uri')}
[admins]
admin = ${password}
[chttpd]
bind_address = 127.0.0.1
port = 0
enable_cors = true
[cors]
origins = *
headers = accept, authorization, content-type, x-token
[log]
level = critical
`;
}

/** The server chooses a free port, and writes its address to a file. */
async function addressOnceUp(folder: string, hasEnded: () => boolean): Promise<string> {
  for (const end = Date.now() + START_LIMIT_MS; Date.now() < end && !hasEnded(); await sleep(200)) {
    const file = join(folder, 'uri');
    const address = existsSync(file) && readFileSync(file, 'utf8').trim();
    if (address && (await fetch(`${address}_up`).catch(() => undefined))?.ok) return address;
  }
  throw new Error('CouchDB did not start.');
}

const executable = realpathSync(findCouchDb());
const [folder, password] = [mkdtempSync(join(tmpdir(), 'varve-couchdb-')), randomUUID()];
writeFileSync(join(folder, 'local.ini'), settings(folder, password));
// With no node name, Erlang opens no port of its own and leaves no daemon behind.
writeFileSync(
  join(folder, 'vm.args'),
  '+Bd -noinput +sbwt none +sbwtdcpu none +sbwtdio none -kernel error_logger silent\n',
);
const server = spawn(executable, {
  stdio: 'inherit',
  env: {
    ...process.env,
    COUCHDB_ARGS_FILE: join(folder, 'vm.args'),
    COUCHDB_INI_FILES: `${join(dirname(executable), '../etc/default.ini')} ${join(folder, 'local.ini')}`,
  },
});
const ended = once(server, 'exit');
try {
  const url = new URL(await addressOnceUp(folder, () => server.exitCode !== null));
  const [command, ...args] = process.argv.slice(2);
  const env = { ...process.env, COUCHDB_URL: Object.assign(url, { username: 'admin', password }).href };
  const [status] = await once(spawn(command, args, { stdio: 'inherit', env }), 'exit');
  process.exitCode = status ?? 1;
} finally {
  server.kill();
  await ended;
  rmSync(folder, { recursive: true, force: true });
}
