import { type BlobRef, blobsIn, hasCode, identifyBlob, mapBlobs, refOf, standInFor } from '@varve/document';
import type { DeclaredCollection, Row, ServiceHost } from '@varve/engine';

/** What stands for a blob in a document on its way. Its bytes travel apart, as the attachment with this name. */
export interface WireBlob extends Omit<BlobRef, 'place' | 'digest'> {
  readonly attachment: string;
}

export const attachmentName = (digest: string): string => `b${digest.replaceAll('+', '-').replaceAll('/', '.')}`;
export const digestIn = (name: string): string => name.slice(1).replaceAll('-', '+').replaceAll('.', '/');

/** The attachment that each blob from the server came as. */
const names = new WeakMap<Blob, string>();

export function blobFrom(
  contents: ReadonlyMap<string, Blob> | undefined,
  { attachment, type, name, lastModified }: WireBlob,
): Blob {
  const content = contents?.get(attachment);
  if (!content) throw new TypeError(`Its attachment "${attachment}" is missing`);
  const blob = name === undefined ? new Blob([content], { type }) : new File([content], name, { type, lastModified });
  names.set(blob, attachment);
  return identifyBlob(blob, { place: '', digest: digestIn(attachment), size: blob.size, type, name, lastModified });
}

export function nameOf(blob: Blob): string {
  const ref = refOf(blob);
  if (!ref && !names.has(blob)) names.set(blob, `r${Math.random().toString(36).slice(2)}`);
  return ref ? attachmentName(ref.digest) : (names.get(blob) as string);
}

/** A row's blobs, by the names of their attachments. */
export function namedBlobs(row: Row | undefined): Map<string, Blob> {
  return new Map(blobsIn(row?.[0]).map((blob) => [nameOf(blob), blob]));
}

/** A row that can be kept to compare with. Its blobs are stand-ins whose bytes may be nowhere. */
export function comparable(row: Row | undefined): Row | undefined {
  return mapBlobs(row, (blob) => {
    const { size, type, name, lastModified } = blob as File;
    return refOf(blob)
      ? blob
      : standInFor({
          place: '',
          digest: digestIn(nameOf(blob)),
          size,
          type,
          ...(name !== undefined && { name, lastModified }),
        });
  });
}

/** Those of these attachments that the local copy of a document has, so that they need not be fetched. */
export function heldBlobs(
  host: ServiceHost,
  declared: DeclaredCollection,
  key: string,
  wanted: readonly string[],
): Promise<Map<string, Blob>> {
  return host
    .read(declared, async (collection) => {
      const local = [...namedBlobs(await collection.rows.get(key))];
      return host.handOut(collection, new Map(local.filter(([name]) => wanted.includes(name))));
    })
    .catch((error) => (hasCode(error, 'corrupt') ? new Map<string, Blob>() : Promise.reject(error)));
}
