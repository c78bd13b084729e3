import { type CompiledQuery, type Match, type Position, TopMatches, windowOf } from '@varve/document';
import { PACE_EVERY, pace } from '@varve/storage';
import type { Row } from '../row';
import type { Table } from '../table';
import { candidates, type Walk } from './candidates';
import { lean } from './lean';
import { countEntries, estimateEntries } from './lookup';
import { type Plan, type Planning, planQuery } from './planner';
import { RankedRun } from './ranked';

export type Hint = string | null | undefined;

export interface Found {
  readonly matches: Match<Row>[];
  /** Missing for a search. */
  readonly plan?: Plan;
  readonly examined: number;
}

/** Hands each match to `visit` until it returns true, and gives the number of documents examined. */
export async function visitMatches(
  table: Table,
  query: CompiledQuery<Row>,
  plan: Plan,
  walk: Walk,
  visit: (match: Match<Row>) => boolean | undefined,
): Promise<number> {
  let examined = 0;
  for await (const { keys, values } of candidates(table, plan, walk)) {
    for (let at = 0; at < keys.length; at++) {
      const row = values[at];
      if (!row) continue;
      examined++;
      const document = table.readable(keys[at], row);
      const match = document && query.match(keys[at], document, row);
      if (match && visit(match)) return examined;
      if (examined % PACE_EVERY === 0) await pace();
    }
    await pace();
  }
  return examined;
}

/** Whether documents arrive in exactly the query's order. */
export function isInOrder({ ordering }: Plan, query: CompiledQuery<Row>): boolean {
  return ordering ? ordering.extent === 'full' : query.sort.length === 0;
}

async function runPlan(table: Table, query: CompiledQuery<Row>, plan: Plan): Promise<Found> {
  const { ordering } = plan;
  // The last results are the first of the reverse order, unless an earlier step depends on the direction.
  const isBackwards = query.fromEnd && query.offset === 0 && !query.distinct;
  const order = isBackwards ? (a: Position, b: Position) => query.order(b, a) : query.order;
  const isStreamed = isInOrder(plan, query);
  const skip = isStreamed && plan.isCountable && !query.fromEnd ? query.offset : 0;
  const wanted = query.fromEnd && !isBackwards ? Infinity : query.offset - skip + query.limit;
  const fromKey = query.sort.length === 0 ? query.start?.key : undefined;
  const walk = { reverse: (ordering?.descending ?? false) !== isBackwards, skip, wanted, fromKey };
  let matches: Match<Row>[] = [];
  let examined: number;
  if (isStreamed) {
    const seen = new Set<string>();
    examined = await visitMatches(table, query, plan, walk, (match) => {
      if (query.distinctKey && seen.size === seen.add(query.distinctKey(match)).size) return false;
      return matches.push(match) >= wanted;
    });
  } else {
    const top = new TopMatches<Match<Row>>(wanted, order, query.distinctKey);
    const tieOf = ordering && !query.distinct && ((match: Match<Row>) => plan.lookups[0].source.keyOf(match.values[0]));
    let offered = 0;
    let lastTie: string | undefined;
    examined = await visitMatches(table, query, plan, { ...walk, wanted: tieOf ? wanted + 1 : Infinity }, (match) => {
      // Once enough are in hand, only those that tie with the last of them can still displace one.
      if (tieOf && offered >= wanted && tieOf(match) !== lastTie) return true;
      if (tieOf && ++offered === wanted) lastTie = tieOf(match);
      top.offer(match);
      return false;
    });
    matches = top.sorted();
  }
  if (isBackwards) matches.reverse();
  return { matches: windowOf(matches, { ...query, offset: query.offset - skip }), plan, examined };
}

function rankedRun(table: Table, query: CompiledQuery<Row>, planning: Planning, hint: Hint): RankedRun {
  const { sort: _, start: _start, end: _end, distinct: _distinct, ...rest } = query;
  const filter = { ...rest, sort: [], offset: 0, limit: Infinity, match: query.filter };
  return new RankedRun(table, query, async (most) => {
    const plan = await planQuery(table, filter, planning, hint);
    const entries = await Promise.all(plan.lookups.map(estimateEntries));
    if (entries.reduce((sum, count) => sum + count, 0) > most) return undefined;
    const keys = new Set<string>();
    await visitMatches(table, filter, plan, ANY_ORDER, ({ key }) => void keys.add(key));
    return keys;
  });
}

export async function findMatches(
  table: Table,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<Found> {
  if (query.ranks) {
    const run = rankedRun(table, query, planning, hint);
    return { matches: await run.matches(), examined: run.examined };
  }
  const plan = await planQuery(table, query, planning, hint);
  if (query.limit === 0) return { matches: [], plan, examined: 0 };
  const found = await runPlan(table, query, plan);
  // The shortcuts took every entry for a result, and a document has just turned out not to upgrade.
  const wasMisled = table.hidesRows && (plan.firstOfEach || (plan.isCountable && query.offset > 0));
  return wasMisled ? findMatches(table, query, planning, hint) : found;
}

/** The keys of a query's results, in its order. */
export async function findKeys(
  table: Table,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<string[]> {
  if (!isWhole(query) || query.sort.length > 0)
    return (await findMatches(table, lean(query), planning, hint)).matches.map(({ key }) => key);
  const keys: string[] = [];
  const plan = await planQuery(table, query, planning, hint);
  await visitMatches(table, query, plan, ANY_ORDER, ({ key }) => void keys.push(key));
  return keys;
}

/** Whether the results are all the matches, so that their order does not matter to a total. */
export function isWhole({ offset, limit, distinct, ranks }: CompiledQuery<Row>): boolean {
  return offset === 0 && limit === Infinity && !distinct && !ranks;
}

export const ANY_ORDER: Walk = { reverse: false, skip: 0, wanted: Infinity };

export async function countMatches(
  table: Table,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<number> {
  const hits = query.ranks && (await rankedRun(table, query, planning, hint).quickCount());
  if (hits !== undefined) return Math.min(query.limit, Math.max(0, hits - query.offset));
  if (query.distinct || query.ranks) return (await findKeys(table, query, planning, hint)).length;
  const plan = await planQuery(table, query, planning, hint, true);
  const wanted = query.offset + query.limit;
  let count = 0;
  if (plan.isCountable) count = await countEntries(plan.lookups[0], plan.ordering?.ranges ?? plan.lookups[0].ranges);
  else await visitMatches(table, query, plan, { ...ANY_ORDER, wanted }, () => ++count >= wanted);
  return Math.min(query.limit, Math.max(0, count - query.offset));
}
