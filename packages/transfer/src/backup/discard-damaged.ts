import { type Database, transportOf } from '@varve/client';
import type { VarveError } from '@varve/document';
import { fromEnvelope } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { begin } from '../salvage';

/**
 * Gives up whatever cannot be read, for good, and keeps the rest. It gives one error for each loss, and none for a
 * sound database. What is given up does not count as deleted: links stay, and sync fetches it again.
 *
 * @example
 * ```ts
 * import { discardDamaged } from 'varve/transfer';
 *
 * for (const loss of await discardDamaged(db)) console.warn(loss.message);
 * ```
 */
export async function discardDamaged<S extends Schema>(db: Database<S>): Promise<VarveError[]> {
  const { answer, end } = await begin(transportOf(db, 'discardDamaged'), { kind: 'discardDamaged' }, 'keep');
  await end();
  return answer.map(fromEnvelope);
}
