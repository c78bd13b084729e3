import { forgetRevisions } from '../journal/commands';
import { editJournal, type Member, readJournal } from '../run/round-state';
import type { CouchRound } from './arrival';
import { hasDocumentsUnder } from './reads';
import { prefixOf } from './wire';

/** The name that this device syncs a collection under, then the others that the server has its documents under. */
export function namesOf({ host }: CouchRound, { declared }: Member): Promise<string[]> {
  return readJournal(host, declared, ({ totals: { name = declared.name, mirrors = [] } }) => [name, ...mirrors]);
}

/**
 * Chooses a collection's name on the server, once. It is the earliest that the server has documents under, or else the
 * earliest of all, since that is the one which older releases of the app know.
 */
export async function chooseName({ host, server }: CouchRound, { declared, names }: Member): Promise<void> {
  if (await readJournal(host, declared, ({ totals }) => totals.name)) return;
  let name = names[0];
  for (const candidate of names.length > 1 ? [...names].reverse() : [])
    if (await hasDocumentsUnder(server, prefixOf(candidate))) name = candidate;
  await editJournal(host, declared, async (journal) => {
    if (journal.totals.name) return;
    // It has synced under whichever name it had at the time, so its revisions may be any name's.
    if (names.length > 1 && journal.totals.server !== undefined) await forgetRevisions(journal);
    journal.setTotals({ name });
  });
}

/** Notes the names among these ids that are new to this device, and says if there were any. Its feed then starts again. */
export async function learnMirrors(run: CouchRound, member: Member, ids: readonly string[]): Promise<boolean> {
  const known = await namesOf(run, member);
  const found = member.names.filter((name) => !known.includes(name) && ids.some((id) => id.startsWith(prefixOf(name))));
  if (found.length === 0) return false;
  await editJournal(run.host, member.declared, (journal) =>
    journal.setTotals({ mirrors: [...known.slice(1), ...found], since: undefined }),
  );
  return true;
}
