import type { Row } from '@varve/engine';
import { namedBlobs } from '../blobs';
import { recordLosses } from '../journal/conflicts';
import { Part, type State } from '../journal/layout';
import type { Lineage } from '../journal/lineage';
import { editedAt } from '../merge/resolve';
import type { Loss } from '../merge/three-way';
import { editJournal, type Member } from '../run/round-state';
import type { CouchRound, Fetched } from './arrival';
import { writeAll } from './bulk';
import { outgoingOf } from './outgoing';
import { fetchRevision } from './reads';
import { parseExactly } from './spelling';
import { isForeign, revisionOf, type WireDocument } from './wire';

/** An arrival's row as one side of a merge. Another client's edit counts as made now. */
export function sideOf({ wire, row, lineage }: Fetched, now: number): Row | undefined {
  return !lineage && isForeign(wire) ? editedAt(row, now) : row;
}

/** Records what a merge of some of the server's revisions gives up. It must come before that merge is written there. */
export async function report(
  { host }: CouchRound,
  { declared }: Member,
  key: string,
  revisions: readonly WireDocument[],
  losses: readonly Loss[],
): Promise<void> {
  if (losses.length === 0) return;
  const reported = revisions.map(({ _rev }) => _rev).join();
  await editJournal(host, declared, async (journal, collection) => {
    const [state] = await journal.getMany<State>(Part.state, [key]);
    if (state?.reported === reported) return;
    await recordLosses(
      collection,
      journal,
      losses.map((loss) => [key, loss] as const),
    );
    journal.setState(key, { ...state, reported });
  });
}

/** Writes a row that was made from some of the server's revisions over one of them, or under a new id. False if it is refused. */
export async function writeMerged(
  { server }: CouchRound,
  { declared }: Member,
  id: string,
  over: Fetched | undefined,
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
  const [{ error }] = await writeAll(server, [
    await outgoingOf(declared, id, { row, lineage, parent, kept, fresh }, originals),
  ]);
  return !error;
}
