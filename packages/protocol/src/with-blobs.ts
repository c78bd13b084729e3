import { blobKey, blobsIn, nameBlob } from '@varve/document';

/** A copy of a blob equals no other. These keys cross beside the items, so that the page can still compare them. */
export interface WithBlobs<Item = unknown> {
  readonly items: readonly Item[];
  readonly blobs?: readonly string[];
}

export function withBlobKeys<List extends WithBlobs>(list: List): List {
  return { ...list, blobs: blobsIn(list.items).map(blobKey) };
}

export function nameBlobs({ items, blobs }: WithBlobs): void {
  if (blobs?.length) for (const [at, blob] of blobsIn(items).entries()) nameBlob(blob, blobs[at]);
}
