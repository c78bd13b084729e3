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

/**
 * The documents of one kind, such as `db.cities`. What you pass to a write is copied, so you may change it afterwards.
 * A write of many documents stores all of them or none.
 *
 * @example
 * ```ts
 * const id = await db.tasks.insert({ title: 'Buy tickets', done: false });
 * await db.tasks.update(id, { done: true });
 * const task = await db.tasks.get(id);
 * ```
 */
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

  /**
   * The collection's name.
   *
   * @example
   * ```ts
   * console.log(db.cities.name); // 'cities'
   * ```
   */
  get name(): string {
    return this.#target.collection;
  }

  /**
   * Emits the ids that each commit inserted, updated and deleted, in this tab and in others.
   *
   * @example
   * ```ts
   * db.tasks.changes$.subscribe(({ inserted, updated, deleted }) => console.log(inserted, updated, deleted));
   * ```
   */
  get changes$(): Observable<CollectionChange<Types['id']>> {
    return observeTopic(this.#target.transport, { kind: 'changes', collection: this.name });
  }

  /**
   * Gives the document with this id, or undefined if there is none.
   *
   * @example
   * ```ts
   * const berlin = await db.cities.get(2950159);
   * ```
   */
  async get(id: Readonly<Types['id']>): Promise<Loaded<Types> | undefined> {
    return (await this.getMany([id]))[0];
  }

  /**
   * Gives one result for each id, in the same order. It is undefined where there is no such document.
   *
   * @example
   * ```ts
   * const [berlin, paris] = await db.cities.getMany([2950159, 2988507]);
   * ```
   */
  getMany(ids: readonly Readonly<Types['id']>[]): Promise<(Loaded<Types> | undefined)[]> {
    return this.#target.call(() => ({ kind: 'get', items: copiedIds(ids) }));
  }

  /**
   * Gives what is stored beside a document: its revision, its times and its expiry.
   *
   * @example
   * ```ts
   * const meta = await db.tasks.getMeta('t1');
   * console.log(meta?.revision, meta?.updatedAt);
   * ```
   */
  getMeta(id: Readonly<Types['id']>): Promise<Meta | undefined> {
    return this.#target.call(() => ({ kind: 'meta', id: snapshotArgument(id, 'id') }));
  }

  /**
   * Follows a link from one document, and gives what `include` would add to it. It rejects with `not-found` if there is
   * no document with this id.
   *
   * @example
   * ```ts
   * const books = await db.authors.getLinked(7, 'books', (query) => query.orderBy('year'));
   * ```
   */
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

  /**
   * Gives the bytes of the blob at a path. They are read from storage as you consume them.
   *
   * @example
   * ```ts
   * const text = await new Response(db.files.stream('report', 'content')).text();
   * ```
   */
  stream(id: Readonly<Types['id']>, path: Path<Types['document']>): ReadableStream<Uint8Array<ArrayBuffer>> {
    return blobStream(this.#target, id, path);
  }

  /**
   * Adds a document, and gives its id. It rejects with `duplicate-key` if the id is taken.
   *
   * @example
   * ```ts
   * const id = await db.tasks.insert({ title: 'Buy tickets', done: false });
   * ```
   */
  async insert(document: Saved<Types>, options?: ExpiryOptions): Promise<Types['id']> {
    return (await this.#save('insert', [document], options, {}))[0];
  }

  /**
   * Adds documents in one commit, and gives their ids. An array is copied at the call. An iterator is read a little at
   * a time, so the page never stalls.
   *
   * @example
   * ```ts
   * const ids = await db.tasks.insertMany([
   *   { title: 'Buy tickets', done: false },
   *   { title: 'Pack', done: false },
   * ]);
   * ```
   */
  insertMany(documents: Many<Saved<Types>>, options?: ExpiryOptions): Promise<Types['id'][]> {
    return this.#save('insert', documents, options, {});
  }

  /**
   * Adds a document or replaces the one with its id, and gives the id.
   *
   * @example
   * ```ts
   * await db.tasks.put({ id: 't1', title: 'Buy tickets', done: true });
   * ```
   */
  async put(document: Saved<Types>, options?: PutOptions): Promise<Types['id']> {
    return (await this.#save('put', [document], options, { ...BY, ...REVISION }))[0];
  }

  /**
   * Adds or replaces documents in one commit, and gives their ids.
   *
   * @example
   * ```ts
   * const response = await fetch('/cities.json');
   * await db.cities.putMany(await response.json());
   * ```
   */
  putMany(documents: Many<Saved<Types>>, options?: Omit<PutOptions, 'ifRevision'>): Promise<Types['id'][]> {
    return this.#save('put', documents, options, BY);
  }

  /**
   * Patches a document, and gives the result. Without `upsert`, it rejects with `not-found` if there is none.
   *
   * @example
   * ```ts
   * const city = await db.cities.update(2950159, { $inc: { population: 1 }, $addToSet: { tags: 'capital' } });
   * ```
   */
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

  /**
   * Sets when a document expires. With null it never does. It rejects with `not-found` if there is no such document.
   *
   * @example
   * ```ts
   * await db.tasks.setExpiry('t1', new Date(Date.now() + 24 * 60 * 60 * 1000));
   * ```
   */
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

  /**
   * Deletes the document with this id. If there is none, it does nothing.
   *
   * @example
   * ```ts
   * await db.tasks.delete('t1');
   * ```
   */
  delete(id: Readonly<Types['id']>, options?: WriteOptions): Promise<void> {
    return this.#target.call(() => ({
      kind: 'delete',
      items: copiedIds([id]),
      options: checkOptions(options, REVISION, 'delete'),
    }));
  }

  /**
   * Deletes the documents with these ids in one commit. Ids that have no document are skipped.
   *
   * @example
   * ```ts
   * await db.tasks.deleteMany(['t1', 't2']);
   * ```
   */
  deleteMany(ids: readonly Readonly<Types['id']>[]): Promise<void> {
    return this.#target.call(() => ({ kind: 'delete', items: copiedIds(ids), options: {} }));
  }

  /**
   * Deletes every document of the collection.
   *
   * @example
   * ```ts
   * await db.tasks.clear();
   * ```
   */
  clear(): Promise<void> {
    return this.#target.call(() => ({ kind: 'clear' }));
  }

  /**
   * Reserves an id without storing a document. No document has had it, and it will not be generated again.
   *
   * @example
   * ```ts
   * const id = await db.authors.nextId();
   * await db.authors.insert({ id, name: 'Ursula K. Le Guin' });
   * ```
   */
  nextId(): Promise<Types['id']> {
    return this.#target.call(() => ({ kind: 'nextId' }));
  }

  /**
   * Emits the document now and whenever it changes, or undefined while there is none.
   *
   * @example
   * ```ts
   * db.tasks.observe('t1').subscribe((task) => render(task?.title ?? 'Deleted'));
   * ```
   */
  observe(id: Readonly<Types['id']>): Observable<Loaded<Types> | undefined> {
    return this.#target.observe(settled(() => ({ kind: 'document', id: snapshotArgument(id, 'id') })));
  }

  /**
   * Gives the same collection, but taking and giving the app's own objects. Filters, sorts and patches still name the
   * stored fields.
   *
   * @example
   * ```ts
   * class Author {
   *   constructor(
   *     readonly id: number,
   *     readonly names: string[],
   *   ) {}
   * }
   * const authors = db.authors.withConverter({
   *   toDocument: ({ id, names }: Author) => ({ id, name: names.join(' ') }),
   *   fromDocument: ({ id, name }) => new Author(id, name.split(' ')),
   * });
   * ```
   */
  withConverter<Instance extends object>(
    converter: Converter<Instance, Types['input'], Types['document']>,
  ): Collection<Converted<Types, Instance>, Operators> {
    return new Collection(new ConvertingTarget(this.#target, converter));
  }

  /**
   * Gives a separate collection with the same definition as this one, such as one for each project. Its first write
   * makes it. The definition needs the option `subcollections: true`.
   *
   * @example
   * ```ts
   * await db.tasks.subcollection('holiday').insert({ title: 'Pack', done: false });
   * ```
   */
  subcollection(key: string): Collection<Types, Operators> {
    // The engine refuses an empty key.
    return new Collection(this.#target.at(`$${this.name}/${typeof key === 'string' ? key : ''}`));
  }

  /**
   * Gives the keys of the subcollections that hold documents, in order.
   *
   * @example
   * ```ts
   * for (const key of await db.tasks.subcollections()) console.log(key, await db.tasks.subcollection(key).count());
   * ```
   */
  subcollections(): Promise<string[]> {
    return this.#target.call(() => ({ kind: 'subcollections' }));
  }

  /**
   * Deletes a subcollection, with its documents and indexes.
   *
   * @example
   * ```ts
   * await db.tasks.subcollection('holiday').drop();
   * ```
   */
  drop(): Promise<void> {
    return this.#target.call(() => ({ kind: 'clear', drops: true }));
  }

  /**
   * Starts a query with every document.
   *
   * @example
   * ```ts
   * const tasks = await db.tasks.all().toArray();
   * ```
   */
  all(): Query<Types, Operators> {
    return new Query(this.#target, () => ({}));
  }

  /**
   * Starts a query with the documents that match a filter, written in MongoDB's notation.
   *
   * @example
   * ```ts
   * const large = await db.cities.where({ country: { $in: ['DE', 'AT'] }, population: { $gt: 500_000 } }).toArray();
   * ```
   */
  where(filter: Where<Types, Operators>): Query<Types, Operators> {
    return this.all().where(filter);
  }

  /**
   * Starts a query with every document, sorted by a path.
   *
   * @example
   * ```ts
   * const largest = await db.cities.orderBy('population', 'desc').limit(10).toArray();
   * ```
   */
  orderBy(path: FieldPath<Types>, direction?: Direction, options?: SortOptions): Query<Types, Operators> {
    return this.all().orderBy(path, direction, options);
  }

  /**
   * Starts a query with the documents that a text index finds, with the best match first.
   *
   * @example
   * ```ts
   * const found = await db.notes.search('night train', { typos: 'auto' }).limit(10).toArray();
   * ```
   */
  search(text: string, options?: SearchOptions): Query<Types, Operators> {
    return this.all().search(text, options);
  }

  /**
   * Starts a query that is ordered by distance from a vector. `index` is the path or the name of a vector index.
   *
   * @example
   * ```ts
   * const similar = await db.notes
   *   .nearest('embedding', await embed('night train'))
   *   .limit(5)
   *   .toArray();
   * ```
   */
  nearest(index: string, vector: ArrayLike<number>, options?: NearestOptions): Query<Types, Operators> {
    return this.all().nearest(index, vector, options);
  }

  /**
   * Gives the number of documents.
   *
   * @example
   * ```ts
   * const isEmpty = (await db.cities.count()) === 0;
   * ```
   */
  count(): Promise<number> {
    return this.all().count();
  }

  /**
   * Says how many documents are stored in each version of the schema. Versions with none are left out.
   *
   * @example
   * ```ts
   * const counts = await db.cities.versions(); // such as { 1: 120, 3: 4 }
   * ```
   */
  versions(): Promise<Record<number, number>> {
    return this.#target.call(() => ({ kind: 'versions' }));
  }

  /**
   * Lists each version of the schema that this device has opened.
   *
   * @example
   * ```ts
   * for (const { version, arrivedAt } of await db.cities.versionHistory()) console.log(version, arrivedAt);
   * ```
   */
  versionHistory(): Promise<VersionRecord[]> {
    return this.#target.call(() => ({ kind: 'history' }));
  }

  /**
   * Lists the stored indexes, including those that other releases of the app added.
   *
   * @example
   * ```ts
   * const building = (await db.cities.indexes()).filter(({ state }) => state === 'building');
   * ```
   */
  indexes(): Promise<IndexReport[]> {
    return this.#target.call(() => ({ kind: 'indexes' }));
  }

  /**
   * Upgrades every old document and stores it, in batches that let other work go on. Reads do not need this, since they
   * upgrade each document as they meet it.
   *
   * @example
   * ```ts
   * const { migrated, setAside } = await db.cities.migrateAll({ onProgress: (progress) => render(progress) });
   * ```
   */
  migrateAll(options?: TaskOptions): Promise<MigrationSummary> {
    return runTask(this.#target.transport, { kind: 'migrateAll', collection: this.name }, options);
  }

  /**
   * Tries to upgrade every old document, and lists those that fail.
   *
   * @example
   * ```ts
   * for (const { id, version, cause } of await db.cities.migrationFailures()) console.warn(id, version, cause);
   * ```
   */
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
