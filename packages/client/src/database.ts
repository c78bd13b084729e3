import { type Durability, VarveError } from '@varve/document';
import type { CollectionChange, DatabaseChange, IntegrityReport, Status } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { Observable } from 'rxjs';
import { checkOptions, DURABILITY, type OptionRules } from './check-options';
import { type Collections, withCollections } from './collections';
import { liveFunction } from './live/live-function';
import { observeTopic } from './live/observe';
import type { Connector } from './session/connector';
import { changePassword, isPassword } from './session/password';
import { Session } from './session/session';
import { runTask, type TaskOptions } from './task';
import { runTransaction, type TransactionOptions } from './transaction';

export interface DatabaseOptions {
  /** Tabs that use the same name share the database. */
  readonly name: string;
  /** `memory` keeps nothing: the data belongs to this connection alone, until it is closed. By default `indexeddb`. */
  readonly storage?: 'indexeddb' | 'memory';
  /** `strict` resolves a write only once it is on disk. By default `relaxed`, as in IndexedDB. */
  readonly durability?: Durability;
  /** Bytes of stored pages that the worker keeps in memory. By default 48 MiB. */
  readonly cacheSize?: number;
  /** Milliseconds for which a live query stays up to date after its last subscriber leaves. It gives the next its value at once. */
  readonly keepAlive?: number;
  /** For development. `reset` empties the collections that do not fit the schema, where by default they give errors. */
  readonly onSchemaMismatch?: 'error' | 'reset';
  /** Encrypts the database, also one that was plain until now. A `CryptoKey` must be for AES-GCM. */
  readonly password?: string | CryptoKey;
  /** A name that must then be given with the password every time. It is not stored. */
  readonly user?: string;
}

/** Bytes for the whole site, as the browser estimates them. Undefined where it will not say. */
export interface StorageUsage {
  readonly usage: number | undefined;
  readonly quota: number | undefined;
  readonly persisted: boolean;
}

type Changes<S extends Schema> = {
  readonly [Name in keyof S['collections']]: CollectionChange<S['collections'][Name]['~types']['id']>;
};

/** What a database has beside its collections. */
export interface DatabaseMembers<S extends Schema> {
  /**
   * Starts the worker now, and rejects if the database cannot be opened. Without it, the first call starts the worker.
   * It also opens a closed database again.
   *
   * @example
   * ```ts
   * await db.open().catch((error) => render(`The database did not open: ${error.message}`));
   * ```
   */
  open(): Promise<void>;
  /**
   * Lets the calls that have begun finish, completes all Observables but `status$`, and ends the worker.
   *
   * @example
   * ```ts
   * await db.close();
   * ```
   */
  close(): Promise<void>;
  /**
   * Closes the database and deletes it, for every tab.
   *
   * @example
   * ```ts
   * async function signOut() {
   *   await db.destroy();
   *   location.assign('/sign-in');
   * }
   * ```
   */
  destroy(): Promise<void>;
  /**
   * Runs a callback whose reads and writes through `tx` take effect together or not at all. It may await anything. If
   * what it read has changed by the end it runs again, so it should have no other effects.
   *
   * @example
   * ```ts
   * await db.transaction(async (tx) => {
   *   const authorId = await tx.authors.insert({ name: 'Mary Shelley' });
   *   await tx.books.insert({ title: 'Frankenstein', authorId });
   * });
   * ```
   */
  transaction<Result>(
    callback: (tx: Collections<S>) => Result | Promise<Result>,
    options?: TransactionOptions,
  ): Promise<Result>;
  /**
   * Emits the current status, and then each change to it.
   *
   * @example
   * ```ts
   * db.status$.subscribe((status) => render(status));
   * ```
   */
  readonly status$: Observable<Status>;
  /**
   * Emits what each commit changed, in this tab and in others.
   *
   * @example
   * ```ts
   * db.changes$.subscribe(({ collections }) => console.log(collections.tasks?.inserted));
   * ```
   */
  readonly changes$: Observable<DatabaseChange<Changes<S>>>;
  /**
   * Emits what a callback returns, and runs it again whenever something that it read would be different. The callback
   * reads any collections through `tx`, all as they were at one moment.
   *
   * @example
   * ```ts
   * db.$observe(async (tx) => ({ authors: await tx.authors.count(), books: await tx.books.count() })).subscribe(
   *   render,
   * );
   * ```
   */
  $observe<Value>(callback: (tx: Collections<S>) => Value | Promise<Value>): Observable<Value>;
  /**
   * Resolves once every subscription made so far has started. `changes$` then reports every later commit of any tab,
   * and each live query has emitted.
   *
   * @example
   * ```ts
   * db.changes$.subscribe((change) => console.log(change));
   * await db.$caughtUp();
   * ```
   */
  $caughtUp(): Promise<void>;
  /**
   * Lists the schema's collections, each with the paths that make up its id.
   *
   * @example
   * ```ts
   * const names = (await db.$collections()).map(({ name }) => name);
   * ```
   */
  $collections(): Promise<{ readonly name: string; readonly idPaths: readonly string[] }[]>;
  /**
   * Runs a data migration, after any that are listed before it, unless it has finished already.
   *
   * @example
   * ```ts
   * await db.$migrate('tag-capitals', { onProgress: (progress) => render(progress) });
   * ```
   */
  $migrate(name: string, options?: Pick<TaskOptions, 'onProgress'>): Promise<void>;
  /**
   * Checks that all stored data can be read, and that every index agrees with the documents. `repair` rebuilds the
   * indexes that are wrong.
   *
   * @example
   * ```ts
   * const { documents, problems } = await db.$verify({ repair: true });
   * ```
   */
  $verify(options?: { readonly repair?: boolean }): Promise<IntegrityReport>;
  /**
   * Replaces the password in one step. Tabs that are open go on working.
   *
   * @example
   * ```ts
   * async function onSubmit(form: FormData) {
   *   await db.$changePassword(String(form.get('current')), String(form.get('next')));
   * }
   * ```
   */
  $changePassword(current: string | CryptoKey, next: string | CryptoKey): Promise<void>;
  /**
   * Asks the browser never to evict this site's data, and says whether it agreed.
   *
   * @example
   * ```ts
   * if (!(await db.$persist())) render('The browser may delete this data. Keep a backup.');
   * ```
   */
  $persist(): Promise<boolean>;
  /**
   * Gives the browser's estimate of the bytes that the whole site uses and may use.
   *
   * @example
   * ```ts
   * const { usage, quota, persisted } = await db.$usage();
   * ```
   */
  $usage(): Promise<StorageUsage>;
}

/** A handle on a database, as `connect` gives it: the `DatabaseMembers`, and one property for each collection. */
export type Database<S extends Schema> = DatabaseMembers<S> & Collections<S>;

export const DATABASE_RULES: OptionRules = {
  name: [(value) => typeof value === 'string', 'a string'],
  storage: [(value) => value === 'indexeddb' || value === 'memory', "'indexeddb' or 'memory'"],
  cacheSize: [(value) => typeof value === 'number' && value >= 0, 'a number of bytes'],
  keepAlive: [(value) => typeof value === 'number' && value >= 0, 'a number of milliseconds'],
  onSchemaMismatch: [(value) => value === 'error' || value === 'reset', "'error' or 'reset'"],
  password: [isPassword, 'a CryptoKey or a string that is not empty'],
  user: [(value) => typeof value === 'string', 'a string'],
  ...DURABILITY,
};

/** A handle on the database behind a connector. The options have passed `DATABASE_RULES` in the function `owner`. */
export function databaseOn<S extends Schema>(
  connector: Connector,
  options: DatabaseOptions,
  owner: string,
): Database<S> {
  const { name, storage = 'indexeddb', durability = 'relaxed', cacheSize, onSchemaMismatch, password, user } = options;
  if (!name) throw new VarveError('invalid-argument', `${owner} needs a name.`);
  if (user !== undefined && !password)
    throw new VarveError('invalid-argument', `${owner} needs a password with a user.`);
  const secrets = password ? [{ password, user }] : [];
  const session = new Session(
    { name, storage, durability, cacheSize, onSchemaMismatch, secrets },
    connector,
    options.keepAlive,
  );
  // Missing on a server, and on plain HTTP.
  const ask = (question: 'persist' | 'persisted' | 'estimate'): Promise<unknown> | undefined =>
    storage === 'memory' ? undefined : globalThis.navigator?.storage?.[question]?.().catch(() => undefined);
  const members: DatabaseMembers<S> = {
    open: () => session.open(),
    close: () => session.close(false),
    destroy: () => session.close(true),
    transaction: (callback, settings) =>
      session.transact((transport) => runTransaction(transport, callback as (tx: object) => never, settings)),
    status$: new Observable((subscriber) => {
      session.wake();
      return session.status.add(subscriber);
    }),
    changes$: observeTopic(session, { kind: 'changes' }),
    $observe: (callback) => liveFunction(session, callback as (tx: object) => never),
    $caughtUp: async () => void (await session.call({ kind: 'sync' })),
    $collections: () => session.call({ kind: 'collections' }),
    $migrate: (migration, settings) => runTask(session, { kind: 'dataMigration', name: String(migration) }, settings),
    $verify: async (settings) => {
      const { repair = false } = checkOptions(
        settings,
        { repair: [(value) => typeof value === 'boolean', 'a boolean'] },
        '$verify',
      );
      return session.call({ kind: 'verify', repair });
    },
    $changePassword: (current, next) => changePassword(session, secrets, current, next),
    $persist: async () => !!(await ask('persist')),
    $usage: async () => {
      const estimate = (await ask('estimate')) as StorageEstimate | undefined;
      return { usage: estimate?.usage, quota: estimate?.quota, persisted: !!(await ask('persisted')) };
    },
  };
  return withCollections(members, session) as Database<S>;
}
