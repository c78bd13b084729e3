import { checkOptions, type OptionRules } from '@varve/client';
import { type ErrorCode, isPlainObject, show, VarveError } from '@varve/document';
import type { Schema } from '@varve/schema';
import { TRANSFER_RULES } from '../task';

/** Where one object store's records go. */
export type StoreMapping<S extends Schema> = {
  [Name in keyof S['collections']]: {
    readonly to: Name;
    /**
     * Makes a record's document, or gives null to leave it out. It must be pure and synchronous. A store with
     * out-of-line keys needs one. It is a method so that the caller may annotate the parameters.
     *
     * @example
     * ```ts
     * import { adoptIndexedDB } from 'varve/transfer';
     *
     * await adoptIndexedDB(db, {
     *   name: 'old-app',
     *   stores: { todos: { to: 'tasks', map: (title: string, id: string) => ({ id, title, done: false }) } },
     * });
     * ```
     */
    map?(value: unknown, key: IDBValidKey): S['collections'][Name]['~types']['input'] | null;
  };
}[keyof S['collections']];

export interface AdoptProgress {
  /** `storing` is the first pass over the source, and `verifying` each later one. Both count records. */
  readonly phase: 'storing' | 'verifying';
  readonly done: number;
  readonly total: number;
}

export interface AdoptOptions<S extends Schema> {
  /** The source's name in IndexedDB. */
  readonly name: string;
  /** By object store. Null says that a store is not wanted, and may be deleted with the source. */
  readonly stores: Readonly<Record<string, StoreMapping<S> | null>>;
  readonly deleteSource?: boolean;
  /** Stops the work, which then fails with `aborted`. The next call resumes it. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: AdoptProgress) => void;
}

export interface AdoptResult {
  readonly source: 'absent' | 'kept' | 'deleted';
  /** Why the source is still there in spite of `deleteSource`. */
  readonly keptBecause?: 'unmapped' | 'changed' | 'blocked';
  /** With `keptBecause: 'unmapped'`, the stores that hold records and have no entry in `stores`. */
  readonly unmapped?: readonly string[];
  /** The records of each adopted store, over all calls. */
  readonly stores: Readonly<Record<string, { readonly copied: number; readonly skipped: number }>>;
}

export interface RefusedRecord {
  readonly store: string;
  readonly key: IDBValidKey;
  readonly code: ErrorCode;
  readonly message: string;
}

export interface Mapping {
  readonly store: string;
  readonly to: string;
  readonly map?: (value: unknown, key: IDBValidKey) => unknown;
}

/** The options, checked and copied. */
export interface Plan extends Omit<AdoptOptions<Schema>, 'stores'> {
  readonly mappings: readonly Mapping[];
  readonly unwanted: readonly string[];
}

const NAME: OptionRules[string] = [(value) => typeof value === 'string', 'a string'];
const RULES: OptionRules = {
  name: NAME,
  stores: [isPlainObject, 'an object with a mapping for each store'],
  deleteSource: [(value) => typeof value === 'boolean', 'a boolean'],
  ...TRANSFER_RULES,
};
const MAPPING_RULES: OptionRules = { to: NAME, map: [(value) => typeof value === 'function', 'a function'] };

export function planOf<S extends Schema>(options: AdoptOptions<S>): Plan {
  const { stores, ...rest } = checkOptions(options, RULES, 'adoptIndexedDB');
  if (rest.name === undefined || !stores)
    throw new VarveError('invalid-argument', 'adoptIndexedDB needs a name and stores.');
  if (rest.name.startsWith('varve/'))
    throw new VarveError('invalid-argument', `${show(rest.name)} is a Varve database. Use exportDatabase to copy it.`);
  const unwanted = Object.keys(stores).filter((store) => stores[store] === null);
  const mappings = Object.keys(stores)
    .filter((store) => stores[store] !== null)
    .map((store): Mapping => {
      const owner = `The mapping of store ${show(store)}`;
      const { to, map } = checkOptions(stores[store] as Omit<Mapping, 'store'>, MAPPING_RULES, owner);
      if (!to) throw new VarveError('invalid-argument', `${owner} needs "to", the name of a collection.`);
      return { store, to, map };
    });
  if (mappings.length === 0) throw new VarveError('invalid-argument', 'adoptIndexedDB needs a store to copy.');
  return { ...rest, mappings, unwanted };
}
