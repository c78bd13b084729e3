import type { Row } from '@varve/engine';
import { namedBlobs } from '../couch/attachments';
import { writeAll } from '../couch/bulk';
import { outgoingOf } from '../couch/outgoing';
import { fetchRevision } from '../couch/reads';
import { parseExactly } from '../couch/spelling';
import { isForeign, revisionOf, type WireDocument } from '../couch/wire';
import { recordLosses } from '../journal/conflicts';
import { Part, type State } from '../journal/layout';
import type { Lineage } from '../journal/lineage';
import { editedAt } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import type { Arrival } from './arrival';
import { editJournal, type Member, type Run } from './run';

/** An arrival's row as one side of a merge. Another client's edit counts as made now. */
export function sideOf({ wire, row, lineage }: Arrival, now: number): Row | undefined {
  return !lineage && isForeign(wire) ? editedAt(row, now) : row;
}

/** Records what a merge of some of the server's revisions gives up. It must come before that merge is written there. */
export async function report(
  { engine }: Run,
  { model }: Member,
  key: string,
  revisions: readonly WireDocument[],
  losses: readonly Loss[],
): Promise<void> {
  if (losses.length === 0) return;
  const reported = revisions.map(({ _rev }) => _rev).join();
  await editJournal(engine, model, async (journal, table) => {
    const [state] = await journal.getMany<State>(Part.state, [key]);
    if (state?.reported === reported) return;
    await recordLosses(
      table,
      journal,
      losses.map((loss) => [key, loss] as const),
    );
    journal.setState(key, { ...state, reported });
  });
}

/** Writes a row that was made from some of the server's revisions over one of them, or under a new id. False if it is refused. */
export async function writeMerged(
  { server }: Run,
  id: string,
  over: Arrival | undefined,
  { row, lineage }: { readonly row: Row | undefined; readonly lineage: Lineage },
  sources: readonly WireDocument[],
): Promise<boolean> {
  const parent = over && revisionOf(over.wire);
  const [attachments, blobs, before] = [parent?.attachments ?? [], namedBlobs(row), namedBlobs(over?.row)];
  const fresh = new Map([...blobs].filter(([name]) => !attachments.includes(name)));
  const kept = row ? attachments.filter((name) => blobs.has(name) || !before.has(name)) : [];
  const exactly = async (wire: WireDocument | undefined): Promise<WireDocument | undefined> =>
    !wire || revisionOf(wire).isPlain
      ? wire
      : ((await fetchRevision(server, wire._id, wire._rev, parseExactly)) ?? wire);
  const originals = await Promise.all([over?.wire, ...sources.filter((wire) => wire !== over?.wire)].map(exactly));
  const [{ error }] = await writeAll(server, [await outgoingOf({ id, row, lineage, parent, kept, fresh }, originals)]);
  return !error;
}
