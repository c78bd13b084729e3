import {
  blobsIn,
  Copier,
  causeOf,
  identical,
  isPlainObject,
  type PlainObject,
  type Segments,
  show,
  suspendTrace,
  VarveError,
} from '@varve/document';
import type { Version } from '../version';
import { isRequiredIn } from './steps';

/** The first few documents get their two runs in different milliseconds, which exposes a look at the clock. */
const CLOCK_PROBES = 4;
/** After this many impure documents the transform itself is blamed, and the rest are not probed. */
const MAX_IMPURE_DOCUMENTS = 64;

const IMPURE =
  'the transform is impure: two runs on the same document gave different results. It must not use the time, random numbers or outside state';

/** The upgrade from one version to the next. */
class Upgrade {
  private probesLeft = CLOCK_PROBES;
  private impureDocuments = 0;
  private readonly copier = new Copier('result of the transform', 'invalid-document');
  private readonly callsApp: boolean;

  constructor(
    private readonly from: Version,
    readonly to: Version,
  ) {
    this.callsApp = to.source.steps.some((step) => step.callsApp);
  }

  run(document: PlainObject): PlainObject {
    const { from, to } = this;
    const transformed = this.transform(document);
    const copy = this.copier.copy(transformed);
    if (this.copier.hasBlobs) checkBlobs(document, copy);
    if (this.callsApp) this.checkPurity(document, copy);
    const upgraded = to.parseMigrated(copy);
    const [before, after] = [from.identity.idOf(document), to.identity.idOf(upgraded)];
    if (to.source.changesId) to.identity.keyOfDocument(upgraded);
    else if (!identical(before, after))
      throw new Error(`the transform changed the id from ${show(before)} to ${show(after)}`);
    return upgraded;
  }

  private readonly isRequired = (path: Segments): boolean => isRequiredIn(this.to.source.schema, path);

  private transform(document: PlainObject): PlainObject {
    let current = document;
    for (const step of this.to.source.steps) {
      const result = step.run(current, this.isRequired);
      if (result instanceof Promise) {
        result.catch(() => undefined);
        throw new Error('the transform is async. It must return the document itself');
      }
      if (!isPlainObject(result)) throw new Error(`the transform returned ${show(result)} instead of a document`);
      current = result;
    }
    // A transform cannot be expected to carry an id that its schema never mentions.
    return this.to.identity.mayBeUnmentioned && !('id' in current) ? { id: document.id, ...current } : current;
  }

  private checkPurity(document: PlainObject, firstResult: PlainObject): void {
    if (this.impureDocuments >= MAX_IMPURE_DOCUMENTS) throw new Error(IMPURE);
    if (this.probesLeft > 0) {
      this.probesLeft--;
      waitForNextMillisecond();
    }
    const secondResult = this.transform(document);
    if (identical(firstResult, secondResult) || identical(firstResult, this.copier.copy(secondResult))) return;
    this.impureDocuments++;
    this.probesLeft = CLOCK_PROBES;
    throw new Error(IMPURE);
  }
}

/** An upgraded document may never be stored, so it cannot bring bytes that need storing. */
function checkBlobs(before: PlainObject, after: PlainObject): void {
  const stored = new Set(blobsIn(before));
  if (blobsIn(after).every((blob) => stored.has(blob))) return;
  throw new Error('the transform made a blob. It can keep, move or drop one; use a data migration to make one');
}

function waitForNextMillisecond(): void {
  const now = Date.now();
  // Bounded, because a test or a privacy setting may hold the clock still.
  for (let spins = 0; Date.now() === now && spins < 100_000; spins++);
}

/** Brings stored documents up to a collection's newest version. It never alters the one that it is given. */
export class Migrator {
  private readonly upgrades: readonly Upgrade[];
  private readonly oldest: number;

  constructor(versions: readonly Version[]) {
    this.oldest = versions[0].number;
    this.upgrades = versions.slice(1).map((version, at) => new Upgrade(versions[at], version));
  }

  /** Throws `migration-failed`. `id` is only for its message. */
  migrate(document: PlainObject, version: number, id: () => unknown): PlainObject {
    let current = document;
    let reached = version;
    suspendTrace();
    try {
      if (version < this.oldest) {
        throw new Error(
          `the step from version ${version} to ${version + 1} is missing, since the schema starts at version ${this.oldest}`,
        );
      }
      for (let at = version - this.oldest; at < this.upgrades.length; at++, reached++)
        current = this.upgrades[at].run(current);
      return current;
    } catch (error) {
      const cause = (error instanceof Error && error.name === 'Error' ? error.message : causeOf(error)).replace(
        /\.$/,
        '',
      );
      const path = error instanceof VarveError ? { path: error.details.path } : {};
      throw new VarveError(
        'migration-failed',
        `Document ${show(id())} cannot be upgraded from version ${reached} to ${reached + 1}: ${cause}. It is kept as stored. Correct the upgrade, or put or delete the document.`,
        { id: id(), version, failedVersion: reached + 1, cause, ...path },
      );
    }
  }
}
