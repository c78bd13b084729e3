import { writeAll } from '../couch/bulk';
import { outgoingOf } from '../couch/outgoing';
import { fetchCurrent, fetchRevision } from '../couch/reads';
import { syncFailed } from '../couch/server';
import { parseExactly } from '../couch/spelling';
import { Part, type State } from '../journal/layout';
import { apply } from './apply';
import { acknowledge, type Departure, depart } from './depart';
import { fetchArrivals, statesOf } from './fetch';
import { editJournal, type Member, type Run, readJournal } from './run';

const MAX_BATCH = 500;
/** Times that one batch is merged and sent again, before it is left for the next round. */
const MAX_ATTEMPTS = 5;

/** Finds out what became of the changes that were not acknowledged, and merges with what is there now. */
async function catchUp(run: Run, member: Member, keys: readonly string[]): Promise<void> {
  const states = await statesOf(run, member, keys);
  const unanswered = keys.filter((_, at) => states[at]?.sent);
  if (unanswered.length === 0) return;
  const arrivals = await fetchArrivals(run, member, unanswered);
  await apply(run, new Map([[member, arrivals]]));
  const found = new Set(arrivals.map(({ key }) => key));
  const absent = unanswered.filter((key) => !found.has(key));
  await editJournal(run.engine, member.model, async (journal) => {
    for (const [at, state] of (await journal.getMany<State>(Part.state, absent)).entries())
      if (state?.revision)
        journal.setState(absent[at], { ...state, revision: undefined, former: state.former ?? state.revision });
  });
}

/** Gives the keys of those that met a conflict. */
async function send(run: Run, member: Member, departures: readonly Departure[]): Promise<string[]> {
  const { server, job } = run;
  // A parent is fetched for the stubs of its attachments, or for the way that it is spelled.
  const following = departures.filter(
    ({ row, parent, kept }) => row && parent && !parent.isDeleted && (kept.length > 0 || !parent.isPlain),
  );
  const wires = await fetchCurrent(
    server,
    following.map(({ id }) => id),
    parseExactly,
  );
  const parents = new Map(following.map((departure, at) => [departure, wires[at]]));
  const outgoing: Awaited<ReturnType<typeof outgoingOf>>[] = [];
  for (const departure of departures) {
    let parent = parents.get(departure);
    // It no longer wins, but may still be the end of a branch.
    if (parent && departure.parent?.rev && parent._rev !== departure.parent.rev)
      parent = await fetchRevision(server, departure.id, departure.parent.rev, parseExactly);
    outgoing.push(await outgoingOf(departure, [parent]));
  }
  const answers = await writeAll(server, outgoing);
  await acknowledge(
    run,
    member,
    departures,
    answers.map((answer, at) => ({ ...answer, isPlain: outgoing[at].isPlain })),
  );
  const refused = answers.findIndex(({ error }) => error === 'unauthorized');
  if (refused >= 0 && job.mayRenewHeaders) {
    const id = member.model.identity.idFromKey(departures[refused].key);
    throw syncFailed(`The server does not know who is writing (${answers[refused].reason}).`, 401, { id });
  }
  return departures.filter((_, at) => answers[at].error === 'conflict').map(({ key }) => key);
}

async function pushKeys(run: Run, member: Member, keys: readonly string[], sparesResends: boolean): Promise<void> {
  for (let left = keys, attempts = 0; left.length > 0; ) {
    if (attempts === MAX_ATTEMPTS) throw syncFailed('The server kept answering with conflicts.', 409);
    await catchUp(run, member, left);
    const { departures, rest } = await depart(run, member, left, sparesResends);
    const conflicts = departures.length > 0 ? await send(run, member, departures) : [];
    attempts = rest.length > 0 && conflicts.length < departures.length ? 0 : attempts + 1;
    left = [...conflicts, ...rest];
  }
}

export async function push(run: Run, sparesResends = false): Promise<void> {
  for (const member of run.members) {
    for (let after: string | undefined = ''; after !== undefined; ) {
      const from: string = after;
      const pending: [string, unknown][] = await readJournal(run.engine, member.model, (journal) =>
        journal.list(Part.pending, MAX_BATCH, from),
      );
      await pushKeys(
        run,
        member,
        pending.map(([key]) => key),
        sparesResends,
      );
      after = pending.at(-1)?.[0];
    }
  }
}
