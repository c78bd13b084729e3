import { pace } from '@varve/storage';
import type { State } from '../journal/layout';
import { covers } from '../journal/lineage';
import { type Member, statesOf } from '../run/round-state';
import { historyOf } from './ancestry';
import type { CouchRound } from './arrival';
import { arrivalOf, type Fetched } from './arrival';
import { withBranchesMerged } from './branches';
import { mirrored } from './mirrors';
import { namesOf } from './names';
import { fetchCurrent, fetchRevision } from './reads';
import { revisionOf, type WireDocument, wireId } from './wire';

/** Documents asked for in one request. */
const MAX_KEYS = 200;

/** Adds what it takes to judge an arrival against the state that its document had when it was asked for. */
async function placed({ server }: CouchRound, arrival: Fetched, state: State | undefined): Promise<Fetched> {
  const { wire } = arrival;
  const former = state?.former;
  const isNewer = (ours: NonNullable<typeof former>): boolean =>
    wire._rev === ours.rev || (covers(revisionOf(wire), ours) && !covers(ours, revisionOf(wire)));
  const needsHistory = former && wire._rev && !arrival.problem && !isNewer(former);
  await pace();
  return {
    ...arrival,
    known: state?.revision?.rev,
    history: needsHistory ? historyOf(await fetchRevision(server, wire._id, wire._rev)) : [],
  };
}

export async function arrivalFrom(
  run: CouchRound,
  member: Member,
  key: string,
  wire: WireDocument,
  state: State | undefined,
): Promise<Fetched> {
  return placed(run, await withBranchesMerged(run, member, await arrivalOf(run, member, key, wire)), state);
}

/** What the server has now under these keys, and `isWanted`. Those of which it has nothing are left out. */
export async function fetchArrivals(
  run: CouchRound,
  member: Member,
  keys: readonly string[],
  isWanted: (wire: WireDocument) => boolean = () => true,
): Promise<Fetched[]> {
  const arrivals: Fetched[] = [];
  for (let from = 0; from < keys.length; from += MAX_KEYS) {
    const batch = keys.slice(from, from + MAX_KEYS);
    const [names, states] = [await namesOf(run, member), await statesOf(run, member, batch)];
    const ids = batch.map((key) => names.map((name) => wireId(name, member.declared, key)));
    const all = await fetchCurrent(run.server, ids.flat());
    for (const [at, key] of batch.entries()) {
      const wires = all.slice(at * names.length, (at + 1) * names.length);
      if (!wires.some((wire) => wire && isWanted(wire))) continue;
      arrivals.push(
        await (names.length > 1
          ? placed(run, await mirrored(run, member, key, ids[at], wires), states[at])
          : arrivalFrom(run, member, key, wires[0] as WireDocument, states[at])),
      );
    }
  }
  return arrivals;
}
