import { decodeKey, hasCode, inCollection, show, VarveError } from '@varve/document';
import type { TreeName, View } from '@varve/storage';
import { keptTrees, liveCollections } from './catalog/records';
import type { DeclaredCollection } from './declared-collection';
import { NotReady } from './not-ready';

/** Says whose a damaged page is, and which ids it held. Any other error stays as it is. */
export async function explainDamage<Thrown>(
  view: View,
  error: Thrown,
  withRemedy = true,
): Promise<Thrown | VarveError> {
  if (!hasCode(error, 'corrupt') || typeof error.details.start !== 'string') return error;
  const { tree, start, end, count } = error.details;
  const remedy = withRemedy ? ' Restore a backup, or give up what is damaged with discardDamaged.' : '';
  for (const [name, record] of await liveCollections(view).catch(() => [])) {
    const title = keptTrees(record).get(tree as TreeName);
    if (title) {
      const message = `${error.message} It holds no documents, but a part of the ${title}.`;
      return inCollection(name, new VarveError('corrupt', message + remedy));
    }
    if (record.tree !== tree) continue;
    const idOf = (key: unknown): unknown =>
      key ? (Array.isArray(record.id) ? decodeKey(key as string) : decodeKey(key as string)[0]) : undefined;
    const [from, before] = [idOf(start), idOf(end)];
    const range = `from ${from === undefined ? 'the first' : show(from)} to ${before === undefined ? 'the last' : `just before ${show(before)}`}`;
    const message = `${error.message} It holds the ids ${range}. Documents with other ids can still be read.`;
    return inCollection(name, new VarveError('corrupt', message + remedy, { from, before, count }));
  }
  return error;
}

/** Puts an error in the caller's terms. */
export async function explainError(view: View, { name }: DeclaredCollection, error: unknown): Promise<unknown> {
  const undone = 'Other tabs keep changing its schema or indexes. Reload them.';
  return inCollection(
    name,
    error instanceof NotReady ? new VarveError('conflict', undone) : await explainDamage(view, error),
  );
}
