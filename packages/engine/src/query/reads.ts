import { type CompiledQuery, type Match, type PlainObject, show, VarveError } from '@varve/document';
import type { Explanation, Page, Read } from '@varve/protocol';
import type { Index } from '../indexes/index-kind';
import { withIncluded } from '../links/include';
import { filtersByLink, withLinksResolved } from '../links/link-filters';
import type { Model } from '../model';
import { metaOf, type Row, versionOf } from '../row';
import type { Table } from '../table';
import { failures, history, indexReports, versions } from './collection-reports';
import { type Found, findMatches, isInOrder } from './execute';
import { describeLookup } from './lookup';
import { nextBatch } from './paging';
import { presenter, queryFor } from './presenter';
import { indexNamed } from './ranked';
import type { Reading } from './reading';
import { prepareSummary } from './summaries';

/** The documents with these keys, and undefined where there is none. One that is set aside is an error. */
export async function getDocuments(table: Table, keys: readonly string[], reading: Reading): Promise<unknown[]> {
  const { model } = table;
  return (await table.rows.getMany(keys)).map((row, at) => {
    if (!row || !table.alive(row)) return undefined;
    const document = model.required(keys[at], row);
    if (versionOf(row) < model.newest.number) reading.handedOut(model, keys[at]);
    return document;
  });
}

function explanation({ plan, matches, examined }: Found, query: CompiledQuery<Row>, pagesRead: number): Explanation {
  if (!plan) {
    const index = query.ranks?.map(({ kind }) => `$${kind}`).join(' | ') ?? null;
    return {
      index,
      ranges: [],
      sort: query.sort.length > 0 ? 'memory' : 'index',
      examined,
      returned: matches.length,
      pagesRead,
    };
  }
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
  const { hint } = read.query;
  const output = read.kind === 'list' ? read.output : 'document';
  const query = queryFor(model, read.query, read.kind === 'explain' ? 'id' : output);
  const present = presenter(model, query, read.query, output, reading);
  return async (table) => {
    const itemsOf = (matches: readonly Match<Row>[]): Promise<unknown[]> =>
      withIncluded(table, matches, matches.map(present), output === 'document' ? read.query : {}, reading);
    if (read.kind === 'page') {
      const { matches, isLast } = await nextBatch(table, query, read, reading, hint);
      const last = isLast ? undefined : matches.at(-1);
      return { items: await itemsOf(matches), after: last && { key: last.key, values: last.values } } satisfies Page;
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
    return itemsOf(read.kind === 'list' ? matches : read.kind === 'first' ? matches.slice(0, 1) : matches.slice(-1));
  };
}

async function linkedOf(
  table: Table,
  { id, link, query }: Extract<Read, { kind: 'linked' }>,
  reading: Reading,
): Promise<unknown> {
  const key = table.model.identity.keyOf(id);
  const row = table.alive(await table.rows.get(key));
  if (!row) throw new VarveError('not-found', `There is no document ${show(id)} to follow a link from.`, { id });
  const parent = { key, document: table.model.required(key, row) };
  const [item] = await withIncluded(table, [parent], [{}], { include: [{ link, query }] }, reading);
  return (item as PlainObject)[link];
}

function prepareLocal(model: Model, read: Read, reading: Reading): (table: Table) => Promise<unknown> {
  switch (read.kind) {
    case 'get': {
      const keys = read.items.map((id) => model.identity.keyOf(id));
      return (table) => getDocuments(table, keys, reading);
    }
    case 'meta':
      return async (table) => {
        const row = table.alive(await table.rows.get(model.identity.keyOf(read.id)));
        return row && metaOf(row);
      };
    case 'linked':
      return (table) => linkedOf(table, read, reading);
    case 'indexRead':
      return (table) => {
        // The page may be waiting for the index's background work.
        reading.wantUpkeep();
        return (indexNamed(table, read.indexKind, read.index) as Required<Index>).read(table, read.request);
      };
    case 'blob':
      return (table) => reading.blobs.chunk(table, read);
    case 'count':
    case 'exists':
    case 'aggregate':
    case 'group':
      return prepareSummary(model, read, reading);
    case 'versions':
      return versions;
    case 'shape':
      return async () => ({ shape: model.shape, idPaths: model.identity.paths });
    case 'failures':
      return failures;
    case 'history':
      return history;
    case 'indexes':
      return indexReports;
    default:
      return prepareQuery(model, read, reading);
  }
}

/** Checks a read, and gives the function that runs it. Its result shares data with the cache. */
export function prepareRead(model: Model, read: Read, reading: Reading): (table: Table) => Promise<unknown> {
  const run =
    'query' in read && read.kind !== 'linked' && filtersByLink(model, read.query)
      ? async (table: Table) =>
          prepareLocal(model, { ...read, query: await withLinksResolved(table, read.query, reading) }, reading)(table)
      : prepareLocal(model, read, reading);
  return async (table) => reading.blobs.withBytes(table, await run(table));
}
