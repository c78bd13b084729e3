import { invalidQuery, show } from '@varve/document';
import type { Attach } from '@varve/engine';
import { justAfter } from '@varve/storage';
import { PENDING } from './layout';
import type { PendingList, Supply, Ticket } from './messages';
import type { Attachment } from './source';
import type { StoredIndex } from './stored-index';

export async function listPending(index: StoredIndex, start: string, limit: number): Promise<PendingList> {
  const { collection, settings, source } = index;
  if (settings.model === undefined)
    throw invalidQuery('pendingVectors', `needs an index with a model, and ${show(settings.name)} has none`);
  const keys = await index.keysUnder(PENDING, start, limit);
  const tickets = (await collection.rows.getMany(keys)).flatMap((row, at): Ticket[] => {
    const document = row && collection.readable(keys[at], row);
    if (!document) return [];
    const id = collection.declared.identity.idOf(document);
    return [{ key: keys[at], id, revision: row[2], fingerprint: source.fingerprintOf(document) }];
  });
  const next = keys.length === limit ? justAfter(keys[limit - 1]) : undefined;
  return { dimensions: settings.dimensions, tickets, next };
}

/** Attaches vectors to the documents that are still as their tickets say, and gives how many those were. */
export async function storeSupplied(
  { collection, settings, source }: StoredIndex,
  attach: Attach,
  supplies: readonly Supply[],
): Promise<number> {
  const rows = await collection.rows.getMany(supplies.map(([{ key }]) => key));
  let stored = 0;
  for (const [at, [{ key, revision, fingerprint }, vector]] of supplies.entries()) {
    const row = rows[at];
    const document = row && collection.readable(key, row);
    // A revision alone would miss a migration, or a document that was deleted and made again.
    if (!document || row[2] !== revision || source.fingerprintOf(document) !== fingerprint) continue;
    attach(key, row, settings.name, [fingerprint, vector] satisfies Attachment);
    stored++;
  }
  return stored;
}
