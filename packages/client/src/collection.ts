import {
  type Direction,
  type Patch,
  type PatchOptions,
  type Path,
  type SortOptions,
  snapshotArgument,
} from '@varve/document';
import type {
  CollectionChange,
  ExpiryOptions,
  IndexReport,
  MigrationFailure,
  MigrationSummary,
  PutOptions,
  VersionRecord,
  WriteOptions,
} from '@varve/protocol';
import type { CollectionTypes, Meta } from '@varve/schema';
import type { Observable } from 'rxjs';
import { blobStream } from './blob-stream';
import { checkOptions, EXPIRY, type OptionRules, PATCHING, writeOptions } from './check-options';
import { type Converted, type Converter, ConvertingTarget, type Loaded, type Saved } from './converter';
import { copiedDocuments, copiedIds, type Many } from './copies';
import { refuseExtraArguments } from './extra-arguments';
import type { Linked, LinkedTypes, LinkName } from './link-types';
import { observeTopic } from './live/observe';
import { Query, type Refine } from './query';
import type { FieldPath, Where } from './query-types';
import type { NearestOptions, SearchOptions } from './search-types';
import { settled, Target } from './target';
import { runTask, type TaskOptions } from './task';

const REVISION: OptionRules = {
  ifRevision: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number'],
};
const BY: OptionRules = { by: [(value) => typeof value === 'string', 'the name of a unique index'] };

/** The documents of one kind. Input is copied when it is passed, and a bulk write is all or nothing. */
export class Collection<Types extends CollectionTypes, Operators = unknown> {
  readonly #target: Target;

  /** @internal */
  constructor(target: Target) {
    this.#target = target;
    refuseExtraArguments(
      Collection,
      (self, refuse) => new Collection(new Target({ call: refuse, subscribe: refuse }, self.name)),
    );
    // Vue leaves a frozen object out of its proxies, through which private fields cannot be read.
    Object.freeze(this);
  }

  get name(): string {
    return this.#target.collection;
  }

  /** The ids that each commit inserted, updated and deleted, from this tab and others. */
  get changes$(): Observable<CollectionChange<Types['id']>> {
    return observeTopic(this.#target.transport, { kind: 'changes', collection: this.name });
  }

  async get(id: Readonly<Types['id']>): Promise<Loaded<Types> | undefined> {
    return (await this.getMany([id]))[0];
  }

  /** One result for each id, in the same order. */
  getMany(ids: readonly Readonly<Types['id']>[]): Promise<(Loaded<Types> | undefined)[]> {
    return this.#target.call(() => ({ kind: 'get', items: copiedIds(ids) }));
  }

  /** What is stored beside a document: its revision, its times and its expiry. */
  getMeta(id: Readonly<Types['id']>): Promise<Meta | undefined> {
    return this.#target.call(() => ({ kind: 'meta', id: snapshotArgument(id, 'id') }));
  }

  /** What `include` would add to one document. It rejects with `not-found` if there is none. */
  getLinked<const Name extends LinkName<Types>, Item = Loaded<LinkedTypes<Types, Name>>>(
    id: Readonly<Types['id']>,
    link: Name,
    refine?: Refine<LinkedTypes<Types, Name>, Operators, Item>,
  ): Promise<Linked<Types, Name, Item>> {
    return this.#target.call(() => ({
      kind: 'linked',
      id: snapshotArgument(id, 'id'),
      link: String(link),
      query: Query.refined(this.#target, refine),
    }));
  }

  /** The bytes of the blob at a path, read from storage as they are consumed. */
  stream(id: Readonly<Types['id']>, path: Path<Types['document']>): ReadableStream<Uint8Array<ArrayBuffer>> {
    return blobStream(this.#target, id, path);
  }

  /** Adds a document, and gives its id. It rejects with `duplicate-key` if the id is taken. */
  async insert(document: Saved<Types>, options?: ExpiryOptions): Promise<Types['id']> {
    return (await this.#save('insert', [document], options, {}))[0];
  }

  /** An array is copied at the call. An iterator is read a little at a time, so the page never stalls. */
  insertMany(documents: Many<Saved<Types>>, options?: ExpiryOptions): Promise<Types['id'][]> {
    return this.#save('insert', documents, options, {});
  }

  /** Adds a document or replaces the one with its id, and gives the id. */
  async put(document: Saved<Types>, options?: PutOptions): Promise<Types['id']> {
    return (await this.#save('put', [document], options, { ...BY, ...REVISION }))[0];
  }

  putMany(documents: Many<Saved<Types>>, options?: Omit<PutOptions, 'ifRevision'>): Promise<Types['id'][]> {
    return this.#save('put', documents, options, BY);
  }

  /** Patches a document, and gives the result. Without `upsert`, it rejects with `not-found` if there is none. */
  update(
    id: Readonly<Types['id']>,
    patch: Patch<Types['document']>,
    options?: WriteOptions & ExpiryOptions & PatchOptions,
  ): Promise<Loaded<Types>> {
    return this.#target.call(() => ({
      kind: 'update',
      id: snapshotArgument(id, 'id'),
      patch: snapshotArgument(patch, 'patch'),
      options: writeOptions(options, { ...REVISION, ...PATCHING }, 'update'),
    }));
  }

  /** Sets when a document expires, or that it never does. It rejects with `not-found` if there is none. */
  setExpiry(id: Readonly<Types['id']>, expiresAt: Date | null): Promise<void> {
    return this.#target.call(() => ({
      kind: 'update',
      id: snapshotArgument(id, 'id'),
      patch: {},
      // Undefined would keep the expiry in silence.
      options: writeOptions(
        { expiresAt: expiresAt === undefined ? ('undefined' as never) : expiresAt },
        EXPIRY,
        'setExpiry',
      ),
      isSilent: true,
    }));
  }

  /** Deleting a document that is not there does nothing. */
  delete(id: Readonly<Types['id']>, options?: WriteOptions): Promise<void> {
    return this.#target.call(() => ({
      kind: 'delete',
      items: copiedIds([id]),
      options: checkOptions(options, REVISION, 'delete'),
    }));
  }

  deleteMany(ids: readonly Readonly<Types['id']>[]): Promise<void> {
    return this.#target.call(() => ({ kind: 'delete', items: copiedIds(ids), options: {} }));
  }

  clear(): Promise<void> {
    return this.#target.call(() => ({ kind: 'clear' }));
  }

  /** An id that no document has had, and that will not be generated again. */
  nextId(): Promise<Types['id']> {
    return this.#target.call(() => ({ kind: 'nextId' }));
  }

  /** Emits the document, or undefined, now and whenever it changes. */
  observe(id: Readonly<Types['id']>): Observable<Loaded<Types> | undefined> {
    return this.#target.observe(settled(() => ({ kind: 'document', id: snapshotArgument(id, 'id') })));
  }

  /** The same collection, taking and giving the app's own objects. Filters, sorts and patches name stored fields. */
  withConverter<Instance extends object>(
    converter: Converter<Instance, Types['input'], Types['document']>,
  ): Collection<Converted<Types, Instance>, Operators> {
    return new Collection(new ConvertingTarget(this.#target, converter));
  }

  /** A collection of its own with this one's definition, such as one for each project. Its first write makes it. */
  subcollection(key: string): Collection<Types, Operators> {
    // The engine refuses an empty key.
    return new Collection(this.#target.at(`$${this.name}/${typeof key === 'string' ? key : ''}`));
  }

  /** The keys of the subcollections that hold documents, in order. */
  subcollections(): Promise<string[]> {
    return this.#target.call(() => ({ kind: 'subcollections' }));
  }

  /** Deletes a subcollection, with its documents and indexes. */
  drop(): Promise<void> {
    return this.#target.call(() => ({ kind: 'clear', drops: true }));
  }

  all(): Query<Types, Operators> {
    return new Query(this.#target, () => ({}));
  }

  where(filter: Where<Types, Operators>): Query<Types, Operators> {
    return this.all().where(filter);
  }

  orderBy(path: FieldPath<Types>, direction?: Direction, options?: SortOptions): Query<Types, Operators> {
    return this.all().orderBy(path, direction, options);
  }

  search(text: string, options?: SearchOptions): Query<Types, Operators> {
    return this.all().search(text, options);
  }

  nearest(index: string, vector: ArrayLike<number>, options?: NearestOptions): Query<Types, Operators> {
    return this.all().nearest(index, vector, options);
  }

  count(): Promise<number> {
    return this.all().count();
  }

  /** How many documents are stored in each version. Versions with none are left out. */
  versions(): Promise<Record<number, number>> {
    return this.#target.call(() => ({ kind: 'versions' }));
  }

  /** Each version that this device has opened. */
  versionHistory(): Promise<VersionRecord[]> {
    return this.#target.call(() => ({ kind: 'history' }));
  }

  /** The stored indexes, with those that other releases of the app added. */
  indexes(): Promise<IndexReport[]> {
    return this.#target.call(() => ({ kind: 'indexes' }));
  }

  /** Stores every old document in its newest version, in batches beside other work. No read needs it. */
  migrateAll(options?: TaskOptions): Promise<MigrationSummary> {
    return runTask(this.#target.transport, { kind: 'migrateAll', collection: this.name }, options);
  }

  /** Tries every old document, and gives those that do not upgrade. */
  migrationFailures(): Promise<MigrationFailure<Types['id']>[]> {
    return this.#target.call(() => ({ kind: 'failures' }));
  }

  #save(
    kind: 'insert' | 'put',
    documents: Many<unknown>,
    options: PutOptions | undefined,
    rules: OptionRules,
  ): Promise<Types['id'][]> {
    return this.#target.call(() => ({
      kind,
      items: copiedDocuments(documents, this.#target),
      options: writeOptions(options, { ...rules, ...EXPIRY }, kind),
    }));
  }
}
