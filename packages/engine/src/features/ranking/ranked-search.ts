import {
  type CompiledQuery,
  conjunctsOf,
  invalidQuery,
  isPlainObject,
  type PlainObject,
  type RankStep,
  show,
  TopMatches,
  windowOf,
} from '@varve/document';
import { pace } from '@varve/storage';
import type { CollectionView } from '../../collection-view';
import type { Narrow, Search, SearchMatch } from '../../indexes/index-kind';
import { indexNamed } from '../../indexes/open-indexes';
import type { Row } from '../../row';
import type { Hit, RankedIndex, Ranking } from './ranking';

/** Hits tried against a filter, for each result wanted, before the filter is run first instead. */
const TRIES_PER_RESULT = 8;
const MAX_FETCH = 1024;
/** The usual constant of reciprocal rank fusion. */
const FUSION_OFFSET = 60;

function rankingOf(collection: CollectionView, { kind, index, input, options = {} }: RankStep): Promise<Ranking> {
  if (!isPlainObject(options)) throw invalidQuery('The options of a search', `must be an object, not ${show(options)}`);
  return (indexNamed(collection, kind, index) as RankedIndex).rank(collection, input, options);
}

/** Runs all the searches of one query, whichever indexes they are of. */
export function rankedSearch(collection: CollectionView, query: CompiledQuery<Row>, narrow: Narrow): Search {
  return new RankedSearch(collection, query, narrow);
}

class RankedSearch implements Search {
  examined = 0;
  private readonly hasFilter: boolean;

  constructor(
    private readonly collection: CollectionView,
    private readonly query: CompiledQuery<Row>,
    private readonly narrow: Narrow,
  ) {
    this.hasFilter = conjunctsOf(query.condition).length > 0;
  }

  async quickCount(): Promise<number | undefined> {
    const { collection, query } = this;
    const { ranks = [], start, end, distinct, fusion } = query;
    if (ranks.length > 1 || this.hasFilter || start || end || distinct || fusion || collection.hidesRows)
      return undefined;
    return (await rankingOf(collection, ranks[0])).count?.();
  }

  async matches(): Promise<SearchMatch[]> {
    const { collection, query } = this;
    const { ranks = [], fusion } = query;
    // Distance orders a query that has both, and the text only narrows it.
    const steps = [...ranks].sort((a, b) => Number(a.kind === 'vector') - Number(b.kind === 'vector'));
    const rankings = await Promise.all(steps.map(async (step) => rankingOf(collection, step)));
    const takesAll = query.sort.length > 0 || query.fromEnd || query.distinct;
    const wanted = takesAll ? Infinity : query.offset + query.limit;
    const found = fusion ? await this.fused(rankings, fusion.depth) : await this.narrowed(rankings, wanted);
    const top = new TopMatches<SearchMatch>(
      query.fromEnd ? Infinity : query.offset + query.limit,
      query.order,
      query.distinctKey,
    );
    for (const match of found) top.offer(match);
    return windowOf(top.sorted(), query);
  }

  /** Each ranking but the last only narrows the next. */
  private async narrowed(rankings: readonly Ranking[], wanted: number): Promise<SearchMatch[]> {
    const earlier: Map<string, Hit>[] = [];
    let only: Set<string> | undefined;
    for (const ranking of rankings.slice(0, -1)) {
      const hits = new Map<string, Hit>();
      for await (const batch of ranking.hits(Infinity, only)) for (const hit of batch) hits.set(hit.key, hit);
      earlier.push(hits);
      only = new Set(hits.keys());
    }
    const best = await this.best(rankings[rankings.length - 1], wanted, only);
    return best.map((match) => {
      const described = (): PlainObject[] =>
        earlier.map((hits, at) => rankings[at].describe(hits.get(match.key) as Hit, match.document));
      return earlier.length > 0 ? { ...match, found: () => Object.assign({}, ...described(), match.found()) } : match;
    });
  }

  private async fused(rankings: readonly Ranking[], depth: number): Promise<SearchMatch[]> {
    const united = new Map<string, { score: number; readonly parts: SearchMatch[] }>();
    for (const ranking of rankings) {
      const best = await this.best(ranking, depth, undefined, true);
      const inOrder = best.sort((a, b) => (a.values[0] as number) - (b.values[0] as number)).slice(0, depth);
      for (const [at, match] of inOrder.entries()) {
        const entry = united.get(match.key) ?? { score: 0, parts: [] };
        entry.score += 1 / (FUSION_OFFSET + at + 1);
        entry.parts.push(match);
        united.set(match.key, entry);
      }
    }
    return [...united.values()].flatMap(({ score, parts }) => {
      const { key, document, beside } = parts[0];
      const match = this.query.match(key, document, beside);
      const found = (): PlainObject => Object.assign({}, ...parts.map((part) => part.found()), { score });
      return match ? [{ ...match, values: this.query.sort.length > 0 ? match.values : [-score], found }] : [];
    });
  }

  /** At least `wanted` matches if there are so many. A filter that few pass is run first, and narrows the search. */
  private async best(
    ranking: Ranking,
    wanted: number,
    only: ReadonlySet<string> | undefined,
    byRank = this.query.sort.length === 0,
  ): Promise<SearchMatch[]> {
    const tries = TRIES_PER_RESULT * (wanted + 16);
    const within = (keys: Set<string> | undefined): ReadonlySet<string> | undefined =>
      keys && only ? new Set([...keys].filter((key) => only.has(key))) : (keys ?? only);
    if (!this.hasFilter || wanted === Infinity) return (await this.take(ranking, wanted, only, Infinity, byRank)) ?? [];
    const few = await this.narrow(4 * tries);
    const quick = few ? undefined : await this.take(ranking, wanted, only, tries, byRank);
    return (
      quick ?? (await this.take(ranking, wanted, within(few ?? (await this.narrow(Infinity))), Infinity, byRank)) ?? []
    );
  }

  /** Undefined if `tries` hits were not enough. */
  private async take(
    ranking: Ranking,
    wanted: number,
    only: ReadonlySet<string> | undefined,
    tries: number,
    byRank: boolean,
  ): Promise<SearchMatch[] | undefined> {
    const { collection, query } = this;
    const taken: SearchMatch[] = [];
    let tried = 0;
    if (wanted === 0) return taken;
    for await (const batch of ranking.hits(wanted, only)) {
      for (let from = 0; from < batch.length; ) {
        const hits = batch.slice(
          from,
          from + Math.min(MAX_FETCH, Math.max(wanted - taken.length, tried - taken.length)),
        );
        from += hits.length;
        tried += hits.length;
        this.examined += hits.length;
        for (const [at, row] of (await collection.rows.getMany(hits.map(({ key }) => key))).entries()) {
          const hit = hits[at];
          const document = row && collection.readable(hit.key, row);
          const match = document && (byRank ? query.filter : query.match)(hit.key, document, row);
          if (match)
            taken.push({
              ...match,
              ...(byRank && { values: [hit.rank] }),
              found: () => ranking.describe(hit, match.document),
            });
        }
        if (taken.length >= wanted) return taken;
        if (tried >= tries) return undefined;
        await pace();
      }
    }
    return taken;
  }
}
