import { type Held, Part, type State } from '../journal/layout';
import { apply } from './apply';
import { entriesOf } from './entries';
import { pull } from './pull';
import { editJournal, type Member, readJournal, statesOf } from './round-state';
import { startOver } from './start-over';
import type { Arrival, Run } from './upstream';

/** Tries held documents again: all that `mayFit`, since the code or the documents around them may have changed. */
export async function retryHeld(run: Run, mayFit: (held: Held, needsServer: boolean) => boolean): Promise<void> {
  for (const member of run.members) {
    // Documents that trade unique values are valid only all together.
    const rivals: Arrival[] = [];
    for await (const entries of entriesOf<Held>(run, member, Part.held)) {
      const keys = entries.map(([key]) => key);
      const states = await statesOf(run, member, keys);
      const arrivals: Arrival[] = [];
      for (const [at, [key, held]] of entries.entries()) {
        const arrival = await run.upstream.reread(member, key, held, states[at], (needsServer) =>
          mayFit(held, needsServer),
        );
        if (arrival && !arrival.problem) (held.reason === 'duplicate-key' ? rivals : arrivals).push(arrival);
      }
      if (arrivals.length > 0) await apply(run, new Map([[member, arrivals]]));
    }
    if (rivals.length > 0) await apply(run, new Map([[member, rivals]]));
  }
}

/** Gives refused changes another try. */
export async function retryRejected({ host, members }: Run, mayPass: (message: string) => boolean): Promise<void> {
  for (const { declared } of members) {
    await editJournal(host, declared, async (journal) => {
      for (const [key, message] of await journal.list<string>(Part.rejected))
        if (mayPass(message)) journal.set(Part.rejected + key, undefined);
    });
  }
}

export function mayHavePurgedTooSoon({ host }: Run, { declared }: Member): Promise<boolean> {
  return readJournal(host, declared, ({ totals }) => Date.now() < (totals.purgedUntil ?? Infinity));
}

/** Fetches the documents that were purged while the clock was ahead, and have not expired after all. */
export async function restorePurged(run: Run): Promise<void> {
  for (const member of run.members) {
    if (!(await mayHavePurgedTooSoon(run, member))) continue;
    const before = await readJournal(run.host, member.declared, ({ totals }) => totals.purgedUntil);
    const now = Date.now();
    for await (const states of entriesOf<State>(run, member, Part.state)) {
      const purged = states.flatMap(([key, { hasExpired }]) => (hasExpired ? [key] : []));
      if (!run.upstream.fetch) {
        if (purged.length === 0) continue;
        await startOver(run, member, true);
        await pull(run);
        break;
      }
      const arrivals = await run.upstream.fetch(member, purged, now);
      if (arrivals.length > 0) await apply(run, new Map([[member, arrivals]]));
    }
    // A clock that is itself ahead must not vouch for what it has purged, so the mark stays at its reading.
    await editJournal(run.host, member.declared, (journal) => {
      if (journal.totals.purgedUntil === before) journal.setTotals({ purgedUntil: now });
    });
  }
}
