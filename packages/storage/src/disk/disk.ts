import { causeOf } from '@varve/document';
import type { Codec } from '../codec';
import { sealHead, verifyHead } from '../encryption/head-seal';
import { type Access, admit, type Keyring } from '../encryption/keyring';
import { fromBytes } from '../record/serialize';
import type { Head } from '../view';
import { type Connection, STORES, type StoreName } from './connection';
import { corrupt, NO_HEAD } from './head';
import { pageDeleter } from './leases';
import {
  isUnreadable,
  placeName,
  putAll,
  type RecordPlace,
  type RecordWrite,
  readRecord,
  rootsPlace,
  startingWith,
} from './records';
import { type Durability, resultOf, type Then, transact } from './transact';

export interface Commit {
  readonly base: Head;
  readonly head: Head;
  readonly writes: readonly RecordWrite[];
  readonly deletions: readonly RecordPlace[];
  /** The prefix of the pages that were staged for it. */
  readonly staged?: string;
  readonly durability: Durability;
}

/** The head, with the roots and the log records that lead to it, all from one moment. */
export interface Tail {
  readonly head: Head;
  readonly roots: unknown;
  readonly log: ReadonlyMap<number, unknown>;
}

/** In `meta`, this and a prefix mark pages that no head points to yet. */
export const STAGED = 'staged/';

function deleteStaged(transaction: IDBTransaction, prefix: string): void {
  for (const store of ['documents', 'indexes']) transaction.objectStore(store).delete(startingWith(prefix));
  transaction.objectStore('meta').delete(STAGED + prefix);
}

function encode(codec: Codec, writes: readonly RecordWrite[], head: Head = NO_HEAD): Promise<RecordWrite[]> {
  return Promise.all(
    writes.map(async (write) => {
      const place = write.store === 'meta' && write.key === 'roots' ? rootsPlace(head) : placeName(write);
      return { ...write, bytes: await codec.encode(write.bytes, place) };
    }),
  );
}

export async function decode(codec: Codec, place: string, bytes: unknown): Promise<unknown> {
  if (bytes instanceof Uint8Array) return fromBytes(await codec.decode(bytes, place));
  throw bytes instanceof Error
    ? bytes
    : new TypeError(bytes === undefined ? 'The record is missing' : 'The record is not bytes');
}

/** An empty database reads the same under any key. It gets a new one when it is next written. */
function admitReader(access: Access, stored: unknown): Head {
  return stored === undefined ? NO_HEAD : admit(access, stored);
}

/**
 * The records in IndexedDB. Each method is one transaction, and none stays open across an await. Each that
 * writes first checks that the head names the key that it encoded with.
 */
export class Disk {
  constructor(
    private readonly connection: Connection,
    private readonly keyring: Keyring,
  ) {}

  readHead(): Promise<Head> {
    return this.keyring.use(async (access) =>
      admitReader(
        access,
        await this.connection.use((database) => resultOf(database.transaction('meta').objectStore('meta').get('head'))),
      ),
    );
  }

  /** `firstCommit` says, given the head, where in the log to start. */
  readTail(firstCommit: (head: Head) => number): Promise<Tail> {
    return this.keyring.use(async (access) => {
      let head = NO_HEAD;
      let first = 0;
      let roots: unknown;
      let log: unknown[] = [];
      await this.connection.use((database) =>
        transact(database, ['meta', 'log'], 'readonly', (transaction, then) => {
          const meta = transaction.objectStore('meta');
          then(meta.get('head'), (stored) => {
            head = admitReader(access, stored);
            first = firstCommit(head);
            then(meta.get('roots'), (value) => {
              roots = value;
            });
            then(transaction.objectStore('log').getAll(IDBKeyRange.lowerBound(first)), (values) => {
              log = values;
            });
          });
        }).catch((error) =>
          Promise.reject(isUnreadable(error) ? corrupt(`has an unreadable log (${causeOf(error)})`) : error),
        ),
      );
      if (head === NO_HEAD && (roots !== undefined || log.length > 0)) throw corrupt('has lost its head record');
      if (head !== NO_HEAD && access.dataKey) await verifyHead(access.dataKey, head);
      if (log.length !== head.commit - first + 1) throw corrupt(`lacks some of commits ${first} to ${head.commit}`);
      const read = (place: string, bytes: unknown): Promise<unknown> =>
        decode(access.codec, place, bytes).catch((error) => {
          throw corrupt(`has an unreadable record, ${place} (${causeOf(error)})`);
        });
      const records = await Promise.all(
        log.map((bytes, at) => read(placeName({ store: 'log', key: first + at }), bytes)),
      );
      return {
        head,
        roots: head.checkpoint === 0 ? {} : await read(rootsPlace(head), roots),
        log: new Map(records.map((record, at) => [first + at, record])),
      };
    });
  }

  /** The stored bytes of each record, or the error that reading it gave. */
  async readMany(places: readonly RecordPlace[]): Promise<unknown[]> {
    // Until then, some of them may still be plain.
    await this.keyring.current();
    return this.connection.use((database) => {
      const transaction = database.transaction([...new Set(places.map(({ store }) => store))]);
      return Promise.all(places.map(({ store, key }) => readRecord(transaction.objectStore(store), key)));
    });
  }

  async decode(record: RecordPlace, bytes: unknown): Promise<unknown> {
    const { codec } = await this.keyring.current();
    return decode(codec, placeName(record), bytes).catch(async () => {
      // It is no damage if another tab has just encrypted the database, or made it again with a new key.
      if (!this.keyring.isSalvaging) await this.readHead();
      return decode((await this.keyring.current()).codec, placeName(record), bytes);
    });
  }

  /**
   * Stores everything or nothing, and only if the head is still `base`. `onRepeat` is called when a lost
   * connection leaves it unknown whether an earlier attempt went through.
   */
  write({ base, head, writes, deletions, staged, durability }: Commit, onRepeat: () => void): Promise<boolean> {
    return this.keyring.use(async (access) => {
      const { codec, dataKey } = access;
      const [encoded, newHead] = await Promise.all([
        encode(codec, writes, head),
        dataKey ? sealHead(dataKey, head) : head,
      ]);
      const isCheckpoint = head.checkpoint > base.commit;
      let attempts = 0;
      let isStored = false;
      await this.connection.use((database) => {
        if (attempts++ > 0) onRepeat();
        return transact(database, isCheckpoint ? STORES : ['meta', 'log'], durability, (transaction, then) => {
          const meta = transaction.objectStore('meta');
          const marks = isCheckpoint ? meta.getAllKeys(startingWith(STAGED)) : undefined;
          const deletePages = isCheckpoint ? pageDeleter(transaction) : undefined;
          then(meta.get('head'), (stored) => {
            const prefixes = marks?.result.map((key) => String(key).slice(STAGED.length)) ?? [];
            isStored = admit(access, stored).token === base.token && (!staged || prefixes.includes(staged));
            if (!isStored) return;
            putAll(transaction, encoded);
            meta.put(newHead, 'head');
            deletePages?.(deletions);
            if (isCheckpoint) transaction.objectStore('log').delete(IDBKeyRange.upperBound(head.checkpoint, true));
            // Pages are staged for one head, so moving it dooms all but this commit's own.
            for (const prefix of prefixes) if (prefix !== staged) deleteStaged(transaction, prefix);
            if (staged) meta.delete(STAGED + staged);
            transaction.commit();
          });
        });
      });
      return isStored;
    });
  }

  /** Stores pages ahead of the commit that will point to them, unless that commit has already lost its race. */
  stage(base: Head, prefix: string, pages: readonly RecordWrite[], durability: Durability): Promise<void> {
    return this.change(STORES, durability, pages, (transaction, { head, encoded }) => {
      if (head.token !== base.token) return;
      transaction.objectStore('meta').put(true, STAGED + prefix);
      putAll(transaction, encoded);
      transaction.commit();
    });
  }

  unstage(prefix: string): Promise<void> {
    return this.change(STORES, 'relaxed', [], (transaction, { then }) => {
      then(transaction.objectStore('meta').get(STAGED + prefix), (mark) => mark && deleteStaged(transaction, prefix));
    });
  }

  putChunk(chunk: RecordWrite, durability: Durability): Promise<void> {
    return this.change(['meta', 'blobs'], durability, [chunk], (transaction, { encoded }) =>
      putAll(transaction, encoded),
    );
  }

  removeChunks(prefix: string): Promise<void> {
    return this.change(['meta', 'blobs'], 'relaxed', [], (transaction) =>
      transaction.objectStore('blobs').delete(startingWith(prefix)),
    );
  }

  /** A transaction that is not a commit. */
  private change(
    stores: readonly StoreName[],
    durability: Durability,
    writes: readonly RecordWrite[],
    work: (transaction: IDBTransaction, given: { head: Head; encoded: RecordWrite[]; then: Then }) => void,
  ): Promise<void> {
    return this.keyring.use(async (access) => {
      const encoded = await encode(access.codec, writes);
      await this.connection.use((database) =>
        transact(database, stores, durability, (transaction, then) => {
          then(transaction.objectStore('meta').get('head'), (stored) =>
            work(transaction, { head: admit(access, stored), encoded, then }),
          );
        }),
      );
    });
  }
}
