import {
  allNodes,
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
import {
  type CollectionParts,
  type Identity,
  Migrator,
  type Parsed,
  type Shape,
  shapeOf,
  type Version,
} from '@varve/schema';
import type { Link } from './links/link';
import { metaReaders, type Row, versionOf } from './row';
import type { Sizes } from './sizes';

/** The types of schema that admit a Blob, or anything. */
const ADMITS_BLOB = /^(blob|file|instance|any|unknown|custom|lazy|loose_)/;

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
  /** Its links and backlinks, by name. */
  readonly links = new Map<string, Link>();
  /** The links to it that have a say in deleting its documents. */
  readonly dependents: Link[] = [];
  /** The collections that it links to, and those that link to it. */
  readonly neighbours = new Set<Model>();
  readonly mayHoldBlobs: boolean;
  /** Where this worker has stored blobs for it, by digest. Whether they are still there is for the catalog to say. */
  readonly blobPlaces = new Map<string, string>();
  /** Keyed by the cached row, so an upgraded document lives exactly as long as its page is in memory. */
  private readonly upgraded = new WeakMap<Row, PlainObject | VarveError>();

  constructor(
    readonly name: string,
    readonly parts: CollectionParts,
    readonly operators: CustomOperators,
    readonly sizes: Sizes,
    private readonly onSetAside: (key: string) => void,
  ) {
    this.newest = parts.versions[parts.versions.length - 1];
    this.identity = this.newest.identity;
    this.shape = shapeOf(this.newest.source.schema);
    this.mayHoldBlobs = [...allNodes(this.newest.source.schema).keys()].some(({ type }) => ADMITS_BLOB.test(type));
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
      this.onSetAside(key);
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

  /** Parses a caller's document. What `include` added to it is not part of it. */
  parse(input: unknown): Parsed {
    const hasIncluded =
      this.links.size > 0 && isPlainObject(input) && [...this.links.keys()].some((name) => name in input);
    if (!hasIncluded) return this.newest.parse(input);
    return this.newest.parse(Object.fromEntries(Object.entries(input).filter(([key]) => !this.links.has(key))));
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
        const { revision, createdAt, updatedAt, expiresAt } = isPlainObject(meta) ? meta : ({} as PlainObject);
        const beside: Row = [
          document,
          this.newest.number,
          Number(revision),
          Number(createdAt),
          Number(updatedAt) - Number(createdAt),
          expiresAt === undefined ? undefined : Number(expiresAt),
        ];
        return { key: this.identity.keyOfDocument(document, 'invalid-query'), beside };
      },
    });
  }

  private computeFor(name: string): ((document: PlainObject) => unknown) | undefined {
    return this.parts.indexes.find(({ spec }) => spec.isComputed && spec.name === name)?.compute;
  }
}
