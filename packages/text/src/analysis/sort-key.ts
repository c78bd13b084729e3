import { show, VarveError } from '@varve/document';
import { fold } from './fold';

/** Latin letters that folding leaves alone, and that would sort after Z. Stored indexes hold the result, so this is fixed. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...{ þ: 'th', ə: 'e', ǝ: 'e', ɛ: 'e', ɔ: 'o', ŋ: 'n', ɲ: 'n', ŧ: 't', ʒ: 'z' },
  ...{ ɓ: 'b', ɗ: 'd', ɖ: 'd', ƒ: 'f', ɣ: 'g', ɨ: 'i', ƙ: 'k', ĸ: 'k', ʉ: 'u', ʋ: 'v', ƴ: 'y' },
};
const UNUSUAL = /* @__PURE__ */ new RegExp(`[${Object.keys(SPELLINGS).join('')}]`, 'g');

/**
 * Gives a name as a reader would look it up: folded, with letters such as þ and ə spelled in a to z, and without its
 * apostrophes and leading punctuation. It is the same in every browser, so it suits a computed index.
 *
 * @example
 * ```ts
 * import { sortKey } from 'varve/text';
 *
 * sortKey('Þórshöfn'); // 'thorshofn'
 * ```
 */
export function sortKey(name: string): string {
  if (typeof name !== 'string') throw new VarveError('invalid-argument', `sortKey needs a text, not ${show(name)}.`);
  // It is folded again once it is spelled, since folding drops an accent only from a plain letter.
  const spelled = fold(name)
    .normalize('NFD')
    .replace(UNUSUAL, (letter) => SPELLINGS[letter]);
  return fold(spelled).replace(/^[^\p{L}\p{N}]+|'/gu, '');
}
