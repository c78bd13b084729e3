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
import { buildCursor } from '../indexes/build';
import { listIn } from '../list-in';
import type { Model } from '../model';
import { NotReady } from '../not-ready';
import type { Planning } from '../query/planner';
import type { Row } from '../row';
import type { Table } from '../table';
import type { BatchedWrite } from '../write/batched-write';
import { patched } from '../write/patched';
import { heldKeys, isIdList, type Link } from './link';
import { referrerKeys } from './referrers';

/** Each step of a cascade scans while an index is being built, so a longer one waits for the index. */
const MAX_SCANS = 16;

/** The keys of documents that are gone, by collection. */
type Gone = Map<Model, Set<string>>;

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

async function stillLinked(table: Table, link: Link, key: string, gone: ReadonlySet<string>): Promise<VarveError> {
  const { source, target, name } = link;
  const document = source.required(key, (await (await table.sibling(source)).rows.get(key)) as Row);
  const id = target.identity.idFromKey(heldKeys(link, document).find((held) => gone.has(held)) as string);
  const holder = source.identity.idFromKey(key);
  const message = `Document ${show(id)} cannot be deleted, since ${show(holder)} in "${source.name}" links to it as "${name}". Delete or change that one first.`;
  return inCollection(
    target.name,
    new VarveError('still-linked', message, { id, link: name, from: source.name, holder }),
  );
}

/** Adds to `gone` all that its documents take with them, and gives just those. */
async function cascade(table: Table, gone: Gone, planning: Planning): Promise<Map<Model, string[]>> {
  const doomed = new Map<Model, string[]>();
  const waves = [...gone].map(([model, keys]) => ({ model, keys: new Set(keys) }));
  for (const { model, keys } of waves) {
    for (const link of model.dependents.filter(({ relation }) => relation.onDelete === 'cascade')) {
      const { source } = link;
      if (waves.length > MAX_SCANS && buildCursor(await table.sibling(source)) !== undefined)
        throw new NotReady('indexes', source.name);
      const known = gone.get(source) ?? new Set();
      const found = (await referrerKeys(table, link, keys, planning)).filter((key) => !known.has(key));
      if (found.length === 0) continue;
      for (const key of found) {
        known.add(key);
        listIn(doomed, source).push(key);
      }
      gone.set(source, known);
      waves.push({ model: source, keys: new Set(found) });
    }
  }
  return doomed;
}

async function applyRules(write: BatchedWrite, gone: Gone, planning: Planning): Promise<void> {
  const table = await write.table([...gone.keys()][0]);
  const doomed = await cascade(table, gone, planning);
  const toUnlink = new Map<Model, Map<string, Link[]>>();
  // Only now is it known who stays: a document that is deleted too restricts nothing.
  for (const [model, keys] of gone) {
    for (const link of model.dependents.filter(({ relation }) => relation.onDelete !== 'cascade')) {
      for (const key of await referrerKeys(table, link, keys, planning)) {
        if (gone.get(link.source)?.has(key)) continue;
        if (link.relation.onDelete === 'restrict') throw await stillLinked(table, link, key, keys);
        const holders = toUnlink.get(link.source) ?? new Map<string, Link[]>();
        listIn(holders, key).push(link);
        toUnlink.set(link.source, holders);
      }
    }
  }
  for (const [model, keys] of doomed) await write.change(model, keys);
  for (const [model, holders] of toUnlink) {
    const unlink = (before: PlainObject, link: Link): PlainObject =>
      patched(model, before, () => unlinked(link, before, gone.get(link.target) as Set<string>) as PlainObject);
    await write
      .change(model, [...holders.keys()], (mutation, key, row) =>
        mutation.put(key, row, listIn(holders, key).reduce(unlink, model.required(key, row))),
      )
      .catch((error) => Promise.reject(inCollection(model.name, error)));
  }
}

/** Adds to a write what the links to its deleted documents ask for, or refuses it. */
export async function applyDeleteRules(
  write: BatchedWrite,
  removed: Iterable<readonly [Model, { keys(): Iterable<string> }]>,
  planning: Planning,
): Promise<void> {
  const linked = [...removed].filter(([model]) => model.dependents.length > 0);
  const gone = linked
    .map(([model, keys]) => [model, new Set(keys.keys())] as const)
    .filter(([, keys]) => keys.size > 0);
  if (gone.length === 0) return;
  await applyRules(write, new Map(gone), planning);
  // Unlinking can give a document a unique value that replaces another's.
  await applyDeleteRules(write, await write.settle(), planning);
}
