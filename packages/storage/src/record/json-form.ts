import {
  ARRAY,
  bytesOf,
  isBinary,
  isJsonPrimitive,
  isPlainObject,
  type PlainObject,
  refOf,
  tagOf,
  VALUE_OVERHEAD,
} from '@varve/document';

/*
 * How values are written as JSON, for `readRecord` to read. Text, booleans, null and ordinary numbers are themselves. All else is an
 * array whose first item says what it is:
 *
 *   [0, ...items]        an array
 *   [n, ...values]       an object, whose keys are the nth list in the record's table
 *   ["Date", payload]    a value that JSON lacks. Binary has its length as payload, and its bytes travel apart.
 *
 * Writing each set of keys once halves the size of a page of documents, and the time to store it.
 */

/** Other values count for about this many times their stored bytes. With it, a page of vectors is as quick to fetch. */
const BINARY_WEIGHT = 3;

/** A node in a trie of key lists. It remembers the last branch taken, which is nearly always the next one too. */
class KeyList {
  number = 0;
  private branches: Map<string, KeyList> | undefined;
  private lastKey: string | undefined;
  private last: KeyList = this;

  /** `size` is the length of all its keys. */
  constructor(readonly size: number) {}

  with(key: string): KeyList {
    if (key === this.lastKey) return this.last;
    // Most nodes never get a second branch, and so need no map.
    if (this.lastKey !== undefined) this.branches = (this.branches ?? new Map()).set(this.lastKey, this.last);
    this.last = this.branches?.get(key) ?? new KeyList(this.size + key.length);
    this.lastKey = key;
    return this.last;
  }
}

export class JsonWriter {
  readonly keyLists: string[][] = [];
  readonly binaries: Uint8Array[] = [];
  /** Of all that was written, about as `sizeOf` counts all but binary. Measuring on the way spares a second walk. */
  size = 0;
  private readonly noKeys = new KeyList(0);

  write(value: unknown): unknown {
    this.size += typeof value === 'string' ? VALUE_OVERHEAD + value.length : VALUE_OVERHEAD;
    return isJsonPrimitive(value) ? value : this.compound(value);
  }

  private compound(value: unknown): unknown[] {
    if (Array.isArray(value)) return this.list(value);
    if (isPlainObject(value)) return this.object(value);
    if (value === undefined) return ['undefined'];
    if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)];
    if (typeof value === 'bigint') return ['bigint', value.toString()];
    if (value instanceof Date) return ['Date', this.write(value.getTime())];
    if (value instanceof RegExp) return ['RegExp', this.list([value.source, value.flags])];
    if (value instanceof Map || value instanceof Set) return [tagOf(value), this.list([...value])];
    const ref = refOf(value as object);
    if (ref) return ['Blob', this.write(ref)];
    if (!isBinary(value)) throw new TypeError(`A ${tagOf(value as object)} cannot be stored`);
    this.binaries.push(bytesOf(value));
    this.size += BINARY_WEIGHT * value.byteLength;
    return [tagOf(value), value.byteLength];
  }

  private list(items: readonly unknown[]): unknown[] {
    const json = new Array<unknown>(items.length + 1);
    json[0] = ARRAY;
    for (let at = 0; at < items.length; at++) json[at + 1] = this.write(items[at]);
    return json;
  }

  private object(object: PlainObject): unknown[] {
    const json = this.list(Object.values(object));
    let keys = this.noKeys;
    for (const key in object) keys = keys.with(key);
    this.size += keys.size;
    keys.number ||= this.keyLists.push(Object.keys(object));
    json[0] = keys.number;
    return json;
  }
}
