import { CHECKSUM_LENGTH, HEADER_LENGTH, readRecord, standInFor } from '@varve/document';
import { checksum } from './checksum';
import { JsonWriter } from './json-form';

/*
 * A record is a checksum, the length of its text, UTF-8 JSON, then the bytes of its binary values in order.
 * It is JSON because parsing that is several times faster than reading a structured clone.
 */

/** Made on first use, since a test's environment may lack it at import. */
let encoder: TextEncoder | undefined;
const scratch = /* @__PURE__ */ new Uint8Array(192 * 1024);

/** The result is valid only until the next call. Most pages fit the scratch buffer, which saves allocating twice. */
function encode(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  if (3 * text.length > scratch.length) return encoder.encode(text);
  return scratch.subarray(0, encoder.encodeInto(text, scratch).written);
}

export function toBytes(value: unknown): Uint8Array {
  const writer = new JsonWriter();
  return recordOf(writer.write(value), writer);
}

/** The record of something that `writer` has written. */
export function recordOf(json: unknown, writer: JsonWriter): Uint8Array {
  const parts = [encode(JSON.stringify([writer.keyLists, json])), ...writer.binaries];
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, HEADER_LENGTH));
  let at = HEADER_LENGTH;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  const header = new DataView(bytes.buffer);
  header.setUint32(CHECKSUM_LENGTH, parts[0].length, true);
  header.setUint32(0, checksum(bytes.subarray(CHECKSUM_LENGTH)), true);
  return bytes;
}

export function isSound(bytes: Uint8Array): boolean {
  return (
    bytes.length >= HEADER_LENGTH &&
    new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) === checksum(bytes.subarray(CHECKSUM_LENGTH))
  );
}

export function fromBytes(bytes: Uint8Array): unknown {
  if (!isSound(bytes)) throw new RangeError('The record does not match its checksum');
  return readRecord(bytes, standInFor);
}
