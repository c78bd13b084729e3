import { inCollection, type PlainObject, sizeOf, VarveError } from '@varve/document';
import { type ImportBatch, type ImportPlan, type ImportResult, toEnvelope } from '@varve/protocol';
import type { Id } from '@varve/schema';
import { pace } from '@varve/storage';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { afterDeletes } from '../feature';
import { listIn } from '../list-in';
import type { BatchedWrite } from '../write/batched-write';
import { asResets, type Outcome } from '../write/effects';
import { prepareSave } from '../write/writes';
import { upgradedInput } from './earlier-rows';

const MAX_REFUSALS = 1000;
const ROW_FAULTS = ['invalid-document', 'duplicate-key', 'limit-exceeded', 'still-linked'];
/** Of a document that is in a file many times, only so many rows are tried one after another, from the last. */
const MAX_ROWS_TRIED = 4;

/** A row's place among all rows, and its line in the file. */
type RowPlace = readonly [position: number, line: number];

const isRowFault = (error: unknown): error is VarveError =>
  error instanceof VarveError && ROW_FAULTS.includes(error.code);

/** A write says only that something in it is wrong, so one that fails is halved until each culprit is alone. */
async function halving<Item>(
  items: readonly Item[],
  attempt: (items: readonly Item[]) => Promise<void>,
  refuse: (item: Item, error: VarveError) => void,
): Promise<void> {
  try {
    if (items.length > 0) await attempt(items);
  } catch (error) {
    if (!isRowFault(error)) throw error;
    await pace();
    if (items.length === 1) return refuse(items[0], error);
    for (const half of [items.slice(0, items.length >> 1), items.slice(items.length >> 1)])
      await halving(half, attempt, refuse);
  }
}

/**
 * Stores a file's rows as one bulk write would. Whether a row breaks a unique index is known only at the end, so
 * when such rows are to be skipped, the rest are stored again without them.
 */
export class RowImport {
  /** The rows that earlier passes found to break a rule in the end, by their positions. */
  private readonly excluded = new Map<number, VarveError>();
  private passes = 0;

  constructor(
    private readonly declared: DeclaredCollection,
    private readonly plan: Extract<ImportPlan, { kind: 'insert' | 'put' }>,
    private readonly firstFreeId: number,
    private readonly context: ReadContext,
  ) {}

  async run(begin: () => BatchedWrite, batches: () => AsyncIterable<ImportBatch>): Promise<Outcome> {
    try {
      for (; ; this.passes++) {
        const [write, known] = [begin(), this.excluded.size];
        const rowsOf = new Map<string, RowPlace[]>();
        const result = await this.saveAll(write, batches(), rowsOf);
        await this.finish(write, rowsOf);
        if (this.excluded.size === known) return { ...write.outcome(result), effects: asResets(write.effects) };
      }
    } catch (error) {
      throw inCollection(this.declared.name, error);
    }
  }

  private refusal({ code, message, details, cause }: VarveError, line: number): VarveError {
    const refusal = new VarveError(code, message, { ...details, line }, cause);
    if (!this.plan.skipsBadRows) throw refusal;
    return refusal;
  }

  private async saveAll(
    write: BatchedWrite,
    batches: AsyncIterable<ImportBatch>,
    rowsOf: Map<string, RowPlace[]>,
  ): Promise<ImportResult> {
    const { declared, plan } = this;
    const result = { stored: 0, skipped: 0, refusals: [] as ImportResult['refusals'][number][], damage: [] };
    const skip = (refusal: VarveError): void => {
      if (result.skipped++ < MAX_REFUSALS) result.refusals.push(toEnvelope(refusal));
    };
    const start = await write.begin(declared);
    start.nextId = Math.max(start.nextId, this.firstFreeId);
    await write.adopt({ draft: (await start.finish(undefined)).draft, effects: [] });
    let [first, rows] = [0, 0];
    const replaced = new Set<string>();
    const { version = declared.newest.number } = plan;
    const inputOf = (row: unknown): unknown =>
      version === declared.newest.number ? row : upgradedInput(declared, version, row as PlainObject);
    for await (const { items, lines = [] } of batches) {
      const save = async (positions: readonly number[]): Promise<void> => {
        const part = { kind: plan.kind, items: positions.map((at) => inputOf(items[at])), options: plan.options };
        const outcome = await prepareSave(declared, part, this.context, write.deferring(declared))(write.draft);
        const keys = start.collection.hasUniqueIndex
          ? (outcome.result as Id[]).map((id) => declared.identity.keyOf(id))
          : [];
        write.deferring(declared, keys);
        for (const [at, key] of keys.entries()) listIn(rowsOf, key).push([first + positions[at], lines[positions[at]]]);
        rows += positions.length;
        for (const { collection, inserted, updated } of outcome.effects) {
          if (collection !== declared.name) continue;
          result.stored += inserted.length;
          for (const [at, row] of (await start.collection.rows.getMany(updated)).entries())
            if (start.collection.alive(row)) replaced.add(updated[at]);
        }
        await write.adopt({ draft: outcome.draft, effects: asResets(outcome.effects) }, sizeOf(part.items));
      };
      const wanted: number[] = [];
      for (const at of items.keys()) {
        const refusal = this.excluded.get(first + at);
        if (refusal) skip(refusal);
        else wanted.push(at);
      }
      await halving(wanted, save, (at, error) => skip(this.refusal(error, lines[at])));
      first += items.length;
    }
    const stored = Math.min(rows, result.stored + replaced.size);
    return { ...result, stored, replaced: replaced.size, repeated: rows - stored };
  }

  private async finish(write: BatchedWrite, rowsOf: Map<string, RowPlace[]>): Promise<void> {
    const { declared, context, excluded } = this;
    const known = excluded.size;
    const refuse = (key: string, error: VarveError): void => {
      const rows = rowsOf.get(key);
      if (!rows) throw error;
      for (const [position, line] of rows.slice(this.passes < MAX_ROWS_TRIED ? -1 : 0))
        excluded.set(position, this.refusal(error, line));
    };
    const replaced = await write.settle(refuse);
    const takers = replaced.get(declared);
    if (!takers || excluded.size > known) return;
    const untouched = write.trial();
    try {
      await afterDeletes(write, replaced, context);
    } catch (error) {
      if (!isRowFault(error)) throw error;
      // The rows to blame are those that replace a document which may not be deleted.
      const remove = (keys: readonly string[]): Promise<void> =>
        afterDeletes(untouched.trial(), [[declared, new Set(keys)]], context);
      await halving([...takers.keys()], remove, (key, cause) => refuse(takers.get(key) as string, cause));
      if (excluded.size === known) throw error;
    }
  }
}
