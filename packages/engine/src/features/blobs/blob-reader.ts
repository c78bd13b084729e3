import {
  type BlobRef,
  blobsIn,
  identifyBlob,
  invalidQuery,
  isBlob,
  mapBlobs,
  parsePath,
  refOf,
  show,
  VarveError,
  valueAt,
} from '@varve/document';
import type { BlobChunk, Read } from '@varve/protocol';
import type { Store } from '@varve/storage';
import type { CollectionView } from '../../collection-view';
import { aFewAtATime, chunkCount } from './chunking';
import { digests, type HeldBlob } from './ledger';

/** The browser, not the worker's heap, holds these bytes, and may move them to disk. */
const CACHE_SIZE = 256 * 1024 * 1024;
const MAX_CACHED = 4096;

/** Turns stand-ins back into real blobs, for results that are about to be handed out. */
export class BlobReader {
  /** By place, the least recently used first. */
  private readonly cache = new Map<string, Blob>();
  private cached = 0;

  constructor(private readonly chunks: Store['chunks']) {}

  async withBytes<Value>(value: Value): Promise<Value> {
    const refs = new Map(
      blobsIn(value)
        .flatMap((blob) => refOf(blob) ?? [])
        .map((ref) => [ref.place, ref]),
    );
    const contents = new Map<string, Blob>();
    await aFewAtATime(refs.values(), async (ref) => contents.set(ref.place, await this.contentOf(ref)));
    return mapBlobs(value, (standIn) => {
      const ref = refOf(standIn);
      if (!ref) return standIn;
      const { place, digest, type, name, lastModified } = ref;
      const parts = [contents.get(place) as Blob];
      const blob = name === undefined ? new Blob(parts, { type }) : new File(parts, name, { type, lastModified });
      digests.set(blob, digest);
      return identifyBlob(blob, ref);
    });
  }

  /** One step of a stream. After the first, it follows the bytes and not the document. */
  async chunk(
    collection: CollectionView,
    { id, path, position, digest }: Extract<Read, { kind: 'blob' }>,
  ): Promise<BlobChunk> {
    const { declared, record, view } = collection;
    const key = declared.identity.keyOf(id);
    let found: { readonly place: string; readonly digest: string; readonly size?: number };
    if (digest === undefined) {
      const row = collection.alive(await collection.rows.get(key));
      if (!row) throw new VarveError('not-found', `There is no document ${show(id)} to stream from.`, { id });
      const value = valueAt(declared.upgrades.required(key, row), parsePath(path));
      if (!isBlob(value)) throw invalidQuery(path, `is ${show(value)} in document ${show(id)}, not a blob`);
      found = refOf(value) as BlobRef;
    } else {
      const held = record.blobs && (await view.tree<HeldBlob>(record.blobs).get(digest));
      if (!held)
        throw new VarveError('conflict', `The blob in ${show(id)} was deleted or replaced while it was streamed.`, {
          id,
        });
      found = { place: held.place, digest };
    }
    const bytes = found.size === 0 ? undefined : await this.chunks.read(found.place, position);
    return { digest: found.digest, size: found.size, bytes };
  }

  private async contentOf({ place, size }: BlobRef): Promise<Blob> {
    let content = this.cache.get(place);
    if (!content) {
      const parts: Blob[] = [];
      while (parts.length < chunkCount(size)) parts.push(new Blob([await this.chunks.read(place, parts.length)]));
      content = new Blob(parts);
    }
    if (!this.cache.delete(place)) this.cached += size;
    this.cache.set(place, content);
    for (const [oldest, blob] of this.cache) {
      if (this.cached <= CACHE_SIZE && this.cache.size <= MAX_CACHED) break;
      this.cache.delete(oldest);
      this.cached -= blob.size;
    }
    return content;
  }
}
