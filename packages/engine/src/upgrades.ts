import { causeOf, identical, type PlainObject, show, VarveError } from '@varve/document';
import {
  Lens,
  Migrator,
  type ReversibleSteps,
  stepsUpTo,
  type Version,
  withoutPocket,
  withPocketOf,
} from '@varve/schema';
import type { CollectionRecord } from './catalog/records';
import { type Row, versionOf } from './row';

/** Gives one collection's rows in this code's newest version, and remembers those that fail. No result may be altered. */
export class Upgrades {
  /** The keys of the documents that have been found not to upgrade. */
  readonly setAside = new Set<string>();
  /** Documents that an earlier index build left out are tried again once each time the database opens. */
  hasRetriedSkipped = false;
  readonly migrator: Migrator;
  /** It has this code's reversible versions, and the later ones that the catalog has shown. */
  lens: Lens;
  /** Whether rows of this very version were stored by older code, straight from a server or a backup. */
  private hasUnchecked = false;
  /** Keyed by the cached row, so an upgraded document lives exactly as long as its page is in memory. */
  private results = new WeakMap<Row, PlainObject | VarveError>();

  constructor(
    versions: readonly Version[],
    private readonly newest: Version,
    private readonly onSetAside: (key: string) => void,
  ) {
    this.migrator = new Migrator(versions);
    const own = versions.flatMap(({ number, source }) => (source.reversible ? [[number, source.reversible]] : []));
    this.lens = new Lens(newest, Object.fromEntries(own));
  }

  /** Learns from a record that fits this code. */
  follow({ reversible, unchecked = 0 }: CollectionRecord): void {
    const steps = { ...this.lens.steps, ...reversible };
    this.hasUnchecked ||= unchecked >= this.newest.number;
    if (identical(steps, this.lens.steps)) return;
    this.lens = new Lens(this.newest, steps);
    this.results = new WeakMap();
  }

  /** The steps that go along with a document of a version, so that older code can follow them. */
  stepsTo(version: number): ReversibleSteps | undefined {
    return stepsUpTo(this.lens.steps, version);
  }

  /** The document, or why there is none. */
  attempt(key: string, row: Row): PlainObject | VarveError {
    if (versionOf(row) === this.newest.number && !this.hasUnchecked) return withoutPocket(row[0]);
    let result = this.results.get(row);
    if (!result) {
      try {
        result = this.converted(key, row);
      } catch (error) {
        result = error as VarveError;
      }
      this.results.set(row, result);
    }
    if (result instanceof VarveError && !this.setAside.has(key)) {
      this.setAside.add(key);
      this.onSetAside(key);
    }
    return result;
  }

  /** The document, or undefined if it is set aside. */
  readable(key: string, row: Row): PlainObject | undefined {
    const result = this.attempt(key, row);
    return result instanceof VarveError ? undefined : result;
  }

  required(key: string, row: Row): PlainObject {
    const result = this.attempt(key, row);
    if (result instanceof VarveError) throw result;
    return result;
  }

  /** Like `required`, but it remembers nothing, so it suits a row that is not stored. */
  converted(key: string, [document, version]: Row): PlainObject {
    const { number, identity } = this.newest;
    if (version < number) return this.migrator.migrate(withoutPocket(document), version, () => identity.idFromKey(key));
    try {
      if (!this.lens.reaches(version)) throw new Error('the steps between them are not known');
      const shown = this.lens.shown(document, version);
      return version === number ? withoutPocket(document) : shown;
    } catch (error) {
      const [id, cause] = [identity.idFromKey(key), error instanceof Error ? error.message : causeOf(error)];
      const message = `Document ${show(id)} has version ${version}, and cannot be shown as version ${number}: ${cause}. It is kept as stored. Use the release that wrote it, or put or delete the document.`;
      throw new VarveError('migration-failed', message, { id, version, cause });
    }
  }

  /** All that a row holds, as this version or a later one would store it. Only an older row can fail. */
  whole(key: string, row: Row, version: number): PlainObject | VarveError {
    const { number } = this.newest;
    if (versionOf(row) >= number) return this.lens.moved(row[0], versionOf(row), version);
    const own = this.attempt(key, row);
    return own instanceof VarveError ? own : this.lens.moved(this.keepingPocket(row, own), number, version);
  }

  /** A document of this version that is to replace a row. What older code keeps there stays while it can still read that. */
  keepingPocket(replaced: Row | undefined, document: PlainObject): PlainObject {
    return this.newest.source.reversible ? withPocketOf(replaced?.[0], document) : document;
  }
}
