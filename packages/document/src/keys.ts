import { equalityKey } from './equality';
import { Rank, rankOf } from './order';

/*
 * Keys are strings that sort, unit by unit, as their values do. A part is a letter for its kind, a payload
 * and a space. No payload holds anything as low as a space, so parts can be joined into compound keys.
 * This encoding is part of the stored format.
 */

const END = ' ';
const FIRST_TAG = 65;
const FIRST_DIGIT = 48;
const DIGITS_PER_DOUBLE = 11;
const NEEDS_ESCAPE = /[^"-\uffff]/;
const ESCAPE_SHIFT = 48;

/** Strings this long are cut short in index keys. */
const MAX_INDEXED_LENGTH = 512;
/** A bigint can pass every double, so finite numbers this large share one index key. */
const MAX_INDEXED_NUMBER = 2 ** 1000;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function tagFor(rank: number): string {
  return String.fromCharCode(FIRST_TAG + rank);
}

/** Base-64 digits of 2^63 plus or minus the double's magnitude bits, less trailing zeros. NaN has none. */
function numberDigits(value: number): string {
  if (Number.isNaN(value)) return '';
  double.setFloat64(0, Math.abs(value));
  let high = double.getUint32(0);
  let low = double.getUint32(4);
  high = value < 0 ? 0x80000000 - high - (low === 0 ? 0 : 1) : 0x80000000 + high;
  if (value < 0) low = -low;
  const digits: number[] = [];
  while (high !== 0 || low !== 0) {
    digits.push(FIRST_DIGIT + (high >>> 26));
    high = (high << 6) | (low >>> 26);
    low <<= 6;
  }
  return String.fromCharCode(...digits);
}

function numberFrom(digits: string): number {
  let bits = 0n;
  for (const digit of digits.padEnd(DIGITS_PER_DOUBLE, '0')) {
    bits = (bits << 6n) | BigInt(digit.charCodeAt(0) - FIRST_DIGIT);
  }
  const signed = (bits >> 2n) - 2n ** 63n;
  double.setBigUint64(0, signed < 0n ? -signed : signed);
  return signed < 0n ? -double.getFloat64(0) : double.getFloat64(0);
}

/** The digits of the double at or below the value, then whatever the double cannot hold. */
function bigintDigits(value: bigint): string {
  const magnitude = value < 0n ? -value : value;
  const lostBits = Math.max(0, magnitude.toString(2).length - 53);
  const floor = (value >> BigInt(lostBits)) << BigInt(lostBits);
  const digits = numberDigits(Number(floor));
  if (floor === value) return digits;
  return digits.padEnd(DIGITS_PER_DOUBLE, '0') + (value - floor).toString(16).padStart(Math.ceil(lostBits / 4), '0');
}

/** What the key of every string that starts with `text` starts with. */
export function stringKeyPrefix(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `E${text}`;
  return `E${text.replace(/[^"-\uffff]/g, (unit) => `!${String.fromCharCode(unit.charCodeAt(0) + ESCAPE_SHIFT)}`)}`;
}

/** A 53-bit hash of a value, the same for all values that filters find equal. */
function hashOf(value: unknown): string {
  const text = equalityKey(value);
  let first = 0x811c9dc5;
  let second = text.length;
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul((second << 13) | (second >>> 19), 0x2c1b3c6d) ^ first;
  }
  return ((second >>> 11) * 2 ** 32 + (first >>> 0)).toString(36);
}

/** A key part that finds equal values but carries no order. */
export function hashKey(value: unknown): string {
  return tagFor(Rank.other) + hashOf(value) + END;
}

/** The whole key part of a value. Binary, arrays and objects are hashed, so they keep no order. */
export function encodeKey(value: unknown): string {
  if (typeof value === 'number') return `C${numberDigits(value)}${END}`;
  if (typeof value === 'string') return stringKeyPrefix(value) + END;
  if (typeof value === 'bigint') return `C${bigintDigits(value)}${END}`;
  if (typeof value === 'boolean') return `B${Number(value)}${END}`;
  if (value instanceof Date) return `D${numberDigits(value.getTime())}${END}`;
  return rankOf(value) === Rank.null ? `A${END}` : hashKey(value);
}

/** Whether `clip` gives this value's neighbours the same key as it. */
export function isClipped(value: unknown): boolean {
  if (typeof value === 'string') return value.length >= MAX_INDEXED_LENGTH;
  if (typeof value === 'bigint') return value >= MAX_INDEXED_NUMBER || value <= -MAX_INDEXED_NUMBER;
  return Number.isFinite(value) && Math.abs(value as number) >= MAX_INDEXED_NUMBER;
}

/** Bounds the length of a value's key without reversing the order of any two values. */
export function clip(value: unknown): unknown {
  if (!isClipped(value)) return value;
  if (typeof value === 'string') return value.slice(0, MAX_INDEXED_LENGTH);
  return (value as bigint) > 0 ? MAX_INDEXED_NUMBER : -MAX_INDEXED_NUMBER;
}

/** The values of a key made of strings, numbers and dates. */
export function decodeKey(key: string): (string | number | Date)[] {
  return key
    .slice(0, -1)
    .split(END)
    .map((part) => {
      const payload = part.slice(1);
      if (part[0] === 'C') return numberFrom(payload);
      if (part[0] === 'D') return new Date(numberFrom(payload));
      return payload.replace(/!(.)/g, (_, unit: string) => String.fromCharCode(unit.charCodeAt(0) - ESCAPE_SHIFT));
    });
}

/** The lowest key above every key that starts with `prefix`. */
export function afterPrefix(prefix: string): string {
  let length = prefix.length;
  while (length > 0 && prefix[length - 1] === '\uffff') length--;
  // Every key starts with a tag, and every tag is below a tilde.
  return length === 0 ? '~' : prefix.slice(0, length - 1) + String.fromCharCode(prefix.charCodeAt(length - 1) + 1);
}
