import { invalidQuery, isPlainObject, parsePath, type QueryData, type Reader } from '@varve/document';
import type { CollectionView } from '../../collection-view';
import type { DeclaredCollection } from '../../declared-collection';
import type { ReadContext } from '../../feature';
import { ANY_ORDER, visitMatches } from '../../query/execute';
import { planQuery } from '../../query/planner';
import type { Row } from '../../row';
import { heldKeys, isToOne, type Link, splitAtLink } from './link';

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(textsIn) : [];
}

/** The paths through links whose values a query reads. */
function valuePaths(declared: DeclaredCollection, { orderBy, distinct, reads }: QueryData): string[] {
  return textsIn([orderBy?.map(({ path }) => path), distinct, reads]).filter((path) => splitAtLink(declared, path));
}

/** Those of a projection's paths that lead into a linked document. */
function intoLinks(declared: DeclaredCollection, paths: unknown): string[] {
  return textsIn(paths).filter((path) => splitAtLink(declared, path)?.[1]);
}

export function hasLinkPaths(declared: DeclaredCollection, query: QueryData): boolean {
  return !query.joined && valuePaths(declared, query).length + intoLinks(declared, query.select).length > 0;
}

function splitToOne(declared: DeclaredCollection, path: string): [link: Link, rest: string] {
  parsePath(path);
  const [link, rest] = splitAtLink(declared, path) as [Link, string];
  if (!isToOne(link))
    throw invalidQuery(path, 'leads through a to-many link, so it has no one value. Only a filter can use it');
  if (!rest) throw invalidQuery(path, 'names a link. Add the path of one of its fields');
  return [link, rest];
}

/** The paths that a query omits from the documents that it includes. */
export function omittedInLinks(declared: DeclaredCollection, query: QueryData): string[] {
  const paths = intoLinks(declared, query.omit);
  for (const path of paths) splitToOne(declared, path);
  return paths;
}

/** Reads the linked collection once, and keeps only the value of each document. */
async function linkedReader(collection: CollectionView, path: string, context: ReadContext): Promise<Reader<unknown>> {
  const [link, rest] = splitToOne(collection.declared, path);
  const other = await collection.sibling(link.other);
  const all = other.declared.compile({});
  const read: Reader<Row> = splitAtLink(other.declared, rest)
    ? await linkedReader(other, rest, context)
    : all.reader(rest);
  context.watch?.({ declared: other.declared });
  const values = new Map<string, unknown>();
  await visitMatches(
    other,
    all,
    await planQuery(other, all, context, undefined),
    ANY_ORDER,
    ({ key, document, beside }) => {
      values.set(key, read(document, beside));
      return false;
    },
  );
  return (document) => values.get(heldKeys(link, document)[0]);
}

/** The same query with a reader for each path through a link. A selected one is included. */
export async function withLinkPaths(
  collection: CollectionView,
  query: QueryData,
  context: ReadContext,
): Promise<QueryData> {
  const { declared } = collection;
  if (!hasLinkPaths(declared, query)) return query;
  const joined = new Map<string, Reader<unknown>>();
  for (const path of new Set(valuePaths(declared, query)))
    joined.set(path, await linkedReader(collection, path, context));
  const selected = new Map<string, string[]>();
  for (const path of intoLinks(declared, query.select)) {
    const [{ name }, rest] = splitToOne(declared, path);
    selected.set(name, [...(selected.get(name) ?? []), rest]);
  }
  const include = [
    ...Array.from(selected, ([link, select]) => ({ link, query: { select } })),
    ...(query.include ?? []),
  ];
  return { ...query, joined, ...(include.length > 0 && { include }) };
}
