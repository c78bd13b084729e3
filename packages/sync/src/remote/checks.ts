import { Copier, causeOf, identical, isPlainObject, show, sizeOf, type VarveError } from '@varve/document';
import { syncFailed } from '../failures';
import type { LocalChange, PullResult, Revision } from './contract';
import type { Answers, Checked } from './messages';

const MAX_CHECKPOINT_SIZE = 64 * 1024;
const MAX_REVISION_LENGTH = 1024;

export function brokenRule(rule: string, given: unknown): VarveError {
  return syncFailed(`The remote broke a rule: ${rule}. It gave ${show(given)}.`, undefined, { rule });
}

function need(isKept: unknown, rule: string, given: unknown): asserts isKept {
  if (!isKept) throw brokenRule(rule, given);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isIdPart = (part: unknown): boolean =>
  typeof part === 'string' || Number.isFinite(part instanceof Date ? +part : part);
const isRevision = (value: unknown): value is Revision =>
  Number.isFinite(value) || (typeof value === 'string' && value.length <= MAX_REVISION_LENGTH);

const copier = /* @__PURE__ */ new Copier('document', 'invalid-document');

/** Content that no document may have costs only its own document, which is then held. */
function contentOf({
  document,
  version,
  steps,
}: Record<string, unknown>): Pick<Checked, 'document' | 'version' | 'steps' | 'fault'> {
  need(
    version === undefined || (Number.isSafeInteger(version) && (version as number) > 0),
    'a version is a whole number from 1 up',
    version,
  );
  const versioned = version === undefined ? {} : { version: version as number };
  try {
    const copy = copier.copy(document) as object | null;
    if (copier.hasBlobs) throw new TypeError('It holds a Blob where it should have the { $blob } that was pushed');
    return { document: copy, ...versioned, ...(steps != null && { steps: copier.copy(steps) }) };
  } catch (error) {
    return { document: {}, ...versioned, fault: causeOf(error) };
  }
}

function checkedDocument(given: unknown): Checked {
  need(isObject(given), 'a change is { id, revision, document }', given);
  const { id, revision, document } = given;
  need(
    Array.isArray(id) ? id.every(isIdPart) : isIdPart(id),
    'an id is a string, a number, a Date or an array of them',
    id,
  );
  need(isRevision(revision), 'a revision is a string or a number', revision);
  need(document === null || isObject(document), 'a document is an object, or null if it is deleted', document);
  const checked: Record<string, unknown> = { id, revision, ...contentOf(given) };
  for (const name of ['createdAt', 'updatedAt', 'expiresAt']) {
    const time = given[name];
    need(
      time == null || Math.abs(Number.isFinite(time) ? (time as number) : Infinity) <= 8.64e15,
      `${name} is a time in milliseconds`,
      time,
    );
    if (time != null || (time === null && name === 'expiresAt')) checked[name] = time;
  }
  if (given.removed === true && document === null) checked.removed = true;
  return checked as unknown as Checked;
}

/** A copy of the answer to a pull. It throws `sync-failed` if that breaks a rule. */
export function checkedPull(
  given: unknown,
  from: unknown,
): Omit<PullResult, 'changes'> & { readonly changes: Checked[] } {
  need(isObject(given) && Array.isArray(given.changes), 'pull gives { changes, checkpoint, hasMore }', given);
  const { changes, hasMore } = given;
  need(typeof hasMore === 'boolean', 'hasMore is a boolean', hasMore);
  let checkpoint: unknown;
  try {
    checkpoint = copier.copy(given.checkpoint);
  } catch {
    throw brokenRule('a checkpoint is plain data', given.checkpoint);
  }
  const reset = given.reset === true;
  need(sizeOf(checkpoint) <= MAX_CHECKPOINT_SIZE, `a checkpoint is at most ${MAX_CHECKPOINT_SIZE} bytes`, checkpoint);
  need(
    checkpoint !== undefined || (changes.length === 0 && !hasMore && (reset || from === undefined)),
    'pull gives a checkpoint',
    checkpoint,
  );
  need(!hasMore || !identical(checkpoint, from), 'the checkpoint moves while hasMore is true', checkpoint);
  return { changes: Array.from(changes, checkedDocument), checkpoint, hasMore, reset };
}

/** The same for a push. */
export function checkedPush(given: unknown, changes: readonly LocalChange[]): Answers['push'] {
  need(Array.isArray(given) && given.length === changes.length, 'push gives one result for each change', given);
  return changes.map(({ id, baseRevision, document }, at) => {
    const result: unknown = given[at];
    const kinds = isObject(result) ? ['revision', 'conflict', 'rejected'].filter((kind) => result[kind] != null) : [];
    need(isObject(result) && kinds.length === 1, 'a result is { revision }, { conflict } or { rejected }', result);
    if (kinds[0] === 'rejected') {
      need(typeof result.rejected === 'string', 'rejected is a message', result.rejected);
      return { rejected: result.rejected.slice(0, 1000) };
    }
    if (kinds[0] === 'conflict') {
      const conflict = checkedDocument(result.conflict);
      need(identical(conflict.id, id), 'results come in the order of their changes', conflict.id);
      need(
        conflict.revision !== baseRevision,
        'a conflict has another revision than the base of its change',
        conflict.revision,
      );
      return { conflict };
    }
    const { revision } = result;
    need(isRevision(revision), 'a revision is a string or a number', revision);
    need(revision !== baseRevision || !document, 'an accepted change gets a new revision', revision);
    if (result.document == null) return { revision };
    need(isPlainObject(result.document), 'an amended document is an object', result.document);
    return { revision, ...contentOf(result) } as Answers['push'][number];
  });
}
