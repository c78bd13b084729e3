import type { RecordPlace, RecordWrite } from '../backend';
import type { StoredHead } from '../disk/head';
import type { Head } from '../view';
import type { DataKey } from './key-record';
import { seal, unseal } from './seal';

/** What a record is bound to, so that it cannot be moved. */
function nameOf({ store, key, edition }: RecordPlace): string {
  return edition === undefined ? `${store}/${key}` : `${store}/${key}/${edition}`;
}

/** The head stays readable, since commits compare it inside an update. Without a seal, it could be made to skip commits. */
function nameOfHead({ format, database, commit, token, checkpoint }: Head): string {
  return `meta/head/${format}/${database}/${commit}/${token}/${checkpoint}`;
}

export const isHead = ({ store, key }: { store: string; key?: unknown }): boolean => store === 'meta' && key === 'head';

/** The rest of `meta` holds no data. */
const isSealed = ({ store, key }: RecordPlace): boolean => store !== 'meta' || key === 'roots';

/** For each key, the last head that is known to be sealed with it. It spares most reads a decryption. */
const soundHeads = new WeakMap<DataKey, string>();

export async function sealRecord(dataKey: DataKey, write: RecordWrite): Promise<RecordWrite> {
  const { id, key } = dataKey;
  if (isSealed(write)) return { ...write, value: await seal(key, write.value as Uint8Array, nameOf(write)) };
  if (!isHead(write)) return write;
  const head = write.value as Head;
  soundHeads.set(dataKey, nameOfHead(head));
  return { ...write, value: { ...head, key: id, seal: await seal(key, new Uint8Array(), nameOfHead(head)) } };
}

/** What was written at a place, or an error if what is found there is not that. */
export async function unsealRecord(dataKey: DataKey, place: RecordPlace, found: unknown): Promise<unknown> {
  try {
    if (isSealed(place)) return found instanceof Uint8Array ? await unseal(dataKey.key, found, nameOf(place)) : found;
    const head = isHead(place) ? (found as StoredHead | undefined) : undefined;
    // Before its first commit a head only names the key.
    if (!head?.commit || soundHeads.get(dataKey) === nameOfHead(head)) return found;
    await unseal(dataKey.key, head.seal ?? new Uint8Array(), nameOfHead(head));
    soundHeads.set(dataKey, nameOfHead(head));
    return found;
  } catch (error) {
    return error;
  }
}
