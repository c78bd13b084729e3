import { type Accumulator, accumulator, type CompiledQuery, compileGroups, isUnordered } from '@varve/document';
import type { Summary } from '@varve/protocol';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { Row } from '../row';
import { ANY_ORDER, findKeys, findMatches, isWhole, visitMatches } from './execute';
import type { Planning } from './planner';
import { planQuery } from './planner';

export type Total = Extract<Summary, { kind: 'aggregate' | 'group' }>;

/** The first document in the order of a path has its lowest value, and an index on the path finds it at once. */
function extremeQuery(
  declared: DeclaredCollection,
  { query }: Summary,
  path: string,
  isMax: boolean,
): CompiledQuery<Row> {
  const pastNulls = { values: [null], inclusive: false };
  const sorted = declared.compile({
    where: query.where,
    joined: query.joined,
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

export function isExtreme(summary: Summary): boolean {
  return summary.kind === 'aggregate' && (summary.name === '$min' || summary.name === '$max');
}

/** Checks an aggregate or a grouping, and gives the function that folds the query's results into it. */
export function prepareTotal(
  declared: DeclaredCollection,
  summary: Total,
  query: CompiledQuery<Row>,
  planning: Planning,
): (collection: CollectionView) => Promise<Accumulator<Row>> {
  const { hint } = summary.query;
  const start =
    summary.kind === 'group'
      ? compileGroups(summary, query, declared.operators)
      : (): Accumulator<Row> => accumulator(summary.name, query.reader(summary.path));
  start();
  return async (collection) => {
    const totals = start();
    if (isWhole(query)) {
      const plan = await planQuery(collection, query, planning, hint);
      await visitMatches(collection, query, plan, ANY_ORDER, ({ document, beside, key }) => {
        totals.add(document, beside, key, 1);
        return false;
      });
    } else {
      for await (const [keys, rows] of collection.inBatches(await findKeys(collection, query, planning, hint)))
        for (const [at, row] of (rows as Row[]).entries())
          totals.add(declared.upgrades.required(keys[at], row), row, keys[at], 1);
    }
    return totals;
  };
}

/** Checks a read that gives one value for a whole query, and gives the function that runs it. */
export function prepareSummary(
  declared: DeclaredCollection,
  summary: Total,
  planning: Planning,
): (collection: CollectionView) => Promise<unknown> {
  const query = declared.compile(summary.query);
  if (summary.kind === 'aggregate' && isExtreme(summary) && isWhole(query) && !query.start && !query.end) {
    const extreme = extremeQuery(declared, summary, summary.path, summary.name === '$max');
    return async (collection) =>
      (await findMatches(collection, extreme, planning, summary.query.hint)).matches[0]?.values[0];
  }
  const fold = prepareTotal(declared, summary, query, planning);
  return async (collection) => (await fold(collection)).result();
}
