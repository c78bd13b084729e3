import { md5 } from '@noble/hashes/legacy';
import { toBase64 } from '@varve/document';
import { digestOf } from '@varve/engine';
import { digestIn } from '../blobs';
import { type Server, unlessMissing } from './server';
import type { WireDocument } from './wire';

/** The browser, not the worker's heap, holds the bytes once there are this many. */
const PART_SIZE = 1024 * 1024;
/** CouchDB compresses these types, and its digest is then of the compressed bytes. */
const COMPRESSED = /^text\/|^application\/(javascript|json|xml)/;
const OWN_NAME = /^b[\w.-]{43}=$/;

/** The bytes of an attachment, or why there are none. They are checked against what its document says of them. */
export async function download(server: Server, wire: WireDocument, name: string): Promise<Blob | 'missing' | 'wrong'> {
  const { length, digest = '', content_type: type = '' } = wire._attachments?.[name] ?? {};
  const hash = md5.create();
  const parts: Blob[] = [];
  let [pending, pendingSize] = [[] as BlobPart[], 0];
  const take = (bytes: Uint8Array<ArrayBuffer>): void => {
    hash.update(bytes);
    pending.push(bytes);
    pendingSize += bytes.length;
    if (pendingSize < PART_SIZE) return;
    parts.push(new Blob(pending));
    [pending, pendingSize] = [[], 0];
  };
  const path = [wire._id, name].map(encodeURIComponent).join('/');
  if (!(await server.send(path, { query: { rev: wire._rev } }, take).then(() => true, unlessMissing))) return 'missing';
  const blob = new Blob([...parts, ...pending]);
  if (length !== undefined && blob.size !== length) return 'wrong';
  if (digest === `md5-${toBase64(hash.digest())}`) return blob;
  // Where the server's digest cannot be used, the name that Varve gave is one too. Plain HTTP cannot check that.
  if (OWN_NAME.test(name) && crypto.subtle) return (await digestOf(blob)) === digestIn(name) ? blob : 'wrong';
  return String(digest).startsWith('md5-') && !COMPRESSED.test(type) ? 'wrong' : blob;
}
