import { type PlainObject, VarveError } from '@varve/document';
import { Migrator, type Version } from '@varve/schema';
import { type Row, versionOf } from './row';

/** Gives one collection's rows in its newest version, and remembers those that fail. No result may be altered. */
export class Upgrades {
  /** The keys of the documents that have been found not to upgrade. */
  readonly setAside = new Set<string>();
  /** Documents that an earlier index build left out are tried again once each time the database opens. */
  hasRetriedSkipped = false;
  readonly migrator: Migrator;
  /** Keyed by the cached row, so an upgraded document lives exactly as long as its page is in memory. */
  private readonly results = new WeakMap<Row, PlainObject | VarveError>();

  constructor(
    versions: readonly Version[],
    private readonly newest: Version,
    private readonly onSetAside: (key: string) => void,
  ) {
    this.migrator = new Migrator(versions);
  }

  /** The document, or why there is none. */
  attempt(key: string, row: Row): PlainObject | VarveError {
    if (versionOf(row) === this.newest.number) return row[0];
    let result = this.results.get(row);
    if (!result) {
      try {
        result = this.migrator.migrate(row[0], versionOf(row), () => this.newest.identity.idFromKey(key));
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
}
