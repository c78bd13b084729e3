import {
  type CompiledQuery,
  conjunctsOf,
  invalidQuery,
  isPlainObject,
  type Match,
  type PlainObject,
  type RankStep,
  show,
  TopMatches,
  windowOf,
} from '@varve/document';
import { pace } from '@varve/storage';
import type { Hit, Index, Ranking } from '../indexes/index-kind';
import { NotReady } from '../not-ready';
import type { Row } from '../row';
import type { Table } from '../table';

/** Hits tried against a filter, for each result wanted, before the filter is run first instead. */
const TRIES_PER_RESULT = 8;
const MAX_FETCH = 1024;
/** The usual constant of reciprocal rank fusion. */
const FUSION_OFFSET = 60;

/** A result of a search. `found` gives what `withMeta()` adds. */
export interface RankedMatch extends Match<Row> {
  readonly found: () => PlainObject;
}

/** The keys of the documents that pass the filter, or undefined if finding them would read more than `most`. */
export type Narrow = (most: number) => Promise<Set<string> | undefined>;

/** The index of a kind that a name or a path stands for. With neither, the only one. It waits for its build. */
export function indexNamed(table: Table, kind: string, name: unknown): Index {
  const declared = table.model.parts.indexes.map(({ spec }) => spec).filter((spec) => spec.kind === kind);
  const named = declared.filter((spec) => name === undefined || spec.name === name);
  const fitting = named.length > 0 ? named : declared.filter(({ paths }) => paths.length === 1 && paths[0] === name);
  if (fitting.length !== 1) {
    const known = declared.map((spec) => show(spec.name)).join(', ');
    const problem = known
      ? `needs one of ${known} to be named, not ${show(name)}`
      : `is missing. Add one to the collection with .use()`;
    throw invalidQuery(`The ${kind} index`, problem);
  }
  const index = table.indexes.find(({ record }) => record.kind === kind && record.name === fitting[0].name);
  if (!index) table.checkWritable();
  if (index?.record.builtTo !== null) throw new NotReady('indexes', table.model.name);
  return index;
}

function rankingOf(table: Table, { kind, index, input, options = {} }: RankStep): Promise<Ranking> {
  if (!isPlainObject(options)) throw invalidQuery('The options of a search', `must be an object, not ${show(options)}`);
  return (indexNamed(table, kind, index) as Required<Index>).rank(table, input, options);
}

/** Runs the searches of one query. */
export class RankedRun {
  examined = 0;
  private readonly hasFilter: boolean;

  constructor(
    private readonly table: Table,
    private readonly query: CompiledQuery<Row>,
    private readonly narrow: Narrow,
  ) {
    this.hasFilter = conjunctsOf(query.condition).length > 0;
  }

  /** The number of matches, where an index knows it without a read. */
  async quickCount(): Promise<number | undefined> {
    const { table, query } = this;
    const { ranks = [], start, end, distinct, fusion } = query;
    if (ranks.length > 1 || this.hasFilter || start || end || distinct || fusion || table.hidesRows) return undefined;
    return (await rankingOf(table, ranks[0])).count?.();
  }

  async matches(): Promise<RankedMatch[]> {
    const { table, query } = this;
    const { ranks = [], fusion } = query;
    // Distance orders a query that has both, and the text only narrows it.
    const steps = [...ranks].sort((a, b) => Number(a.kind === 'vector') - Number(b.kind === 'vector'));
    const rankings = await Promise.all(steps.map(async (step) => rankingOf(table, step)));
    const takesAll = query.sort.length > 0 || query.fromEnd || query.distinct;
    const wanted = takesAll ? Infinity : query.offset + query.limit;
    const found = fusion ? await this.fused(rankings, fusion.depth) : await this.narrowed(rankings, wanted);
    const top = new TopMatches<RankedMatch>(
      query.fromEnd ? Infinity : query.offset + query.limit,
      query.order,
      query.distinctKey,
    );
    for (const match of found) top.offer(match);
    return windowOf(top.sorted(), query);
  }

  /** Each ranking but the last only narrows the next. */
  private async narrowed(rankings: readonly Ranking[], wanted: number): Promise<RankedMatch[]> {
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

  private async fused(rankings: readonly Ranking[], depth: number): Promise<RankedMatch[]> {
    const united = new Map<string, { score: number; readonly parts: RankedMatch[] }>();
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
  ): Promise<RankedMatch[]> {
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
  ): Promise<RankedMatch[] | undefined> {
    const { table, query } = this;
    const taken: RankedMatch[] = [];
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
        for (const [at, row] of (await table.rows.getMany(hits.map(({ key }) => key))).entries()) {
          const hit = hits[at];
          const document = row && table.readable(hit.key, row);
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
