import type { CompiledQuery, Match, QueryData } from '@varve/document';
import type { Entry, LiveRead, Output, Settled, Summary } from '@varve/protocol';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { extended, resolved, sharesIn } from '../feature';
import { findMatches } from '../query/execute';
import { presenter, queryFor } from '../query/presenter';
import { getDocuments, prepareRawRead } from '../query/reads';
import { type Watch, watchOf } from '../query/watch';
import type { Row } from '../row';
import { matchOf, type RowDelta } from './deltas';
import { type Emission, listEmitter, valueEmitter } from './emitters';
import { type RunningTotal, runningTotal } from './running-total';

/** Rows kept beyond a window's limit, so that most removals can be made up without a read. */
const SPARE_ROWS = 16;

/** Whether the commits behind a refresh concern any of these. */
type HasChanged = (watches: readonly Watch[]) => boolean;

/** A result that is kept up to date. */
export interface LiveQuery {
  readonly declared: DeclaredCollection;
  /** A change to a document that none of these is concerned with leaves the result as it is. */
  readonly watches: readonly Watch[];
  /** Gives what to emit, or undefined if the result is as it was. Without `deltas`, anything may have changed. */
  refresh(collection: CollectionView, deltas?: readonly RowDelta[], hasChanged?: HasChanged): Promise<Emission>;
  /** Has the last word on what a round emits, whether or not that refreshed the query. */
  stamp?(update: Emission, settled: Settled): Emission;
}

function liveDocument(declared: DeclaredCollection, key: string, context: ReadContext): LiveQuery {
  const emit = listEmitter(context);
  return {
    declared,
    watches: [{ declared, concerns: (changed) => changed === key }],
    async refresh(collection) {
      const [value] = await getDocuments(collection, [key], context);
      return emit(collection, value === undefined ? [] : [{ key, value }]);
    },
  };
}

function liveSummary(declared: DeclaredCollection, summary: Summary, context: ReadContext): LiveQuery {
  const emit = valueEmitter(context);
  const start = (data: QueryData): RunningTotal => {
    const query = declared.compile(data);
    live.watches = [...others, watchOf(declared, query)];
    return runningTotal(declared, { ...summary, query: data }, query, context);
  };
  /** What features have read to resolve the query. While none of that changes, the same total runs on. */
  let others: Watch[] = [];
  const live = {
    declared,
    watches: others,
    async refresh(
      collection: CollectionView,
      deltas?: readonly RowDelta[],
      hasChanged?: HasChanged,
    ): Promise<Emission> {
      if (total && (!isShared || (deltas && !hasChanged?.(others))))
        return emit(collection, await total(collection, deltas));
      others = [];
      total = start(await resolved(collection, summary.query, { ...context, watch: (watch) => others.push(watch) }));
      return emit(collection, await total(collection));
    },
  };
  const isShared = sharesIn(declared, summary.query, context).length > 0;
  let total = isShared ? undefined : start(summary.query);
  return live;
}

/** It keeps what was emitted for it, so that a long list's unchanged rows cost next to nothing. */
type ListedMatch = Match<Row> & { entry?: Entry };

/** A list. Unless an offset or `distinct` ties it to rows outside, it is patched from the deltas alone. */
class LiveList implements LiveQuery {
  readonly watches: readonly Watch[];
  private readonly query: CompiledQuery<Row>;
  private readonly present: (match: Match<Row>) => unknown;
  private readonly emit: ReturnType<typeof listEmitter>;
  private readonly isPatchable: boolean;
  /** The results and some spare rows, nearest to the window's fixed end first. */
  private rows: ListedMatch[] = [];
  /** The place up to which `rows` holds every match. Undefined when it holds them all. */
  private edge: Match<Row> | undefined;

  constructor(
    readonly declared: DeclaredCollection,
    private readonly data: QueryData,
    output: Output,
    private readonly context: ReadContext,
  ) {
    this.query = queryFor(declared, data, output, context);
    this.emit = listEmitter(context);
    this.watches = [watchOf(declared, this.query)];
    this.present = presenter(declared, this.query, data, output, context);
    this.isPatchable = this.query.offset === 0 && !this.query.distinct;
  }

  async refresh(collection: CollectionView, deltas?: readonly RowDelta[]): Promise<Emission> {
    const { query, isPatchable } = this;
    if (!deltas || !isPatchable || !this.patch(deltas)) {
      const limit = query.limit + (isPatchable ? SPARE_ROWS : 0);
      const { matches } = await findMatches(collection, { ...query, limit }, this.context, this.data.hint);
      this.rows = query.fromEnd ? matches.reverse() : matches;
      this.edge = matches.length < limit ? undefined : this.rows.at(-1);
    }
    const shown = this.rows.slice(0, query.limit);
    return this.emit(
      collection,
      (query.fromEnd ? shown.reverse() : shown).map((row) => this.entryOf(row)),
    );
  }

  private entryOf(row: ListedMatch): Entry {
    row.entry ??= { key: row.key, value: this.present(row) };
    return row.entry;
  }

  /** False if too few rows are left to fill the window. */
  private patch(deltas: readonly RowDelta[]): boolean {
    const { declared, query, edge } = this;
    const order = (a: Match<Row>, b: Match<Row>): number => (query.fromEnd ? query.order(b, a) : query.order(a, b));
    const changed = new Set(deltas.map(({ key }) => key));
    const arrivals = deltas.flatMap(({ key, after }) => matchOf(declared, query, key, after) ?? []);
    this.rows = this.rows.filter(({ key }) => !changed.has(key));
    for (const match of arrivals) {
      if (edge && order(match, edge) > 0) continue;
      let [low, high] = [0, this.rows.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (order(this.rows[middle], match) < 0) low = middle + 1;
        else high = middle;
      }
      this.rows.splice(low, 0, match);
    }
    if (this.rows.length > query.limit + SPARE_ROWS) {
      this.rows.length = query.limit + SPARE_ROWS;
      this.edge = this.rows.at(-1);
    }
    return !this.edge || this.rows.length >= query.limit;
  }
}

/** A search, or a list that a feature has a share in. It runs again whenever anything that it read has changed. */
function liveRerun(
  declared: DeclaredCollection,
  read: Extract<LiveRead, { kind: 'list' }>,
  context: ReadContext,
): LiveQuery {
  const emit = listEmitter(context);
  const live = {
    declared,
    watches: [] as Watch[],
    async refresh(collection: CollectionView): Promise<Emission> {
      const watches: Watch[] = [];
      const watching = { ...context, watch: (watch: Watch) => watches.push(watch) };
      const data = await resolved(collection, read.query, watching);
      const query = queryFor(declared, data, read.output, context);
      watches.push(watchOf(declared, query));
      live.watches = watches;
      const { matches } = await findMatches(collection, query, context, data.hint);
      const presented = matches.map(presenter(declared, query, data, read.output, context));
      const items = await extended(collection, matches, presented, data, watching);
      return emit(
        collection,
        matches.map(({ key }, at) => ({ key, value: items[at] })),
      );
    },
  };
  return live;
}

export function liveQuery(declared: DeclaredCollection, read: LiveRead, context: ReadContext): LiveQuery {
  if (read.kind === 'document') return liveDocument(declared, declared.identity.keyOf(read.id), context);
  if (read.kind === 'indexRead') {
    const [run, emit] = [prepareRawRead(declared, read, context), valueEmitter(context)];
    return {
      declared,
      watches: [{ declared }],
      refresh: async (collection) => emit(collection, await run(collection)),
    };
  }
  if (read.kind !== 'list') return liveSummary(declared, read, context);
  return read.query.ranks || sharesIn(declared, read.query, context).length > 0
    ? liveRerun(declared, read, context)
    : new LiveList(declared, read.query, read.output, context);
}
