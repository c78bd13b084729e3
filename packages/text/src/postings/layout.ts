import type { Analyzer } from '../analysis/analyzer';

/*
 * The index's one tree. Documents get numbers, which rise and are not reused, so postings are only ever
 * appended or removed. Words are kept as written, so that prefixes and typos see more than stems.
 */

export interface Totals {
  readonly documents: number;
  /** The sum over all documents, for each field. */
  readonly lengths: readonly number[];
  readonly nextNumber: number;
  /** What `stampOf` gave at the last write, if all the words are of this edition. */
  readonly stamp?: string;
}

/** Raise it with any change to the words that a text gives. Earlier releases go on using the index, and this one rebuilds it. */
const EDITION = 2;

/** Every write changes one of these numbers, and an earlier release leaves the stamp as it was. */
export function stampOf({ documents, nextNumber }: Totals): string {
  return `${EDITION} ${documents} ${nextNumber}`;
}

export function isDated(totals: Totals | undefined): boolean {
  return !!totals && totals.stamp !== stampOf(totals);
}

export type DocumentEntry = readonly [number: number, fingerprint: number, ...lengths: number[]];

/** A rare word's postings, or the first document number of each of a common word's blocks. */
export type WordEntry = string | readonly number[];

const numbered = (number: number): string => number.toString(36).padStart(7, '0');

export const keys = {
  totals: 'a',
  block: (word: string, start: number): string => `b${word}\0${numbered(start)}`,
  document: (key: string): string => `d${key}`,
  number: (number: number): string => `n${numbered(number)}`,
  word: (word: string): string => `w${word}`,
};

/** Each is followed by the words that belong to it. */
export const prefixes = {
  blocks: (word: string): string => `b${word}\0`,
  sound: (code: string): string => `p${code}\0`,
  stem: (stem: string): string => `s${stem}\0`,
};

/** The keys by which a word is found from its stem and its sounds. */
export function aliasKeys(word: string, analyzer: Analyzer): string[] {
  const stem = analyzer.stem(word);
  return [...(stem === word ? [] : [prefixes.stem(stem)]), ...analyzer.sounds(word).map(prefixes.sound)].map(
    (prefix) => prefix + word,
  );
}
