import { identical } from '@varve/document';
import { Part } from '../journal/layout';
import { generationOf } from '../journal/lineage';
import { type Member, readJournal, statesOf } from '../run/round-state';
import type { Arrival, Pulled } from '../run/upstream';
import { asArrival, type CouchRound, type Fetched } from './arrival';
import { arrivalFrom, fetchArrivals } from './fetch';
import { learnMirrors, namesOf } from './names';
import { type Changes, documentOf, fetchChanges } from './reads';
import { keyOf, type WireDocument } from './wire';

/** What a page of the feed has for a collection. It can repeat itself, and brings this device's own writes back. */
async function arrivalsIn(run: CouchRound, member: Member, { results }: Changes): Promise<Fetched[]> {
  const names = await namesOf(run, member);
  const documents = new Map<string, WireDocument>();
  for (const change of results) {
    for (const name of names) {
      const key = keyOf(name, member.declared, change.id);
      if (key) documents.set(key, documentOf(change) as WireDocument);
    }
  }
  const keys = [...documents.keys()];
  if (names.length > 1) return fetchArrivals(run, member, keys);
  const states = await statesOf(run, member, keys);
  const held = await readJournal(run.host, member.declared, (journal) => journal.getMany(Part.held, keys));
  const arrivals: Fetched[] = [];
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

/** Each page is fetched while the one before it is being stored. */
export async function* changesOf(
  run: CouchRound,
  members: readonly Member[],
  start: unknown,
): AsyncGenerator<Pulled | 'again'> {
  const fetchPage = (since: unknown): ReturnType<typeof fetchChanges> => {
    const page = fetchChanges(run.server, since);
    page.catch(() => undefined);
    return page;
  };
  for (let from = start, next: ReturnType<typeof fetchPage> | undefined = fetchPage(from); next; ) {
    const page: Changes & { readonly limit: number } = await next;
    const { results, last_seq: checkpoint, pending, limit } = page;
    // An empty page may have a new sequence each time, and is not worth a commit.
    if (results.length === 0 || identical(checkpoint, from)) return;
    const ids = results.map(({ id }) => id);
    for (const member of members)
      if (member.names.length > 1 && (await learnMirrors(run, member, ids))) return yield 'again';
    next = (typeof pending === 'number' ? pending > 0 : results.length >= limit) ? fetchPage(checkpoint) : undefined;
    const arrivals = new Map<Member, Arrival[]>();
    for (const member of members) arrivals.set(member, (await arrivalsIn(run, member, page)).map(asArrival));
    yield { arrivals, checkpoint, backlog: pending ?? 0 };
    from = checkpoint;
  }
}
