import {
  type CompiledQuery,
  clone,
  invalidQuery,
  limits,
  type Match,
  type PlainObject,
  type QueryData,
  show,
  VarveError,
  valueAt,
  windowOf,
} from '@varve/document';
import type { Read } from '@varve/protocol';
import { pace } from '@varve/storage';
import type { CollectionView } from '../../collection-view';
import type { ReadContext } from '../../feature';
import { presenter } from '../../query/presenter';
import type { Row } from '../../row';
import { heldKeys, isIdList, type Link, linkNamed } from './link';
import { withLinksResolved } from './link-filters';
import { omittedInLinks } from './link-paths';
import { referrers } from './referrers';

type Parent = Pick<Match<Row>, 'key' | 'document'>;

/** A result, and the number of documents in it. */
interface Loaded {
  readonly item: PlainObject;
  readonly weight: number;
  isUsed?: boolean;
}

async function forwardGroups(
  other: CollectionView,
  link: Link,
  parents: readonly Parent[],
  query: CompiledQuery<Row>,
  context: ReadContext,
): Promise<Match<Row>[][]> {
  const held = parents.map(({ document }) => heldKeys(link, document));
  const wanted = new Set(held.flat());
  context.watch?.({ declared: other.declared, concerns: (key) => wanted.has(key) });
  const keys = [...wanted];
  const found = new Map(
    (await other.rows.getMany(keys)).map((row, at) => {
      const document = row && other.readable(keys[at], row);
      return [keys[at], document && query.match(keys[at], document, row)];
    }),
  );
  return held.map((each) => each.flatMap((key) => found.get(key) ?? []));
}

async function backGroups(
  other: CollectionView,
  link: Link,
  parents: readonly Parent[],
  query: CompiledQuery<Row>,
  context: ReadContext,
): Promise<Match<Row>[][]> {
  const { declared } = other;
  const wanted = new Set(parents.map(({ key }) => key));
  const concerns = (key: string, row: Row): boolean => {
    const document = declared.upgrades.readable(key, row);
    return !!document && heldKeys(link, document).some((held) => wanted.has(held)) && !!query.match(key, document, row);
  };
  context.watch?.({ declared, concerns });
  const groups = new Map<string, Match<Row>[]>(parents.map(({ key }) => [key, []]));
  for (const { key, document, beside } of await referrers(other, link, wanted, context)) {
    const match = query.match(key, document, beside);
    if (match) for (const held of new Set(heldKeys(link, document))) groups.get(held)?.push(match);
  }
  return parents.map(({ key }) => groups.get(key) as Match<Row>[]);
}

/** Runs the steps after the filter on the linked documents of one parent. */
function arranged(group: readonly Match<Row>[], query: CompiledQuery<Row>): Match<Row>[] {
  const { distinctKey } = query;
  const seen = new Set<string>();
  const sorted = query.sort.length > 0 ? [...group].sort(query.order) : [...group];
  return windowOf(
    distinctKey ? sorted.filter((match) => seen.size < seen.add(distinctKey(match)).size) : sorted,
    query,
  );
}

async function load(
  collection: CollectionView,
  parents: readonly Parent[],
  items: readonly PlainObject[],
  asked: QueryData,
  context: ReadContext,
  depth: number,
): Promise<Loaded[]> {
  const { include = [] } = asked;
  const omit = omittedInLinks(collection.declared, asked);
  const results = items.map((item) => ({ item: include.length > 0 ? { ...item } : item, weight: 1 }));
  let total = 0;
  for (const { link: name, query: given } of include) {
    if (depth === limits.includeDepth) throw invalidQuery('include', `is nested more than ${depth} levels deep`);
    const link = linkNamed(collection.declared, name, 'include');
    if (given.ranks) throw invalidQuery('include', 'cannot search. Search the linked collection itself');
    const other = await collection.sibling(link.other);
    const data = await withLinksResolved(other, given, context);
    const query = other.declared.compile(data);
    const found = await (link.isBack ? backGroups : forwardGroups)(other, link, parents, query, context);
    const groups = found.map((group) => arranged(group, query));
    const matches = [...new Set(groups.flat())];
    const presented = matches.map(presenter(other.declared, query, data, 'document', context)) as PlainObject[];
    const nested = await load(other, matches, presented, data, context, depth + 1);
    const loaded = new Map(matches.map((match, at) => [match, nested[at]]));
    const weights = groups.map((group) => group.reduce((sum, match) => sum + (loaded.get(match) as Loaded).weight, 0));
    total = weights.reduce((sum, weight) => sum + weight, total);
    if (total > limits.included) {
      const message = `The query includes more than ${limits.included} documents. Give it or its includes a limit.`;
      throw new VarveError('limit-exceeded', message, { link: name });
    }
    for (const [at, group] of groups.entries()) {
      const linked = group.map((match) => take(loaded.get(match) as Loaded));
      const { isMany, segments } = link.relation;
      const isList = link.isBack || isMany || isIdList(link, valueAt(parents[at].document, segments));
      results[at].item[link.name] = isList ? linked : linked[0];
      results[at].weight += weights[at];
      await pace();
    }
  }
  if (omit.length === 0) return results;
  const { project } = collection.declared.compile({ omit });
  return results.map(({ item, weight }) => ({ item: project(item), weight }));
}

/** A message keeps shared objects shared, and then changing one result would change another. */
function take(loaded: Loaded): PlainObject {
  if (loaded.isUsed) return clone(loaded.item);
  loaded.isUsed = true;
  return loaded.item;
}

/** Adds to each item the linked documents that the query includes. Each link costs one batch of reads. */
export async function withIncluded(
  collection: CollectionView,
  parents: readonly Parent[],
  items: unknown[],
  query: QueryData,
  context: ReadContext,
): Promise<unknown[]> {
  if (!query.include) return items;
  return (await load(collection, parents, items as PlainObject[], query, context, 0)).map(({ item }) => item);
}

export async function linkedOf(
  collection: CollectionView,
  { id, link, query }: Extract<Read, { kind: 'linked' }>,
  context: ReadContext,
): Promise<unknown> {
  const key = collection.declared.identity.keyOf(id);
  const row = collection.alive(await collection.rows.get(key));
  if (!row) throw new VarveError('not-found', `There is no document ${show(id)} to follow a link from.`, { id });
  const parent = { key, document: collection.declared.upgrades.required(key, row) };
  const [item] = await withIncluded(collection, [parent], [{}], { include: [{ link, query }] }, context);
  return (item as PlainObject)[link];
}
