import type { CollectionView, Commit, CommitListener, IndexRecord, Mending } from '@varve/engine';
import { invalidSchema } from '@varve/schema';
import type { Batch, View } from '@varve/storage';
import { Journal } from './journal';
import { Part, type State } from './layout';
import { mendJournal } from './mend';
import { changesSince, problemsOf } from './reports';

/** Notes each change to a collection in its own commit. With `isSynced`, it also notes that the server lacks it. */
export class JournalListener implements CommitListener {
  constructor(
    private readonly record: IndexRecord,
    private readonly isSynced: boolean,
  ) {}

  async retains(collection: CollectionView, keys: readonly string[]): Promise<boolean[]> {
    const pending = await collection.view.tree(this.record.tree).getMany(keys.map((key) => Part.pending + key));
    return pending.map(Boolean);
  }

  async checkNewIds(view: View): Promise<void> {
    if ((await Journal.at(view, this.record)).totals.server === undefined) return;
    throw invalidSchema(
      'a collection that has synced cannot change its id, since the server and other devices know its documents by the old one. Nothing was changed. Take that version out, and copy the documents into a new collection with a data migration',
    );
  }

  mend(mending: Mending, batch: Batch): Promise<void> {
    return mendJournal(this.record, this.isSynced, mending, batch);
  }

  async read(collection: CollectionView, request: unknown): Promise<unknown> {
    const journal = await Journal.of(collection);
    const { since, limit } = request as { since?: string; limit?: number };
    return limit === undefined ? problemsOf(collection, journal) : changesSince(collection, journal, since, limit);
  }

  async onCommit(collection: CollectionView, { changes, revived }: Commit, batch: Batch): Promise<void> {
    const journal = await Journal.at(collection.view, this.record);
    const keys = [...changes.keys()];
    const [states, pending] = await Promise.all([
      journal.getMany<State>(Part.state, keys),
      journal.getMany(Part.pending, keys),
    ]);
    for (const [at, key] of keys.entries()) {
      const [state, rows] = [states[at], changes.get(key)];
      // The feed may have passed it over while it was set aside.
      if (!rows && state && revived.has(key))
        journal.setState(key, { ...state, change: journal.noteChange(key, state) });
      // A build that comes again, or a value attached for an index, changes nothing.
      if (rows ? rows.value?.[0] === rows.stored?.[0] : state) continue;
      const isPurge = !!rows && !rows.value && !collection.alive(rows.stored);
      const isUnsent = this.isSynced && !isPurge;
      const wasInStep = state?.isResend || (!pending[at] && isUnsent && state?.revision);
      const base = wasInStep ? rows?.stored : pending[at] ? state?.base : undefined;
      const { purgedUntil = Infinity } = journal.totals;
      const expiry = (isPurge && rows.stored?.[5]) || 0;
      if (this.isSynced && expiry > purgedUntil) journal.setTotals({ purgedUntil: expiry });
      journal.setState(key, {
        ...state,
        change: journal.noteChange(key, state),
        hasExpired: isPurge || undefined,
        base,
        isResend: undefined,
      });
      if (isUnsent) journal.set(Part.pending + key, 1);
      if (pending[at]) journal.set(Part.rejected + key, undefined);
    }
    await journal.writeTo(batch);
  }
}
