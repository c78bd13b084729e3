import { isJsonPrimitive, readRecord, sizeOf } from '@varve/document';

/** Sending this much takes a few milliseconds, so the page never stalls on one message. */
const PARCEL_SIZE = 80 * 1024;

/**
 * A part of a long list: JSON where that loses nothing. Parsing is quicker than reading a structured clone,
 * and gives objects that share their short strings and take half the memory. Bytes are a stored page of rows.
 */
export type Parcel = string | Uint8Array | readonly unknown[];

/** A list that the engine sends as it reads it, so that the client decodes one part while the next is fetched. */
export class ParcelStream {
  constructor(
    readonly id: number,
    /** Undefined takes back all that was sent. */
    readonly send: (parcel: Parcel | undefined) => void,
  ) {}
}

/** The list in a value that is a list, or that has one as `items`. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  const items = Array.isArray(value) ? value : (value as { items?: unknown } | undefined)?.items;
  return Array.isArray(items) ? items : undefined;
}

export function withItems<Value>(value: Value, items: readonly unknown[]): Value {
  return (Array.isArray(value) ? items : { ...value, items }) as Value;
}

/** Where the parcel that starts at `from` ends. */
export function parcelEnd(items: readonly unknown[], from: number): number {
  let end = from;
  for (let size = 0; end < items.length && size < PARCEL_SIZE; end++) size += sizeOf(items[end]);
  return end;
}

/** Takes items only as each parcel is asked for. */
export function* parcelsOf(items: Iterable<unknown>): Generator<unknown[]> {
  let parcel: unknown[] = [];
  let size = 0;
  for (const item of items) {
    parcel.push(item);
    size += sizeOf(item);
    if (size < PARCEL_SIZE) continue;
    yield parcel;
    parcel = [];
    size = 0;
  }
  yield parcel;
}

function isJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return isJsonPrimitive(value);
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) if (!isJson(value[at])) return false;
    return true;
  }
  return Object.getPrototypeOf(value) === Object.prototype && isJson(Object.values(value));
}

export function toParcel(items: readonly unknown[]): Parcel {
  return isJson(items) ? JSON.stringify(items) : items;
}

export function fromParcel(parcel: Parcel): readonly unknown[] {
  if (typeof parcel === 'string') return JSON.parse(parcel);
  if (!ArrayBuffer.isView(parcel)) return parcel;
  const [, rows] = readRecord(parcel) as [unknown, [document: unknown][]];
  return rows.map(([document]) => document);
}
