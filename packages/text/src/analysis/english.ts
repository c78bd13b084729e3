import { stopwords } from '@orama/stopwords/english';
import { stem } from 'porter2';
import type { Language } from './analyzer';

/**
 * English for a text index. It matches the forms of a word with Snowball's stemmer, and leaves common words out of
 * searches.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { english, textIndex } from 'varve/text';
 *
 * const posts = collection(v.object({ body: v.string() })).use(textIndex('body', { language: english }));
 * ```
 */
export const english: Language = { name: 'english', stem, stopWords: /* @__PURE__ */ stopwords.concat('a') };
