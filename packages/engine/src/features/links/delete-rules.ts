import {
  childOf,
  inCollection,
  isPlainObject,
  isPosition,
  type PlainObject,
  removeAt,
  setAt,
  show,
  VarveError,
} from '@varve/document';
import { holdsKey, type KeyRange } from '@varve/storage';
import type { CollectionView } from '../../collection-view';
import type { DeclaredCollection } from '../../declared-collection';
import type { Removal } from '../../feature';
import { buildCursor } from '../../indexes/build';
import { listIn } from '../../list-in';
import { NotReady } from '../../not-ready';
import type { Planning } from '../../query/planner';
import type { Row } from '../../row';
import type { BatchedWrite } from '../../write/batched-write';
import { patched } from '../../write/patched';
import { heldKeys, isIdList, type Link, linksOf } from './link';
import { referrerKeys } from './referrers';

/** Each step of a cascade scans while an index is being built, so a longer one waits for the index. */
const MAX_SCANS = 16;

/** The keys of documents that are gone, by collection. */
type Gone = Map<DeclaredCollection, Set<string>>;

function unlinked(link: Link, container: unknown, gone: ReadonlySet<string>, at = 0): unknown {
  const { segments, isNullable } = link.relation;
  const key = segments[at];
  if (Array.isArray(container) && !isPosition(key))
    return container.map((item) => (isPlainObject(item) ? unlinked(link, item, gone, at) : item));
  const value = childOf(container, key);
  if (value === undefined) return container;
  if (at < segments.length - 1) return setAt(container, [key], unlinked(link, value, gone, at + 1));
  const isGone = (id: unknown): boolean => gone.has(link.target.identity.keyIfId(id) ?? '');
  if (isIdList(link, value)) {
    const kept = value.filter((id) => !isGone(id));
    return setAt(container, [key], kept);
  }
  if (!isGone(value)) return container;
  return isNullable ? setAt(container, [key], null) : removeAt(container, [key]);
}

async function stillLinked(
  collection: CollectionView,
  link: Link,
  key: string,
  gone: ReadonlySet<string>,
): Promise<VarveError> {
  const { source, target, name } = link;
  const document = source.upgrades.required(key, (await (await collection.sibling(source)).rows.get(key)) as Row);
  const id = target.identity.idFromKey(heldKeys(link, document).find((held) => gone.has(held)) as string);
  const holder = source.identity.idFromKey(key);
  const message = `Document ${show(id)} cannot be deleted, since ${show(holder)} in "${source.name}" links to it as "${name}". Delete or change that one first.`;
  return inCollection(
    target.name,
    new VarveError('still-linked', message, { id, link: name, from: source.name, holder }),
  );
}

/** Adds to `gone` all that its documents take with them, and gives just those. */
async function cascade(
  collection: CollectionView,
  gone: Gone,
  planning: Planning,
): Promise<Map<DeclaredCollection, string[]>> {
  const doomed = new Map<DeclaredCollection, string[]>();
  const waves = [...gone].map(([declared, keys]) => ({ declared, keys: new Set(keys) }));
  for (const { declared, keys } of waves) {
    for (const link of linksOf(declared).dependents.filter(({ relation }) => relation.onDelete === 'cascade')) {
      const { source } = link;
      if (waves.length > MAX_SCANS && buildCursor(await collection.sibling(source)) !== undefined)
        throw new NotReady('indexes', source.name);
      const known = gone.get(source) ?? new Set();
      const found = (await referrerKeys(collection, link, keys, planning)).filter((key) => !known.has(key));
      if (found.length === 0) continue;
      for (const key of found) {
        known.add(key);
        listIn(doomed, source).push(key);
      }
      gone.set(source, known);
      waves.push({ declared: source, keys: new Set(found) });
    }
  }
  return doomed;
}

async function applyRules(write: BatchedWrite, gone: Gone, planning: Planning): Promise<void> {
  const collection = await write.open([...gone.keys()][0]);
  const doomed = await cascade(collection, gone, planning);
  const toUnlink = new Map<DeclaredCollection, Map<string, Link[]>>();
  // Only now is it known who stays: a document that is deleted too restricts nothing.
  for (const [declared, keys] of gone) {
    for (const link of linksOf(declared).dependents.filter(({ relation }) => relation.onDelete !== 'cascade')) {
      for (const key of await referrerKeys(collection, link, keys, planning)) {
        if (gone.get(link.source)?.has(key)) continue;
        if (link.relation.onDelete === 'restrict') throw await stillLinked(collection, link, key, keys);
        const holders = toUnlink.get(link.source) ?? new Map<string, Link[]>();
        listIn(holders, key).push(link);
        toUnlink.set(link.source, holders);
      }
    }
  }
  for (const [declared, keys] of doomed) await write.change(declared, keys);
  for (const [declared, holders] of toUnlink) {
    const unlink = (before: PlainObject, link: Link): PlainObject =>
      patched(declared, before, () => unlinked(link, before, gone.get(link.target) as Set<string>) as PlainObject);
    await write
      .change(declared, [...holders.keys()], (writer, key, row) =>
        writer.put(key, row, listIn(holders, key).reduce(unlink, declared.upgrades.required(key, row))),
      )
      .catch((error) => Promise.reject(inCollection(declared.name, error)));
  }
}

/** The keys that links hold in some ranges. They are all that is known of the documents in a damaged page. */
async function linkedKeysIn(collection: CollectionView, ranges: readonly KeyRange[]): Promise<string[]> {
  const found: string[] = [];
  for (const link of linksOf(collection.declared).dependents) {
    const source = await collection.sibling(link.source);
    for await (const { keys, values } of source.rows.scan(undefined, { onDamaged: () => undefined })) {
      for (const [at, row] of values.entries()) {
        for (const key of heldKeys(link, source.readable(keys[at], row) ?? {}))
          if (ranges.some((range) => holdsKey(range, key))) found.push(key);
      }
    }
  }
  return found;
}

/** Adds to a write what the links to its deleted documents ask for, or refuses it. */
export async function applyDeleteRules(
  write: BatchedWrite,
  removals: Iterable<Removal>,
  planning: Planning,
): Promise<void> {
  const gone: Gone = new Map();
  for (const [declared, removed, damaged] of removals) {
    if (linksOf(declared).dependents.length === 0) continue;
    const lost = damaged?.length ? await linkedKeysIn(await write.open(declared), damaged) : [];
    const keys = new Set([...removed.keys(), ...lost]);
    if (keys.size > 0) gone.set(declared, keys);
  }
  if (gone.size === 0) return;
  await applyRules(write, gone, planning);
  // Unlinking can give a document a unique value that replaces another's.
  await applyDeleteRules(write, await write.settle(), planning);
}
