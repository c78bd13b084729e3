import { VarveError } from '@varve/document';

/** The counter of generated ids, moved past an id that is in use. */
export function afterId(nextId: number, id: unknown): number {
  return typeof id === 'number' && id >= nextId ? Math.floor(id) + 1 : nextId;
}

export function checkedNextId(nextId: number): number {
  if (Number.isSafeInteger(nextId)) return nextId;
  throw new VarveError('limit-exceeded', 'No id can be generated, since one above 2^53 has been used. Pass an id.');
}
