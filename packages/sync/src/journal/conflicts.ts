import { type CollectionView, holdValue } from '@varve/engine';
import type { Loss } from '../merge/three-way';
import type { Conflict } from '../types';
import type { Journal } from './journal';
import { conflictKey, Part } from './layout';

/** `collection` must still have the documents whose blobs have lost. */
export async function recordLosses(
  collection: CollectionView,
  journal: Journal,
  losses: readonly (readonly [key: string, loss: Loss])[],
): Promise<void> {
  if (losses.length === 0) return;
  const { draft, stored } = await holdValue(collection, losses);
  journal.rebase(draft);
  for (const [key, loss] of stored) {
    const [number, id] = [journal.nextNumber(), collection.declared.identity.idFromKey(key)];
    journal.set(conflictKey(number), { number, id, ...loss, at: new Date(collection.now) } satisfies Conflict);
  }
}

export async function dismiss(collection: CollectionView, journal: Journal, upTo = Infinity): Promise<void> {
  const dismissed = (await journal.list<Conflict>(Part.conflict)).filter(([, { number }]) => number <= upTo);
  journal.rebase((await holdValue(collection, undefined, dismissed)).draft);
  for (const [key] of dismissed) journal.set(Part.conflict + key, undefined);
}
