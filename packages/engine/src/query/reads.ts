import { type CompiledQuery, type Match, type QueryData, VarveError } from '@varve/document';
import type { Explanation, IndexReport, MigrationFailure, Output, Page, Read, VersionRecord } from '@varve/protocol';
import { pace } from '@varve/storage';
import type { Model } from '../model';
import { metaOf, type Row, versionOf } from '../row';
import type { Table } from '../table';
import { type Found, findMatches, isInOrder, type Planning } from './execute';
import { describeLookup } from './lookup';
import { nextBatch } from './paging';
import { prepareSummary } from './summaries';

export interface Reading extends Planning {
  pagesRead(): number;
  /** A document in an old version is being handed to the caller. */
  handedOut(model: Model, key: string): void;
}

/** Turns a match into what the caller asked for. */
export function presenter(
  model: Model,
  query: CompiledQuery<Row>,
  data: QueryData,
  output: Output,
  reading: Reading,
): (match: Match<Row>) => unknown {
  if (output === 'id') return ({ document }) => model.identity.idOf(document);
  if (output !== 'document') {
    const read = query.reader(output.pluck);
    return ({ document, beside }) => read(document, beside);
  }
  return ({ key, document, beside }) => {
    if (versionOf(beside) < model.newest.number) reading.handedOut(model, key);
    const projected = query.project(document);
    return data.withMeta ? { ...projected, $meta: metaOf(beside) } : projected;
  };
}

/** The documents with these keys, and undefined where there is none. One that is set aside is an error. */
export async function getDocuments(table: Table, keys: readonly string[], reading: Reading): Promise<unknown[]> {
  const { model } = table;
  return (await table.rows.getMany(keys)).map((row, at) => {
    if (!row) return undefined;
    const document = model.required(keys[at], row);
    if (versionOf(row) < model.newest.number) reading.handedOut(model, keys[at]);
    return document;
  });
}

function explanation({ plan, matches, examined }: Found, query: CompiledQuery<Row>, pagesRead: number): Explanation {
  const { lookups, ordering } = plan;
  const helps = lookups.filter(
    ({ source, used }) => source.index || used.length > 0 || (ordering && query.sort.length > 0),
  );
  const sorting = ordering ? 'index-then-ties' : query.limit < Infinity ? 'top-k' : 'memory';
  return {
    index: [...new Set(helps.map(({ source }) => source.name))].join(' | ') || null,
    ranges: lookups.flatMap(describeLookup),
    sort: isInOrder(plan, query) ? 'index' : sorting,
    examined,
    returned: matches.length,
    pagesRead,
  };
}

async function failures(table: Table): Promise<MigrationFailure[]> {
  const { model } = table;
  const found: MigrationFailure[] = [];
  if (Object.keys((await table.counts()).versions).every((version) => Number(version) === model.newest.number))
    return found;
  for await (const { keys, values } of table.rows.scan()) {
    for (const [at, row] of values.entries()) {
      const error = model.upgrade(keys[at], row);
      if (!(error instanceof VarveError)) continue;
      found.push({
        id: model.identity.idFromKey(keys[at]),
        version: versionOf(row),
        original: row[0],
        cause: String(error.details.cause),
      });
    }
    await pace();
  }
  return found;
}

/** The query for just the first or the last result, where that can be said. */
function oneEnd(query: CompiledQuery<Row>, isLast: boolean): CompiledQuery<Row> {
  const isOpenEnded = query.limit === Infinity || query.fromEnd === isLast;
  return isOpenEnded ? { ...query, fromEnd: isLast, limit: Math.min(query.limit, 1) } : query;
}

function prepareQuery(
  model: Model,
  read: Extract<Read, { kind: 'list' | 'first' | 'last' | 'explain' | 'page' }>,
  reading: Reading,
): (table: Table) => Promise<unknown> {
  const query = model.compile(read.query);
  const { hint } = read.query;
  const present = presenter(model, query, read.query, read.kind === 'list' ? read.output : 'document', reading);
  return async (table) => {
    if (read.kind === 'page') {
      const { matches, isLast } = await nextBatch(table, query, read, reading, hint);
      const last = isLast ? undefined : matches.at(-1);
      return { items: matches.map(present), after: last && { key: last.key, values: last.values } } satisfies Page;
    }
    const pagesBefore = reading.pagesRead();
    const found = await findMatches(
      table,
      read.kind === 'first' || read.kind === 'last' ? oneEnd(query, read.kind === 'last') : query,
      reading,
      hint,
    );
    if (read.kind === 'explain') return explanation(found, query, reading.pagesRead() - pagesBefore);
    const { matches } = found;
    return (read.kind === 'list' ? matches : read.kind === 'first' ? matches.slice(0, 1) : matches.slice(-1)).map(
      present,
    );
  };
}

/** Checks a read, and gives the function that runs it. Its result shares data with the cache. */
export function prepareRead(model: Model, read: Read, reading: Reading): (table: Table) => Promise<unknown> {
  switch (read.kind) {
    case 'get': {
      const keys = read.items.map((id) => model.identity.keyOf(id));
      return (table) => getDocuments(table, keys, reading);
    }
    case 'count':
    case 'exists':
    case 'aggregate':
    case 'group':
      return prepareSummary(model, read, reading);
    case 'versions':
      return async (table) => (await table.counts()).versions;
    case 'failures':
      return failures;
    case 'history':
      return async ({ record }) =>
        record.history.map((entry): VersionRecord => ({ ...entry, arrivedAt: new Date(entry.arrivedAt) }));
    case 'indexes':
      return ({ record, view }) =>
        Promise.all(
          record.indexes.map(async ({ name, paths, unique, builtTo, tree }): Promise<IndexReport> => {
            return {
              name,
              paths,
              unique,
              state: builtTo === null ? 'ready' : 'building',
              entries: await view.tree(tree).count(),
            };
          }),
        );
    default:
      return prepareQuery(model, read, reading);
  }
}
