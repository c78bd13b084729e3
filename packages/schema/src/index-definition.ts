import { layersOf, type PlainObject, type SchemaNode, schemasAt, show } from '@varve/document';
import type { Identity } from './identity';
import { checkOptions, checkWholeNumber, invalidSchema, schemaPath } from './invalid-schema';

export interface IndexOptions {
  /** For `hint`, `explain` and errors. By default, the paths joined by `+`. */
  readonly name?: string;
  /** No two documents may share a value. Null and missing values never collide. */
  readonly unique?: boolean;
  /** What a write does to the document that already holds its unique value. */
  readonly onConflict?: 'error' | 'replace';
  /** When false, uniqueness ignores case, and the index serves filters that ask to ignore it. */
  readonly caseSensitive?: boolean;
  /** Stores a short hash of the whole value, or of each element. It serves equality only. */
  readonly hash?: boolean | 'elements';
}

/** The part of an index's definition that is plain data, and so can be kept in the catalog. */
export interface IndexSpec {
  readonly kind: 'value' | 'expiry' | 'text' | 'vector' | 'journal';
  readonly name: string;
  readonly paths: readonly string[];
  readonly unique: boolean;
  readonly onConflict: 'error' | 'replace';
  readonly caseSensitive: boolean;
  readonly hash: boolean | 'elements';
  /** Whether its one path is the name of a computed value. */
  readonly isComputed: boolean;
  readonly revision: number;
  /** For a kind from an optional package, the plain data that its entries depend on. */
  readonly settings?: unknown;
}

export interface IndexDefinition {
  readonly spec: IndexSpec;
  readonly compute?: (document: PlainObject) => unknown;
  /** For a kind from an optional package, its code: the engine's `OpenIndex`. */
  readonly open?: unknown;
  /** The engine's `Service`, if the page has long calls for it. */
  readonly service?: unknown;
  /** Throws if it does not suit the collection's ids. */
  readonly check?: (identity: Identity, schema: SchemaNode) => void;
}

/** An index from an optional package, for `use`. It names `Paths`, and its functions take a `Document`. */
export interface IndexExtension<Document = never, Paths extends string = never> {
  readonly '~index': IndexDefinition;
  readonly '~needs'?: { readonly paths: Paths; readonly accepts: (document: Document) => void };
}

/** The spec of such an index. With `isComputed` its one path is its name, and any upgrade rebuilds it. */
export function extensionSpec(
  given: Pick<IndexSpec, 'kind' | 'name' | 'paths' | 'isComputed' | 'revision' | 'settings'>,
): IndexSpec {
  const { spec } = defineIndex(given.paths, { name: given.name, revision: given.revision });
  return { ...spec, ...given };
}

const META_PATHS = ['$meta.revision', '$meta.createdAt', '$meta.updatedAt', '$meta.expiresAt'];
const MAX_PATHS = 16;

export function defineIndex(
  target: string | readonly string[],
  options: IndexOptions & { readonly compute?: unknown; readonly revision?: number },
): IndexDefinition {
  const owner = `the index on ${show(target)}`;
  checkOptions(options, ['name', 'unique', 'onConflict', 'caseSensitive', 'hash', 'compute', 'revision'], owner);
  const paths = [target].flat();
  for (const path of paths) schemaPath(path, 'an index');
  const { name = paths.join('+'), onConflict = 'error', caseSensitive = true, hash = false, compute } = options;
  const { unique = onConflict === 'replace' } = options;
  const rules: [isKept: boolean, rule: string][] = [
    [paths.length > 0 && paths.length <= MAX_PATHS, `needs 1 to ${MAX_PATHS} paths`],
    [new Set(paths).size === paths.length, 'names a path twice'],
    [
      (typeof name === 'string' && name !== '' && name[0] !== '$') || options.name === undefined,
      'needs a name that is text and does not start with $',
    ],
    [
      typeof unique === 'boolean' && typeof caseSensitive === 'boolean',
      'needs unique and caseSensitive to be booleans',
    ],
    [onConflict === 'error' || onConflict === 'replace', "needs onConflict to be 'error' or 'replace'"],
    [unique || onConflict === 'error', 'can replace on conflict only if it is unique'],
    [typeof hash === 'boolean' || hash === 'elements', "needs hash to be a boolean or 'elements'"],
    [compute === undefined || typeof compute === 'function', 'needs compute to be a function'],
    [
      !compute || (paths.length === 1 && /^[^$.][^.]*$/.test(paths[0])),
      'is computed, so it needs one name with no dot or leading $',
    ],
    [!compute || name === paths[0], 'is computed, so its first argument is already its name'],
    [!unique || !paths.some((path) => path.startsWith('$meta')), 'cannot be unique over $meta'],
  ];
  for (const [isKept, rule] of rules) if (!isKept) throw invalidSchema(`${owner} ${rule}`, { index: String(name) });
  const revision = checkWholeNumber(options.revision ?? 0, 0, `the revision of ${owner}`);
  return {
    spec: {
      kind: 'value',
      name,
      paths,
      unique,
      onConflict,
      caseSensitive,
      hash,
      isComputed: compute !== undefined,
      revision,
    },
    compute: compute as IndexDefinition['compute'],
  };
}

/** Indexes are about the newest version, so their paths are checked once that is known. */
export function checkIndexPaths(
  indexes: readonly IndexDefinition[],
  schema: SchemaNode,
  idPaths: readonly string[],
): void {
  const computed = indexes.filter(({ spec }) => spec.isComputed).map(({ spec }) => spec.name);
  for (const { name, paths, isComputed } of indexes.map(({ spec }) => spec)) {
    for (const path of paths) {
      const refuse = (problem: string): Error => invalidSchema(`the index "${name}" ${problem}`, { index: name, path });
      if (isComputed) {
        const isField =
          idPaths.includes(path) || layersOf([schema]).some(({ entries }) => entries && Object.hasOwn(entries, path));
        if (isField) throw refuse('is computed, and would hide the field of that name. Give it another');
      } else if (computed.includes(path)) {
        throw refuse(`names the computed index "${path}", and only fields can be combined`);
      } else if (
        ![...META_PATHS, ...idPaths].includes(path) &&
        schemasAt(schema, schemaPath(path, 'an index')).length === 0
      ) {
        throw refuse(`names "${path}", which is not in the newest version's schema`);
      }
    }
  }
}
