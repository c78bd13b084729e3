import type { WireDocument } from '../couch/wire';
import { type Held, Part, type State } from '../journal/layout';
import { apply } from './apply';
import type { Arrival } from './arrival';
import { arrivalFrom, fetchArrivals, statesOf } from './fetch';
import { namesOf } from './names';
import { editJournal, type Member, type Run, readJournal } from './run';

const BATCH = 500;

async function* entriesOf<Value>({ engine }: Run, { model }: Member, part: string): AsyncGenerator<[string, Value][]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const from: string = after;
    const entries: [string, Value][] = await readJournal(engine, model, (journal) =>
      journal.list<Value>(part, BATCH, from),
    );
    if (entries.length > 0) yield entries;
    after = entries.at(-1)?.[0];
  }
}

/** Tries held documents again: all that `mayFit`, since the code or the documents around them may have changed. */
export async function retryHeld(run: Run, mayFit: (held: Held, needsServer: boolean) => boolean): Promise<void> {
  for (const member of run.members) {
    const isMirrored = (await namesOf(run, member)).length > 1;
    // Documents that trade unique values are valid only all together.
    const rivals: Arrival[] = [];
    for await (const entries of entriesOf<Held>(run, member, Part.held)) {
      const keys = entries.map(([key]) => key);
      const states = await statesOf(run, member, keys);
      const arrivals: Arrival[] = [];
      for (const [at, [key, held]] of entries.entries()) {
        const wire = held.json as WireDocument;
        if (!mayFit(held, isMirrored || !!(wire._attachments || wire._conflicts || states[at]?.former))) continue;
        const [arrival] = isMirrored
          ? await fetchArrivals(run, member, [key])
          : [await arrivalFrom(run, member, key, wire, states[at])];
        if (arrival && !arrival.problem) (held.reason === 'duplicate-key' ? rivals : arrivals).push(arrival);
      }
      if (arrivals.length > 0) await apply(run, new Map([[member, arrivals]]));
    }
    if (rivals.length > 0) await apply(run, new Map([[member, rivals]]));
  }
}

/** Gives refused changes another try. */
export async function retryRejected({ engine, members }: Run, mayPass: (message: string) => boolean): Promise<void> {
  for (const { model } of members) {
    await editJournal(engine, model, async (journal) => {
      for (const [key, message] of await journal.list<string>(Part.rejected))
        if (mayPass(message)) journal.set(Part.rejected + key, undefined);
    });
  }
}

export function mayHavePurgedTooSoon({ engine }: Run, { model }: Member): Promise<boolean> {
  return readJournal(engine, model, ({ totals }) => Date.now() < (totals.purgedUntil ?? Infinity));
}

/** Fetches the documents that were purged while the clock was ahead, and have not expired after all. */
export async function restorePurged(run: Run): Promise<void> {
  for (const member of run.members) {
    if (!(await mayHavePurgedTooSoon(run, member))) continue;
    const before = await readJournal(run.engine, member.model, ({ totals }) => totals.purgedUntil);
    const now = Date.now();
    const isAlive = ({ _deleted, $varve }: WireDocument): boolean => !_deleted && !(Number($varve?.expiresAt) <= now);
    for await (const states of entriesOf<State>(run, member, Part.state)) {
      const arrivals = await fetchArrivals(
        run,
        member,
        states.flatMap(([key, { hasExpired }]) => (hasExpired ? [key] : [])),
        isAlive,
      );
      if (arrivals.length > 0) await apply(run, new Map([[member, arrivals]]));
    }
    // A clock that is itself ahead must not vouch for what it has purged, so the mark stays at its reading.
    await editJournal(run.engine, member.model, (journal) => {
      if (journal.totals.purgedUntil === before) journal.setTotals({ purgedUntil: now });
    });
  }
}
