import { type ErrorDetails, identical, reworded, show, VarveError } from '@varve/document';
import { type IndexSpec, invalidSchema, leadsFrom, misfitOf, type Version, withNewFields } from '@varve/schema';
import type { DeclaredCollection } from '../declared-collection';
import { type CollectionRecord, type IndexRecord, openedVersion, type Tombstone } from './records';

/** How this release's code stands to a stored collection. */
export type Standing = 'current' | 'ahead' | 'new-ids' | VarveError;

export function outdated(problem: string, details?: ErrorDetails): VarveError {
  return new VarveError('outdated', `${problem}. Nothing was changed. Reload the app to get its newer code.`, details);
}

/** Indexes are the same when they hold the same entries. What a conflict does is up to the code that writes. */
export function isSameIndex(a: IndexSpec, b: IndexSpec): boolean {
  const content = ({
    kind,
    name,
    paths,
    unique,
    caseSensitive,
    hash,
    isComputed,
    revision,
    settings,
  }: IndexSpec): unknown[] => [[kind, name, paths, unique, caseSensitive, hash, isComputed, revision, settings]];
  return identical(content(a), content(b));
}

/** The code's indexes that are not stored, leaving out those that a later revision has replaced. */
export function missingIndexes(declared: DeclaredCollection, stored: readonly IndexRecord[]): IndexSpec[] {
  return declared.parts.indexes
    .map(({ spec }) => spec)
    .filter(
      (spec) =>
        !stored.some(
          (index) => isSameIndex(index, spec) || (index.name === spec.name && index.revision > spec.revision),
        ),
    );
}

/** The versions whose upgrade the code has. */
export function upgradesOf(declared: DeclaredCollection): readonly Version[] {
  return declared.parts.versions.slice(1);
}

export function hasCorrectedTransform(declared: DeclaredCollection, record: CollectionRecord): boolean {
  return upgradesOf(declared).some(
    ({ number, source }) => number <= openedVersion(record) && source.revision > (record.revisions[number] ?? 0),
  );
}

export function idOption(declared: DeclaredCollection): string | readonly string[] {
  return declared.identity.option ?? 'id';
}

/** The reversible versions whose steps the record lacks. */
function unrecordedSteps(declared: DeclaredCollection, record: CollectionRecord): readonly Version[] {
  return upgradesOf(declared).filter(({ number, source }) => source.reversible && !record.reversible?.[number]);
}

const RESET = "While you develop, connect({ onSchemaMismatch: 'reset' }) empties the collection instead.";

/** An error about code that does not fit what is stored, with the way out for a developer. */
export function mismatch(error: VarveError): VarveError {
  return reworded(error, `${error.message} ${RESET}`);
}

export function standingOf(declared: DeclaredCollection, record: CollectionRecord | Tombstone | undefined): Standing {
  const standing = record ? compare(declared, record) : 'ahead';
  return standing instanceof VarveError ? mismatch(standing) : standing;
}

function compare(declared: DeclaredCollection, record: CollectionRecord | Tombstone): Standing {
  if ('gone' in record)
    return outdated(`It was ${record.gone} by a newer release of the app, and its name cannot be used again`);
  const [{ number }, opened] = [declared.newest, openedVersion(record)];
  if (
    !leadsFrom(record.reversible, number, record.version) ||
    (opened > number && hasCorrectedTransform(declared, record))
  )
    return outdated(`It is stored at version ${record.version}, and this code knows only version ${number}`);
  const superseded = upgradesOf(declared).find(
    (version) => version.source.revision < (record.revisions[version.number] ?? 0),
  );
  // A newer version settles the matter: it may have been written without the revision in mind.
  if (superseded && opened >= number)
    return outdated(`A newer release has corrected the upgrade to version ${superseded.number}`);
  if (upgradesOf(declared).some((version) => version.number > opened && version.source.changesId)) return 'new-ids';
  if (!identical(record.id, idOption(declared))) {
    return invalidSchema(
      `the id was ${show(record.id)} and is now ${show(idOption(declared))}. Add a version with the id option`,
    );
  }
  if (opened !== number) return opened < number ? 'ahead' : 'current';
  const misfit = misfitOf(record.shape, declared.shape);
  if (misfit) {
    const { path, was, is } = misfit;
    return invalidSchema(
      `version ${number} has changed since it was stored: "${path}" was ${was} and is now ${is}. Put it back, and make the change in version ${number + 1}`,
      { path, version: number },
    );
  }
  const missing = missingIndexes(declared, record.indexes);
  // Only the code that made such an index can keep it up, so two forms of it cannot stand side by side.
  const changed = missing.find(
    ({ kind, name, revision }) =>
      kind !== 'value' && record.indexes.some((old) => old.name === name && old.revision === revision),
  );
  if (changed)
    return invalidSchema(`the index "${changed.name}" has changed since it was stored. Raise its revision`, {
      index: changed.name,
    });
  const hasAdditions =
    missing.length + unrecordedSteps(declared, record).length > 0 ||
    !identical(withNewFields(record.shape, declared.shape), record.shape);
  return hasAdditions || hasCorrectedTransform(declared, record) ? 'ahead' : 'current';
}
