import { invalidQuery, type PlainObject, show, someAt } from '@varve/document';
import type { Relation } from '@varve/schema';
import type { DeclaredCollection } from '../../declared-collection';

/** A relation, as seen from one of its ends. */
export interface Link {
  readonly name: string;
  readonly relation: Relation;
  /** Whether it is the other end that stores the ids. */
  readonly isBack: boolean;
  readonly source: DeclaredCollection;
  readonly target: DeclaredCollection;
  readonly other: DeclaredCollection;
}

interface Links {
  /** Its links and backlinks. */
  readonly byName: Map<string, Link>;
  /** The links to it that have a say in deleting its documents. */
  readonly dependents: Link[];
  /** The collections that it links to, and those that link to it. */
  readonly neighbours: Set<DeclaredCollection>;
}

const known = new WeakMap<DeclaredCollection, Links>();

export function linksOf(declared: DeclaredCollection): Links {
  if (!known.has(declared)) known.set(declared, { byName: new Map(), dependents: [], neighbours: new Set() });
  return known.get(declared) as Links;
}

export function addLink(source: DeclaredCollection, target: DeclaredCollection, relation: Relation): void {
  const { name, backlink, onDelete } = relation;
  const link = { name, relation, isBack: false, source, target, other: target };
  const add = (owner: DeclaredCollection, each: Link): void => {
    linksOf(owner).byName.set(each.name, each);
    owner.addedFields.add(each.name);
  };
  add(source, link);
  if (backlink) add(target, { ...link, name: backlink, isBack: true, other: source });
  if (onDelete !== 'leave') linksOf(target).dependents.push(link);
  linksOf(source).neighbours.add(target);
  linksOf(target).neighbours.add(source);
}

export function linkNamed(declared: DeclaredCollection, name: unknown, part: string): Link {
  const link = linksOf(declared).byName.get(name as string);
  if (link) return link;
  const names = [...linksOf(declared).byName.keys()].join(', ') || 'none';
  throw invalidQuery(part, `names ${show(name)}, which is not a link of "${declared.name}". It has ${names}`);
}

/** The link that a path starts with, if any, and the rest of the path. */
export function splitAtLink(declared: DeclaredCollection, path: string): [link: Link, rest: string] | undefined {
  const link = linksOf(declared).byName.get(path.split('.', 1)[0]);
  return link && [link, path.slice(link.name.length + 1)];
}

export const isToOne = ({ isBack, relation }: Link): boolean => !isBack && !relation.isMany;

/** Whether a stored value is a list of ids, as a composite id is not. */
export function isIdList({ target }: Link, value: unknown): value is unknown[] {
  return Array.isArray(value) && target.identity.keyIfId(value) === undefined;
}

/** The keys of the documents that a document links to, in its own order. */
export function heldKeys(link: Link, document: PlainObject): string[] {
  const keys: string[] = [];
  someAt(document, link.relation.segments, (value) => {
    for (const id of isIdList(link, value) ? value : [value]) {
      const key = link.target.identity.keyIfId(id);
      if (key !== undefined) keys.push(key);
    }
    return false;
  });
  return keys;
}

/** A filter that the documents which link to any of these keys pass. */
export function holdingFilter({ relation, target }: Link, keys: Iterable<string>): PlainObject {
  return { [relation.path]: { $in: Array.from(keys, (key) => target.identity.idFromKey(key)) } };
}
