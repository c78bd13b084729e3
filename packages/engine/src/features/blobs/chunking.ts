import { causeOf, VarveError } from '@varve/document';
import { randomId, type Store } from '@varve/storage';

/** Part of the stored format. */
const CHUNK_SIZE = 1024 * 1024;
const CONCURRENT_BLOBS = 8;

export function chunkCount(size: number): number {
  return Math.ceil(size / CHUNK_SIZE);
}

export async function isReadable(chunks: Store['chunks'], place: string, size: number): Promise<boolean> {
  for (let position = 0; position < chunkCount(size); position++)
    if (!(await chunks.isReadable(place, position))) return false;
  return true;
}

export async function chunkOf(blob: Blob, position: number): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await blob.slice(position * CHUNK_SIZE, (position + 1) * CHUNK_SIZE).arrayBuffer());
  } catch (error) {
    const message = `A blob could not be read (${causeOf(error)}). Its file may have been changed or deleted.`;
    throw new VarveError('invalid-document', message);
  }
}

/** SHA-256 of the SHA-256 of each chunk. Plain HTTP has no hashing, so there every blob counts as different. */
export async function digestOf(blob: Blob): Promise<string> {
  if (!crypto.subtle) return randomId();
  const hashes = new Uint8Array(32 * chunkCount(blob.size));
  for (let position = 0; position < chunkCount(blob.size); position++) {
    hashes.set(new Uint8Array(await crypto.subtle.digest('SHA-256', await chunkOf(blob, position))), 32 * position);
  }
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', hashes))));
}

/** Works on a few at once, which bounds memory. After a failure it starts no more, and waits for those begun. */
export async function aFewAtATime<Item>(items: Iterable<Item>, work: (item: Item) => Promise<unknown>): Promise<void> {
  const pending = [...items].reverse();
  const errors: unknown[] = [];
  const lane = async (): Promise<void> => {
    while (pending.length > 0 && errors.length === 0)
      await work(pending.pop() as Item).catch((error) => errors.push(error));
  };
  await Promise.all(Array.from({ length: CONCURRENT_BLOBS }, lane));
  if (errors.length > 0) throw errors[0];
}
