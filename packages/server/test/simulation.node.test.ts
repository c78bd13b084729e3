import { fork } from 'node:child_process';
import { once } from 'node:events';
import { testDatabase, uniqueName } from '@varve/testkit/database';
import { sleep } from '@varve/testkit/expectations';
import { kit } from '@varve/testkit/kit';
import { Random, seeds } from '@varve/testkit/random';
import { postgresStore, syncHandler } from 'varve/server';
import { httpRemote, startSync } from 'varve/sync';
import { inject, onTestFinished, test } from 'vitest';
import { simulate } from '../../sync/test/simulation';
import { trips } from '../../sync/test/trips';
import { DATABASE_URL, database, listen } from './servers';

/** On real PostgreSQL it is a process that can be killed. PGlite lets only one process in. */
async function startServer() {
  if (!DATABASE_URL) {
    const authenticate = ({ headers }) => headers.get('x-space');
    return {
      url: await listen(syncHandler({ schema: trips(kit, 2), store: postgresStore(database()), authenticate })),
    };
  }
  const child = fork(new URL('server-process.ts', import.meta.url), { execArgv: ['--import', 'tsx'] });
  const kill = () => void child.kill('SIGKILL');
  onTestFinished(kill);
  return { url: `http://127.0.0.1:${(await once(child, 'message'))[0]}/`, kill };
}

test.for(seeds(Math.max(4, inject('mixedSeeds').count)))(
  'three devices converge through two servers, seed %i',
  async (seed) => {
    const random = new Random(seed);
    const servers = await Promise.all([startServer(), startServer()]);
    let killsLeft = 1;
    const restarts = [];

    /** Each call goes to either server. With faults, requests and answers are lost, and a server dies in the middle of a push. */
    const remoteFor = (space, hasFaults) => {
      const through = (method) => async (call) => {
        const [at, draw] = [random.below(2), hasFaults ? random.next() : 1];
        if (draw < 0.1) throw new TypeError('fetch failed');
        const answer = httpRemote(servers[at].url, { headers: { 'x-space': space } })[method](call);
        if (draw < 0.2 && method === 'push' && killsLeft-- > 0) {
          const killed = sleep(random.below(8)).then(servers[at].kill);
          restarts.push(killed.then(startServer).then((server) => servers.splice(at, 1, server)));
        }
        const answered = await answer;
        if (draw < (method === 'push' ? 0.5 : 0.2)) throw new TypeError('fetch failed');
        return method === 'getBlob' && draw < 0.4 ? new Blob(['sign in']) : answered;
      };
      return Object.fromEntries(['pull', 'push', 'putBlob', 'getBlob'].map((method) => [method, through(method)]));
    };

    await simulate(seed, async () => {
      const space = uniqueName();
      const device = ({ define, ...options }) => {
        const db = testDatabase(define, options);
        let hasFaults = false;
        const sync = async ({ url }) => {
          await Promise.all(restarts);
          await startSync(db, { remote: remoteFor(url, hasFaults) }).done;
        };
        const setFaults = (faults) => {
          hasFaults = !!faults?.lies;
        };
        return { db, sync, setFaults };
      };
      const replicateTo = async (other) => {
        for (const table of ['varve_feeds', 'varve_documents', 'varve_blobs'])
          await database().query(
            `insert into ${table} select (jsonb_populate_record(copied, jsonb_build_object('space', $2::text))).* from ${table} copied where space = $1`,
            [space, other.url],
          );
      };
      return { url: space, device, replicateTo, compact: () => killsLeft++ };
    });
    await Promise.all(restarts);
  },
);
