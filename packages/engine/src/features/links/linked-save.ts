import {
  getAt,
  identical,
  inCollection,
  invalidDocument,
  isPlainObject,
  type PlainObject,
  setAt,
  show,
} from '@varve/document';
import type { Save } from '@varve/protocol';
import type { DeclaredCollection } from '../../declared-collection';
import type { Effect, Work } from '../../write/effects';
import { isIdList, type Link, linksOf } from './link';

/** A new linked document, and the position of the one that brought it. */
interface Newcomer {
  readonly owner: number;
  readonly input: PlainObject;
}

function newcomersOf(declared: DeclaredCollection, items: readonly unknown[]): Map<Link, Newcomer[]> {
  const groups = new Map<Link, Newcomer[]>();
  for (const [owner, item] of items.entries()) {
    const { $new = {} } = isPlainObject(item) ? item : {};
    if (!isPlainObject($new)) throw invalidDocument(['$new'], `expected an object of links but received ${show($new)}`);
    for (const [name, value] of Object.entries($new).filter(([, each]) => each !== undefined)) {
      const refuse = (problem: string): Error => invalidDocument(['$new', name], problem);
      const link = linksOf(declared).byName.get(name);
      if (!link) throw refuse(`"${declared.name}" has no such link`);
      if (link.relation.fansOut) throw refuse('its ids lie inside a list of objects, so save it in a transaction');
      const isMany = link.isBack || link.relation.isMany;
      const inputs: unknown[] = Array.isArray(value) ? value : [value];
      if (Array.isArray(value) !== isMany || !inputs.every(isPlainObject))
        throw refuse(`expected ${isMany ? 'an array of documents' : 'one document'} but received ${show(value)}`);
      const group = groups.get(link) ?? [];
      for (const input of inputs) group.push({ owner, input });
      groups.set(link, group);
    }
  }
  return groups;
}

function linkedTo(link: Link, input: PlainObject, ids: readonly unknown[]): PlainObject {
  const { segments, isMany } = link.relation;
  const held = getAt(input, segments) ?? (isMany ? [] : undefined);
  // What is neither a list nor meant to be replaced is left for the schema to refuse.
  return setAt(input, segments, isIdList(link, held) ? [...held, ...ids] : isMany ? held : ids[0]) as PlainObject;
}

/** Prepares again only for other ids, so that a write that must run twice generates the same ids and defaults. */
function preparedOnce<Ids>(prepare: (ids: Ids) => Work): (ids: Ids) => Work {
  let last: { readonly ids: Ids; readonly work: Work } | undefined;
  return (ids) => {
    if (!last || !identical(last.ids, ids)) last = { ids, work: prepare(ids) };
    return last.work;
  };
}

export const hasNewDocuments = ({ items }: Save): boolean =>
  items.some((item) => isPlainObject(item) && '$new' in item);

/** A save with the new documents under its `$new`: first those that it links to, then it, then those that link to it. */
export function linkedSave(
  declared: DeclaredCollection,
  save: Save,
  prepare: (declared: DeclaredCollection, save: Save) => Work,
): Work {
  if (!hasNewDocuments(save)) return prepare(declared, save);
  const insert = ({ other }: Link, items: readonly PlainObject[]): Work => {
    const work = linkedSave(other, { kind: 'insert', items, options: {} }, prepare);
    return (view) => work(view).catch((error) => Promise.reject(inCollection(other.name, error)));
  };
  const groups = [...newcomersOf(declared, save.items)];
  const forward = groups.filter(([link]) => !link.isBack);
  const before = forward.map(([link, group]) =>
    insert(
      link,
      group.map(({ input }) => input),
    ),
  );
  const own = preparedOnce((ids: readonly unknown[][]) => {
    const items = save.items.map((item) => {
      if (!isPlainObject(item)) return item;
      const { $new: _new, ...rest } = item;
      return rest;
    });
    for (const [position, [link, group]] of forward.entries()) {
      const byOwner = new Map<number, unknown[]>(group.map(({ owner }) => [owner, []]));
      for (const [at, { owner }] of group.entries()) byOwner.get(owner)?.push(ids[position][at]);
      for (const [owner, linked] of byOwner) items[owner] = linkedTo(link, items[owner] as PlainObject, linked);
    }
    return prepare(declared, { ...save, items });
  });
  const after = groups
    .filter(([link]) => link.isBack)
    .map(([link, group]) =>
      preparedOnce((ids: readonly unknown[]) =>
        insert(
          link,
          group.map(({ owner, input }) => linkedTo(link, input, [ids[owner]])),
        ),
      ),
    );
  return async (view) => {
    let draft = view;
    const effects: Effect[] = [];
    const run = async (work: Work): Promise<unknown[]> => {
      const outcome = await work(draft);
      draft = outcome.draft;
      for (const effect of outcome.effects) effects.push(effect);
      return outcome.result as unknown[];
    };
    const linkedIds: unknown[][] = [];
    for (const work of before) linkedIds.push(await run(work));
    const ids = await run(own(linkedIds));
    for (const work of after) await run(work(ids));
    return { draft, effects, result: ids };
  };
}
