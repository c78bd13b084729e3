import { isBlob } from './blob';
import { limits } from './limits';
import { binaryFrom, bytesOf, isBinary, isJsonPrimitive, isPlainObject, type PlainObject, tagOf } from './values';

/*
 * JSON that other programs can read and that loses nothing. A value that JSON lacks is an object with one key
 * that starts with a single `$`. A real key that starts with `$` gets a second one.
 */

const UNITS_PER_CALL = 8190;
/** A Map costs three levels for each of its own. */
const MAX_DEPTH = 4 * limits.documentDepth;

/** Half a surrogate pair, as is left when text is cut inside an emoji. Strict JSON parsers, such as CouchDB's, refuse it. */
const HALF_PAIR = /\p{Cs}/u;

export function toBase64(bytes: Uint8Array): string {
  const native = (bytes as { toBase64?: () => string }).toBase64?.();
  if (native !== undefined) return native;
  let text = '';
  for (let at = 0; at < bytes.length; at += UNITS_PER_CALL)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + UNITS_PER_CALL)));
  return text;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const units = atob(text);
  const bytes = new Uint8Array(units.length);
  for (let at = 0; at < units.length; at++) bytes[at] = units.charCodeAt(at);
  return bytes;
}

function writeKey(key: string, odd: RegExp): string {
  if (odd.test(key)) return `$${JSON.stringify(key)}`;
  return key[0] === '$' ? `$${key}` : key;
}

function readKey(key: string): string {
  if (key.startsWith('$"')) return JSON.parse(key.slice(1));
  return key.startsWith('$$') ? key.slice(1) : key;
}

/** `blob` gives what stands under `$blob`. Blobs are met in the order of `blobsIn`. Text that is `odd` is escaped. */
export function toPortable(root: unknown, blob: (value: Blob) => unknown, odd = HALF_PAIR): unknown {
  const write = (value: unknown): unknown => {
    if (typeof value === 'string' && odd.test(value)) return { $text: JSON.stringify(value).slice(1, -1) };
    if (isJsonPrimitive(value)) return value;
    if (Array.isArray(value)) return Array.from(value, write);
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [writeKey(key, odd), write(item)]));
    if (value === undefined) return { $undefined: true };
    if (typeof value === 'number') return { $number: Object.is(value, -0) ? '-0' : String(value) };
    if (typeof value === 'bigint') return { $bigint: String(value) };
    if (value instanceof Date) return { $date: value.toJSON() };
    if (value instanceof RegExp) return { $regexp: [write(value.source), value.flags] };
    if (value instanceof Map) return { $map: write([...value]) };
    if (value instanceof Set) return { $set: write([...value]) };
    if (isBinary(value)) return { $binary: [tagOf(value), toBase64(bytesOf(value))] };
    if (isBlob(value)) return { $blob: blob(value) };
    throw new TypeError(`A ${tagOf(value as object)} is not data`);
  };
  return write(root);
}

/** Throws on what `toPortable` could not have made. A `$` key that is not one of its own is taken as it is. */
export function fromPortable(root: unknown, blob: (given: unknown) => Blob): unknown {
  const special = (key: string, given: never, depth: number): { value: unknown } | undefined => {
    switch (key) {
      case '$undefined':
        return { value: undefined };
      case '$text':
        return { value: JSON.parse(`"${given}"`) };
      case '$number':
        return { value: Number(given) };
      case '$bigint':
        return { value: BigInt(given) };
      case '$date':
        return { value: new Date(given ?? Number.NaN) };
      case '$regexp':
        return { value: new RegExp(read(given[0], depth) as string, given[1]) };
      case '$map':
        return { value: new Map(read(given, depth) as never) };
      case '$set':
        return { value: new Set(read(given, depth) as never) };
      case '$binary':
        return { value: binaryFrom(given[0], fromBase64(given[1]).buffer) };
      default:
        return key === '$blob' ? { value: blob(given) } : undefined;
    }
  };
  const read = (json: unknown, depth: number): unknown => {
    if (typeof json !== 'object' || json === null) return json;
    if (depth > MAX_DEPTH) throw new RangeError('It is nested too deeply');
    if (Array.isArray(json)) return json.map((item) => read(item, depth + 1));
    const entries = Object.entries(json as PlainObject);
    const found = entries.length === 1 ? special(entries[0][0], entries[0][1] as never, depth + 1) : undefined;
    if (found) return found.value;
    return Object.fromEntries(entries.map(([key, item]) => [readKey(key), read(item, depth + 1)]));
  };
  return read(root, 0);
}
