import {
  DocumentTest,
  invalidQuery,
  isPlainObject,
  limits,
  type PlainObject,
  parseCountTest,
  type QueryData,
  show,
} from '@varve/document';
import type { CollectionView } from '../../collection-view';
import type { DeclaredCollection } from '../../declared-collection';
import type { ReadContext } from '../../feature';
import { ANY_ORDER, visitMatches } from '../../query/execute';
import { planQuery } from '../../query/planner';
import { watchOf } from '../../query/watch';
import { heldKeys, holdingFilter, isToOne, type Link, linksOf, splitAtLink } from './link';
import { withLinkPaths } from './link-paths';

const COMBINERS = ['$and', '$or', '$nor', '$xor', '$not'];
/** With more linked documents than this, a scan is as quick as looking each one up. */
const MAX_NARROWING = 16_384;

function namesLink(declared: DeclaredCollection, filter: unknown): boolean {
  if (Array.isArray(filter)) return filter.some((item) => namesLink(declared, item));
  return (
    isPlainObject(filter) &&
    Object.keys(filter).some(
      (key) => splitAtLink(declared, key) || (COMBINERS.includes(key) && namesLink(declared, filter[key])),
    )
  );
}

export function filtersByLink(declared: DeclaredCollection, { where }: QueryData): boolean {
  return linksOf(declared).byName.size > 0 && namesLink(declared, where);
}

/** Whether a condition on a path passes where there is no document to have it. */
function passesMissing(declared: DeclaredCollection, path: string, condition: unknown): boolean {
  const [link, rest] = splitAtLink(declared, path) ?? [];
  if (link) return !!rest && isToOne(link) && passesMissing(link.other, rest, condition);
  return !!declared.compile({ where: [{ missing: condition }] }).filter('', {}, undefined as never);
}

/** A condition on a path through a link, as one on the link. Through a to-one link that leads nowhere, the value is missing. */
function throughLink(link: Link, rest: string, condition: unknown): PlainObject {
  const filter = { [rest]: condition };
  return isToOne(link) && passesMissing(link.other, rest, condition) ? { $none: { $not: filter } } : { $some: filter };
}

/** Runs each condition on a link as one query of the linked collection, and puts what it found in its place. */
class LinkResolver {
  constructor(
    private readonly collection: CollectionView,
    private readonly context: ReadContext,
    private readonly depth: number,
  ) {}

  /** What is malformed is passed on, for the filter's parser to refuse. */
  async filter(filter: unknown): Promise<unknown> {
    const { declared } = this.collection;
    if (!namesLink(declared, filter)) return filter;
    if (Array.isArray(filter)) return Promise.all(filter.map((item) => this.filter(item)));
    const parts: unknown[] = [];
    for (const [key, value] of Object.entries(filter as PlainObject)) {
      const [link, rest] = splitAtLink(declared, key) ?? [];
      if (link) parts.push(...(await this.conditions(link, key, rest ? throughLink(link, rest, value) : value)));
      else parts.push({ [key]: COMBINERS.includes(key) ? await this.filter(value) : value });
    }
    return parts.length === 1 ? parts[0] : { $and: parts };
  }

  private async conditions(link: Link, path: string, operators: unknown): Promise<unknown[]> {
    const names = isPlainObject(operators) ? Object.keys(operators) : [];
    const isKnown = (name: string): boolean =>
      ['$some', '$none', '$count'].includes(name) || (name === '$matching' && names.includes('$count'));
    if (names.length === 0 || !names.every(isKnown)) {
      throw invalidQuery(path, `names a link, so write { ${show(link.name)}: { $some: filter } }, or $none or $count`);
    }
    if (this.depth >= limits.filterDepth)
      throw invalidQuery(path, `is nested more than ${limits.filterDepth} levels deep. Flatten the filter`);
    const given = { $matching: {}, ...(operators as PlainObject) } as PlainObject;
    const parts: unknown[] = [];
    if ('$some' in given) parts.push(await this.counted(link, given.$some, (count) => count > 0));
    if ('$none' in given) parts.push(await this.counted(link, given.$none, (count) => count === 0));
    if ('$count' in given)
      parts.push(await this.counted(link, given.$matching, parseCountTest(given.$count, `${path}.$count`)));
    return parts;
  }

  /** A filter for the documents whose number of linked matches passes a test. */
  private async counted(link: Link, filter: unknown, passes: (count: number) => boolean): Promise<unknown> {
    const { context } = this;
    const other = await this.collection.sibling(link.other);
    const where = [await new LinkResolver(other, context, this.depth + 1).filter(filter)];
    const query = other.declared.compile({ where });
    context.watch?.(watchOf(other.declared, query));
    // Either way, the keys are those of the relation's target.
    const counts = new Map<string, number>();
    const plan = await planQuery(other, query, context, undefined);
    await visitMatches(other, query, plan, ANY_ORDER, ({ key, document }) => {
      for (const each of link.isBack ? new Set(heldKeys(link, document)) : [key])
        counts.set(each, (counts.get(each) ?? 0) + 1);
      return false;
    });
    const { identity } = link.target;
    const test = new DocumentTest((document) =>
      passes(
        link.isBack
          ? (counts.get(identity.keyOfDocument(document)) ?? 0)
          : new Set(heldKeys(link, document).filter((key) => counts.has(key))).size,
      ),
    );
    if (passes(0) || counts.size > MAX_NARROWING) return test;
    const firstParts = (): unknown[] => Array.from(counts.keys(), (key) => [identity.idFromKey(key)].flat()[0]);
    return test.within(
      link.isBack ? { [identity.paths[0]]: { $in: firstParts() } } : holdingFilter(link, counts.keys()),
    );
  }
}

/** The same query as of this view, in terms of its own documents alone. */
export async function withLinksResolved(
  collection: CollectionView,
  query: QueryData,
  context: ReadContext,
): Promise<QueryData> {
  const joined = await withLinkPaths(collection, query, context);
  if (!filtersByLink(collection.declared, query)) return joined;
  return { ...joined, where: (await new LinkResolver(collection, context, 0).filter(query.where)) as unknown[] };
}
