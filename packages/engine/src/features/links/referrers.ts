import type { CompiledQuery, Match } from '@varve/document';
import type { CollectionView } from '../../collection-view';
import { findKeys, findMatches } from '../../query/execute';
import type { Planning } from '../../query/planner';
import type { Row } from '../../row';
import { heldKeys, holdingFilter, type Link } from './link';

/** It is an ordinary query, so it needs no ready index. */
function referring(link: Link, keys: ReadonlySet<string>): CompiledQuery<Row> {
  const query = link.source.compile({ where: [holdingFilter(link, keys)] });
  const match: typeof query.match = (key, document, row) =>
    heldKeys(link, document).some((held) => keys.has(held)) ? query.match(key, document, row) : undefined;
  return { ...query, match };
}

/** The documents that link to any of these keys, in id order. */
export async function referrers(
  collection: CollectionView,
  link: Link,
  keys: ReadonlySet<string>,
  planning: Planning,
): Promise<Match<Row>[]> {
  if (keys.size === 0) return [];
  return (await findMatches(await collection.sibling(link.source), referring(link, keys), planning, undefined)).matches;
}

export async function referrerKeys(
  collection: CollectionView,
  link: Link,
  keys: ReadonlySet<string>,
  planning: Planning,
): Promise<string[]> {
  return findKeys(await collection.sibling(link.source), referring(link, keys), planning, undefined);
}
