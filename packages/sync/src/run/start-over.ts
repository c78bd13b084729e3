import { Part, type State } from '../journal/layout';
import { apply } from './apply';
import { entriesOf } from './entries';
import { editJournal, type Member, type Round, statesOf } from './round-state';
import type { Arrival } from './upstream';

/*
 * A server that has forgotten a checkpoint may have forgotten deletions too. So each document that came from it is noted as
 * unconfirmed, until the feed names it again. Those that are left at the end of the feed have been deleted.
 */

/** `forgetsCheckpoint` is for a device that starts over of its own accord. */
export function startOver({ host }: Round, { declared }: Member, forgetsCheckpoint = false): Promise<void> {
  return editJournal(host, declared, async (journal) => {
    for (const [key, { revision }] of await journal.list<State>(Part.state))
      if (revision && !revision.isDeleted && !revision.isRemoved) journal.set(Part.unconfirmed + key, 1);
    for (const [key] of await journal.list(Part.held)) journal.set(Part.unconfirmed + key, 1);
    if (forgetsCheckpoint) journal.setTotals({ since: undefined });
  });
}

/** To be called whenever the feed has been read to its end. */
export async function endStartingOver(run: Round, member: Member): Promise<void> {
  for await (const entries of entriesOf(run, member, Part.unconfirmed)) {
    const keys = entries.map(([key]) => key);
    const states = await statesOf(run, member, keys);
    const deletion = (key: string, at: number): Arrival => ({
      key,
      revision: { rev: 'gone', isDeleted: true },
      known: states[at]?.revision?.rev,
      json: undefined,
      isForeign: false,
      hasLineage: true,
      isOpaque: true,
    });
    await apply(run, new Map([[member, keys.map(deletion)]]));
  }
}
