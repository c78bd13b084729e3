import { type CompiledQuery, type Condition, conjunctsOf, invalidQuery, show } from '@varve/document';
import type { CollectionView } from '../collection-view';
import { indexesOf } from '../indexes/open-indexes';
import { Trait } from '../indexes/value-index';
import type { Row } from '../row';
import { estimateEntries, hasOneEntryEach, joinIdRanges, type Lookup, lookupsFor } from './lookup';
import { type Ordering, orderingOf } from './ordering';
import { ID_INDEX, idSource, indexSources, keepsOrder, type Source } from './source';

/* Costs are in documents read by a scan. */
const COST_PER_ENTRY = 0.1;
const COST_PER_SORTED = 2;
const COST_PER_FETCH = 1.2;
/** Tips a small collection toward the plan that it will have once it has grown. */
const COST_OF_NOT_NARROWING = 8;
/** When the collection does not fit in the cache, each fetch by key is likely to read a page. */
const COST_PER_COLD_FETCH = 16;

export interface Planning {
  readonly cacheSize: number;
  /** A query is slowed by an index that is still being built, or by expired documents. */
  wantUpkeep(): void;
}

export interface Plan {
  /** One lookup, or several whose documents are united. */
  readonly lookups: readonly Lookup[];
  /** Present when the one lookup is walked in its own order. Otherwise documents are read in id order. */
  readonly ordering?: Ordering;
  /** Only the first entry for each indexed value is wanted. */
  readonly firstOfEach?: boolean;
  /** Each entry in the ranges is one result, so results can be counted and skipped unread. */
  readonly isCountable: boolean;
}

interface Estimate {
  readonly lookups: readonly Lookup[];
  readonly entries: number;
}

async function estimates(sources: readonly Source[], conjuncts: readonly Condition[]): Promise<Estimate[]> {
  const lookups = sources.flatMap((source) => lookupsFor(source, conjuncts));
  const direct = await Promise.all(
    lookups.map(async (lookup) => ({ lookups: [lookup], entries: await estimateEntries(lookup) })),
  );
  const fields = conjuncts.filter(({ kind }) => kind === 'field');
  const unions: Estimate[] = [];
  for (const conjunct of conjuncts) {
    if (conjunct.kind !== 'or') continue;
    const branches: Estimate[] = [];
    for (const part of conjunct.parts) {
      const options = await estimates(sources, [...conjunctsOf(part), ...fields]);
      const [best] = options.filter(narrows).sort((a, b) => a.entries - b.entries);
      if (!best) break;
      branches.push(best);
    }
    if (branches.length < conjunct.parts.length) continue;
    // A branch's lookup is exact for that branch alone.
    const united = branches.flatMap((branch) => branch.lookups).map((lookup) => ({ ...lookup, isExact: false }));
    unions.push({ lookups: joinIdRanges(united), entries: branches.reduce((sum, branch) => sum + branch.entries, 0) });
  }
  return [...direct, ...unions];
}

function narrows({ lookups }: Estimate): boolean {
  return lookups.every(({ used }) => used.length > 0);
}

/** Whether the first entry under each value of the index is the first document of each distinct group. */
function servesDistinct(
  lookup: Lookup,
  { distinct = [], sort }: CompiledQuery<Row>,
  ordering: Ordering | undefined,
): boolean {
  const { source, fixed } = lookup;
  const isWhole = (position: number): boolean => keepsOrder(source, position) && !source.has(position, Trait.clipped);
  return (
    source.index !== undefined &&
    distinct.length > 0 &&
    (sort.length === 0 || ordering?.extent === 'full') &&
    distinct.every((path) => source.paths.includes(path) && isWhole(source.paths.indexOf(path))) &&
    source.paths.every((path, position) => position < fixed.length || distinct.includes(path))
  );
}

function allowedSources(collection: CollectionView, hint: string | null | undefined): Source[] {
  const sources = [idSource(collection), ...indexSources(collection)];
  if (hint === undefined) return sources;
  const names = [ID_INDEX, ...collection.declared.parts.indexes.map(({ spec }) => spec.name)];
  if (hint !== null && !names.includes(hint))
    throw invalidQuery('hint', `names ${show(hint)}, which is not one of ${names.join(', ')}`);
  // An index that is still being built cannot be used, and the answer must not depend on that.
  return [sources.findLast(({ name }) => name === hint) ?? { ...sources[0], paths: [] }];
}

/** Chooses the cheapest way to a query's results. `counts` means that only their number is wanted. */
export async function planQuery(
  collection: CollectionView,
  query: CompiledQuery<Row>,
  planning: Planning,
  hint: string | null | undefined,
  counts = false,
): Promise<Plan> {
  if (collection.hasExpired || indexesOf(collection).some(({ record }) => record.builtTo !== null))
    planning.wantUpkeep();
  const conjuncts = conjunctsOf(query.condition);
  const mayHelp = ({ index, paths }: Source): boolean =>
    !index ||
    hint !== undefined ||
    mentions(query.condition, paths[0]) ||
    query.sort[0]?.path === paths[0] ||
    !!query.distinct?.includes(paths[0]);
  const options = await estimates(allowedSources(collection, hint).filter(mayHelp), conjuncts);
  const matches = Math.max(
    1,
    options.reduce((least, { entries }) => Math.min(least, entries), Infinity),
  );
  const wanted = query.distinct || (query.fromEnd && query.offset > 0) ? Infinity : query.offset + query.limit;
  const fetchCost = collection.rows.storedSize > planning.cacheSize ? COST_PER_COLD_FETCH : COST_PER_FETCH;
  const sortCost = query.sort.length > 0 && !counts ? COST_PER_SORTED * Math.min(matches, wanted * 8) : 0;
  const hasCursor = query.start !== undefined || query.end !== undefined;

  const costed = options.map(({ lookups, entries }) => {
    const lookup = lookups.length === 1 ? lookups[0] : undefined;
    const ordering = lookup && orderingOf(lookup, query);
    const isExact =
      !!lookup?.isExact && hasOneEntryEach(lookup) && (!hasCursor || !!ordering?.isExact) && !collection.hidesRows;
    const firstOfEach =
      isExact && !query.fromEnd && (query.sort.length > 0 || !hasCursor) && servesDistinct(lookup, query, ordering);
    const isCountable = isExact && !query.distinct;
    const isInOrder = ordering !== undefined || query.sort.length === 0;
    const fetches = isInOrder ? entries * Math.min(1, wanted / matches) : entries;
    const isScan = lookup !== undefined && !lookup.source.index;
    let cost =
      fetches * (isScan ? 1 : fetchCost) +
      (ordering || isScan ? 0 : entries * COST_PER_ENTRY) +
      (isInOrder ? 0 : sortCost);
    if (ordering?.extent === 'ties') cost += sortCost / 2;
    if (!narrows({ lookups, entries })) cost += COST_OF_NOT_NARROWING;
    if (firstOfEach) cost = entries * COST_PER_ENTRY;
    if (counts && isCountable) cost = 0;
    return { plan: { lookups, ordering, firstOfEach, isCountable }, cost, narrows: narrows({ lookups, entries }) };
  });
  return costed.sort((a, b) => a.cost - b.cost || Number(b.narrows) - Number(a.narrows))[0].plan;
}

function mentions(condition: Condition, path: string): boolean {
  if (condition.kind === 'field') return [condition, ...(condition.implies ?? [])].some((each) => each.path === path);
  return 'parts' in condition && condition.parts.some((part) => mentions(part, path));
}
