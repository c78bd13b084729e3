import { causeOf, closedError, VarveError } from '@varve/document';
import { deleteDB, type IDBPDatabase, openDB, unwrap } from 'idb';
import { type Backend, type Found, type Lookup, STORES, type Update, type UpdateStart } from '../backend';
import { Begun, read } from './requests';
import { Watchdog } from './watchdog';

/** Safari has been known never to answer `open`. */
const OPEN_SECONDS = 10;
const TRANSACTION_SECONDS = 60;
const RETRY_DELAYS_MS = [0, 50, 250, 1000, 3000];
/** What browsers throw when their storage process has gone, or has closed the connection. */
const LOST_CONNECTION = ['InvalidStateError', 'UnknownError', 'AbortError'];

function unavailable(cause: string): VarveError {
  const remedy =
    'indexedDB' in globalThis
      ? 'The browser may block storage for this site, or need a reload'
      : "Use storage: 'memory', or in a test createTestDatabase from varve/testing";
  return new VarveError('storage-unavailable', `IndexedDB is not usable here: ${cause}. ${remedy}.`);
}

function translate(error: unknown): VarveError {
  if (error instanceof VarveError) return error;
  if ((error as Error | undefined)?.name !== 'QuotaExceededError') return unavailable(causeOf(error));
  return new VarveError(
    'quota-exceeded',
    'The browser has no room left for this site, so nothing was stored. Delete some data and try again.',
  );
}

/** One IndexedDB connection that opens again when the browser closes it. Failures leave as `VarveError`. */
export class IndexedDbBackend implements Backend {
  readonly hasQuota = true;
  onConnected?: (isConnected: boolean) => void;
  private readonly watchdog = new Watchdog((seconds) => unavailable(`it gave no answer in ${seconds} s`));
  private opening: Promise<IDBPDatabase> | undefined;
  private database: IDBDatabase | undefined;
  private begun: Begun | undefined;
  private hasOpened = false;
  private isConnected = false;
  private isClosed = false;

  constructor(private readonly name: string) {}

  read<const Lookups extends readonly Lookup[]>(lookups: Lookups): Promise<Found<Lookups>> {
    return this.use((database) => read(database, lookups));
  }

  update<const Reads extends readonly Lookup[]>(step: Update<Reads>): Promise<boolean> {
    return this.use((database) =>
      (this.begun?.canTake(database, step) ? this.begun : new Begun(database, step)).take(step),
    );
  }

  expect(start: UpdateStart): void {
    const { database } = this;
    try {
      if (database && !this.begun?.canTake(database, start)) this.begun = new Begun(database, start);
    } catch {
      // The update itself meets the failure, and knows what to do about it.
    }
  }

  close(): void {
    this.isClosed = true;
    this.drop(this.opening);
  }

  async destroy(): Promise<void> {
    this.close();
    try {
      await this.watchdog.within(OPEN_SECONDS, deleteDB(this.name));
    } catch (error) {
      throw translate(error);
    }
  }

  /** Runs `work`, again after reconnecting if the connection fails under it, so it must be safe to repeat. */
  private async use<Result>(work: (database: IDBDatabase) => Promise<Result>): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      if (this.isClosed) throw closedError();
      this.opening ??= this.open();
      const { opening } = this;
      try {
        return await this.watchdog.within(TRANSACTION_SECONDS, work(unwrap(await opening)));
      } catch (error) {
        const isLost = LOST_CONNECTION.includes((error as Error | undefined)?.name ?? '');
        if (
          isLost ||
          (await opening.then(
            () => false,
            () => true,
          ))
        )
          this.drop(opening);
        if (!isLost || !this.hasOpened || attempt === RETRY_DELAYS_MS.length) throw translate(error);
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS_MS[attempt]));
      }
    }
  }

  private drop(opening: Promise<IDBPDatabase> | undefined): void {
    if (!opening || opening !== this.opening) return;
    this.opening = this.database = undefined;
    opening.then(
      (database) => database.close(),
      () => undefined,
    );
    if (!this.isClosed) this.report(false);
  }

  private report(isConnected: boolean): void {
    if (isConnected === this.isConnected) return;
    this.isConnected = isConnected;
    this.onConnected?.(isConnected);
  }

  private open(): Promise<IDBPDatabase> {
    const connect = async (): Promise<IDBPDatabase> => {
      // No version is named: the stores are made once, and no later schema needs an upgrade.
      const request = openDB(this.name, undefined, {
        upgrade: (database) => {
          for (const store of STORES) database.createObjectStore(store);
        },
        // Another tab is deleting the database, and waits for this connection to close.
        blocking: () => this.drop(opening),
        terminated: () => this.drop(opening),
      });
      const database = await this.watchdog.within(OPEN_SECONDS, request).catch((error) => {
        request.then(
          (late) => late.close(),
          () => undefined,
        );
        throw error;
      });
      if (this.opening === opening) this.database = unwrap(database);
      this.hasOpened = true;
      this.report(true);
      return database;
    };
    const opening = connect();
    return opening;
  }
}
