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
import { type CollectionParts, type Identity, type Parsed, type Shape, shapeOf, type Version } from '@varve/schema';
import { metaReaders, type Row } from './row';
import type { RowKeeper } from './row-keeper';
import type { Sizes } from './sizes';
import { Upgrades } from './upgrades';

/** What this release's code says about one collection, whatever is stored. */
export class DeclaredCollection {
  readonly newest: Version;
  readonly identity: Identity;
  readonly shape: Shape;
  readonly upgrades: Upgrades;
  /** The fields that features may add to a result. They are no part of the document if it is saved again. */
  readonly addedFields = new Set<string>();

  constructor(
    readonly name: string,
    readonly parts: CollectionParts,
    readonly operators: CustomOperators,
    readonly sizes: Sizes,
    readonly keepers: readonly RowKeeper[],
    onSetAside: (key: string) => void,
    /** For a subcollection, the collection whose definition it has. */
    readonly parent?: DeclaredCollection,
  ) {
    this.newest = parts.versions[parts.versions.length - 1];
    this.identity = this.newest.identity;
    this.shape = parent?.shape ?? shapeOf(this.newest.source.schema);
    this.upgrades = new Upgrades(parts.versions, this.newest, onSetAside);
  }

  version(number = this.newest.number): Version {
    const { versions } = this.parts;
    const found = versions.find((each) => each.number === number);
    if (found) return found;
    const message = `There is no version ${number}. The schema has ${versions[0].number} to ${this.newest.number}.`;
    throw new VarveError('invalid-argument', message, { option: 'version' });
  }

  /** Parses a caller's document. */
  parse(input: unknown): Parsed {
    const { addedFields } = this;
    const hasAdded = addedFields.size > 0 && isPlainObject(input) && [...addedFields].some((name) => name in input);
    if (!hasAdded) return this.newest.parse(input);
    return this.newest.parse(Object.fromEntries(Object.entries(input).filter(([key]) => !addedFields.has(key))));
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
