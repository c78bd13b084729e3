import { toBase64 } from '@varve/document';
import type { DeclaredCollection, ServiceHost } from '@varve/engine';
import { heldBlobs } from '../blobs';
import { download } from './download';
import type { Server } from './server';
import type { WireDocument } from './wire';

/** A multiple of three, so that the parts of the base 64 join up. */
const PART_SIZE = 3 * 256 * 1024;

/** The bytes of a document's attachments, by name. Those that the local copy has are not fetched. Undefined if one came wrong. */
export async function attachmentsOf(
  host: ServiceHost,
  server: Server,
  declared: DeclaredCollection,
  key: string,
  wire: WireDocument,
): Promise<Map<string, Blob> | undefined> {
  const used = JSON.stringify(wire, (name, value) => (name === '_attachments' ? undefined : value));
  const wanted = Object.entries(wire._attachments ?? {}).filter(([name]) =>
    used.includes(`"attachment":${JSON.stringify(name)}`),
  );
  const found = await heldBlobs(
    host,
    declared,
    key,
    wanted.map(([name]) => name),
  );
  for (const [name] of wanted.filter(([each]) => !found.has(each))) {
    const blob = await download(server, wire, name);
    if (blob === 'wrong') return undefined;
    // If it is missing, its revision has been compacted away, and a later one is on its way.
    if (blob !== 'missing') found.set(name, blob);
  }
  return found;
}

/** A document's JSON in parts. The browser holds the base 64 of `fresh`, so no string has it all. */
export async function withAttachments(
  text: string,
  kept: readonly (readonly [name: string, stub: object])[],
  fresh: ReadonlyMap<string, Blob>,
): Promise<BlobPart[]> {
  if (kept.length + fresh.size === 0) return [text];
  const parts: BlobPart[] = [text.slice(0, -1), ',"_attachments":{'];
  for (const [name, stub] of kept) parts.push(`${JSON.stringify(name)}:${JSON.stringify(stub)}`, ',');
  for (const [name, blob] of fresh) {
    // The real type is in the document. A server would serve an attachment of type HTML as a page of its own.
    parts.push(`${JSON.stringify(name)}:{"content_type":"application/octet-stream","data":"`);
    for (let at = 0; at < blob.size; at += PART_SIZE)
      parts.push(new Blob([toBase64(new Uint8Array(await blob.slice(at, at + PART_SIZE).arrayBuffer()))]));
    parts.push('"}', ',');
  }
  return [...parts.slice(0, -1), '}}'];
}

/** What names attachments that a revision already has. Some servers want back all that they said of each. */
export function stubsOf(wire: WireDocument | undefined, kept: readonly string[]): [string, object][] {
  return kept.map((name) => [name, { ...wire?._attachments?.[name], stub: true }]);
}
