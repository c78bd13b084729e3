import { compareStrings, inCollection, joinLists, sizeOf } from '@varve/document';
import { PACE_EVERY, pace, type Spill, type TreeName, type View } from '@varve/storage';
import { isJournal } from '../catalog/records';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { buildBatch, buildCursor } from '../indexes/build';
import { checkWritable, valueIndexesOf } from '../indexes/open-indexes';
import type { Row } from '../row';
import { Contest, type Refuse } from './contest';
import { DocumentWriter } from './document-writer';
import type { Effect, Outcome } from './effects';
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
export type Replaced = Map<DeclaredCollection, Map<string, string>>;

const refuseWhole: Refuse = (_, error) => {
  throw error;
};

/** A write that is drafted a batch at a time, in bounded memory. Unique indexes are enforced on its end state alone. */
export class BatchedWrite {
  readonly effects: Effect[] = [];
  /** The draft as it was when unique indexes last held. */
  private settled: View;
  private readonly unsettled = new Map<DeclaredCollection, Unsettled>();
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

  async open(declared: DeclaredCollection): Promise<CollectionView> {
    const collection = await CollectionView.open(declared, this.draft, true, this.now);
    for (const { record } of valueIndexesOf(collection)) this.spared.add(record.tree);
    return collection;
  }

  async begin(declared: DeclaredCollection): Promise<DocumentWriter> {
    return DocumentWriter.begin(await this.open(declared), this.writtenAt);
  }

  /** Says which documents are written, and gives what their writer must finish with. */
  deferring(declared: DeclaredCollection, keys: Iterable<string> = []): Defer {
    const unsettled = this.unsettled.get(declared) ?? { written: new Set(), suspects: new Set() };
    this.unsettled.set(declared, unsettled);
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
    declared: DeclaredCollection,
    keys: readonly string[],
    edit?: (writer: DocumentWriter, key: string, row: Row) => void,
  ): Promise<void> {
    const collection = await this.open(declared);
    checkWritable(collection);
    const defer = this.deferring(declared, edit && collection.hasUniqueIndex ? keys : []);
    // Deletions take little memory, unless a journal keeps their rows. Unspilled, they work on a full disk.
    const holdsRows = this.spill && (edit || collection.record.indexes.some(isJournal));
    const effects: Effect[] = [];
    let left = keys.length;
    // In the order of their keys, each page is read and rewritten once.
    for await (const [batch, rows] of collection.inBatches([...keys].sort(compareStrings))) {
      const writer = await this.begin(declared);
      for (const [at, row] of rows.entries()) {
        if (row && edit) edit(writer, batch[at], row);
        else writer.delete(batch[at], row);
        if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
      }
      left -= batch.length;
      const outcome = await writer.finish(undefined, defer);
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
  async buildIndexes(declared: DeclaredCollection): Promise<void> {
    for (
      let collection = await this.open(declared);
      buildCursor(collection) !== undefined;
      collection = await this.open(declared)
    )
      await this.adopt({ draft: await buildBatch(collection), effects: [] }, this.spill?.size);
  }

  /** Enforces the unique indexes on the batches so far. */
  async settle(refuse = refuseWhole): Promise<Replaced> {
    const replaced: Replaced = new Map();
    for (const [declared, { written, suspects }] of this.unsettled) {
      if (suspects.size === 0) continue;
      const before = await CollectionView.open(declared, this.settled, true, this.now);
      const keys = [...written].filter((key) => suspects.has(key));
      const unique = valueIndexesOf(await this.open(declared)).filter(({ record }) => record.unique);
      const contest = async (indexes: typeof unique): Promise<Contest> =>
        Contest.among(before, await this.open(declared), indexes, keys);
      const gone = new Map<string, string>();
      // A replaced document no longer stands in anyone's way, so replacing comes first.
      for (const index of unique.filter(({ onConflict }) => onConflict === 'replace')) {
        const losers = (await contest([index])).replaced();
        await this.change(declared, [...losers.keys()]);
        // One that this write brought was never there for links to miss.
        for await (const [batch, rows] of before.inBatches([...losers.keys()]))
          for (const [at, key] of batch.entries()) if (before.alive(rows[at])) gone.set(key, losers.get(key) as string);
      }
      const strict = unique.filter(({ onConflict }) => onConflict === 'error');
      if (strict.length > 0)
        await (await contest(strict))
          .refuseDuplicates(refuse, (key) => written.has(key))
          .catch((error) => Promise.reject(inCollection(declared.name, error)));
      if (gone.size > 0) replaced.set(declared, gone);
    }
    this.unsettled.clear();
    this.settled = this.draft;
    return replaced;
  }

  outcome(result: unknown): Outcome {
    return { draft: this.draft, effects: this.effects, result };
  }
}
