import { VarveError } from '@varve/document';
import { randomId } from '@varve/storage';
import { statusOf, syncFailed } from '../failures';
import { editJournal, readJournal } from '../run/round-state';
import type { CouchRound } from './arrival';
import { chooseName } from './names';
import { fetchInfo } from './reads';
import { type Server, unlessMissing } from './server';

const MARK = '_local/varve';

/** Names the server's database, so that one made anew at the same address is not taken for it. */
async function identify(server: Server): Promise<string> {
  type Mark = { readonly _id?: unknown; readonly database?: unknown; readonly id?: unknown };
  const read = async (): Promise<unknown> =>
    (await server.json<Mark>(MARK, {}, ({ _id }) => _id === MARK).catch(unlessMissing))?.database;
  const known = await read();
  if (typeof known === 'string') return known;
  if (!(await fetchInfo(server).catch(unlessMissing)))
    throw syncFailed(`There is no database at ${server.address}. Create it on the server.`, 404);
  // Another device may be first, and a reader may not be allowed.
  await server
    .json<Mark>(MARK, { method: 'PUT', body: { database: randomId() } }, ({ id }) => id === MARK)
    .catch((error) => ([401, 403, 405, 409].includes(statusOf(error) as number) ? undefined : Promise.reject(error)));
  return String((await read()) ?? server.address);
}

/** Checks that the server is the one that the checkpoints are about. */
export async function greet(run: CouchRound): Promise<void> {
  const { host, server } = run;
  const database = await identify(server);
  for (const member of run.members) {
    const { declared } = member;
    const known = await readJournal(host, declared, ({ totals }) => totals.server);
    if (known !== undefined && known !== database && known !== server.address) {
      const message = `"${declared.name}" was synced with another database than the one now at ${server.address}. To send all its documents there, call resetSync.`;
      throw new VarveError('sync-failed', message, { collection: declared.name, isOtherDatabase: true });
    }
    await chooseName(run, member);
    if (known !== database) await editJournal(host, declared, (journal) => journal.setTotals({ server: database }));
  }
}
