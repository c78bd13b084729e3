import { once } from 'node:events';
import { createServer } from 'node:http';
import { PGlite } from '@electric-sql/pglite';
import { testDatabase, uniqueName } from '@varve/testkit/database';
import { kit } from '@varve/testkit/kit';
import pg from 'pg';
import { documentsOf, nodeListener, postgresStore, syncHandler } from 'varve/server';
import { httpRemote, startSync } from 'varve/sync';
import { beforeAll, onTestFinished } from 'vitest';

export const { DATABASE_URL } = process.env;

let shared: pg.Pool | PGlite | undefined;

/** Real PostgreSQL under `npm run test:postgres`, and otherwise PGlite. Tests keep apart by their spaces. */
export function database() {
  shared ??= DATABASE_URL
    ? new pg.Pool({ connectionString: DATABASE_URL, allowExitOnIdle: true }).on('error', () => undefined)
    : new PGlite();
  return shared;
}

// On a busy machine, PGlite takes longer to start than any call is given.
beforeAll(async () => void (await database().query('select 1')), 120_000);

export const app = ({ v, collection, defineSchema, synced, renameField }, { release = 1 } = {}) => {
  const rest = {
    id: v.string(),
    n: v.optional(v.number()),
    slug: v.optional(v.string()),
    any: v.optional(v.unknown()),
  };
  const first = collection(v.object({ ...rest, text: v.string() }));
  const notes =
    release === 1
      ? first
      : first.version(2, v.object({ ...rest, body: v.string() }), [renameField('text', 'body')], { reversible: true });
  return defineSchema({
    notes: notes.index('slug', { unique: true }).use(synced({ merge: { n: 'counter' } })),
    seats: collection(v.object({ row: v.number(), on: v.date() }), { id: ['row', 'on'] }).use(synced()),
    local: collection(v.object({ id: v.number() })),
  });
};

export async function listen(handler) {
  const server = createServer(nodeListener(handler));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/sync`;
}

/** A handler on loopback, with a space of its own for each name that a caller gives. */
export async function newServer({ release = 1, client = database(), ...options } = {}) {
  const [schema, store, prefix, errors] = [app(kit, { release }), postgresStore(client), uniqueName(), []];
  const spaceOf = (user = 'ada') => `${prefix} ${user}`;
  const authenticate = (request) => request.headers.has('x-user') && spaceOf(request.headers.get('x-user'));
  const handler = syncHandler({ schema, store, authenticate, onError: (error) => errors.push(error), ...options });
  const url = await listen(handler);
  const remoteFor = (user = 'ada') => httpRemote(url, { headers: { 'x-user': user } });
  const device = ({ user, release: own = release, ...rest } = {}) => {
    const db = testDatabase(app, { argument: { release: own }, ...rest });
    const start = (settings?) => {
      const sync = startSync(db, { remote: remoteFor(user), ...settings });
      onTestFinished(() => sync.stop());
      return sync;
    };
    return { db, notes: db.notes, start, sync: (settings?) => start(settings).done };
  };
  const notes = documentsOf({ schema, store, space: spaceOf(), collection: 'notes' });
  return { url, handler, store, spaceOf, remoteFor, device, notes, errors };
}

export async function syncInTurn(...devices) {
  for (const device of devices) await device.sync();
}
