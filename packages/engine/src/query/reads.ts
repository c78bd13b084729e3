import type { CompiledQuery, Match, QueryData } from '@varve/document';
import type { Explanation, Output, Read } from '@varve/protocol';
import { shapeOf } from '@varve/schema';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import type { ReadContext } from '../feature';
import { extended, handOut, type Readers, resolved, sharesIn } from '../feature';
import type { Index } from '../indexes/index-kind';
import { indexNamed } from '../indexes/open-indexes';
import { metaOf, type Row, versionOf } from '../row';
import { refusalOf } from '../transfer/earlier-rows';
import { failures, history, indexReports, subcollections, versions } from './collection-reports';
import { countMatches, type Found, findMatches, isInOrder } from './execute';
import { describeLookup } from './lookup';
import { nextBatch } from './paging';
import { presenter, queryFor } from './presenter';
import { prepareSummary } from './summaries';
import { wholeCollection } from './whole-collection';

/** What a `get` gives for a row, or for the lack of one. A document that is set aside is an error. */
export function documentIn(
  collection: CollectionView,
  key: string,
  row: Row | undefined,
  context: ReadContext,
): unknown {
  if (!row || !collection.alive(row)) return undefined;
  const { declared } = collection;
  const document = declared.upgrades.required(key, row);
  if (versionOf(row) < declared.newest.number) context.handedOut(declared, key);
  return document;
}

export async function getDocuments(
  collection: CollectionView,
  keys: readonly string[],
  context: ReadContext,
): Promise<unknown[]> {
  return (await collection.rows.getMany(keys)).map((row, at) => documentIn(collection, keys[at], row, context));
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

/** A query, with the function that turns its matches into results. */
function prepareQuery(
  declared: DeclaredCollection,
  data: QueryData,
  output: Output,
  context: ReadContext,
): [
  query: CompiledQuery<Row>,
  itemsOf: (collection: CollectionView, matches: readonly Match<Row>[]) => Promise<unknown[]>,
] {
  const query = queryFor(declared, data, output, context);
  const present = presenter(declared, query, data, output, context);
  return [
    query,
    (collection, matches) =>
      extended(collection, matches, matches.map(present), output === 'document' ? data : {}, context),
  ];
}

const prepareEnd: Readers['first'] & Readers['last'] = (declared, { kind, query: data }, context) => {
  const [query, itemsOf] = prepareQuery(declared, data, 'document', context);
  return async (collection) => {
    const { matches } = await findMatches(collection, oneEnd(query, kind === 'last'), context, data.hint);
    return itemsOf(collection, kind === 'last' ? matches.slice(-1) : matches.slice(0, 1));
  };
};

const READERS: Partial<Readers> = {
  get(declared, { items }, context) {
    const keys = items.map((id) => declared.identity.keyOf(id));
    return (collection) => getDocuments(collection, keys, context);
  },
  meta:
    (declared, { id }) =>
    async (collection) => {
      const row = collection.alive(await collection.rows.get(declared.identity.keyOf(id)));
      return row && metaOf(row);
    },
  list(declared, { query: data, output }, context) {
    const [query, itemsOf] = prepareQuery(declared, data, output, context);
    return async (collection) =>
      itemsOf(collection, (await findMatches(collection, query, context, data.hint)).matches);
  },
  first: prepareEnd,
  last: prepareEnd,
  batch(declared, read, context) {
    const [query, itemsOf] = prepareQuery(declared, read.query, 'document', context);
    return async (collection) => {
      const { matches, isLast } = await nextBatch(collection, query, read, context, read.query.hint);
      const last = isLast ? undefined : matches.at(-1);
      return { items: await itemsOf(collection, matches), after: last && { key: last.key, values: last.values } };
    };
  },
  explain(declared, { query: data }, context) {
    const query = queryFor(declared, data, 'id', context);
    return async (collection) => {
      const pagesBefore = context.pagesRead();
      const found = await findMatches(collection, query, context, data.hint);
      return explanation(found, query, context.pagesRead() - pagesBefore);
    };
  },
  count(declared, { query: data }, context) {
    const query = declared.compile(data);
    return (collection) => countMatches(collection, query, context, data.hint);
  },
  exists(declared, { query: data }, context) {
    const query = declared.compile(data);
    const first = { ...query, limit: Math.min(query.limit, 1) };
    return async (collection) => (await findMatches(collection, first, context, data.hint)).matches.length > 0;
  },
  aggregate: prepareSummary,
  group: prepareSummary,
  indexRead:
    (_, { indexKind, index, request }, context) =>
    (collection) => {
      // The page may be waiting for the index's background work.
      context.wantUpkeep();
      return (indexNamed(collection, indexKind, index) as Required<Index>).read(collection, request);
    },
  versions: () => versions,
  shape(declared, { version }) {
    const { identity, source, number } = declared.version(version);
    const earlierVersions = declared.parts.versions.map((each) => each.number).filter((each) => each < number);
    return async () => ({
      shape: shapeOf(source.schema),
      idPaths: identity.paths,
      generates: identity.generates,
      earlierVersions,
    });
  },
  checkRows:
    (declared, { items, version = declared.newest.number }) =>
    async () =>
      items.map((row) => refusalOf(declared, version, row)),
  failures: () => failures,
  history: () => history,
  subcollections: () => subcollections,
  indexes: () => indexReports,
};

/** Checks a read, and gives the function that runs it. Its result is as the engine holds it, and is not yet handed out. */
export function prepareRawRead(
  declared: DeclaredCollection,
  read: Read,
  context: ReadContext,
): (collection: CollectionView) => Promise<unknown> {
  const own = READERS[read.kind];
  const reader = own ?? context.features.find(({ readers }) => readers?.[read.kind])?.readers?.[read.kind];
  const prepare = reader as (
    declared: DeclaredCollection,
    read: Read,
    context: ReadContext,
  ) => (collection: CollectionView) => Promise<unknown>;
  if (!own || !('query' in read) || sharesIn(declared, read.query, context).length === 0)
    return prepare(declared, read, context);
  return async (collection) =>
    prepare(declared, { ...read, query: await resolved(collection, read.query, context) }, context)(collection);
}

/** Its result shares data with the cache. */
export function prepareRead(
  declared: DeclaredCollection,
  read: Read,
  context: ReadContext,
): (collection: CollectionView) => Promise<unknown> {
  const run = prepareRawRead(declared, read, context);
  const answer = (collection: CollectionView): Promise<unknown> =>
    run(collection).then((result) => handOut(collection, result, context));
  if (read.kind !== 'list' || !read.openStream) return answer;
  return async (collection) => (await wholeCollection(collection, read)) ?? answer(collection);
}
