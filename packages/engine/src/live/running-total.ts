import type { Accumulator, CompiledQuery } from '@varve/document';
import type { Summary } from '@varve/protocol';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { isWhole } from '../query/execute';
import { prepareRawRead } from '../query/reads';
import { isExtreme, prepareTotal } from '../query/summaries';
import type { Row } from '../row';
import { matchOf, type RowDelta } from './deltas';

/** Gives a summary's value. With `deltas`, only those documents have changed since the last call. */
export type RunningTotal = (collection: CollectionView, deltas?: readonly RowDelta[]) => Promise<unknown>;

function counter(start: number): Accumulator<Row> {
  let count = start;
  return {
    add(_document, _row, _key, sign) {
      count += sign;
    },
    isCertain: () => true,
    result: () => count,
  };
}

/** A count, sum, average or grouping is patched from the changed documents, unless a window ties it to the others. */
export function runningTotal(
  declared: DeclaredCollection,
  summary: Summary,
  query: CompiledQuery<Row>,
  context: ReadContext,
): RunningTotal {
  const run = prepareRawRead(declared, summary, context);
  if (summary.kind === 'exists' || isExtreme(summary) || !isWhole(query)) return run;
  const fold =
    summary.kind === 'count'
      ? async (collection: CollectionView) => counter((await run(collection)) as number)
      : prepareTotal(declared, summary, query, context);
  let totals: Accumulator<Row> | undefined;
  return async (collection, deltas) => {
    // New states go in first, so that a maximum which has only grown is never without a holder.
    for (const sign of [1, -1] as const)
      for (const { key, before, after } of deltas ?? []) {
        const match = matchOf(declared, query, key, sign > 0 ? after : before);
        if (match) totals?.add(match.document, match.beside, key, sign);
      }
    if (!deltas || !totals?.isCertain()) totals = await fold(collection);
    return totals.result();
  };
}
