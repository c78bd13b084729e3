import { fold } from './fold';
import type { Token } from './tokenize';

/** It is asked about folded words. A mark between digits, as in 32.3, joins nothing. */
export const JOINED = /[_‿⁀⁔·״]|\D['.]|['.]\D/;

const PIECE = /(?:[^\p{Pc}·״'’‘ʼʻ.]|(?<=\p{Nd})['’.](?=\p{Nd}))+/gu;
/** The start of such an English word does not stand for it: `can't` is not `can`. */
const CONTRACTION = /n't$|'(ll|re|ve|d|m)$/;
/** Without its apostrophe it would be another word: `we'll` and `well`. */
const PRONOUN = /^(i|we|s?he|it|who)'/;

/** The words inside one such as `report.pdf` or `l'école`. */
export function partsOf({ word, start, end }: Token, text: string): Token[] {
  if (CONTRACTION.test(word)) return [];
  const pieces = Array.from(text.slice(start, end).matchAll(PIECE), ({ 0: piece, index }) => ({
    word: fold(piece),
    start: start + index,
    end: start + index + piece.length,
  }));
  // A letter beside an apostrophe is an elided word or an ending, and no word to search for.
  const shortest = word.includes("'") ? 2 : 1;
  return pieces.filter((piece) => piece.word.length >= shortest && piece.word !== word);
}

/** How `Xi'an` or `U.S.A` is typed in haste. */
export function runTogether(word: string): string | undefined {
  if (/^(\p{L}\.)+\p{L}$/u.test(word)) return word.replaceAll('.', '');
  return /\D'/.test(word) && !PRONOUN.test(word) ? word.replaceAll("'", '') : undefined;
}
