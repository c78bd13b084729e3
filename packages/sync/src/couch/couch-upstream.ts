import type { DeclaredCollection } from '@varve/engine';
import type { Held, Revision } from '../journal/layout';
import type { Round } from '../run/round-state';
import type { Departure, Upstream, Written } from '../run/upstream';
import type { SyncJob } from '../types';
import { asArrival, type CouchRound } from './arrival';
import { writeAll } from './bulk';
import { changesOf } from './feed';
import { arrivalFrom, fetchArrivals } from './fetch';
import { greet } from './greet';
import { namesOf } from './names';
import { outgoingOf } from './outgoing';
import { fetchCurrent, fetchRevision } from './reads';
import { Server } from './server';
import { parseExactly } from './spelling';
import { Throughput } from './throughput';
import { prefixOf, revisionOf, type WireDocument, wireId } from './wire';

/** Under the time at which proxies give up. */
const LONG_POLL_MS = 25_000;

async function send(
  server: Server,
  declared: DeclaredCollection,
  departures: readonly Departure[],
): Promise<Written[]> {
  const idOf = ({ name, key }: Departure): string => wireId(name, declared, key);
  // A parent is fetched for the stubs of its attachments, or for the way that it is spelled.
  const following = departures.filter(
    ({ row, parent, kept }) => row && parent && !parent.isDeleted && (kept.length > 0 || !parent.isPlain),
  );
  const wires = await fetchCurrent(server, following.map(idOf), parseExactly);
  const parents = new Map(following.map((departure, at) => [departure, wires[at]]));
  const outgoing: Awaited<ReturnType<typeof outgoingOf>>[] = [];
  for (const departure of departures) {
    let parent = parents.get(departure);
    // It no longer wins, but may still be the end of a branch.
    if (parent && departure.parent?.rev && parent._rev !== departure.parent.rev)
      parent = await fetchRevision(server, idOf(departure), departure.parent.rev, parseExactly);
    outgoing.push(await outgoingOf(declared, idOf(departure), departure, [parent]));
  }
  return (await writeAll(server, outgoing)).map((answer, at) => ({ ...answer, isPlain: outgoing[at].isPlain }));
}

/** The revision of a held document, and whether it lies under another of the collection's names than `name`. */
export function revisionOfHeld({ json }: Held, name: string): [revision: Revision, isMirror: boolean] {
  const wire = json as WireDocument;
  return [revisionOf(wire), !wire._id.startsWith(prefixOf(name))];
}

/** A CouchDB database, for each round of one sync. */
export function couchUpstream(job: SyncJob): (round: Round) => Upstream {
  const throughput = new Throughput();
  return (round) => {
    const server = new Server(job, round.signal, throughput);
    const run: CouchRound = { ...round, server };
    return {
      get pushSize() {
        return throughput.pushSize;
      },
      greet: () => greet(run),
      changes: (members, since) => changesOf(run, members, since),
      async fetch(member, keys, aliveAt) {
        const isWanted = ({ _deleted, $varve }: WireDocument): boolean =>
          aliveAt === undefined || (!_deleted && !(Number($varve?.expiresAt) <= aliveAt));
        return (await fetchArrivals(run, member, keys, isWanted)).map(asArrival);
      },
      send: ({ declared }, departures) => send(server, declared, departures),
      async reread(member, key, held, state, mayFit) {
        const wire = held.json as WireDocument;
        const isMirrored = (await namesOf(run, member)).length > 1;
        if (!mayFit(isMirrored || !!(wire._attachments || wire._conflicts || state?.former))) return undefined;
        return isMirrored
          ? (await fetchArrivals(run, member, [key])).map(asArrival)[0]
          : asArrival(await arrivalFrom(run, member, key, wire, state));
      },
      // What was pushed under one name is copied to the others when it comes back.
      needsPullAfterPush: async () =>
        (await Promise.all(round.members.map((member) => namesOf(run, member)))).some(({ length }) => length > 1),
      async untilNews(since, signal) {
        const query = { feed: 'longpoll', since: since ?? 0, limit: 1, timeout: LONG_POLL_MS };
        const isFeed = (answer: { results: unknown[] }): boolean => Array.isArray(answer.results);
        return (await server.json('_changes', { query, signal }, isFeed)).results.length > 0;
      },
    };
  };
}
