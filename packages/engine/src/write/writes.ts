import { show, VarveError } from '@varve/document';
import type { Save, Write } from '@varve/protocol';
import { sortableId } from '@varve/schema';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { afterDeletes, followsDeletes, handOut } from '../feature';
import type { Index } from '../indexes/index-kind';
import { indexNamed } from '../indexes/open-indexes';
import { BatchedWrite } from './batched-write';
import { prepareClear, prepareWriteWhere } from './bulk-writes';
import { DocumentWriter } from './document-writer';
import type { Work } from './effects';
import { checkedNextId } from './ids';
import { patched, patcherOf } from './patched';
import { checkRevision, PutWrite } from './put';
import type { Defer } from './unique';
import { upserted } from './upsert';

/** The writes that name their documents. */
type NamedWrite = Exclude<Write, { kind: 'clear' | 'updateWhere' | 'deleteWhere' }>;

/** Checks what can be checked without storage, and gives the changes to make. Their result is the write's. */
function changesOf(
  declared: DeclaredCollection,
  write: NamedWrite,
  context: ReadContext,
): (writer: DocumentWriter) => Promise<unknown> {
  switch (write.kind) {
    case 'insert':
    case 'put': {
      const put = new PutWrite(declared, write.items, write.kind === 'put', write.options);
      return (writer) => put.apply(writer);
    }
    case 'update': {
      const { id, options } = write;
      const key = declared.identity.keyOf(id);
      const patch = patcherOf(declared, write);
      return async (writer) => {
        const row = writer.collection.alive(await writer.collection.rows.get(key));
        if (!row && options.upsert) {
          const [document] = await new PutWrite(declared, [upserted(declared, write)], false, options).stored(writer);
          return handOut(writer.collection, document, context);
        }
        if (!row)
          throw new VarveError(
            'not-found',
            `There is no document ${show(id)} to update. Use put or upsert to create it.`,
            {
              id,
            },
          );
        checkRevision(id, row, options.ifRevision);
        const document = patched(declared, declared.upgrades.required(key, row), patch);
        writer.put(key, row, document, writer.expiryFor(options, false));
        return write.isSilent ? undefined : handOut(writer.collection, document, context);
      };
    }
    case 'delete': {
      const keys = write.items.map((id) => declared.identity.keyOf(id));
      return async (writer) => {
        const rows = await writer.collection.rows.getMany(keys);
        for (const [at, row] of rows.entries()) {
          checkRevision(write.items[at], writer.collection.alive(row), write.options.ifRevision);
          writer.delete(keys[at], row);
        }
      };
    }
    case 'indexWrite':
      return (writer) =>
        (indexNamed(writer.collection, write.indexKind, write.index) as Required<Index>).write(
          writer.collection,
          write.request,
          (...given) => writer.attach(...given),
        );
    case 'nextId': {
      const { generates } = declared.identity;
      const { atLeast } = write;
      if (atLeast)
        return async (writer) => {
          writer.nextId = Math.max(writer.nextId, atLeast);
        };
      if (!generates) throw new VarveError('invalid-query', 'Only a single string or number id can be generated.');
      const text = sortableId();
      return async (writer) => (generates === 'string' ? text : checkedNextId(writer.nextId++));
    }
  }
}

function prepareChanges(
  declared: DeclaredCollection,
  write: NamedWrite,
  context: ReadContext,
  now: number,
  defer?: Defer,
): Work {
  const apply = changesOf(declared, write, context);
  return async (view, spill) => {
    const writer = await DocumentWriter.begin(await CollectionView.open(declared, view), now);
    const outcome = await writer.finish(await apply(writer), defer);
    const removed = followsDeletes(declared, context) ? writer.removed() : [];
    if (removed.length === 0) return outcome;
    const rules = new BatchedWrite(outcome.draft, now, spill, writer.collection.now);
    await rules.adopt(outcome);
    await afterDeletes(rules, [[declared, new Set(removed)]], context);
    return rules.outcome(outcome.result);
  };
}

/** With `defer`, the save is one batch of a larger write, which enforces the collection's unique indexes itself. */
export function prepareSave(declared: DeclaredCollection, save: Save, context: ReadContext, defer?: Defer): Work {
  const now = Date.now();
  // Only the save's own documents are known to the larger write, and not those that a feature adds.
  const deferFor = ({ options }: Save): Defer | undefined => (options === save.options ? defer : undefined);
  const prepare = (each: DeclaredCollection, part: Save): Work =>
    prepareChanges(each, part, context, now, deferFor(part));
  for (const feature of context.features) {
    const work = feature.joinSave?.(declared, save, prepare);
    if (work) return work;
  }
  return prepare(declared, save);
}

function prepareUpsertWhere(
  declared: DeclaredCollection,
  write: Extract<Write, { kind: 'updateWhere' }>,
  context: ReadContext,
): Work {
  const [update, now] = [prepareWriteWhere(declared, write, context), Date.now()];
  return async (view, spill) => {
    const outcome = await update(view, spill);
    if (outcome.result !== 0) return outcome;
    const insert: Save = { kind: 'insert', items: [upserted(declared, write)], options: write.options };
    return { ...(await prepareChanges(declared, insert, context, now)(view, spill)), result: 1 };
  };
}

export function prepareWrite(declared: DeclaredCollection, write: Write, context: ReadContext): Work {
  switch (write.kind) {
    case 'insert':
    case 'put':
      return prepareSave(declared, write, context);
    case 'updateWhere':
      return write.options.upsert
        ? prepareUpsertWhere(declared, write, context)
        : prepareWriteWhere(declared, write, context);
    case 'deleteWhere':
      return prepareWriteWhere(declared, write, context);
    case 'clear':
      return prepareClear(declared, context, write.drops);
    default:
      return prepareChanges(declared, write, context, Date.now());
  }
}
