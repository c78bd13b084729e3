import { type Accumulator, accumulator, type CompiledQuery, groupAccumulator, isUnordered } from '@varve/document';
import type { Summary } from '@varve/protocol';
import type { Model } from '../model';
import type { Row } from '../row';
import type { Table } from '../table';
import { ANY_ORDER, countMatches, findKeys, findMatches, isWhole, visitMatches } from './execute';
import type { Planning } from './planner';
import { planQuery } from './planner';

/** The first document in the order of a path has its lowest value, and an index on the path finds it at once. */
function extremeQuery(model: Model, { query }: Summary, path: string, isMax: boolean): CompiledQuery<Row> {
  const pastNulls = { values: [null], inclusive: false };
  const sorted = model.compile({
    where: query.where,
    orderBy: [{ path, direction: isMax ? 'desc' : 'asc' }],
    ...(isMax ? { end: pastNulls } : { start: pastNulls }),
    limit: 1,
  });
  const match: typeof sorted.match = (key, document, row) => {
    const found = sorted.match(key, document, row);
    return found && !isUnordered(found.values[0]) ? found : undefined;
  };
  return { ...sorted, match };
}

/** Checks a read that gives one value for a whole query, and gives the function that runs it. */
export function prepareSummary(model: Model, summary: Summary, planning: Planning): (table: Table) => Promise<unknown> {
  const query = model.compile(summary.query);
  const { hint } = summary.query;
  if (summary.kind === 'count') return (table) => countMatches(table, query, planning, hint);
  if (summary.kind === 'exists') {
    const first = { ...query, limit: Math.min(query.limit, 1) };
    return async (table) => (await findMatches(table, first, planning, hint)).matches.length > 0;
  }
  const isExtreme = summary.kind === 'aggregate' && (summary.name === '$min' || summary.name === '$max');
  if (isExtreme && isWhole(query) && !query.start && !query.end) {
    const extreme = extremeQuery(model, summary, summary.path, summary.name === '$max');
    return async (table) => (await findMatches(table, extreme, planning, hint)).matches[0]?.values[0];
  }
  const start = (): Accumulator<Row> =>
    summary.kind === 'group'
      ? groupAccumulator(summary.path, summary.aggregates, query.reader)
      : accumulator(summary.name, query.reader(summary.path));
  start();
  return async (table) => {
    const totals = start();
    if (isWhole(query)) {
      await visitMatches(
        table,
        query,
        await planQuery(table, query, planning, hint),
        ANY_ORDER,
        ({ document, beside }) => {
          totals.add(document, beside);
          return false;
        },
      );
    } else {
      for await (const [keys, rows] of table.inBatches(await findKeys(table, query, planning, hint)))
        for (const [at, row] of (rows as Row[]).entries()) totals.add(model.required(keys[at], row), row);
    }
    return totals.result();
  };
}
