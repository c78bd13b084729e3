import { identical, isPlainObject, snapshot, upsertSeed, VarveError } from '@varve/document';
import type { Id } from '@varve/schema';
import type { DeclaredCollection } from '../declared-collection';
import { patcherOf, type Update } from './patched';

/** What an upsert inserts when it finds nothing. It is input, so the schema's defaults apply to it. */
export function upserted(declared: DeclaredCollection, update: Update): unknown {
  const { identity } = declared;
  const seed = update.kind === 'update' ? identity.withId({}, update.id as Id) : upsertSeed(update.query.where ?? []);
  const input = snapshot(patcherOf(declared, update)(seed, true), 'patched document', 'invalid-document');
  if (update.kind === 'update' && isPlainObject(input) && !identical(identity.idOf(input), update.id))
    throw new VarveError('invalid-document', 'A patch cannot change the id.', {
      id: update.id,
      path: identity.paths[0],
    });
  return input;
}
