import type { CompiledQuery, Match, QueryData } from '@varve/document';
import type { LiveRead, Output, Summary } from '@varve/protocol';
import { withIncluded } from '../links/include';
import { filtersByLink, withLinksResolved } from '../links/link-filters';
import type { Model } from '../model';
import { findMatches, isWhole } from '../query/execute';
import { presenter, queryFor } from '../query/presenter';
import type { Reading } from '../query/reading';
import { getDocuments, prepareRead } from '../query/reads';
import { prepareSummary } from '../query/summaries';
import { type Watch, watchOf } from '../query/watch';
import type { Row } from '../row';
import type { Table } from '../table';
import type { RowDelta } from './deltas';
import { type Emission, listEmitter, valueEmitter } from './emitters';

/** Rows kept beyond a window's limit, so that most removals can be made up without a read. */
const SPARE_ROWS = 16;

/** A result that is kept up to date. */
export interface LiveQuery {
  /** A change to a document that none of these is concerned with leaves the result as it is. */
  readonly watches: readonly Watch[];
  /** Gives what to emit, or undefined if the result is as it was. Without `deltas`, anything may have changed. */
  refresh(table: Table, deltas?: readonly RowDelta[]): Promise<Emission>;
}

function matchOf(model: Model, query: CompiledQuery<Row>, key: string, row: Row | undefined): Match<Row> | undefined {
  const document = row && model.readable(key, row);
  return document && query.match(key, document, row);
}

function liveDocument(model: Model, key: string, reading: Reading): LiveQuery {
  const emit = listEmitter(reading);
  return {
    watches: [{ model, concerns: (changed) => changed === key }],
    async refresh(table) {
      const [value] = await getDocuments(table, [key], reading);
      return emit(table, value === undefined ? [] : [{ key, value }]);
    },
  };
}

function liveSummary(model: Model, summary: Summary, reading: Reading): LiveQuery {
  const query = model.compile(summary.query);
  const run = prepareSummary(model, summary, reading);
  const emit = valueEmitter(reading);
  let value: unknown;
  const isMatch = (key: string, row: Row | undefined): number => Number(matchOf(model, query, key, row) !== undefined);
  return {
    watches: [watchOf(model, query)],
    async refresh(table, deltas) {
      value =
        deltas && summary.kind === 'count' && isWhole(query)
          ? deltas.reduce(
              (count, { key, before, after }) => count + isMatch(key, after) - isMatch(key, before),
              value as number,
            )
          : await run(table);
      return emit(table, value);
    },
  };
}

/** A list. Unless an offset or `distinct` ties it to rows outside, it is patched from the deltas alone. */
class LiveList implements LiveQuery {
  readonly watches: readonly Watch[];
  private readonly query: CompiledQuery<Row>;
  private readonly present: (match: Match<Row>) => unknown;
  private readonly emit: ReturnType<typeof listEmitter>;
  private readonly isPatchable: boolean;
  /** The results and some spare rows, nearest to the window's fixed end first. */
  private rows: Match<Row>[] = [];
  /** The place up to which `rows` holds every match. Undefined when it holds them all. */
  private edge: Match<Row> | undefined;

  constructor(
    private readonly model: Model,
    private readonly data: QueryData,
    output: Output,
    private readonly reading: Reading,
  ) {
    this.query = queryFor(model, data, output);
    this.emit = listEmitter(reading);
    this.watches = [watchOf(model, this.query)];
    this.present = presenter(model, this.query, data, output, reading);
    this.isPatchable = this.query.offset === 0 && !this.query.distinct;
  }

  async refresh(table: Table, deltas?: readonly RowDelta[]): Promise<Emission> {
    const { query, isPatchable } = this;
    if (!deltas || !isPatchable || !this.patch(deltas)) {
      const limit = query.limit + (isPatchable ? SPARE_ROWS : 0);
      const { matches } = await findMatches(table, { ...query, limit }, this.reading, this.data.hint);
      this.rows = query.fromEnd ? matches.reverse() : matches;
      this.edge = matches.length < limit ? undefined : this.rows.at(-1);
    }
    const shown = this.rows.slice(0, query.limit);
    return this.emit(
      table,
      (query.fromEnd ? shown.reverse() : shown).map((match) => ({ key: match.key, value: this.present(match) })),
    );
  }

  /** False if too few rows are left to fill the window. */
  private patch(deltas: readonly RowDelta[]): boolean {
    const { model, query, edge } = this;
    const order = (a: Match<Row>, b: Match<Row>): number => (query.fromEnd ? query.order(b, a) : query.order(a, b));
    const changed = new Set(deltas.map(({ key }) => key));
    const arrivals = deltas.flatMap(({ key, after }) => matchOf(model, query, key, after) ?? []);
    this.rows = this.rows
      .filter(({ key }) => !changed.has(key))
      .concat(arrivals.filter((match) => !edge || order(match, edge) <= 0))
      .sort(order);
    if (this.rows.length > query.limit + SPARE_ROWS) {
      this.rows.length = query.limit + SPARE_ROWS;
      this.edge = this.rows.at(-1);
    }
    return !this.edge || this.rows.length >= query.limit;
  }
}

/** A search, or a query that uses links. It runs again whenever anything that it read has changed. */
function liveRerun(model: Model, read: Extract<LiveRead, { query: unknown }>, reading: Reading): LiveQuery {
  const [emitList, emitValue] = [listEmitter(reading), valueEmitter(reading)];
  const live = {
    watches: [] as Watch[],
    async refresh(table: Table): Promise<Emission> {
      const watches: Watch[] = [];
      const watching = { ...reading, watch: (watch: Watch) => watches.push(watch) };
      const data = await withLinksResolved(table, read.query, watching);
      const query = read.kind === 'list' ? queryFor(model, data, read.output) : model.compile(data);
      watches.push(watchOf(model, query));
      live.watches = watches;
      if (read.kind !== 'list')
        return emitValue(table, await prepareSummary(model, { ...read, query: data }, reading)(table));
      const { matches } = await findMatches(table, query, reading, data.hint);
      const presented = matches.map(presenter(model, query, data, read.output, reading));
      const items = await withIncluded(table, matches, presented, data, watching);
      return emitList(
        table,
        matches.map(({ key }, at) => ({ key, value: items[at] })),
      );
    },
  };
  return live;
}

export function liveQuery(model: Model, read: LiveRead, reading: Reading): LiveQuery {
  if (read.kind === 'document') return liveDocument(model, model.identity.keyOf(read.id), reading);
  if (read.kind === 'indexRead') {
    const [run, emit] = [prepareRead(model, read, reading), valueEmitter(reading)];
    return { watches: [{ model }], refresh: async (table) => emit(table, await run(table)) };
  }
  if (read.query.include || read.query.ranks || filtersByLink(model, read.query))
    return liveRerun(model, read, reading);
  return read.kind === 'list'
    ? new LiveList(model, read.query, read.output, reading)
    : liveSummary(model, read, reading);
}
