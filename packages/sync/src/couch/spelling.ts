import { equalityKey, fromPortable, identical, isPlainObject, type PlainObject } from '@varve/document';
import { listIn } from '@varve/engine';

/*
 * Other clients write JSON that Varve would write otherwise: keys such as `$ref`, which it escapes, and integers
 * that a number cannot hold. An edit keeps their spelling of all that it did not change.
 */

/** The digits of an integer that is too large for a number. */
class Digits {
  constructor(readonly text: string) {}
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const OWN_FORMS = /^\$(blob|bigint|number|undefined|text|binary|regexp|map|set)$/;

/** Like `JSON.parse`, but large integers keep their digits for `textOf`. */
export function parseExactly(text: string): unknown {
  const mark = `${Math.random()}:`;
  const marked = text.replace(TOKEN, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${mark}${token}"` : token,
  );
  const revive = (_: string, value: unknown): unknown =>
    typeof value === 'string' && value.startsWith(mark) ? new Digits(value.slice(mark.length)) : value;
  return marked === text ? JSON.parse(text) : JSON.parse(marked, revive);
}

export function textOf(json: PlainObject): string {
  const mark = `${Math.random()}:`;
  const text = JSON.stringify(json, (_, value) => (value instanceof Digits ? mark + value.text : value));
  return text.split(`"${mark}`).reduce((joined, part) => joined + part.replace('"', ''));
}

/** Whether Varve would write these fields again just as they are. */
export function isSpelledAsOwn(json: unknown): boolean {
  if (json instanceof Digits) return false;
  if (typeof json === 'number') return Number.isSafeInteger(json) || !Number.isInteger(json);
  if (typeof json !== 'object' || json === null) return true;
  if (Array.isArray(json)) return json.every(isSpelledAsOwn);
  const entries = Object.entries(json);
  const isOwnForm = (key: string, value: string): boolean =>
    entries.length === 1 && (OWN_FORMS.test(key) || (key === '$date' && new Date(value).toJSON() === value));
  return entries.every(([key, value]) => (!/^\$(?![$"_])/.test(key) || isOwnForm(key, value)) && isSpelledAsOwn(value));
}

function rounded(json: unknown): unknown {
  if (json instanceof Digits) return Number(json.text);
  if (Array.isArray(json)) return json.map(rounded);
  return isPlainObject(json)
    ? Object.fromEntries(Object.entries(json).map(([key, item]) => [key, rounded(item)]))
    : json;
}

function meaningOf(json: unknown): unknown {
  try {
    return fromPortable(rounded(json), (given) => given as Blob);
  } catch {
    // Only the part of a special form, taken alone, can fail.
    return rounded(json);
  }
}

function respelledPart(json: unknown, originals: readonly unknown[]): unknown {
  if (originals.every(isSpelledAsOwn)) return json;
  const meaning = meaningOf(json);
  const same = originals.find((original) => identical(meaningOf(original), meaning));
  if (same !== undefined) return same;
  if (Array.isArray(json)) {
    const lists = originals.filter(Array.isArray);
    // An element may have moved. Of those that look alike, each is used once, in order.
    const alike = new Map<string, unknown[]>();
    for (const item of lists.flat(1).reverse()) listIn(alike, equalityKey(meaningOf(item))).push(item);
    return json.map((item, at) =>
      respelledPart(item, [alike.get(equalityKey(meaningOf(item)))?.pop(), ...lists.map((list) => list[at])]),
    );
  }
  if (!isPlainObject(json)) return json;
  const objects = originals.filter(isPlainObject);
  const result = Object.fromEntries(
    Object.entries(json).map(([key, value]) => {
      const spellings = key.startsWith('$$') ? [key.slice(1), key] : [key];
      const spelled = spellings.find((each) => objects.some((object) => Object.hasOwn(object, each))) ?? key;
      return [
        spelled,
        respelledPart(
          value,
          objects.map((object) => object[spelled]),
        ),
      ];
    }),
  );
  // Left alone in its object, a key such as `$date` would come to mean something else.
  return identical(meaningOf(result), meaning) ? result : json;
}

/** A document's fields, spelled as the revisions that it came from spell them. */
export function respelled(fields: PlainObject, originals: readonly PlainObject[]): PlainObject {
  return respelledPart(fields, originals) as PlainObject;
}
