import { hasCode, identical, type Secret, type VarveError } from '@varve/document';
import type { Backend, RecordWrite } from '../backend';
import { checkHead, corrupt, keyIdOf } from '../disk/head';
import { HEAD } from '../disk/records';
import { Mutex } from '../mutex';
import type { Head } from '../view';
import { checkSecret } from './derive-key';
import { PROGRESS } from './encrypt-in-place';
import { checkKeyRecord, type DataKey, type KeyRecord, rewrapKey, wrongPassword } from './key-record';
import { sealRecord } from './sealed-records';
import { KEY, unlock, unlockDamaged } from './unlock';

const MAX_UNLOCKS = 5;

/** What a damaged database is opened for: to be read, to go on with what is readable, or to be replaced whole. */
export type SalvageMode = 'read' | 'keep' | 'replace';

const otherKey = (): VarveError =>
  wrongPassword('The database is encrypted, and this connection does not have its password. Pass it to connect');

/** Checks a head inside its read or update, so that nothing is done under another key than the head's. */
export function admit(dataKey: DataKey | undefined, stored: unknown): void {
  checkHead(stored);
  if (keyIdOf(stored) !== dataKey?.id) throw otherKey();
}

/** One connection's key. It follows the database through a wipe, and never falls back to storing plain records. */
export class Keyring {
  /** Called once, when the database is no longer one that this connection can open. */
  onLockedOut: ((error: VarveError) => void) | undefined;
  private opening: Promise<DataKey | undefined> | undefined;
  private hasUnlocked = false;
  private lockout: VarveError | undefined;
  private readonly changing = new Mutex();

  constructor(
    private readonly backend: Backend,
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

  /** Undefined for a plain connection. */
  current(): Promise<DataKey | undefined> {
    if (this.lockout) return Promise.reject(this.lockout);
    this.opening ??= this.open().catch((error) => {
      this.opening = undefined;
      throw hasCode(error, 'wrong-password') ? this.lockOut(error) : error;
    });
    return this.opening;
  }

  /** Runs `work`, and again with the database's new key if `admit` finds that it has another. */
  async use<Result>(work: (dataKey: DataKey | undefined) => Promise<Result>): Promise<Result> {
    for (let attempt = 0; attempt < MAX_UNLOCKS; attempt++) {
      const opening = this.current();
      const dataKey = await opening;
      try {
        return await work(dataKey);
      } catch (error) {
        if (!hasCode(error, 'wrong-password')) throw error;
        if (!dataKey) throw this.lockOut(error);
        if (this.opening === opening) this.opening = undefined;
      }
    }
    throw corrupt('keeps changing its key');
  }

  /** The wrapped key as it is stored now, or undefined if the database is plain. */
  record(): Promise<KeyRecord | undefined> {
    return this.use(async (dataKey) => {
      const [head, record] = await this.backend.read([HEAD, KEY]);
      admit(dataKey, head);
      return dataKey && checkKeyRecord(record);
    });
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

  /** The token in the head, whether or not that is sound. */
  async storedToken(): Promise<string | undefined> {
    const [stored] = await this.backend.read([HEAD]);
    return (stored as Head | undefined)?.token;
  }

  /** Stores a stand-in for a lost head, with the key if that had to be made anew. Nothing can be written without one. */
  async replaceHead(head: Head, lostToken: string | undefined): Promise<void> {
    const dataKey = await this.current();
    const write = { ...HEAD, value: head };
    const writes: RecordWrite[] = [dataKey ? await sealRecord(dataKey, write) : write];
    if (dataKey?.record) writes.push({ ...KEY, value: dataKey.record });
    await this.backend.update({
      stores: ['meta'],
      reads: [HEAD],
      writes,
      // Going on with a half-finished encryption would seal the rescued records a second time.
      decide: ([stored]) => (stored as Head | undefined)?.token === lostToken && [PROGRESS],
      durability: 'strict',
    });
  }

  private replace(old: KeyRecord, record: KeyRecord): Promise<boolean> {
    return this.backend.update({
      stores: ['meta'],
      reads: [KEY],
      writes: [{ ...KEY, value: record }],
      // After a lost connection, it may hold this call's own first attempt.
      decide: ([stored]) =>
        stored !== undefined && [old, record].some((each) => identical(each, checkKeyRecord(stored))) && [],
      durability: 'strict',
    });
  }

  private async open(): Promise<DataKey | undefined> {
    const { backend, secrets, salvage } = this;
    if (secrets.length === 0) {
      if (salvage && (await backend.read([KEY]))[0] !== undefined) throw otherKey();
      return undefined;
    }
    checkSecret(secrets[0]);
    // Plain data that turns up under an open encrypted database is not the app's own.
    const dataKey = await (salvage
      ? unlockDamaged(backend, secrets, salvage === 'replace')
      : unlock(backend, secrets, !this.hasUnlocked));
    this.hasUnlocked = true;
    return dataKey;
  }

  private lockOut(error: VarveError): VarveError {
    if (!this.lockout) {
      this.lockout = error;
      this.onLockedOut?.(error);
    }
    return error;
  }
}
