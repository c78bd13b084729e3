import { syncFailed } from '../failures';
import { Part, type State } from '../journal/layout';
import { apply } from './apply';
import { acknowledge, depart, departAgain } from './depart';
import { entriesOf } from './entries';
import { editJournal, type Member, statesOf } from './round-state';
import type { Departure, Run } from './upstream';

/** Times that one batch is merged and sent again, before it is left for the next round. */
const MAX_ATTEMPTS = 5;

/** Finds out what became of the changes that were not acknowledged, and merges with what is there now. */
async function catchUp(run: Run, member: Member, keys: readonly string[]): Promise<void> {
  const states = await statesOf(run, member, keys);
  const unanswered = keys.filter((_, at) => states[at]?.sent);
  if (unanswered.length === 0) return;
  if (!run.upstream.fetch) {
    for (let left = unanswered; left.length > 0; ) {
      const { departures, rest } = await departAgain(run, member, left);
      if (departures.length > 0) await send(run, member, departures);
      left = rest;
    }
    return;
  }
  const arrivals = await run.upstream.fetch(member, unanswered);
  await apply(run, new Map([[member, arrivals]]));
  const found = new Set(arrivals.map(({ key }) => key));
  const absent = unanswered.filter((key) => !found.has(key));
  await editJournal(run.host, member.declared, async (journal) => {
    for (const [at, state] of (await journal.getMany<State>(Part.state, absent)).entries())
      if (state?.revision)
        journal.setState(absent[at], { ...state, revision: undefined, former: state.former ?? state.revision });
  });
}

/** Gives the keys of those that met a conflict. */
async function send(run: Run, member: Member, departures: readonly Departure[]): Promise<string[]> {
  const answers = await run.upstream.send(member, departures);
  await acknowledge(run, member, departures, answers);
  const arrivals = answers.flatMap(({ arrival }) => arrival ?? []);
  if (arrivals.length > 0) await apply(run, new Map([[member, arrivals]]));
  const refused = answers.findIndex(({ error }) => error === 'unauthorized');
  if (refused >= 0 && run.job.mayRenewHeaders) {
    const id = member.declared.identity.idFromKey(departures[refused].key);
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
  for (const member of run.members)
    for await (const pending of entriesOf(run, member, Part.pending))
      await pushKeys(
        run,
        member,
        pending.map(([key]) => key),
        sparesResends,
      );
}

/** A server that cannot be asked what it has must answer these before a pull, which could bring one back unrecognised. */
export async function settleUnanswered(run: Run): Promise<void> {
  for (const member of run.members)
    for await (const pending of entriesOf(run, member, Part.pending))
      await catchUp(
        run,
        member,
        pending.map(([key]) => key),
      );
}
