import { invalidQuery, type PlainObject, show, someAt } from '@varve/document';
import type { Relation } from '@varve/schema';
import type { Model } from '../model';

/** A relation, as seen from one of its ends. */
export interface Link {
  readonly name: string;
  readonly relation: Relation;
  /** Whether it is the other end that stores the ids. */
  readonly isBack: boolean;
  readonly source: Model;
  readonly target: Model;
  readonly other: Model;
}

/** Gives each model its links, and those that lead to it. */
export function connectModels(models: ReadonlyMap<string, Model>, relations: readonly Relation[]): void {
  for (const relation of relations) {
    const { name, from, to, backlink } = relation;
    const [source, target] = [models.get(from), models.get(to)] as Model[];
    const link = { name, relation, isBack: false, source, target, other: target };
    source.links.set(name, link);
    source.neighbours.add(target);
    target.neighbours.add(source);
    if (relation.onDelete !== 'leave') target.dependents.push(link);
    if (backlink) target.links.set(backlink, { ...link, name: backlink, isBack: true, other: source });
  }
}

export function linkNamed(model: Model, name: unknown, part: string): Link {
  const link = model.links.get(name as string);
  if (link) return link;
  const known = [...model.links.keys()].join(', ') || 'none';
  throw invalidQuery(part, `names ${show(name)}, which is not a link of "${model.name}". It has ${known}`);
}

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
