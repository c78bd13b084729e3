import { show, VarveError } from '@varve/document';
import type { CollectionView } from '@varve/engine';
import type { Command } from '../types';
import { dismiss } from './conflicts';
import type { Journal } from './journal';
import { type Held, Part, type Revision, type State } from './layout';
import { joined } from './lineage';

type RevisionOfHeld = (held: Held, name: string) => [revision: Revision, isMirror: boolean];

async function overrule(
  collection: CollectionView,
  journal: Journal,
  id: unknown,
  revisionOf: RevisionOfHeld,
): Promise<void> {
  const key = collection.declared.identity.keyOf(id);
  const [[held], [state]] = await Promise.all([
    journal.getMany<Held>(Part.held, [key]),
    journal.getMany<State>(Part.state, [key]),
  ]);
  if (!held) throw new VarveError('not-found', `No document ${show(id)} from the server is held.`, { id });
  if (held.reason === 'newer-version')
    throw new VarveError('outdated', `The server's document ${show(id)} has a newer version. Upgrade the app.`, { id });
  journal.set(Part.held + key, undefined);
  journal.set(Part.pending + key, 1);
  const [revision, isMirror] = revisionOf(held, journal.totals.name ?? collection.name);
  // One that is held under another name is overruled by way of the mirror, once the local one is on the server.
  const own = isMirror ? { rev: '', ...state?.revision, ...joined(state?.revision, revision) } : revision;
  journal.setState(key, { change: state?.change, revision: own });
}

/**
 * Forgets what the server has. Each document keeps the lineage of its last revision, by which it is later judged to be
 * newer or older than the server's copy.
 */
export async function forgetRevisions(journal: Journal): Promise<void> {
  for (const part of [Part.held, Part.rejected, Part.unconfirmed])
    for (const [key] of await journal.list(part)) journal.set(part + key, undefined);
  const states = await journal.list<State>(Part.state);
  const pending = await journal.getMany(
    Part.pending,
    states.map(([key]) => key),
  );
  for (const [at, [key, { revision, past: _past, ...state }]] of states.entries()) {
    const former = state.former ?? revision;
    // What is only gone from this device is nobody's deletion.
    const isAbsent = !pending[at] && (!former || state.hasExpired || former.isRemoved);
    if (isAbsent) journal.setState(key, { change: state.change, hasExpired: state.hasExpired });
    else journal.setState(key, { ...state, former, isResend: pending[at] ? state.isResend : true });
    if (!isAbsent) journal.set(Part.pending + key, 1);
  }
  journal.setTotals({ since: undefined });
}

/** Carries out a command that only edits a journal. */
export async function carryOut(
  command: Exclude<Command, { command: 'sync' | 'answer' }>,
  journal: Journal,
  collection: CollectionView,
  revisionOf: RevisionOfHeld,
): Promise<void> {
  if (command.command === 'overrule') return overrule(collection, journal, command.id, revisionOf);
  if (command.command === 'dismiss') return dismiss(collection, journal, command.upTo);
  await forgetRevisions(journal);
  journal.setTotals({ server: undefined, name: undefined, mirrors: undefined });
}
