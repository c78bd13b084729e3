import type { BlobRef } from './blob';
import { binaryFrom, type PlainObject } from './values';

/* Storage writes records. Reading them is here, since the page too is sometimes sent one as it was stored. */

export const ARRAY = 0;
export const CHECKSUM_LENGTH = 4;
export const HEADER_LENGTH = 8;

/** The value in a record whose checksum is known to be right. */
export function readRecord(bytes: Uint8Array, blobFor?: (ref: BlobRef) => Blob): unknown {
  let end = HEADER_LENGTH + new DataView(bytes.buffer, bytes.byteOffset).getUint32(CHECKSUM_LENGTH, true);
  // Never kept: in Safari 16 to 18.4 a decoder throws once it has decoded 2 GiB in its life (WebKit bug 280593).
  const text = new TextDecoder().decode(bytes.subarray(HEADER_LENGTH, end));
  const [keyLists, root] = JSON.parse(text) as [string[][], unknown];
  // Copying a finished object is quicker than growing one, and makes a key named `__proto__` safe to assign.
  const blanks: PlainObject[] = keyLists.map((keys) => Object.fromEntries(keys.map((key) => [key, null])));

  function read(json: unknown): unknown {
    if (!Array.isArray(json)) return json;
    const kind: unknown = json[0];
    if (typeof kind !== 'number') return special(String(kind), read(json[1]) as never);
    if (kind === ARRAY) {
      const items = json.slice(1);
      for (let at = 0; at < items.length; at++) if (typeof items[at] === 'object') items[at] = read(items[at]);
      return items;
    }
    const keys = keyLists[kind - 1];
    const object = { ...blanks[kind - 1] };
    for (let at = 0; at < keys.length; at++) {
      const item: unknown = json[at + 1];
      object[keys[at]] = typeof item === 'object' ? read(item) : item;
    }
    return object;
  }

  function special(kind: string, payload: never): unknown {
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
        return blobFor?.(payload);
      default:
        end += payload;
        return binaryFrom(kind, bytes.slice(end - payload, end).buffer);
    }
  }

  return read(root);
}
