import {
  clone,
  compilePatch,
  hasCode,
  identical,
  isPlainObject,
  type Patcher,
  type PlainObject,
  show,
  snapshot,
  VarveError,
} from '@varve/document';
import type { Write } from '@varve/protocol';
import { sortableId } from '@varve/schema';
import { pace } from '@varve/storage';
import { CatalogEdit, type Counts, catalogKeys } from '../catalog/records';
import type { Model } from '../model';
import { findMatches, type Planning } from '../query/execute';
import { Table } from '../table';
import { type Outcome, resetOf, type Work } from './effects';
import { checkedNextId } from './ids';
import { Mutation, PACE_EVERY } from './mutation';
import { checkRevision, PutWrite } from './put';

/** `clear` lists the deleted ids on `changes$` up to this many, and reports a reset beyond. */
const MAX_LISTED = 10_000;

function patched({ identity, newest }: Model, document: PlainObject, patch: Patcher): PlainObject {
  const id = identity.idOf(document);
  try {
    // The copy enforces the limits on size and depth before the schema walks the result.
    const candidate = patch(document);
    snapshot(candidate, 'patched document', 'invalid-document');
    const keepsId = (result: unknown): boolean => !isPlainObject(result) || identical(identity.idOf(result), id);
    const result = keepsId(candidate) ? newest.parsePatched(document, candidate) : candidate;
    // Otherwise every document that one patch is applied to would share the patch's own objects.
    if (keepsId(result)) return clone(result as PlainObject);
    throw new VarveError('invalid-document', 'A patch cannot change the id. Insert a new document instead.', {
      path: identity.paths[0],
    });
  } catch (error) {
    if (!(error instanceof VarveError)) throw error;
    throw new VarveError(error.code, `${error.message} (id ${show(id)})`, { id, ...error.details });
  }
}

async function clear(table: Table): Promise<Outcome> {
  table.checkWritable();
  const { model, record, rows, view } = table;
  const count = await rows.count();
  if (count === 0) return { draft: view, result: undefined, effects: [] };
  const deleted: string[] = [];
  try {
    if (count <= MAX_LISTED) for await (const { keys } of rows.scan()) deleted.push(...keys);
  } catch (error) {
    // Clearing is the way out of a damaged page, so it must not depend on reading one.
    if (!hasCode(error, 'corrupt')) throw error;
  }
  const edit = new CatalogEdit(view);
  for (const tree of [record.tree, record.skipped, ...record.indexes.map((index) => index.tree)])
    if (tree) edit.batch.clear(tree);
  const indexes = record.indexes.map((index) => ({
    ...index,
    builtTo: null,
    traits: index.traits.map(() => 0),
    mayCollide: false,
  }));
  edit.setCollection(model.name, { ...record, indexes, skipped: null });
  edit.set(catalogKeys.counts(record.tree), { ...(await table.counts()), versions: {} } satisfies Counts);
  const effect = resetOf(model.name);
  return {
    draft: await edit.finish(),
    result: undefined,
    effects: [deleted.length === count ? { ...effect, deleted, reset: false } : effect],
  };
}

/** Checks what can be checked without storage, and gives the changes to make. Their result is the write's. */
function changesOf(
  model: Model,
  write: Exclude<Write, { kind: 'clear' }>,
  planning: Planning,
): (mutation: Mutation) => Promise<unknown> {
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
        const row = await mutation.table.rows.get(key);
        if (!row)
          throw new VarveError('not-found', `There is no document ${show(id)} to update. Use put to create it.`, {
            id,
          });
        checkRevision(id, row, options.ifRevision);
        const document = patched(model, model.required(key, row), patch);
        mutation.put(key, row, document);
        return document;
      };
    }
    case 'delete': {
      const keys = write.items.map((id) => model.identity.keyOf(id));
      return async (mutation) => {
        const rows = await mutation.table.rows.getMany(keys);
        for (const [at, row] of rows.entries()) {
          checkRevision(write.items[at], row, write.options.ifRevision);
          mutation.delete(keys[at], row);
        }
      };
    }
    case 'updateWhere':
    case 'deleteWhere': {
      const query = model.compile(write.query);
      const patch = write.kind === 'updateWhere' ? compilePatch(write.patch, model.operators) : undefined;
      return async (mutation) => {
        const { matches } = await findMatches(mutation.table, query, planning, write.query.hint);
        for (const [at, { key, document, beside }] of matches.entries()) {
          if (patch) mutation.put(key, beside, patched(model, document, patch));
          else mutation.delete(key, beside);
          if (at % PACE_EVERY === PACE_EVERY - 1) await pace();
        }
        return matches.length;
      };
    }
    case 'nextId': {
      const { generates } = model.identity;
      if (!generates) throw new VarveError('invalid-query', 'Only a single string or number id can be generated.');
      const text = sortableId();
      return async (mutation) => (generates === 'string' ? text : checkedNextId(mutation.nextId++));
    }
  }
}

export function prepareWrite(model: Model, write: Write, planning: Planning): Work {
  if (write.kind === 'clear') return async (view) => clear(await Table.open(model, view));
  const now = Date.now();
  const apply = changesOf(model, write, planning);
  return async (view) => {
    const mutation = await Mutation.begin(await Table.open(model, view), now);
    return mutation.finish(await apply(mutation));
  };
}
