import type { Index, IndexRecord, IndexWriter, Mending, RowChange, Table } from '@varve/engine';
import { invalidSchema } from '@varve/schema';
import type { Batch, View } from '@varve/storage';
import { Journal } from './journal';
import { Part, type State } from './layout';
import { mendJournal } from './mend';
import { changesSince, problemsOf } from './reports';

/** Notes each change to a collection in its own commit. With `isSynced`, it also notes that the server lacks it. */
export class JournalIndex implements Index {
  constructor(
    readonly record: IndexRecord,
    private readonly isSynced: boolean,
  ) {}

  writer(table: Table, batch: Batch): IndexWriter {
    /** Undefined for a document that a build has come to. */
    const changes = new Map<string, RowChange | undefined>();
    /** Set-aside documents that the feed may have passed over. */
    let unreported: ReadonlySet<string> = new Set();
    return {
      purge: async (keys) => {
        unreported = keys;
      },
      change: (key, _before, _after, rows) => void changes.set(key, rows),
      finish: async () => {
        if (changes.size > 0) await this.note(table, changes, unreported, batch);
        return this.record;
      },
    };
  }

  async retains(table: Table, keys: readonly string[]): Promise<boolean[]> {
    const pending = await table.entriesOf(this).getMany(keys.map((key) => Part.pending + key));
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

  async read(table: Table, request: unknown): Promise<unknown> {
    const journal = await Journal.of(table);
    const { since, limit } = request as { since?: string; limit?: number };
    return limit === undefined ? problemsOf(table, journal) : changesSince(table, journal, since, limit);
  }

  private async note(
    table: Table,
    changes: ReadonlyMap<string, RowChange | undefined>,
    unreported: ReadonlySet<string>,
    batch: Batch,
  ): Promise<void> {
    const journal = await Journal.at(table.view, this.record);
    const keys = [...changes.keys()];
    const [states, pending] = await Promise.all([
      journal.getMany<State>(Part.state, keys),
      journal.getMany(Part.pending, keys),
    ]);
    for (const [at, key] of keys.entries()) {
      const [state, rows] = [states[at], changes.get(key)];
      if (!rows && state && unreported.has(key))
        journal.setState(key, { ...state, change: journal.noteChange(key, state) });
      // A build that comes again, or a value attached for an index, changes nothing.
      if (rows ? rows.value?.[0] === rows.stored?.[0] : state) continue;
      const isPurge = !!rows && !rows.value && !table.alive(rows.stored);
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
