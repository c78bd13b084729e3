import {
  type CompiledQuery,
  type CustomOperators,
  causeOf,
  clone,
  compileQuery,
  invalidQuery,
  isPlainObject,
  type PlainObject,
  type QueryData,
  type Reader,
  snapshot,
  VarveError,
} from '@varve/document';
import { type CollectionParts, type Identity, Migrator, type Shape, shapeOf, type Version } from '@varve/schema';
import { metaReaders, type Row, versionOf } from './row';

/** What this worker's code knows about one collection, whatever is stored. */
export class Model {
  readonly newest: Version;
  readonly identity: Identity;
  readonly shape: Shape;
  /** The keys of documents that this worker has found not to upgrade. */
  readonly setAside = new Set<string>();
  /** Documents that an earlier index build left out are tried again once each time the database opens. */
  hasRetriedSkipped = false;
  /** Why the documents could not be given new ids. */
  newIdsError: VarveError | undefined;
  readonly migrator: Migrator;
  /** Keyed by the cached row, so an upgraded document lives exactly as long as its page is in memory. */
  private readonly upgraded = new WeakMap<Row, PlainObject | VarveError>();

  constructor(
    readonly name: string,
    readonly parts: CollectionParts,
    readonly operators: CustomOperators,
    private readonly onSetAside: () => void,
  ) {
    this.newest = parts.versions[parts.versions.length - 1];
    this.identity = this.newest.identity;
    this.shape = shapeOf(this.newest.source.schema);
    this.migrator = new Migrator(parts.versions);
  }

  /** A row's document in the newest version, or why it cannot have one. The result must not be altered. */
  upgrade(key: string, row: Row): PlainObject | VarveError {
    if (versionOf(row) === this.newest.number) return row[0];
    let result = this.upgraded.get(row);
    if (!result) {
      try {
        result = this.migrator.migrate(row[0], versionOf(row), () => this.identity.idFromKey(key));
      } catch (error) {
        result = error as VarveError;
      }
      this.upgraded.set(row, result);
    }
    if (result instanceof VarveError && !this.setAside.has(key)) {
      this.setAside.add(key);
      this.onSetAside();
    }
    return result;
  }

  /** A row's document in the newest version, or undefined if it is set aside. */
  readable(key: string, row: Row): PlainObject | undefined {
    const result = this.upgrade(key, row);
    return result instanceof VarveError ? undefined : result;
  }

  required(key: string, row: Row): PlainObject {
    const result = this.upgrade(key, row);
    if (result instanceof VarveError) throw result;
    return result;
  }

  /** Reads `$meta` paths and computed indexes. */
  readonly virtual = (path: string): Reader<Row> | undefined => {
    if (path[0] === '$') {
      const reader = metaReaders.get(path);
      if (!reader && /^\$meta(\.|$)/.test(path))
        throw invalidQuery(path, `is not one of ${[...metaReaders.keys()].join(', ')}`);
      return reader;
    }
    if (!this.computeFor(path)) return undefined;
    return (document) => {
      try {
        return this.computed(path, document);
      } catch {
        // A write is refused for this, but a document that was stored earlier can only lack the value.
        return undefined;
      }
    };
  };

  computed(name: string, document: PlainObject): unknown {
    try {
      return snapshot(this.computeFor(name)?.(clone(document)), 'computed value', 'invalid-document');
    } catch (error) {
      throw new VarveError('invalid-document', `The index "${name}" cannot be computed (${causeOf(error)}).`, {
        index: name,
      });
    }
  }

  compile(query: QueryData): CompiledQuery<Row> {
    return compileQuery<Row>(query, {
      operators: this.operators,
      virtual: this.virtual,
      locate: (document) => {
        const { $meta: meta } = document;
        if (!isPlainObject(meta) && query.orderBy?.some(({ path }) => metaReaders.has(path))) {
          throw invalidQuery('A cursor document', 'needs its $meta for this sort. Read it with withMeta()');
        }
        const { revision, createdAt, updatedAt } = isPlainObject(meta) ? meta : ({} as PlainObject);
        const beside: Row = [
          document,
          this.newest.number,
          Number(revision),
          Number(createdAt),
          Number(updatedAt) - Number(createdAt),
        ];
        return { key: this.identity.keyOfDocument(document, 'invalid-query'), beside };
      },
    });
  }

  private computeFor(name: string): ((document: PlainObject) => unknown) | undefined {
    return this.parts.indexes.find(({ spec }) => spec.isComputed && spec.name === name)?.compute;
  }
}
