import { identical } from '@varve/document';
import { type Changes, documentOf, fetchChanges } from '../couch/reads';
import { generationOf, keyOf, type WireDocument } from '../couch/wire';
import { Part } from '../journal/layout';
import { apply } from './apply';
import type { Arrival } from './arrival';
import { arrivalFrom, fetchArrivals, statesOf } from './fetch';
import { learnMirrors, namesOf } from './names';
import { type Member, type Run, readJournal } from './run';

/** What a page of the feed has for a collection. It can repeat itself, and brings this device's own writes back. */
async function arrivalsIn(run: Run, member: Member, { results }: Changes): Promise<Arrival[]> {
  const names = await namesOf(run, member);
  const documents = new Map<string, WireDocument>();
  for (const change of results) {
    for (const name of names) {
      const key = keyOf(name, member.model, change.id);
      if (key) documents.set(key, documentOf(change) as WireDocument);
    }
  }
  const keys = [...documents.keys()];
  if (names.length > 1) return fetchArrivals(run, member, keys);
  const states = await statesOf(run, member, keys);
  const held = await readJournal(run.engine, member.model, (journal) => journal.getMany(Part.held, keys));
  const arrivals: Arrival[] = [];
  const doubtful: string[] = [];
  for (const [at, [key, wire]] of [...documents].entries()) {
    const known = states[at]?.revision;
    const isKnown = wire._rev === known?.rev;
    // It would be a step back. The page may be stale, from a cache or from before a push, so the server is asked again.
    if (!isKnown && generationOf(wire._rev) <= generationOf(known?.rev)) doubtful.push(key);
    else if (!isKnown || held[at] || wire._conflicts?.length)
      arrivals.push(await arrivalFrom(run, member, key, wire, states[at]));
  }
  return arrivals.concat(await fetchArrivals(run, member, doubtful));
}

/** Reads the feed to its end for collections that stand at one sequence. False if it must start again. */
async function pullTogether(run: Run, members: readonly Member[], start: unknown): Promise<boolean> {
  const fetchPage = (since: unknown): ReturnType<typeof fetchChanges> => {
    const page = fetchChanges(run.server, since);
    page.catch(() => undefined);
    return page;
  };
  for (let from = start, next: ReturnType<typeof fetchPage> | undefined = fetchPage(from); next; ) {
    const page: Changes & { readonly limit: number } = await next;
    const { results, last_seq: to, pending, limit } = page;
    // An empty page may have a new sequence each time, and is not worth a commit.
    if (results.length === 0 || identical(to, from)) break;
    for (const member of members.filter(({ names }) => names.length > 1))
      if (
        await learnMirrors(
          run,
          member,
          results.map(({ id }) => id),
        )
      )
        return false;
    next = (typeof pending === 'number' ? pending > 0 : results.length >= limit) ? fetchPage(to) : undefined;
    const arrivals = new Map<Member, Arrival[]>();
    for (const member of members) arrivals.set(member, await arrivalsIn(run, member, page));
    await apply(run, arrivals, { from, to });
    run.onBacklog(pending ?? 0);
    from = to;
  }
  return true;
}

/** Each collection has its own checkpoint, since it may have joined later, or been left out of a sync. */
export async function checkpoints({ engine, members }: Run): Promise<[since: unknown, members: Member[]][]> {
  const groups: [unknown, Member[]][] = [];
  for (const member of members) {
    const since = await readJournal(engine, member.model, ({ totals }) => totals.since);
    const group = groups.find(([other]) => identical(other, since));
    if (group) group[1].push(member);
    else groups.push([since, [member]]);
  }
  return groups;
}

export async function pull(run: Run): Promise<void> {
  for (const [since, members] of await checkpoints(run))
    if (!(await pullTogether(run, members, since))) return pull(run);
}
