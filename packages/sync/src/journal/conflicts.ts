import { holdBlobs, type Table } from '@varve/engine';
import type { Loss } from '../merge/three-way';
import type { Conflict } from '../types';
import type { Journal } from './journal';
import { conflictKey, Part } from './layout';

/** `table` must still have the documents whose blobs have lost. */
export async function recordLosses(
  table: Table,
  journal: Journal,
  losses: readonly (readonly [key: string, loss: Loss])[],
): Promise<void> {
  if (losses.length === 0) return;
  const { draft, stored } = await holdBlobs(table, losses);
  journal.rebase(draft);
  for (const [key, loss] of stored) {
    const [number, id] = [journal.nextNumber(), table.model.identity.idFromKey(key)];
    journal.set(conflictKey(number), { number, id, ...loss, at: new Date(table.now) } satisfies Conflict);
  }
}

export async function dismiss(table: Table, journal: Journal, upTo = Infinity): Promise<void> {
  const dismissed = (await journal.list<Conflict>(Part.conflict)).filter(([, { number }]) => number <= upTo);
  journal.rebase((await holdBlobs(table, undefined, dismissed)).draft);
  for (const [key] of dismissed) journal.set(Part.conflict + key, undefined);
}
