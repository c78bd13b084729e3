import { childOf, formatPath, isPosition, type PlainObject, type Segments } from '@varve/document';
import type { Analyzer, Word } from './analyzer';

export interface Field {
  readonly segments: Segments;
  readonly weight: number;
}

/** Calls back with each string that a path reaches, also in arrays. `place` is valid only during the call. */
function eachText(
  value: unknown,
  segments: Segments,
  visit: (text: string, place: Segments) => void,
  at = 0,
  place: string[] = [],
): void {
  const enter = (key: string, next: number): void => {
    place.push(key);
    eachText(childOf(value, key), segments, visit, next, place);
    place.pop();
  };
  if (typeof value === 'string') {
    if (at === segments.length) visit(value, place);
  } else if (Array.isArray(value) && !(at < segments.length && isPosition(segments[at]))) {
    for (const position of value.keys()) enter(String(position), at);
  } else if (at < segments.length && typeof value === 'object') {
    enter(segments[at], at + 1);
  }
}

/** The strings of each field. */
export function textsOf(document: PlainObject, fields: readonly Field[]): string[][] {
  return fields.map(({ segments }) => {
    const texts: string[] = [];
    eachText(document, segments, (text) => texts.push(text));
    return texts;
  });
}

export function placedTextsOf(document: PlainObject, fields: readonly Field[]): { text: string; path: string }[] {
  const texts: { text: string; path: string }[] = [];
  for (const { segments } of fields)
    eachText(document, segments, (text, place) => texts.push({ text, path: formatPath(place) }));
  return texts;
}

/** What one field of one document puts into the index. */
export interface FieldWords {
  readonly counts: ReadonlyMap<string, number>;
  /** In words, less stop words. */
  readonly length: number;
}

function tally(counts: Map<string, number>, { word, forms, parts }: Word): void {
  counts.set(word, (counts.get(word) ?? 0) + 1);
  if (forms) for (const form of forms) counts.set(form, (counts.get(form) ?? 0) + 1);
  if (parts) for (const part of parts) tally(counts, part);
}

export function wordsOf(texts: readonly string[][], analyzer: Analyzer): FieldWords[] {
  return texts.map((strings) => {
    const counts = new Map<string, number>();
    let length = 0;
    for (const text of strings) {
      for (const word of analyzer.words(text)) {
        tally(counts, word);
        if (!analyzer.isStopWord(word.word)) length++;
      }
    }
    return { counts, length };
  });
}

/** FNV-1a, as a 30-bit number. It is part of the stored format. */
export function hashOf(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 2;
}

/** Tells whether a document still gives the words that it was indexed by. */
export function fingerprintOf(words: readonly FieldWords[]): number {
  let sum = 0;
  for (const { counts } of words) for (const word of counts.keys()) sum = (sum + hashOf(word)) & 0x3fffffff;
  return sum;
}
