import { compilePatch, VarveError } from '@varve/document';
import type { Write } from '@varve/protocol';
import { holdsKey, type KeyRange, pace } from '@varve/storage';
import { findDamage, mend } from '../damage/mend';
import { isJournal } from '../indexes/index-kind';
import { applyDeleteRules } from '../links/delete-rules';
import { heldKeys } from '../links/link';
import { filtersByLink, withLinksResolved } from '../links/link-filters';
import type { Model } from '../model';
import { findKeys } from '../query/execute';
import type { Reading } from '../query/reading';
import type { Row } from '../row';
import type { Table } from '../table';
import { BatchedWrite } from './batched-write';
import { clear, readableKeys } from './clear';
import type { Work } from './effects';
import { Mutation } from './mutation';
import { patched } from './patched';

/** Update or delete by query. It finds the keys first, and then holds only a batch of documents at a time. */
export function prepareWriteWhere(
  model: Model,
  where: Extract<Write, { kind: 'updateWhere' | 'deleteWhere' }>,
  reading: Reading,
): Work {
  const now = Date.now();
  const fixed = filtersByLink(model, where.query) ? undefined : model.compile(where.query);
  const update = where.kind === 'updateWhere' && { ...where, patch: compilePatch(where.patch, model.operators) };
  return async (view, spill) => {
    const write = new BatchedWrite(view, now, spill);
    const table = await write.table(model);
    const query = fixed ?? model.compile(await withLinksResolved(table, where.query, reading));
    const keys = await findKeys(table, query, reading, where.query.hint);
    if (update) {
      const edit = (mutation: Mutation, key: string, row: Row): void => {
        const document = patched(model, model.required(key, row), update.patch);
        mutation.put(key, row, document, mutation.expiryFor(update.options, false));
      };
      await write.change(model, keys, edit).catch(async (error) => {
        // Batches go by id, and the document to name is the first in the query's order.
        for await (const [batch, rows] of error instanceof VarveError && 'id' in error.details
          ? table.inBatches(keys)
          : []) {
          const trial = await Mutation.begin(table, now);
          for (const [at, key] of batch.entries()) edit(trial, key, rows[at] as Row);
          await pace();
        }
        throw error;
      });
    } else await write.change(model, keys);
    const isLinked = !update && model.dependents.length > 0;
    await applyDeleteRules(write, isLinked ? [[model, new Set(keys)]] : await write.settle(), reading);
    return write.outcome(keys.length);
  };
}

/** The keys that links hold in some ranges. They are all that is known of the documents in a damaged page. */
async function linkedKeysIn(table: Table, ranges: readonly KeyRange[]): Promise<string[]> {
  const found: string[] = [];
  for (const link of ranges.length > 0 ? table.model.dependents : []) {
    const source = await table.sibling(link.source);
    for await (const { keys, values } of source.rows.scan(undefined, { onDamaged: () => undefined })) {
      for (const [at, row] of values.entries()) {
        for (const key of heldKeys(link, source.readable(keys[at], row) ?? {}))
          if (ranges.some((range) => holdsKey(range, key))) found.push(key);
      }
    }
  }
  return found;
}

export function prepareClear(model: Model, reading: Reading): Work {
  const now = Date.now();
  return async (view, spill) => {
    const write = new BatchedWrite(view, now, spill);
    const table = await write.table(model);
    const hasJournal = table.record.indexes.some(isJournal);
    const isLinked = model.dependents.length > 0;
    const damage = hasJournal || isLinked ? await findDamage(view, table.record) : undefined;
    const removed = new Set(isLinked ? await readableKeys(table, true) : []);
    // A journal is never told that a damaged document was deleted, so that one may come back, and keeps its links.
    if (damage && hasJournal) await mend(write, model.name, model, damage);
    else for (const key of await linkedKeysIn(table, damage?.ranges ?? [])) removed.add(key);
    await clear(write, model);
    if (damage) await write.buildIndexes(model);
    await applyDeleteRules(write, [[model, removed]], reading);
    return write.outcome(undefined);
  };
}
