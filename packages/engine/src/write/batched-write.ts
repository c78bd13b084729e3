import { compareStrings, inCollection, joinLists, sizeOf } from '@varve/document';
import { PACE_EVERY, pace, type Spill, type TreeName, type View } from '@varve/storage';
import { buildBatch, buildCursor } from '../indexes/build';
import { isJournal } from '../indexes/index-kind';
import type { Model } from '../model';
import type { Row } from '../row';
import { Table } from '../table';
import { Contest, type Refuse } from './contest';
import type { Effect, Outcome } from './effects';
import { Mutation } from './mutation';
import type { Defer } from './unique';

/** A spill rewrites most of an index, since its changes are scattered. So they stay in memory, up to this many. */
const MAX_SPARED_CHANGES = 400_000;

/** Sorted batches lose nothing by spilling this many times sooner, and the heap then stays small. */
const SORTED_HASTE = 4;

/** What is known of a collection with unique indexes, while they are not enforced. */
interface Unsettled {
  /** In the order that they were first written. */
  readonly written: Set<string>;
  readonly suspects: Set<string>;
}

/** For each collection, the documents that a replacing index has deleted, each with the one that took its value. */
export type Replaced = Map<Model, Map<string, string>>;

const refuseWhole: Refuse = (_, error) => {
  throw error;
};

/** A write that is drafted a batch at a time, in bounded memory. Unique indexes are enforced on its end state alone. */
export class BatchedWrite {
  readonly effects: Effect[] = [];
  /** The draft as it was when unique indexes last held. */
  private settled: View;
  private readonly unsettled = new Map<Model, Unsettled>();
  private readonly spared = new Set<TreeName>();
  private size = 0;

  constructor(
    public draft: View,
    private readonly writtenAt: number,
    /** Without it, as in a transaction, all of the draft stays in memory. */
    private readonly spill?: Spill,
    /** The one reading of the clock that says what has expired. */
    private readonly now = Date.now(),
  ) {
    this.settled = draft;
  }

  /** Another write that starts from this one's draft, to try something out. */
  trial(): BatchedWrite {
    return new BatchedWrite(this.draft, this.writtenAt, undefined, this.now);
  }

  async table(model: Model): Promise<Table> {
    const table = await Table.open(model, this.draft, true, this.now);
    for (const { record } of table.valueIndexes) this.spared.add(record.tree);
    return table;
  }

  async begin(model: Model): Promise<Mutation> {
    return Mutation.begin(await this.table(model), this.writtenAt);
  }

  /** Says which documents are written, and gives what their mutation must finish with. */
  deferring(model: Model, keys: Iterable<string> = []): Defer {
    const unsettled = this.unsettled.get(model) ?? { written: new Set(), suspects: new Set() };
    this.unsettled.set(model, unsettled);
    for (const key of keys) unsettled.written.add(key);
    return (key, rival) => void unsettled.suspects.add(key).add(rival);
  }

  /** Takes a batch's outcome. `size` is about how much memory its changes hold. */
  async adopt({ draft, effects }: Omit<Outcome, 'result'>, size = 0): Promise<void> {
    this.draft = draft;
    for (const effect of effects) this.effects.push(effect);
    this.size += size;
    if (!this.spill || size === 0 || this.size < this.spill.size) return;
    const sparesIndexes = draft.overlay.length < MAX_SPARED_CHANGES;
    [this.draft, this.size] = [await this.spill(draft, sparesIndexes ? [...this.spared] : []), 0];
  }

  /** Gives each stored document among `keys` to `edit`, which puts or deletes it. */
  async change(
    model: Model,
    keys: readonly string[],
    edit?: (mutation: Mutation, key: string, row: Row) => void,
  ): Promise<void> {
    const table = await this.table(model);
    table.checkWritable();
    const defer = this.deferring(model, edit && table.hasUniqueIndex ? keys : []);
    // Deletions take little memory, unless a journal keeps their rows. Unspilled, they work on a full disk.
    const holdsRows = this.spill && (edit || table.record.indexes.some(isJournal));
    const effects: Effect[] = [];
    let left = keys.length;
    // In the order of their keys, each page is read and rewritten once.
    for await (const [batch, rows] of table.inBatches([...keys].sort(compareStrings))) {
      const mutation = await this.begin(model);
      for (const [at, row] of rows.entries()) {
        if (row && edit) edit(mutation, batch[at], row);
        else mutation.delete(batch[at], row);
        if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
      }
      left -= batch.length;
      const outcome = await mutation.finish(undefined, defer);
      effects.push(outcome.effects[0]);
      // The last batch goes straight into the commit.
      await this.adopt({ draft: outcome.draft, effects: [] }, holdsRows && left > 0 ? SORTED_HASTE * sizeOf(rows) : 0);
    }
    // The batches have no key in common, which spares netting them out.
    const all = (kind: 'inserted' | 'updated' | 'deleted'): string[] =>
      joinLists(effects.map((effect) => effect[kind]));
    if (effects.length > 0)
      this.effects.push({ ...effects[0], inserted: all('inserted'), updated: all('updated'), deleted: all('deleted') });
  }

  /** Finishes the indexes that this write has restarted, since nobody else can. */
  async buildIndexes(model: Model): Promise<void> {
    for (let table = await this.table(model); buildCursor(table) !== undefined; table = await this.table(model))
      await this.adopt({ draft: await buildBatch(table), effects: [] }, this.spill?.size);
  }

  /** Enforces the unique indexes on the batches so far. */
  async settle(refuse = refuseWhole): Promise<Replaced> {
    const replaced: Replaced = new Map();
    for (const [model, { written, suspects }] of this.unsettled) {
      if (suspects.size === 0) continue;
      const before = await Table.open(model, this.settled, true, this.now);
      const keys = [...written].filter((key) => suspects.has(key));
      const unique = (await this.table(model)).valueIndexes.filter(({ record }) => record.unique);
      const contest = async (indexes: typeof unique): Promise<Contest> =>
        Contest.among(before, await this.table(model), indexes, keys);
      const gone = new Map<string, string>();
      // A replaced document no longer stands in anyone's way, so replacing comes first.
      for (const index of unique.filter(({ onConflict }) => onConflict === 'replace')) {
        const losers = (await contest([index])).replaced();
        await this.change(model, [...losers.keys()]);
        // One that this write brought was never there for links to miss.
        for await (const [batch, rows] of before.inBatches([...losers.keys()]))
          for (const [at, key] of batch.entries()) if (before.alive(rows[at])) gone.set(key, losers.get(key) as string);
      }
      const strict = unique.filter(({ onConflict }) => onConflict === 'error');
      if (strict.length > 0)
        await (await contest(strict))
          .refuseDuplicates(refuse, (key) => written.has(key))
          .catch((error) => Promise.reject(inCollection(model.name, error)));
      if (gone.size > 0) replaced.set(model, gone);
    }
    this.unsettled.clear();
    this.settled = this.draft;
    return replaced;
  }

  outcome(result: unknown): Outcome {
    return { draft: this.draft, effects: this.effects, result };
  }
}
