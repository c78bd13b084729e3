import type { BlobRef } from './blob';
import { binaryFrom, type PlainObject } from './values';

/* Storage writes records. Reading them is here, since the page too is sometimes sent one as it was stored. */

export const ARRAY = 0;
export const CHECKSUM_LENGTH = 4;
export const HEADER_LENGTH = 8;

class JsonReader {
  /** Copying a finished object is quicker than growing one, and makes a key named `__proto__` safe to assign. */
  private readonly blanks: readonly PlainObject[];

  constructor(
    private readonly keyLists: readonly (readonly string[])[],
    private readonly takeBytes: (length: number) => ArrayBuffer,
    private readonly blobFor: ((ref: BlobRef) => Blob) | undefined,
  ) {
    this.blanks = keyLists.map((keys) => Object.fromEntries(keys.map((key) => [key, null])));
  }

  read(json: unknown): unknown {
    if (!Array.isArray(json)) return json;
    const kind: unknown = json[0];
    if (typeof kind !== 'number') return this.special(String(kind), this.read(json[1]) as never);
    if (kind === ARRAY) {
      const items = json.slice(1);
      for (let at = 0; at < items.length; at++) if (typeof items[at] === 'object') items[at] = this.read(items[at]);
      return items;
    }
    const keys = this.keyLists[kind - 1];
    const object = { ...this.blanks[kind - 1] };
    for (let at = 0; at < keys.length; at++) {
      const item: unknown = json[at + 1];
      object[keys[at]] = typeof item === 'object' ? this.read(item) : item;
    }
    return object;
  }

  private special(kind: string, payload: never): unknown {
    switch (kind) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(payload);
      case 'bigint':
        return BigInt(payload);
      case 'Date':
        return new Date(payload);
      case 'RegExp':
        return new RegExp(payload[0], payload[1]);
      case 'Map':
        return new Map(payload);
      case 'Set':
        return new Set(payload);
      case 'Blob':
        return this.blobFor?.(payload);
      default:
        return binaryFrom(kind, this.takeBytes(payload));
    }
  }
}

/** The value in a record whose checksum is known to be right. */
export function readRecord(bytes: Uint8Array, blobFor?: (ref: BlobRef) => Blob): unknown {
  let at = HEADER_LENGTH + new DataView(bytes.buffer, bytes.byteOffset).getUint32(CHECKSUM_LENGTH, true);
  // Never kept: in Safari 16 to 18.4 a decoder throws once it has decoded 2 GiB in its life (WebKit bug 280593).
  const text = new TextDecoder().decode(bytes.subarray(HEADER_LENGTH, at));
  const [keyLists, json] = JSON.parse(text) as [string[][], unknown];
  const takeBytes = (length: number): ArrayBuffer => {
    at += length;
    return bytes.slice(at - length, at).buffer;
  };
  return new JsonReader(keyLists, takeBytes, blobFor).read(json);
}
