import { blobsIn } from '@varve/document';
import type { CollectionStore } from '../../collection-store';
import type { Feature } from '../../feature';
import { listIn } from '../../list-in';
import { BlobKeeper } from './blob-keeper';
import { BlobReader } from './blob-reader';
import { freeStrayChunks, sweepBlobs } from './sweep';

/** Blobs and Files in documents. Inside the engine each is a stand-in, and its bytes are stored apart. */
export function blobs(collections: CollectionStore): Feature {
  const [reader, keeper] = [new BlobReader(collections.store.chunks), new BlobKeeper(collections)];
  return {
    readers: { blob: (_, read) => (collection) => reader.chunk(collection, read) },
    handOut: (collection, value) =>
      collection.withSiblings.some(({ record }) => record.blobs) ? reader.withBytes(value) : value,
    keeper,
    joinImport() {
      const found = new Map<string, Blob[]>();
      return {
        add({ name }, batch) {
          for (const blob of blobsIn(batch)) listIn(found, name).push(blob);
        },
        async finish() {
          for (const [name, list] of found) await collections.preparer.run(() => keeper.upload(name, list, true));
        },
      };
    },
    upkeep: () => sweepBlobs(collections),
    afterRepair: () => freeStrayChunks(collections),
  };
}
