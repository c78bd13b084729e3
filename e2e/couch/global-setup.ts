import { fork } from 'node:child_process';
import { once } from 'node:events';
import { startExchange } from './exchange.ts';
import { type CouchServer, serverForTests } from './server.ts';

interface Project {
  provide(name: string, value: string): void;
}

/** Runs `npm run sync-server`'s script. With an empty folder, its data is in memory. */
export async function forkServer(folder = ''): Promise<CouchServer> {
  const child = fork(new URL('serve.ts', import.meta.url), {
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, PORT: '0', DATA: folder },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const ended = once(child, 'exit');
  const [url] = await Promise.race([once(child, 'message'), ended]);
  if (typeof url !== 'string') throw new Error('The sync server did not start.');
  return { url, close: async () => void (await (child.kill() && ended)) };
}

/** Gives Vitest's browser tests a server to sync with, and lines to it that can have faults. */
export default async function setUp(project: Project): Promise<() => unknown> {
  // express-pouchdb leaves a timer running when a long poll is cut early, which would keep Vitest from exiting.
  const server = await (process.env.COUCHDB_URL ? serverForTests() : forkServer());
  const exchange = await startExchange(server.url);
  project.provide('couchUrl', server.url);
  project.provide('exchangeUrl', exchange.url);
  return () => Promise.all([exchange.close(), server.close()]);
}
