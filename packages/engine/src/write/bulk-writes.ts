import { VarveError } from '@varve/document';
import type { Write } from '@varve/protocol';
import { pace } from '@varve/storage';
import { forget } from '../catalog/reconcile';
import { CatalogEdit, isJournal } from '../catalog/records';
import { findDamage, mend } from '../damage/mend';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { afterDeletes, followsDeletes, resolved, sharesIn } from '../feature';
import { findKeys } from '../query/execute';
import type { Row } from '../row';
import { BatchedWrite } from './batched-write';
import { clear, readableKeys } from './clear';
import { DocumentWriter } from './document-writer';
import type { Work } from './effects';
import { patched, patcherOf } from './patched';

/** Update or delete by query. It finds the keys first, and then holds only a batch of documents at a time. */
export function prepareWriteWhere(
  declared: DeclaredCollection,
  where: Extract<Write, { kind: 'updateWhere' | 'deleteWhere' }>,
  context: ReadContext,
): Work {
  const now = Date.now();
  const fixed = sharesIn(declared, where.query, context).length > 0 ? undefined : declared.compile(where.query);
  const update = where.kind === 'updateWhere' && { ...where, patch: patcherOf(declared, where) };
  return async (view, spill) => {
    const write = new BatchedWrite(view, now, spill);
    const collection = await write.open(declared);
    const query = fixed ?? declared.compile(await resolved(collection, where.query, context));
    const keys = await findKeys(collection, query, context, where.query.hint);
    if (update) {
      const edit = (writer: DocumentWriter, key: string, row: Row): void => {
        const document = patched(declared, declared.upgrades.required(key, row), update.patch);
        writer.put(key, row, document, writer.expiryFor(update.options, false));
      };
      await write.change(declared, keys, edit).catch(async (error) => {
        // Batches go by id, and the document to name is the first in the query's order.
        for await (const [batch, rows] of error instanceof VarveError && 'id' in error.details
          ? collection.inBatches(keys)
          : []) {
          const trial = await DocumentWriter.begin(collection, now);
          for (const [at, key] of batch.entries()) edit(trial, key, rows[at] as Row);
          await pace();
        }
        throw error;
      });
    } else await write.change(declared, keys);
    const isFollowed = !update && followsDeletes(declared, context);
    await afterDeletes(write, isFollowed ? [[declared, new Set(keys)]] : await write.settle(), context);
    return write.outcome(keys.length);
  };
}

/** With `drops`, a subcollection leaves the catalog as well. */
export function prepareClear(declared: DeclaredCollection, context: ReadContext, drops = false): Work {
  if (drops && !declared.parent)
    throw new VarveError(
      'invalid-query',
      "Only a subcollection can be dropped. Use clear(), or the schema's option dropped.",
    );
  const now = Date.now();
  return async (view, spill) => {
    const write = new BatchedWrite(view, now, spill);
    const collection = await write.open(declared);
    const hasJournal = collection.record.indexes.some(isJournal);
    const isFollowed = followsDeletes(declared, context);
    const damage = hasJournal || isFollowed ? await findDamage(view, collection.record) : undefined;
    const removed = new Set(isFollowed ? await readableKeys(collection, true) : []);
    // A journal is never told that a damaged document was deleted, so that one may come back. So it does not count as removed.
    if (damage && hasJournal) await mend(write, declared.name, declared, declared.keepers, damage);
    await clear(write, declared);
    if (damage) await write.buildIndexes(declared);
    await afterDeletes(write, [[declared, removed, hasJournal ? [] : damage?.ranges]], context);
    if (drops && collection.isStored) {
      const edit = new CatalogEdit(write.draft);
      await forget(write.draft, edit, declared.name, declared.keepers);
      await write.adopt({ draft: await edit.finish(), effects: [] });
    }
    return write.outcome(undefined);
  };
}
