import { causeOf } from '@varve/document';
import type { Row } from '@varve/engine';
import { Part, type State } from '../journal/layout';
import { joined, MAX_MERGED } from '../journal/lineage';
import { isSameContent, resolve } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import { type Member, readJournal } from '../run/round-state';
import { ancestryOf, latestShared } from './ancestry';
import type { CouchRound } from './arrival';
import { arrivalOf, baseFrom, type Fetched, withProblem } from './arrival';
import { writeAll } from './bulk';
import { fetchRevision } from './reads';
import { report, sideOf, writeMerged } from './settle';
import { revisionOf, type WireDocument } from './wire';

/** A revision as this device still has it. */
function remembered({ host }: CouchRound, { declared }: Member, key: string, rev: string): Promise<Row | undefined> {
  return readJournal(host, declared, async (journal, collection) => {
    const [[state], [isPending]] = await Promise.all([
      journal.getMany<State>(Part.state, [key]),
      journal.getMany(Part.pending, [key]),
    ]);
    if (state?.revision?.rev !== rev) return state?.past?.find(([each]) => each === rev)?.[1];
    return state.revision.isMerged || state.former ? undefined : isPending ? state.base : collection.rows.get(key);
  });
}

/** What two branches started from, given the latest revisions that went into both. */
async function baseOf(
  run: CouchRound,
  member: Member,
  { key, wire }: Fetched,
  shared: readonly string[],
): Promise<Row | undefined | 'lost'> {
  if (shared.length === 0) return undefined;
  const ancestor = await fetchRevision(run.server, wire._id, shared[0]);
  // Branches that were merged into each other crosswise have no one base, and adding to either would count twice.
  const merged = ancestor && shared.length > 1 ? (await ancestryOf(run.server, ancestor)).flat() : [];
  if ((member.rules || member.resolver) && !shared.slice(1).every((rev) => merged.includes(rev))) return 'lost';
  return ancestor ? baseFrom(member, key, ancestor) : ((await remembered(run, member, key, shared[0])) ?? 'lost');
}

/** Merges the branches that other replicas have left on the server. One that is deleted has no say. */
export async function withBranchesMerged(run: CouchRound, member: Member, winner: Fetched): Promise<Fetched> {
  const { server } = run;
  const { key, wire } = winner;
  const losers = [...(wire._conflicts ?? [])].sort();
  if (!winner.row || losers.length === 0) return winner;
  const now = Date.now();
  const ours = await ancestryOf(server, (await fetchRevision(server, wire._id, wire._rev)) ?? wire);
  const sources: WireDocument[] = [wire];
  const losses: Loss[] = [];
  let merged = { row: sideOf(winner, now), lineage: joined(revisionOf(wire)) };
  let hasNewBranch = false;
  for (const rev of losers) {
    const leaf = await fetchRevision(server, wire._id, rev);
    if (!leaf) continue;
    const branch = await arrivalOf(run, member, key, leaf);
    // Code that cannot read a branch must not end it. One that is invalid for all stays on the server.
    if (branch.problem)
      return branch.problem.reason === 'newer-version' || run.mishaps.has(wire._id)
        ? { key, wire, problem: branch.problem }
        : winner;
    const theirs = await ancestryOf(server, leaf);
    const shared = latestShared(ours, theirs);
    const isMergedAlready = shared.includes(rev);
    const base = isMergedAlready ? branch.row : await baseOf(run, member, winner, shared);
    for (const history of theirs) ours.push(history);
    try {
      const resolved = resolve(member, key, [base, sideOf(branch, now), merged.row]);
      for (const loss of resolved.losses) losses.push(loss);
      merged = { row: resolved.row, lineage: joined(merged.lineage, revisionOf(leaf), rev) };
    } catch (error) {
      return withProblem(winner, causeOf(error));
    }
    sources.push(leaf);
    hasNewBranch ||= !isMergedAlready;
  }
  await report(run, member, key, sources, losses);
  if (run.job.direction !== 'pull') {
    // Even a merge that changes no field is written, so that the branch is known as merged if it grows later. With more
    // branches than a document can remember, that would never end on a server that refuses to close them.
    const isNews =
      (hasNewBranch && losers.length <= MAX_MERGED) || !isSameContent(member.declared, key, winner.row, merged.row);
    // The other branches are closed only once the merge is safe. If either step fails, the conflict comes again.
    if (!isNews || (await writeMerged(run, member, wire._id, winner, merged, sources))) {
      for (const { _id, _rev } of sources.slice(1))
        await writeAll(server, [{ id: _id, parts: [JSON.stringify({ _id, _rev, _deleted: true })] }]);
    }
  }
  return { key, wire, ...merged };
}
