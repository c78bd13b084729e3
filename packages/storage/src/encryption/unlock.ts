import { hasCode, type Secret } from '@varve/document';
import { type Backend, type RecordPlace, STORES } from '../backend';
import { checkHead, corrupt, keyIdOf, NO_HEAD } from '../disk/head';
import { decodeIfSound, HEAD } from '../disk/records';
import { WHOLE_RESERVE } from '../disk/reserve';
import type { Head } from '../view';
import { encryptSome, PROGRESS, sealProgress } from './encrypt-in-place';
import { checkKeyRecord, createKey, type DataKey, openKey, wrongPassword } from './key-record';

export const KEY: RecordPlace = { store: 'meta', key: 'key' };

/** An encrypted database that has lost its key must not be taken for a plain one, and sealed twice. */
async function checkPlain(backend: Backend, head: Head): Promise<void> {
  const [stored, log] = await backend.read([HEAD, { store: 'log', from: head.commit, limit: 1, withValues: true }]);
  if (stored === undefined && log.keys.length > 0) throw corrupt('has lost its head record');
  // Another tab may have wiped the database since, or begun to encrypt it.
  if (stored !== undefined && keyIdOf(stored) === undefined && !decodeIfSound(log.values[0]))
    throw corrupt('has no key record, and is not readable without one');
}

/** Stores a new key, unless another tab is first. From that moment no plain tab can read or write. */
async function install(backend: Backend, secret: Secret, mayEncrypt: boolean): Promise<DataKey> {
  const dataKey = await createKey(secret);
  const progress = { ...PROGRESS, value: await sealProgress(dataKey) };
  await backend.update({
    stores: STORES,
    reads: [HEAD, KEY, { store: 'blobs', limit: 1 }],
    decide: ([stored, record, chunks]) => {
      const head = checkHead(stored);
      if (record !== undefined || (head !== NO_HEAD && !mayEncrypt)) return false;
      return [
        { ...KEY, value: dataKey.record },
        { ...HEAD, value: { ...head, key: dataKey.id } },
        ...(head !== NO_HEAD || chunks.keys.length > 0 ? [progress] : []),
        // Its room lets the work finish on a disk that is nearly full. The next commit makes it again.
        WHOLE_RESERVE,
      ];
    },
    durability: 'strict',
  });
  return dataKey;
}

/**
 * Gives the database's key, once every record is sealed with it. An empty database gets a key for the first
 * of the secrets, and so does a plain one if `mayEncrypt`.
 */
export async function unlock(backend: Backend, secrets: readonly Secret[], mayEncrypt: boolean): Promise<DataKey> {
  let dataKey: DataKey | undefined;
  for (;;) {
    const [stored, storedKey, progress] = await backend.read([HEAD, KEY, PROGRESS]);
    const head = checkHead(stored);
    if (storedKey === undefined && keyIdOf(stored) === undefined) {
      await checkPlain(backend, head);
      if (head !== NO_HEAD && !mayEncrypt) {
        throw wrongPassword('The database was replaced by one without a password. Close and open it to encrypt that');
      }
      dataKey = await install(backend, secrets[0], mayEncrypt);
      continue;
    }
    const record = checkKeyRecord(storedKey);
    if (record.id !== keyIdOf(stored)) throw corrupt('has a key record that does not belong to its head');
    if (dataKey?.id !== record.id) dataKey = await openKey(record, secrets);
    if (progress === undefined) return dataKey;
    await encryptSome(backend, dataKey, progress);
  }
}

/** The key of a database whose head is not to be trusted. If `mayMake`, one that is lost is made anew, not yet stored. */
export async function unlockDamaged(backend: Backend, secrets: readonly Secret[], mayMake: boolean): Promise<DataKey> {
  const [record] = await backend.read([KEY]);
  try {
    return await openKey(checkKeyRecord(record), secrets);
  } catch (error) {
    if (!mayMake || !hasCode(error, 'corrupt')) throw error;
    return createKey(secrets[0]);
  }
}
