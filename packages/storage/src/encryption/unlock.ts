import { hasCode } from '@varve/document';
import { type Connection, STORES } from '../disk/connection';
import { checkHead, corrupt, keyIdOf, NO_HEAD } from '../disk/head';
import { dropReserve } from '../disk/reserve';
import { transact } from '../disk/transact';
import { fromBytes } from '../record/serialize';
import type { Secret } from './derive-key';
import { encryptSome, PROGRESS, sealProgress } from './encrypt-in-place';
import { checkKeyRecord, createKey, type DataKey, openKey, wrongPassword } from './key-record';

/** Where the key record is, in `meta`. */
export const KEY = 'key';

interface KeyState {
  head?: unknown;
  record?: unknown;
  progress?: Uint8Array;
  /** Read only if there is no key record. */
  lastCommit?: Uint8Array;
}

async function readState(connection: Connection): Promise<KeyState> {
  const state: KeyState = {};
  await connection.use((database) =>
    transact(database, ['meta', 'log'], 'readonly', (transaction, then) => {
      const meta = transaction.objectStore('meta');
      then(meta.get('head'), (head) => Object.assign(state, { head }));
      then(meta.get(PROGRESS), (progress) => Object.assign(state, { progress }));
      then(meta.get(KEY), (record) => {
        state.record = record;
        if (record !== undefined) return;
        then(transaction.objectStore('log').openCursor(null, 'prev'), (cursor) => {
          state.lastCommit = cursor?.value;
        });
      });
    }),
  );
  return state;
}

/** An encrypted database that has lost its key must not be taken for a plain one, and sealed twice. */
function checkPlain({ head, lastCommit }: KeyState): void {
  if (head === undefined && lastCommit === undefined) return;
  if (head === undefined) throw corrupt('has lost its head record');
  try {
    fromBytes(lastCommit ?? new Uint8Array());
  } catch {
    throw corrupt('has no key record, and is not readable without one');
  }
}

/** Stores a new key, unless another tab is first. From that moment no plain tab can read or write. */
async function install(connection: Connection, secret: Secret, mayEncrypt: boolean): Promise<DataKey> {
  const dataKey = await createKey(secret);
  const progress = await sealProgress(dataKey);
  await connection.use((database) =>
    transact(database, STORES, 'strict', (transaction, then) => {
      const meta = transaction.objectStore('meta');
      const [record, chunks] = [meta.get(KEY), transaction.objectStore('blobs').count()];
      then(meta.get('head'), (stored) => {
        const head = checkHead(stored);
        if (record.result !== undefined || (head !== NO_HEAD && !mayEncrypt)) return;
        meta.put(dataKey.record, KEY);
        meta.put({ ...head, key: dataKey.id }, 'head');
        if (head !== NO_HEAD || chunks.result > 0) meta.put(progress, PROGRESS);
        // Its room lets the work finish on a disk that is nearly full. The next commit makes it again.
        dropReserve(meta);
      });
    }),
  );
  return dataKey;
}

/**
 * Gives the database's key, once every record is sealed with it. An empty database gets a key for the first
 * of the secrets, and so does a plain one if `mayEncrypt`.
 */
export async function unlock(
  connection: Connection,
  secrets: readonly Secret[],
  mayEncrypt: boolean,
): Promise<DataKey> {
  let dataKey: DataKey | undefined;
  for (;;) {
    const state = await readState(connection);
    const head = checkHead(state.head);
    if (state.record === undefined && keyIdOf(state.head) === undefined) {
      checkPlain(state);
      if (head !== NO_HEAD && !mayEncrypt) {
        throw wrongPassword('The database was replaced by one without a password. Close and open it to encrypt that');
      }
      dataKey = await install(connection, secrets[0], mayEncrypt);
      continue;
    }
    const record = checkKeyRecord(state.record);
    if (record.id !== keyIdOf(state.head)) throw corrupt('has a key record that does not belong to its head');
    if (dataKey?.id !== record.id) dataKey = await openKey(record, secrets);
    if (state.progress === undefined) return dataKey;
    await encryptSome(connection, dataKey, state.progress);
  }
}

/** The key of a database whose head is not to be trusted. If `mayMake`, one that is lost is made anew, not yet stored. */
export async function unlockDamaged(
  connection: Connection,
  secrets: readonly Secret[],
  mayMake: boolean,
): Promise<DataKey> {
  const { record } = await readState(connection);
  try {
    return await openKey(checkKeyRecord(record), secrets);
  } catch (error) {
    if (!mayMake || !hasCode(error, 'corrupt')) throw error;
    return createKey(secrets[0]);
  }
}
