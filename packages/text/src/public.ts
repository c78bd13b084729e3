/**
 * Full-text indexes.
 *
 * @module varve/text
 */

export type { Language, Phonetic } from './analysis/analyzer';
export { english } from './analysis/english';
export { fold } from './analysis/fold';
export { doubleMetaphone, soundex } from './analysis/phonetics';
export { sortKey } from './analysis/sort-key';
export { type Token, tokenize } from './analysis/tokenize';
export { type TextIndexOptions, textIndex } from './define';
