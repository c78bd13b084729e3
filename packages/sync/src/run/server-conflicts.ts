import { causeOf } from '@varve/document';
import { ancestryOf, fetchRevision, latestShared } from '../couch/ancestry';
import { namedBlobs, nameOf, stubsOf, withAttachments } from '../couch/attachments';
import { writeAll } from '../couch/bulk';
import { joined, type Lineage, MAX_MERGED, revisionOf, toWire, type WireDocument } from '../couch/wire';
import { isSameContent, resolve } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import { type Arrival, arrivalOf } from './arrival';
import type { Member, Run } from './run';

/** Puts the merge on the winning branch, and only then ends the others. If either fails, the conflict comes again. */
async function settle(
  { server }: Run,
  { model }: Member,
  winner: Arrival,
  merged: Arrival,
  losers: readonly string[],
  isNews: boolean,
): Promise<void> {
  const { _id, _rev } = winner.wire;
  if (isNews || !isSameContent(model, winner.key, winner.row, merged.row)) {
    const { attachments = [] } = revisionOf(winner.wire);
    const fresh = new Map([...namedBlobs(merged.row)].filter(([name]) => !attachments.includes(name)));
    const kept = attachments.filter((name) => namedBlobs(merged.row).has(name) || !namedBlobs(winner.row).has(name));
    const parts = await withAttachments(
      { _id, _rev, ...toWire(merged.row, merged.lineage ?? {}, nameOf) },
      stubsOf(winner.wire, merged.row ? kept : []),
      fresh,
    );
    if ((await writeAll(server, [{ id: _id, parts }]))[0].error) return;
  }
  for (const rev of losers)
    await writeAll(server, [{ id: _id, parts: [JSON.stringify({ _id, _rev: rev, _deleted: true })] }]);
}

/** Merges the branches that other replicas have left on the server. One that is deleted has no say. */
export async function withConflictsMerged(run: Run, member: Member, winner: Arrival): Promise<Arrival> {
  const { key, wire } = winner;
  if (!winner.row) return winner;
  const fetch = (rev: string): Promise<WireDocument | undefined> => fetchRevision(run.server, wire._id, rev);
  const ours = await ancestryOf(run.server, (await fetch(wire._rev)) ?? wire);
  let lineage: Lineage = revisionOf(wire);
  let isNews = false;
  const losers = [...(wire._conflicts ?? [])].sort();
  const losses: Loss[] = [];
  let row: Arrival['row'] = winner.row;
  for (const rev of losers) {
    const leaf = await fetch(rev);
    if (!leaf) continue;
    const branch = await arrivalOf(run, member, key, leaf);
    // Code that cannot read a branch must not end it. One that is invalid for all stays on the server.
    if (branch.problem)
      return branch.problem.reason === 'newer-version' ? { key, wire, problem: branch.problem } : winner;
    const theirs = await ancestryOf(run.server, leaf);
    const shared = latestShared(ours, theirs);
    for (const ancestor of theirs) ours.push(ancestor);
    const ancestor = shared && (await fetch(shared));
    const base = ancestor ? (await arrivalOf(run, member, key, ancestor)).row : undefined;
    try {
      const resolved = resolve(member.model, key, [base, branch.row, row], member.resolver);
      for (const loss of resolved.losses) losses.push(loss);
      ({ row } = resolved);
      // A merge that changes nothing is still written, as the base for when that branch grows.
      isNews ||= shared !== rev;
      lineage = joined(lineage, revisionOf(leaf));
    } catch (error) {
      return { key, wire, problem: { reason: 'invalid', message: causeOf(error) } };
    }
  }
  const merged = { key, wire, row, losses, lineage };
  // More branches than a document remembers would be news for ever, on a server that refuses to end them.
  if (run.direction !== 'pull')
    await settle(run, member, winner, merged, losers, isNews && losers.length <= MAX_MERGED);
  return merged;
}
