import { type Secret, VarveError } from '@varve/document';
import { corrupt } from '../disk/head';
import { randomId } from '../random-id';
import { deriveKey, ITERATIONS } from './derive-key';
import { seal, unseal } from './seal';

const KEY_LENGTH = 32;
const SALT_LENGTH = 16;
/** An altered record must not keep the worker deriving for hours. */
const MAX_ITERATIONS = 10_000_000;

/** A data key, wrapped by a secret. Without the secret it gives nothing away. */
export interface KeyRecord {
  /** Names the data key, so it outlives a change of password. */
  readonly id: string;
  readonly salt: Uint8Array;
  /** Of PBKDF2, or 0 if the secret is a `CryptoKey`. */
  readonly iterations: number;
  readonly wrapped: Uint8Array;
}

/** The key that records are sealed with. */
export interface DataKey {
  readonly id: string;
  readonly key: CryptoKey;
  /** Only on a key that has just been made. */
  readonly record?: KeyRecord;
}

export function wrongPassword(problem: string): VarveError {
  return new VarveError('wrong-password', `${problem}. Nothing was changed.`);
}

export function checkKeyRecord(stored: unknown): KeyRecord {
  const { id, salt, iterations, wrapped } = (stored ?? {}) as KeyRecord;
  const hasCount = Number.isInteger(iterations) && iterations >= 0 && iterations <= MAX_ITERATIONS;
  if (typeof id !== 'string' || !hasCount || !(salt instanceof Uint8Array) || !(wrapped instanceof Uint8Array)) {
    throw corrupt('has no readable key record');
  }
  return { id, salt, iterations, wrapped };
}

const placeOf = (id: string, { user = '' }: Secret): string => `key/${id}/${user.normalize('NFC')}`;

async function wrap(id: string, bytes: Uint8Array, secret: Secret): Promise<KeyRecord> {
  const salt = crypto.getRandomValues(new Uint8Array(SALT_LENGTH));
  const iterations = typeof secret.password === 'string' ? ITERATIONS : 0;
  const wrapped = await seal(await deriveKey(secret, salt, iterations), bytes, placeOf(id, secret));
  return { id, salt, iterations, wrapped };
}

async function unwrap({ id, salt, iterations, wrapped }: KeyRecord, secrets: readonly Secret[]): Promise<Uint8Array> {
  for (const secret of secrets) {
    if ((typeof secret.password === 'string') !== iterations > 0) continue;
    const key = await deriveKey(secret, salt, iterations);
    const bytes = await unseal(key, wrapped, placeOf(id, secret)).catch(() => undefined);
    if (bytes) return bytes;
  }
  throw wrongPassword('The password, key or user name is not the one that this database is encrypted with');
}

async function dataKey(id: string, bytes: Uint8Array): Promise<DataKey> {
  const key = await crypto.subtle.importKey('raw', bytes as BufferSource, 'AES-GCM', false, ['encrypt', 'decrypt']);
  bytes.fill(0);
  return { id, key };
}

export async function createKey(secret: Secret): Promise<Required<DataKey>> {
  const bytes = crypto.getRandomValues(new Uint8Array(KEY_LENGTH));
  const record = await wrap(randomId(), bytes, secret);
  return { ...(await dataKey(record.id, bytes)), record };
}

/** Rejects with `wrong-password` unless one of the secrets fits. */
export async function openKey(record: KeyRecord, secrets: readonly Secret[]): Promise<DataKey> {
  return dataKey(record.id, await unwrap(record, secrets));
}

/** The same data key under another secret. */
export async function rewrapKey(record: KeyRecord, current: Secret, next: Secret): Promise<KeyRecord> {
  const bytes = await unwrap(record, [current]);
  return wrap(record.id, bytes, next).finally(() => bytes.fill(0));
}
