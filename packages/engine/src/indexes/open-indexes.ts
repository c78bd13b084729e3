import { invalidQuery, type PlainObject, type Reader, show } from '@varve/document';
import { isSameIndex, mismatch, outdated } from '../catalog/compare';
import { type IndexRecord, isJournal } from '../catalog/records';
import type { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { ExpiryIndex } from '../expiry/expiry-index';
import { NotReady } from '../not-ready';
import { type Row, versionOf } from '../row';
import type { CommitListener } from './commit-listener';
import type { Index, Indexed, OpenIndex } from './index-kind';
import { ValueIndex } from './value-index';

const opened = new WeakMap<object, readonly [DeclaredCollection, readonly Index[]]>();

/** An index whose writer is given documents as this code sees them, and not as the indexes do. */
function inOwnShape(index: Index, shown: (row: Row) => PlainObject): Index {
  const own = (given: Indexed | undefined): Indexed | undefined => given && { ...given, document: shown(given.row) };
  const writer: Index['writer'] = (collection, batch) => {
    const inner = index.writer(collection, batch);
    return {
      purge: (keys) => inner.purge(keys),
      change: (key, before, after, rows) => inner.change(key, own(before), own(after), rows),
      finish: () => inner.finish(),
    };
  };
  return Object.assign(Object.create(index), { writer });
}

/** The stored index in this code's names, if it has any there. */
function asOwn(
  { newest, upgrades }: DeclaredCollection,
  record: IndexRecord,
  version: number,
): IndexRecord | undefined {
  return version > newest.number ? upgrades.lens.indexAsOwn(record, version) : record;
}

/** Undefined if this code does not know how to make its entries. `version` is the one that they reflect. */
function open(declared: DeclaredCollection, record: IndexRecord, version = 0): Index | undefined {
  if (record.kind === 'expiry') return new ExpiryIndex(record);
  const { newest, upgrades, parts } = declared;
  const translated = asOwn(declared, record, version);
  const own = translated && parts.indexes.find(({ spec }) => isSameIndex(spec, translated));
  const shown = (row: Row): PlainObject =>
    versionOf(row) < newest.number ? upgrades.required('', row) : upgrades.lens.loosely(row[0], versionOf(row));
  const isBehind = version > newest.number;
  if (record.kind !== 'value') {
    const index = (own?.open as OpenIndex | undefined)?.(record);
    return index && isBehind && !isJournal(record) ? inOwnShape(index, shown) : index;
  }
  const hasCompute = parts.indexes.some(
    ({ spec }) => spec.isComputed && spec.name === record.name && spec.revision === record.revision,
  );
  if (record.isComputed && !hasCompute) return undefined;
  const virtual = (path: string): Reader<Row> | undefined => {
    const read = record.isComputed || path[0] === '$' ? declared.virtual(path) : undefined;
    return read && isBehind && record.isComputed ? (_, row) => read(shown(row), row) : read;
  };
  // Code never deletes a document by a rule that it does not declare itself.
  return new ValueIndex(record, own?.spec.onConflict ?? 'error', virtual, translated ?? null);
}

/** The stored indexes that this code can make entries for. */
export function indexesOf({ declared, record, indexedVersion }: CollectionView): readonly Index[] {
  const known = opened.get(record);
  if (known?.[0] === declared) return known[1];
  const indexes = record.indexes.flatMap((index) => open(declared, index, indexedVersion) ?? []);
  opened.set(record, [declared, indexes]);
  return indexes;
}

export function valueIndexesOf(collection: CollectionView): ValueIndex[] {
  return indexesOf(collection).filter((index) => index instanceof ValueIndex);
}

export function listenerOf(declared: DeclaredCollection | undefined, record: IndexRecord): CommitListener | undefined {
  return declared && isJournal(record) ? open(declared, record)?.listener : undefined;
}

/** Those of these expired documents that some listener still needs. */
export async function retained(collection: CollectionView, keys: readonly string[]): Promise<Set<string>> {
  const verdicts = await Promise.all(indexesOf(collection).map(({ listener }) => listener?.retains(collection, keys)));
  return new Set(keys.filter((_, at) => verdicts.some((each) => each?.[at])));
}

/** A write must keep every stored index right, also those that this code has never heard of. */
export function checkWritable(collection: CollectionView): void {
  const indexes = indexesOf(collection);
  if (indexes.length === collection.record.indexes.length) return;
  const unknown = collection.record.indexes.find((record) => !indexes.some((index) => index.record === record));
  const problem = `This code cannot keep the index "${unknown?.name}" up to date, so it can only read. If you took the index out of the schema, add a version to remove it`;
  throw mismatch(outdated(problem));
}

/** The index of a kind that a name or a path stands for. With neither, the only one. It waits for its build. */
export function indexNamed(collection: CollectionView, kind: string, name: unknown): Index {
  const specs = collection.declared.parts.indexes.map(({ spec }) => spec).filter((spec) => spec.kind === kind);
  const named = specs.filter((spec) => name === undefined || spec.name === name);
  const fitting = named.length > 0 ? named : specs.filter(({ paths }) => paths.length === 1 && paths[0] === name);
  if (fitting.length !== 1) {
    const known = specs.map((spec) => show(spec.name)).join(', ');
    const problem = known
      ? `needs one of ${known} to be named, not ${show(name)}`
      : `is missing. Add one to the collection with .use()`;
    throw invalidQuery(`The ${kind} index`, problem);
  }
  const { declared, indexedVersion } = collection;
  const index = indexesOf(collection).find(
    ({ record }) => record.kind === kind && asOwn(declared, record, indexedVersion)?.name === fitting[0].name,
  );
  if (!index) checkWritable(collection);
  if (!index && indexedVersion > declared.newest.number)
    throw outdated(`A newer release has removed the index "${fitting[0].name}"`);
  if (index?.record.builtTo !== null) throw new NotReady('indexes', collection.declared.name);
  return index;
}
