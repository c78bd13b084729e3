import { binaryFrom, bytesOf, isBinary, isPlainObject, type PlainObject, setOwn, tagOf } from '@varve/document';

/*
 * A record is a flag byte, the length of its text, UTF-8 JSON, then raw bytes. Values that JSON lacks are
 * written as { "$": kind, "v": payload }, and binary values take their bytes from the end, in order.
 * JSON is used because parsing it is several times faster than reading a structured clone.
 */

const HEADER_LENGTH = 5;
const HAS_TAGS = 1;

/** One value as JSON text, so that it can be measured before it is given a page. */
export interface Fragment {
  readonly text: string;
  readonly isTagged: boolean;
  readonly binaries: readonly Uint8Array[];
}

const NO_BINARIES: readonly Uint8Array[] = [];

/** Gives back its argument when JSON can hold it as it is. */
function toJson(value: unknown, binaries: Uint8Array[]): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { $: 'number', v: '-0' };
    return Number.isFinite(value) ? value : { $: 'number', v: String(value) };
  }
  if (Array.isArray(value)) {
    let copy = value;
    for (let at = 0; at < value.length; at++) {
      const item = toJson(value[at], binaries);
      if (item === value[at]) continue;
      if (copy === value) copy = value.slice();
      copy[at] = item;
    }
    return copy;
  }
  if (isPlainObject(value)) {
    if ('$' in value) return { $: 'object', v: toJson(Object.entries(value), binaries) };
    let copy = value;
    for (const key in value) {
      const original = value[key];
      const item = toJson(original, binaries);
      if (item === original) continue;
      if (copy === value) copy = { ...value };
      setOwn(copy, key, item);
    }
    return copy;
  }
  if (value === undefined) return { $: 'undefined' };
  if (typeof value === 'bigint') return { $: 'bigint', v: value.toString() };
  if (value instanceof Date) return { $: 'Date', v: toJson(value.getTime(), binaries) };
  if (value instanceof RegExp) return { $: 'RegExp', v: [value.source, value.flags] };
  if (value instanceof Map || value instanceof Set) return { $: tagOf(value), v: toJson([...value], binaries) };
  if (!isBinary(value)) throw new TypeError(`A ${tagOf(value)} cannot be stored`);
  binaries.push(bytesOf(value));
  return { $: tagOf(value), v: value.byteLength };
}

function fromJson(value: unknown, takeBytes: (length: number) => ArrayBuffer): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) value[at] = fromJson(value[at], takeBytes);
    return value;
  }
  const object = value as PlainObject;
  if (!('$' in object)) {
    for (const key in object)
      if (typeof object[key] === 'object') setOwn(object, key, fromJson(object[key], takeBytes));
    return object;
  }
  const payload = fromJson(object.v, takeBytes) as never;
  switch (object.$) {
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
    case 'object':
      return Object.fromEntries(payload);
    default:
      return binaryFrom(String(object.$), takeBytes(payload));
  }
}

export function toFragment(value: unknown): Fragment {
  const binaries: Uint8Array[] = [];
  const json = toJson(value, binaries);
  return { text: JSON.stringify(json), isTagged: json !== value, binaries: binaries.length ? binaries : NO_BINARIES };
}

export function fragmentSize({ text, binaries }: Fragment): number {
  return binaries.reduce((size, bytes) => size + bytes.length, text.length);
}

/** The fragment of an array of the given values. */
export function joinFragments(fragments: readonly Fragment[]): Fragment {
  const isTagged = fragments.some((fragment) => fragment.isTagged);
  return {
    text: `[${fragments.map((fragment) => fragment.text).join()}]`,
    isTagged,
    binaries: isTagged ? fragments.flatMap((fragment) => fragment.binaries) : NO_BINARIES,
  };
}

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });

export function toBytes(fragment: Fragment): Uint8Array {
  const text = encoder.encode(fragment.text);
  const bytes = new Uint8Array(HEADER_LENGTH + text.length + fragmentSize(fragment) - fragment.text.length);
  bytes[0] = fragment.isTagged ? HAS_TAGS : 0;
  new DataView(bytes.buffer).setUint32(1, text.length);
  let at = HEADER_LENGTH;
  for (const part of [text, ...fragment.binaries]) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

export function fromBytes(bytes: Uint8Array): unknown {
  let at = HEADER_LENGTH + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(1);
  const json: unknown = JSON.parse(decoder.decode(bytes.subarray(HEADER_LENGTH, at)));
  const takeBytes = (length: number): ArrayBuffer => {
    at += length;
    return bytes.slice(at - length, at).buffer;
  };
  const value = bytes[0] === HAS_TAGS ? fromJson(json, takeBytes) : json;
  if (at !== bytes.length || bytes[0] > HAS_TAGS) throw new RangeError('The record does not match its header');
  return value;
}
