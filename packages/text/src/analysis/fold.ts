import { foldCase } from '@varve/document';

export const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Marks that writers often leave out. In other scripts a mark makes another letter, and stays. */
const OPTIONAL_MARKS =
  /(?<=[a-zα-ωæø])\p{M}+|(?<=е)\u0308|[\u0591-\u05bd\u05c1\u05c2\u064b-\u0652\u0670\u0640]|(?<=\u0627\p{M}{0,3})[\u0653-\u0655]|\p{Cf}|\ufe0f/gu;
const PLAIN: Readonly<Record<string, string>> = {
  ...{ æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h' },
  // Arabic and Persian letters that are typed for one another: forms of alef, yeh, heh and kaf.
  ...{ '\u0671': '\u0627', '\u0649': '\u064a', '\u06cc': '\u064a', '\u0629': '\u0647', '\u06a9': '\u0643' },
};
const VARIANTS = /* @__PURE__ */ new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Two of the apostrophes are letters to Unicode, and so can stand at either end of a word. */
export function withPlainApostrophes(word: string): string {
  return word.replace(/[’‘ʼʻ]/g, "'").replace(/^'+|'+$/g, '');
}

/**
 * Gives a text without its case, accents and compatibility forms, which is how the index compares words.
 *
 * @example
 * ```ts
 * import { fold } from 'varve/text';
 *
 * fold('Café') === fold('CAFE'); // true
 * ```
 */
export function fold(word: string): string {
  if (!BEYOND_ASCII.test(word)) return word.toLowerCase();
  return withPlainApostrophes(foldCase(word.normalize('NFKD')))
    .replace(OPTIONAL_MARKS, '')
    .replace(VARIANTS, (letter) => PLAIN[letter])
    .normalize('NFC');
}
