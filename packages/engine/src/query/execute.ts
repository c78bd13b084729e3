import { type CompiledQuery, type Match, type Position, TopMatches, windowOf } from '@varve/document';
import { PACE_EVERY, pace } from '@varve/storage';
import type { CollectionView } from '../collection-view';
import type { Index, Search } from '../indexes/index-kind';
import { indexNamed } from '../indexes/open-indexes';
import type { Row } from '../row';
import { candidates, type Walk } from './candidates';
import { lean } from './lean';
import { countEntries, estimateEntries } from './lookup';
import { type Plan, type Planning, planQuery } from './planner';

export type Hint = string | null | undefined;

export interface Found {
  readonly matches: Match<Row>[];
  /** Missing for a search. */
  readonly plan?: Plan;
  readonly examined: number;
}

/** Hands each match to `visit` until it returns true, and gives the number of documents examined. */
export async function visitMatches(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  plan: Plan,
  walk: Walk,
  visit: (match: Match<Row>) => boolean | undefined,
): Promise<number> {
  let examined = 0;
  for await (const { keys, values } of candidates(collection, plan, walk)) {
    for (let at = 0; at < keys.length; at++) {
      const row = values[at];
      if (!row) continue;
      examined++;
      const document = collection.readable(keys[at], row);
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

async function runPlan(collection: CollectionView, query: CompiledQuery<Row>, plan: Plan): Promise<Found> {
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
    examined = await visitMatches(collection, query, plan, walk, (match) => {
      if (query.distinctKey && seen.size === seen.add(query.distinctKey(match)).size) return false;
      return matches.push(match) >= wanted;
    });
  } else {
    const top = new TopMatches<Match<Row>>(wanted, order, query.distinctKey);
    const tieOf = ordering && !query.distinct && ((match: Match<Row>) => plan.lookups[0].source.keyOf(match.values[0]));
    let offered = 0;
    let lastTie: string | undefined;
    examined = await visitMatches(
      collection,
      query,
      plan,
      { ...walk, wanted: tieOf ? wanted + 1 : Infinity },
      (match) => {
        // Once enough are in hand, only those that tie with the last of them can still displace one.
        if (tieOf && offered >= wanted && tieOf(match) !== lastTie) return true;
        if (tieOf && ++offered === wanted) lastTie = tieOf(match);
        top.offer(match);
        return false;
      },
    );
    matches = top.sorted();
  }
  if (isBackwards) matches.reverse();
  return { matches: windowOf(matches, { ...query, offset: query.offset - skip }), plan, examined };
}

/** Undefined for a query that is no search. */
function searchOf(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Search | undefined {
  if (!query.ranks) return undefined;
  const index = indexNamed(collection, query.ranks[0].kind, query.ranks[0].index) as Required<Index>;
  const { sort: _, start: _start, end: _end, distinct: _distinct, ...rest } = query;
  const filter = { ...rest, sort: [], offset: 0, limit: Infinity, match: query.filter };
  return index.search(collection, query, async (most) => {
    const plan = await planQuery(collection, filter, planning, hint);
    const entries = await Promise.all(plan.lookups.map(estimateEntries));
    if (entries.reduce((sum, count) => sum + count, 0) > most) return undefined;
    const keys = new Set<string>();
    await visitMatches(collection, filter, plan, ANY_ORDER, ({ key }) => void keys.add(key));
    return keys;
  });
}

export async function findMatches(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<Found> {
  const search = searchOf(collection, query, planning, hint);
  if (search) return { matches: await search.matches(), examined: search.examined };
  const plan = await planQuery(collection, query, planning, hint);
  if (query.limit === 0) return { matches: [], plan, examined: 0 };
  const found = await runPlan(collection, query, plan);
  // The shortcuts took every entry for a result, and a document has just turned out not to upgrade.
  const wasMisled = collection.hidesRows && (plan.firstOfEach || (plan.isCountable && query.offset > 0));
  return wasMisled ? findMatches(collection, query, planning, hint) : found;
}

/** The keys of a query's results, in its order. */
export async function findKeys(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<string[]> {
  if (!isWhole(query) || query.sort.length > 0)
    return (await findMatches(collection, lean(query), planning, hint)).matches.map(({ key }) => key);
  const keys: string[] = [];
  const plan = await planQuery(collection, query, planning, hint);
  await visitMatches(collection, query, plan, ANY_ORDER, ({ key }) => void keys.push(key));
  return keys;
}

/** Whether the results are all the matches, so that their order does not matter to a total. */
export function isWhole({ offset, limit, distinct, ranks }: CompiledQuery<Row>): boolean {
  return offset === 0 && limit === Infinity && !distinct && !ranks;
}

export const ANY_ORDER: Walk = { reverse: false, skip: 0, wanted: Infinity };

export async function countMatches(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: Hint,
): Promise<number> {
  const hits = await searchOf(collection, query, planning, hint)?.quickCount();
  if (hits !== undefined) return Math.min(query.limit, Math.max(0, hits - query.offset));
  if (query.distinct || query.ranks) return (await findKeys(collection, query, planning, hint)).length;
  const plan = await planQuery(collection, query, planning, hint, true);
  const wanted = query.offset + query.limit;
  let count = 0;
  if (plan.isCountable) count = await countEntries(plan.lookups[0], plan.ordering?.ranges ?? plan.lookups[0].ranges);
  else await visitMatches(collection, query, plan, { ...ANY_ORDER, wanted }, () => ++count >= wanted);
  return Math.min(query.limit, Math.max(0, count - query.offset));
}
