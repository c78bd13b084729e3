import {
  clone,
  compilePatch,
  identical,
  isPlainObject,
  type Patcher,
  type PlainObject,
  reworded,
  show,
  snapshot,
  VarveError,
} from '@varve/document';
import type { Write } from '@varve/protocol';
import type { DeclaredCollection } from '../declared-collection';

export type Update = Extract<Write, { kind: 'update' | 'updateWhere' }>;

export function patcherOf({ operators }: DeclaredCollection, update: Update): Patcher {
  const where = update.kind === 'updateWhere' ? update.query.where : [];
  return compilePatch(update.patch, { operators, arrayFilters: update.options.arrayFilters, where });
}

/** The valid document that a patch makes of a stored one. */
export function patched({ identity, newest }: DeclaredCollection, document: PlainObject, patch: Patcher): PlainObject {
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
    throw reworded(error, `${error.message} (id ${show(id)})`, { id });
  }
}
