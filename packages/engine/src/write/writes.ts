import { compilePatch, show, VarveError } from '@varve/document';
import type { Save, Write } from '@varve/protocol';
import { sortableId } from '@varve/schema';
import type { Index } from '../indexes/index-kind';
import { applyDeleteRules } from '../links/delete-rules';
import { linkedSave } from '../links/linked-save';
import type { Model } from '../model';
import { indexNamed } from '../query/ranked';
import type { Reading } from '../query/reading';
import { Table } from '../table';
import { BatchedWrite } from './batched-write';
import { prepareClear, prepareWriteWhere } from './bulk-writes';
import type { Work } from './effects';
import { checkedNextId } from './ids';
import { Mutation } from './mutation';
import { patched } from './patched';
import { checkRevision, PutWrite } from './put';
import type { Defer } from './unique';

/** The writes that name their documents. */
type NamedWrite = Exclude<Write, { kind: 'clear' | 'updateWhere' | 'deleteWhere' }>;

/** Checks what can be checked without storage, and gives the changes to make. Their result is the write's. */
function changesOf(model: Model, write: NamedWrite, reading: Reading): (mutation: Mutation) => Promise<unknown> {
  switch (write.kind) {
    case 'insert':
    case 'put': {
      const put = new PutWrite(model, write.items, write.kind === 'put', write.options);
      return (mutation) => put.apply(mutation);
    }
    case 'update': {
      const { id, options } = write;
      const key = model.identity.keyOf(id);
      const patch = compilePatch(write.patch, model.operators);
      return async (mutation) => {
        const row = mutation.table.alive(await mutation.table.rows.get(key));
        if (!row)
          throw new VarveError('not-found', `There is no document ${show(id)} to update. Use put to create it.`, {
            id,
          });
        checkRevision(id, row, options.ifRevision);
        const document = patched(model, model.required(key, row), patch);
        mutation.put(key, row, document, mutation.expiryFor(options, false));
        return write.isSilent ? undefined : reading.blobs.withBytes(mutation.table, document);
      };
    }
    case 'delete': {
      const keys = write.items.map((id) => model.identity.keyOf(id));
      return async (mutation) => {
        const rows = await mutation.table.rows.getMany(keys);
        for (const [at, row] of rows.entries()) {
          checkRevision(write.items[at], mutation.table.alive(row), write.options.ifRevision);
          mutation.delete(keys[at], row);
        }
      };
    }
    case 'indexWrite':
      return (mutation) =>
        (indexNamed(mutation.table, write.indexKind, write.index) as Required<Index>).write(mutation, write.request);
    case 'nextId': {
      const { generates } = model.identity;
      if (!generates) throw new VarveError('invalid-query', 'Only a single string or number id can be generated.');
      const text = sortableId();
      return async (mutation) => (generates === 'string' ? text : checkedNextId(mutation.nextId++));
    }
  }
}

function prepareChanges(model: Model, write: NamedWrite, reading: Reading, now: number, defer?: Defer): Work {
  const apply = changesOf(model, write, reading);
  return async (view, spill) => {
    const mutation = await Mutation.begin(await Table.open(model, view), now);
    const outcome = await mutation.finish(await apply(mutation), defer);
    const removed = model.dependents.length > 0 ? mutation.removed() : [];
    if (removed.length === 0) return outcome;
    const rules = new BatchedWrite(outcome.draft, now, spill, mutation.table.now);
    await rules.adopt(outcome);
    await applyDeleteRules(rules, [[model, new Set(removed)]], reading);
    return rules.outcome(outcome.result);
  };
}

/** With `defer`, the save is one batch of a larger write, which enforces the collection's unique indexes itself. */
export function prepareSave(model: Model, save: Save, reading: Reading, defer?: Defer): Work {
  const now = Date.now();
  // Only the save's own documents are known to the larger write, and not those under `$new`.
  const deferFor = ({ options }: Save): Defer | undefined => (options === save.options ? defer : undefined);
  return linkedSave(model, save, (each, part) => prepareChanges(each, part, reading, now, deferFor(part)));
}

export function prepareWrite(model: Model, write: Write, reading: Reading): Work {
  switch (write.kind) {
    case 'insert':
    case 'put':
      return prepareSave(model, write, reading);
    case 'updateWhere':
    case 'deleteWhere':
      return prepareWriteWhere(model, write, reading);
    case 'clear':
      return prepareClear(model, reading);
    default:
      return prepareChanges(model, write, reading, Date.now());
  }
}
