import { BEYOND_ASCII, fold } from './fold';

/** Raising it rebuilds every text index, and earlier releases can then no longer write. Prefer a new `EDITION`. */
export const TOKENIZER_VERSION = 1;

export interface Token {
  readonly word: string;
  /** Where it stands in the text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
}

/** A token of a script without spaces: a character and the next, or the last of a run alone. */
export interface Pair extends Token {
  readonly firstEnd: number;
}

/*
 * Word boundaries follow UAX 29, by regular expression. `Intl.Segmenter` is twenty times slower, and its words
 * differ between browsers, which stored words must not. Every repeat is bounded, so no text can exhaust a stack.
 */
const UNSPACED = String.raw`(?=[\p{L}\p{Nl}])[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTER = String.raw`(?!${UNSPACED})\p{L}`;
const PART = String.raw`(?:${LETTER}|[\p{N}\p{Pc}])(?:${LETTER}|[\p{N}\p{Pc}\p{M}\u00ad\u200c\u200d\u2060]){0,63}`;
const JOINT = String.raw`(?<=[\p{L}\p{M}])['’‘.·״](?=${LETTER})|(?<=\p{Nd})['’.,;](?=\p{Nd})`;
const CHARACTER = String.raw`${UNSPACED}[\p{M}\u1160-\u11ff\uff9e\uff9f]{0,8}`;

const ANY_TOKEN = /* @__PURE__ */ new RegExp(
  String.raw`(${CHARACTER})|${PART}(?:(?:${JOINT})${PART}){0,7}|\p{Emoji_Presentation}`,
  'gu',
);
const ASCII_TOKEN = /\w{1,64}(?:(?:(?<=[a-z])['.](?=[a-z])|(?<=\d)['.,;](?=\d))\w{1,64}){0,7}/g;

export function isPair(token: Token): token is Pair {
  return 'firstEnd' in token;
}

/**
 * Splits a text into words as the index does. Each has lost its case and accents, and comes with its place in the text.
 *
 * @example
 * ```ts
 * import { tokenize } from 'varve/text';
 *
 * const words = tokenize('Night trains').map(({ word }) => word); // ['night', 'trains']
 * ```
 */
export function tokenize(text: string): Token[] {
  const tokens: (Token | Pair)[] = [];
  const isAscii = !BEYOND_ASCII.test(text);
  const pattern = isAscii ? ASCII_TOKEN : ANY_TOKEN;
  const source = isAscii ? text.toLowerCase() : text;
  pattern.lastIndex = 0;
  for (let found = pattern.exec(source); found; found = pattern.exec(source)) {
    const token = { word: isAscii ? found[0] : fold(found[0]), start: found.index, end: pattern.lastIndex };
    if (!found[1]) {
      if (token.word) tokens.push(token);
      continue;
    }
    const last = tokens.at(-1);
    if (last && isPair(last) && last.end === token.start)
      tokens[tokens.length - 1] = { ...last, word: last.word + token.word, end: token.end };
    tokens.push({ ...token, firstEnd: token.end });
  }
  return tokens;
}
