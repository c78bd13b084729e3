import { checkOptions } from '@varve/client';
import { formatPath, getOwn, identical, isPlainObject, parsePath, show, VarveError } from '@varve/document';
import { isSameIndex } from '@varve/engine';
import { type IndexSpec, misfitOf, type Schema, samePathBefore, type Version } from '@varve/schema';
import { type LockedCollection, type SchemaLock, schemaLock } from './schema-lock';

/** One collection in the locked release and now. */
interface Pair {
  readonly was: LockedCollection;
  readonly is: LockedCollection;
  /** The versions that the locked release lacks. */
  readonly added: readonly Version[];
}

const newestOf = ({ versions }: LockedCollection): number => versions[versions.length - 1].number;

/** Only code that defines such an index can keep it up. */
const needsCode = ({ kind, isComputed }: IndexSpec): boolean => kind !== 'value' || isComputed;

function* versionProblems({ was, is }: Pair): Generator<string> {
  const next = newestOf(was) + 1;
  for (const [at, locked] of was.versions.entries()) {
    const { number } = locked;
    const version = is.versions.find((each) => each.number === number);
    if (!version) {
      yield number > newestOf(is)
        ? `Version ${number} is gone, and devices that have it would get outdated. Put it back, and undo its change in version ${next}.`
        : `Version ${number} is gone, and documents that are still stored in it would be set aside. Put it back, or ship migrateWhenIdle and renew the lock once devices have run that.`;
      continue;
    }
    const misfit = misfitOf(locked.shape, version.shape);
    if (misfit)
      yield `Version ${number} has been edited: "${misfit.path}" was ${misfit.was} and is now ${misfit.is}. Put it back, and make the change in version ${next}.`;
    if (at === 0 || version === is.versions[0]) continue;
    if (version.revision < locked.revision)
      yield `The revision of version ${number} has fallen, and devices would get outdated. Set it to at least ${locked.revision}.`;
    else if (version.revision === locked.revision && !identical(version.upgrade, locked.upgrade))
      yield `The upgrade to version ${number} has been edited, and indexes would keep its old results. Put it back, or give it { revision: ${locked.revision + 1} }.`;
  }
}

function* forwardProblems(pair: Pair): Generator<string> {
  const { was, is, added } = pair;
  yield* versionProblems(pair);
  const changesId = added.some(({ source }) => source.changesId);
  if (!changesId && !identical(was.id, is.id))
    yield `The id was ${show(was.id)} and is now ${show(is.id)}. Add a version with the id option.`;
  if (changesId && was.indexes.some(({ kind, revision }) => kind === 'journal' && revision > 0))
    yield 'It is synced, so its id cannot change. Copy its documents into a new collection with a data migration.';
  for (const index of added.length > 0 ? [] : was.indexes.filter(needsCode)) {
    const now = is.indexes.find(({ name }) => name === index.name);
    if (!now || now.revision < index.revision)
      yield `The index "${index.name}" is gone or has a lower revision, so writes would get outdated. Add a version to remove it.`;
    else if (now.kind !== 'value' && now.revision === index.revision && !isSameIndex(now, index))
      yield `The index "${index.name}" has been edited. Raise its revision.`;
  }
}

function* rollbackProblems({ was, is, added }: Pair): Generator<string> {
  const oneWay = added.filter(({ source }) => !source.reversible);
  for (const { number } of oneWay)
    yield `Version ${number} would lock the last release out. Give it { reversible: true }, and leave any function to a data migration.`;
  for (const { number, revision } of was.versions.slice(1))
    if ((is.versions.find((each) => each.number === number)?.revision ?? 0) > revision)
      yield `The corrected upgrade to version ${number} would lock the last release out. Ship it alone, in a release that you will not roll back.`;
  if (oneWay.length > 0) return;
  const steps = added.flatMap(({ source }) => source.reversible ?? []);
  const asBefore = (index: IndexSpec): IndexSpec => {
    const paths = index.isComputed
      ? index.paths
      : index.paths.map((path) => formatPath(samePathBefore(parsePath(path), steps) ?? []));
    return { ...index, paths, name: index.name === index.paths.join('+') ? paths.join('+') : index.name };
  };
  const indexes = is.indexes.filter(needsCode).map((index) => ({ name: index.name, before: asBefore(index) }));
  for (const { name, before } of indexes)
    if (!was.indexes.some((index) => isSameIndex(index, before)))
      yield before.kind === 'journal'
        ? 'The last release does not record changes for synced() or tracked(), so it could only read. Ship that alone, in a release that you will not roll back.'
        : `The last release cannot keep the index "${name}" up to date, so it could only read. Ship the index alone, in a release that you will not roll back.`;
  for (const { name, kind } of added.length > 0 ? was.indexes : [])
    if (kind !== 'value' && !indexes.some(({ before }) => before.name === name))
      yield `The last release needs the index "${name}". Keep it for one more release.`;
}

function* nameProblems(schema: Schema, lock: SchemaLock): Generator<[collection: string, problem: string]> {
  const isGone = (name: string): boolean => schema.dropped.includes(name) || Object.hasOwn(schema.renamed, name);
  for (const name of [...lock.dropped, ...Object.keys(lock.renamed)]) {
    if (Object.hasOwn(schema.collections, name))
      yield [name, 'The name was dropped or renamed, and devices answer outdated for it. Choose another name.'];
    else if (!isGone(name) && Object.hasOwn(lock.renamed, name))
      yield [
        name,
        'Its entry in renamed is gone, and devices that update late would not find their documents. Put it back.',
      ];
  }
  for (const name of Object.keys(lock.collections))
    if (!Object.hasOwn(schema.collections, name) && !isGone(name))
      yield [
        name,
        'It is gone from the schema, and its documents would be left behind. List it in renamed or in dropped.',
      ];
}

function isLock(lock: unknown): lock is SchemaLock {
  if (!isPlainObject(lock) || lock.format !== 1 || !isPlainObject(lock.collections)) return false;
  const isVersion = (each: unknown): boolean =>
    isPlainObject(each) && Number.isInteger(each.number) && Array.isArray(each.shape);
  const isCollection = (each: unknown): boolean =>
    isPlainObject(each) &&
    Array.isArray(each.indexes) &&
    each.indexes.every(isPlainObject) &&
    Array.isArray(each.versions) &&
    each.versions.length > 0 &&
    each.versions.every(isVersion);
  return (
    isPlainObject(lock.renamed) && Array.isArray(lock.dropped) && Object.values(lock.collections).every(isCollection)
  );
}

/**
 * Checks a schema against the lock that `schemaLock` made of an earlier release. It throws `invalid-schema`, naming
 * each edit that would fail on devices that have that release. With `rollback`, it also names each edit that would keep
 * that release from working afterwards.
 *
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 * import { assertCompatible } from 'varve/testing';
 *
 * assertCompatible(schema, JSON.parse(readFileSync('schema.lock.json', 'utf8')), { rollback: true });
 * ```
 */
export function assertCompatible(schema: Schema, lock: unknown, options?: { readonly rollback?: boolean }): void {
  const { rollback } = checkOptions(
    options,
    { rollback: [(value) => value === !!value, 'a boolean'] },
    'assertCompatible',
  );
  const current = schemaLock(schema);
  if (!isLock(lock))
    throw new VarveError('invalid-argument', `assertCompatible needs what schemaLock gave, parsed, not ${show(lock)}.`);
  const found = [...nameProblems(schema, lock)];
  for (const [former, was] of Object.entries(lock.collections)) {
    const name = (getOwn(schema.renamed, former) as string | undefined) ?? former;
    if (rollback && (name !== former || schema.dropped.includes(name)))
      found.push([
        former,
        'Renaming or dropping it would lock the last release out. Stop using it first, and do that one release later.',
      ]);
    if (!Object.hasOwn(schema.collections, name)) continue;
    const added = schema.collections[name]['~parts'].versions.filter(({ number }) => number > newestOf(was));
    const pair = { was, is: current.collections[name], added };
    if (was.subcollections && !pair.is.subcollections)
      found.push([name, 'It no longer has subcollections, and their documents would be left behind. Keep the option.']);
    for (const problem of [...forwardProblems(pair), ...(rollback ? rollbackProblems(pair) : [])])
      found.push([name, problem]);
  }
  if (found.length === 0) return;
  const problems = found.map(([collection, message]) => ({ collection, message }));
  const lines = problems.map(({ collection, message }) => `\n- "${collection}": ${message}`);
  throw new VarveError('invalid-schema', `The schema does not fit the locked release.${lines.join('')}`, { problems });
}
