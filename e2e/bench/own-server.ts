import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { documentsOf, nodeListener, type PostgresStore, postgresStore, syncHandler } from 'varve/server';
import { startPouchServer } from '../couch/server';
import { postgresForTests } from '../postgres/postgres';
import { type Contest, sideBySide, type Timings } from './contest';
import { digest } from './page/digest';
import { schema } from './page/sync/schema';
import { untilQuiet } from './quiet';
import { crowd, quietPulls } from './server-load';
import { readCities } from './sync';
import { withPage } from './with-page';

const BATCH = 5000;

async function fill(store: PostgresStore, space: string, cities: ReturnType<typeof readCities>): Promise<void> {
  const documents = documentsOf({ schema, store, space, collection: 'cities' });
  for (let at = 0; at < cities.length; at += BATCH) await documents.putMany(cities.slice(at, at + BATCH));
}

/** `varve/server` on a real PostgreSQL, on loopback. */
export const ownServer: Contest = {
  name: 'own-server',
  async run({ runs, documents }, site, folder) {
    const postgres = await postgresForTests();
    const pool = new pg.Pool({ connectionString: postgres.url }).on('error', () => undefined);
    const store = postgresStore(pool);
    const authenticate = (request: Request): string | null => new URL(request.url).searchParams.get('space');
    const server = await startPouchServer(0, '', nodeListener(syncHandler({ schema, store, authenticate })));
    const urlOf = (space: string = randomUUID()): string => `${server.url}_sync?space=${space}`;
    const inNewBrowser: typeof withPage = async (profile, url, use) => {
      const result = await withPage(profile, url, (page) => untilQuiet().then(() => use(page)));
      await rm(profile, { recursive: true, maxRetries: 3 });
      return result;
    };
    const [profile, page, space, cities] = [
      join(folder, 'own-server'),
      `${site}own-server/`,
      randomUUID(),
      readCities(documents),
    ];
    const expected = await digest(cities);

    const firstPull = async (side: string): Promise<Timings> => {
      const url = side === 'varve' ? urlOf(space) : undefined;
      const filled = await inNewBrowser(profile, page, (tab) => tab.evaluate((url) => fillDevice(url), url));
      if (filled.digest !== expected) throw new Error(`${side} does not hold what the server has.`);
      return { 'first pull': filled.milliseconds };
    };
    const edits = async (side: string): Promise<Timings> => {
      const call =
        side === 'varve' ? ([urlOf(), false] as const) : ([`${server.url}edits-${randomUUID()}`, true] as const);
      if (call[1]) await fetch(call[0], { method: 'PUT' });
      return {
        'one edit': await inNewBrowser(profile, page, (tab) =>
          tab.evaluate(([url, isCouch]) => timeEdits(url, isCouch), call),
        ),
      };
    };

    try {
      await fill(store, space, cities);
      const tables = [
        await sideBySide(`${cities.length} cities on PostgreSQL`, 'a local bulk write', runs, firstPull),
        await sideBySide('To a second device', 'CouchDB sync', runs, edits),
        await crowd(urlOf(), cities),
        await quietPulls(runs, cities, (space, some) => fill(store, space, some), urlOf),
      ];
      return tables.join('\n\n');
    } finally {
      await server.close();
      await pool.end().finally(postgres.close);
    }
  },
};
