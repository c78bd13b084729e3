import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import type { RequestListener, Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';

const require = createRequire(import.meta.url);

/** The part of a PouchDB database that typed code uses. */
export interface Pouch {
  readonly name: string;
  info(): Promise<unknown>;
  bulkDocs(documents: readonly object[]): Promise<unknown>;
  destroy(): Promise<unknown>;
}

/** PouchDB in memory, which can also replicate with a server. */
export const MemoryPouch = require('pouchdb-core')
  .plugin(require('pouchdb-adapter-memory'))
  .plugin(require('pouchdb-adapter-http'))
  .plugin(require('pouchdb-replication'))
  .plugin(require('pouchdb-mapreduce'));

export interface CouchServer {
  /** It ends in a slash, and may hold credentials. */
  readonly url: string;
  close(): Promise<void>;
}

/**
 * express-pouchdb on loopback, with its data in a folder, or else in memory. Only pages on this machine may call it.
 * `beside` answers at `/_sync`, which is no database's name.
 */
export async function startPouchServer(port = 0, folder = '', beside?: RequestListener): Promise<CouchServer> {
  const app = require('express')();
  app.use(require('cors')({ origin: /^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?$/, credentials: true, maxAge: 600 }));
  if (beside) app.all('/_sync', beside);
  if (folder) mkdirSync(folder, { recursive: true });
  const Pouch = folder
    ? MemoryPouch.plugin(require('pouchdb-adapter-leveldb')).defaults({ adapter: 'leveldb', prefix: join(folder, '/') })
    : MemoryPouch.defaults({ adapter: 'memory' });
  app.use(require('express-pouchdb')(Pouch, { mode: 'minimumForPouchDB' }));
  const server: Server = app.listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: async () => {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The CouchDB at `COUCHDB_URL` if that is set, and otherwise a server of the tests' own. */
export async function serverForTests(): Promise<CouchServer> {
  const url = process.env.COUCHDB_URL;
  return url ? { url: url.replace(/\/*$/, '/'), close: async () => undefined } : startPouchServer();
}
