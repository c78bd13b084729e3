import { doubleMetaphone as metaphones } from 'double-metaphone';
import { soundex as soundexCode } from 'soundex-code';
import type { Phonetic } from './analyzer';

/** Both are rules for Latin letters, and would give all other words the same few codes. */
function isLatin(word: string): boolean {
  return /^[a-z][a-z']*$/i.test(word);
}

/**
 * Lets a text index match words that sound alike, by Soundex. It applies to words in Latin letters.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { soundex, textIndex } from 'varve/text';
 *
 * const people = collection(v.object({ name: v.string() })).use(textIndex('name', { phonetic: soundex }));
 * ```
 */
export const soundex: Phonetic = {
  name: 'soundex',
  codes: (word) => (isLatin(word) ? [soundexCode(word.replaceAll("'", ''))] : []),
};

/**
 * Lets a text index match words that sound alike, by Double Metaphone. It applies to words in Latin letters.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { doubleMetaphone, textIndex } from 'varve/text';
 *
 * const people = collection(v.object({ name: v.string() })).use(textIndex('name', { phonetic: doubleMetaphone }));
 * ```
 */
export const doubleMetaphone: Phonetic = {
  name: 'double-metaphone',
  codes: (word) => (isLatin(word) ? metaphones(word) : []),
};
