import { VarveError } from '@varve/document';
import { editJournal, type Member, type Round, readJournal } from '../run/round-state';
import type { Upstream } from '../run/upstream';
import { arrivalOf, blobsNamedIn, documentOfHeld } from './arrivals';
import { send } from './departures';
import { changesOf, PageSize } from './feed';
import type { Ask } from './page-line';

/** Stands in the journal for any remote. Its checkpoints are how a remote can tell that they are not its own. */
const SERVER = 'remote';
const MAX_PUSH_SIZE = 1024 * 1024;
const MIN_PUSH_SIZE = 4096;

/** A `Remote` on the page, for each round of one sync. */
export function remoteUpstream(ask: Ask): (round: Round) => Upstream {
  const pageSize = new PageSize();
  let pushSize = MAX_PUSH_SIZE;
  return (round) => {
    const { host } = round;
    const run = { ...round, ask };
    /** A collection keeps its first name on the server, so that old and new releases go on seeing each other. */
    const named = (member: Member): Member & { readonly name: string } => ({ ...member, name: member.names[0] });
    return {
      get pushSize() {
        return pushSize;
      },
      async greet() {
        for (const { declared } of round.members) {
          const known = await readJournal(host, declared, ({ totals }) => totals.server);
          if (known === SERVER) continue;
          if (known !== undefined) {
            const message = `"${declared.name}" was synced with CouchDB. To send all its documents to this remote, call resetSync.`;
            throw new VarveError('sync-failed', message, { collection: declared.name, isOtherDatabase: true });
          }
          await editJournal(host, declared, (journal) => journal.setTotals({ server: SERVER }));
        }
      },
      changes: ([member], since) => changesOf(run, named(member), since, pageSize),
      async send(member, departures) {
        const totals = await readJournal(host, member.declared, (journal) => journal.totals);
        try {
          const written = await send(run, named(member), totals, departures);
          pushSize = Math.min(MAX_PUSH_SIZE, 2 * pushSize);
          return written;
        } catch (error) {
          pushSize = Math.max(MIN_PUSH_SIZE, pushSize >> 2);
          throw error;
        }
      },
      async reread(member, key, held, state, mayFit) {
        const given = documentOfHeld(held);
        return mayFit(blobsNamedIn(given.document).length > 0)
          ? arrivalOf(run, named(member), key, given, state)
          : undefined;
      },
      needsPullAfterPush: async () => false,
      untilNews: (_, signal) => ask({ method: 'news' }, signal).then(() => true),
    };
  };
}
