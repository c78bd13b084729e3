import { identical } from '@varve/document';
import { type Backend, type RecordPlace, type RecordWrite, STORES, type StoreName } from '../backend';
import { checkHead, corrupt } from '../disk/head';
import { HEAD, rootsOf } from '../disk/records';
import { justAfter } from '../range';
import { fromBytes, toBytes } from '../record/serialize';
import type { DataKey } from './key-record';
import { seal, unseal } from './seal';
import { sealRecord } from './sealed-records';

/** It is there while plain records remain. It is sealed, so that nobody can have forged records taken in. */
export const PROGRESS: RecordPlace = { store: 'meta', key: 'encrypting' };
const PROGRESS_NAME = 'meta/encrypting';

const ORDER: readonly StoreName[] = ['log', 'documents', 'indexes', 'blobs'];
const BATCH_RECORDS = 256;
const BATCH_SIZE = 2 * 1024 * 1024;

/** The stores before `store` in `ORDER` are sealed, and that one up to the key `after`. */
interface Progress {
  readonly store: number;
  readonly after?: string | number;
}

export function sealProgress({ key }: DataKey, progress: Progress = { store: 0 }): Promise<Uint8Array> {
  return seal(key, toBytes(progress), PROGRESS_NAME);
}

async function nextBatch(backend: Backend, at: Progress): Promise<[plain: RecordWrite[], next: Progress]> {
  const { after } = at;
  const store = ORDER[at.store];
  const from = typeof after === 'number' ? after + 1 : after && justAfter(after);
  const [{ keys }] = await backend.read([{ store, from, limit: BATCH_RECORDS }]);
  const plain: RecordWrite[] = [];
  let size = 0;
  // One by one, since any of them may be a document of many megabytes.
  for (const key of keys) {
    const [value] = await backend.read([{ store, key }]);
    // What is damaged already stays so.
    if (!(value instanceof Uint8Array)) continue;
    plain.push({ store, key, value });
    size += value.length;
    if (size >= BATCH_SIZE) return [plain, { store: at.store, after: key }];
  }
  return [plain, keys.length < BATCH_RECORDS ? { store: at.store + 1 } : { store: at.store, after: keys.at(-1) }];
}

async function lastBatch(backend: Backend): Promise<[plain: RecordWrite[], next?: undefined]> {
  const head = checkHead((await backend.read([HEAD]))[0]);
  const [roots] = await backend.read([rootsOf(head)]);
  return [[...(roots instanceof Uint8Array ? [{ ...rootsOf(head), value: roots }] : []), { ...HEAD, value: head }]];
}

/**
 * Seals the next plain records where they lie, and moves the stored `progress` in the same update. It
 * stores nothing if another tab has moved that first. Nobody uses the database until the last step is done.
 */
export async function encryptSome(backend: Backend, dataKey: DataKey, progress: unknown): Promise<void> {
  const at = (await unseal(dataKey.key, progress as Uint8Array, PROGRESS_NAME).then(fromBytes, () => {
    throw corrupt('has an unreadable record, encrypting in "meta"');
  })) as Progress;
  const [plain, next] = await (at.store < ORDER.length ? nextBatch(backend, at) : lastBatch(backend));
  const moved = next ? { ...PROGRESS, value: await sealProgress(dataKey, next) } : PROGRESS;
  await backend.update({
    stores: STORES,
    reads: [PROGRESS],
    writes: await Promise.all(plain.map((record) => sealRecord(dataKey, record))),
    decide: ([stored]) => identical(stored, progress) && [moved],
    durability: next ? 'relaxed' : 'strict',
  });
}
