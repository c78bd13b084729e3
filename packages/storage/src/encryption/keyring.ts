import { hasCode, type VarveError } from '@varve/document';
import type { Codec } from '../codec';
import type { Connection } from '../disk/connection';
import { checkHead, corrupt, keyIdOf, type StoredHead } from '../disk/head';
import { resultOf, transact } from '../disk/transact';
import { Mutex } from '../mutex';
import { checkSecret, type Secret } from './derive-key';
import { checkKeyRecord, type DataKey, type KeyRecord, rewrapKey, wrongPassword } from './key-record';
import { sealingCodec } from './seal';
import { KEY, unlock, unlockDamaged } from './unlock';

const MAX_UNLOCKS = 5;

/** What a damaged database is opened for: to be read, to go on with what is readable, or to be replaced whole. */
export type SalvageMode = 'read' | 'keep' | 'replace';

/** How a connection stores its records. A plain one has no `dataKey`. */
export interface Access {
  readonly codec: Codec;
  readonly dataKey?: DataKey;
}

export const otherKey = (): VarveError =>
  wrongPassword('The database is encrypted, and this connection does not have its password. Pass it to connect');

/** Checks a head inside its transaction, so that nothing is read or written under another key than the head's. */
export function admit({ dataKey }: Access, stored: unknown): StoredHead {
  const head = checkHead(stored);
  if (keyIdOf(stored) !== dataKey?.id) throw otherKey();
  return head;
}

/** One connection's key. It follows the database through a wipe, and never falls back to storing plain records. */
export class Keyring {
  /** Called once, when the database is no longer one that this connection can open. */
  onLockedOut: ((error: VarveError) => void) | undefined;
  private access: Promise<Access> | undefined;
  private hasUnlocked = false;
  private lockout: VarveError | undefined;
  private readonly changing = new Mutex();

  constructor(
    private readonly connection: Connection,
    private readonly codec: Codec,
    private secrets: readonly Secret[],
    private readonly salvage?: SalvageMode,
  ) {}

  /** The head may then be anything, and says nothing about the key. */
  get isSalvaging(): boolean {
    return this.salvage !== undefined;
  }

  get isEncrypted(): boolean {
    return this.secrets.length > 0;
  }

  current(): Promise<Access> {
    if (this.lockout) return Promise.reject(this.lockout);
    this.access ??= this.open().catch((error) => {
      this.access = undefined;
      throw hasCode(error, 'wrong-password') ? this.lockOut(error) : error;
    });
    return this.access;
  }

  /** Runs `work`, and again with the database's new key if `admit` finds that it has another. */
  async use<Result>(work: (access: Access) => Promise<Result>): Promise<Result> {
    for (let attempt = 0; attempt < MAX_UNLOCKS; attempt++) {
      const opening = this.current();
      const access = await opening;
      try {
        return await work(access);
      } catch (error) {
        if (!hasCode(error, 'wrong-password')) throw error;
        if (!access.dataKey) throw this.lockOut(error);
        if (this.access === opening) this.access = undefined;
      }
    }
    throw corrupt('keeps changing its key');
  }

  /** The wrapped key as it is stored now, or undefined if the database is plain. */
  record(): Promise<KeyRecord | undefined> {
    return this.use((access) =>
      this.connection.use(async (database) => {
        const meta = database.transaction('meta').objectStore('meta');
        const [head, record] = await Promise.all([resultOf(meta.get('head')), resultOf(meta.get(KEY))]);
        admit(access, head);
        return access.dataKey && checkKeyRecord(record);
      }),
    );
  }

  /** Wraps the data key anew. Only one record changes, so exactly one of the two secrets works at any moment. */
  change(current: Secret, next: Secret): Promise<void> {
    return this.changing.run(async () => {
      for (const secret of [current, next]) checkSecret(secret);
      for (let isStored = false; !isStored; ) {
        const record = await this.record();
        if (!record) throw wrongPassword('The database has no password to change');
        isStored = await this.replace(record, await rewrapKey(record, current, next));
      }
      this.secrets = [next];
    });
  }

  private async replace(old: KeyRecord, record: KeyRecord): Promise<boolean> {
    let isStored = false;
    await this.connection.use((database) =>
      transact(database, ['meta'], 'strict', (transaction, then) => {
        const meta = transaction.objectStore('meta');
        then(meta.get(KEY), (stored) => {
          const is = ({ wrapped }: KeyRecord): boolean => indexedDB.cmp(checkKeyRecord(stored).wrapped, wrapped) === 0;
          // After a lost connection, it may hold this call's own first attempt.
          isStored = stored !== undefined && (is(old) || is(record));
          if (isStored) meta.put(record, KEY);
        });
      }),
    );
    return isStored;
  }

  private async open(): Promise<Access> {
    if (this.secrets.length === 0) return { codec: this.codec };
    checkSecret(this.secrets[0]);
    // Plain data that turns up under an open encrypted database is not the app's own.
    const dataKey = await (this.salvage
      ? unlockDamaged(this.connection, this.secrets, this.salvage === 'replace')
      : unlock(this.connection, this.secrets, !this.hasUnlocked));
    this.hasUnlocked = true;
    return { codec: sealingCodec(dataKey.key, this.codec), dataKey };
  }

  private lockOut(error: VarveError): VarveError {
    if (!this.lockout) {
      this.lockout = error;
      this.onLockedOut?.(error);
    }
    return error;
  }
}
