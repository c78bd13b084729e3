import type { Analyzer, Word } from '../analysis/analyzer';
import { isPair } from '../analysis/tokenize';

/** Words past these are ignored, so that a pasted page is still a quick search. */
const MAX_WORDS = 128;
const MAX_LENGTH = 8192;

const PIECE = /(-?)["“”]([^"“”]*)["“”]?|[^\s"“”]+/g;

/** One word of a search, and how loosely it matches. */
export interface Term {
  readonly word: string;
  readonly forms?: readonly string[];
  readonly isPrefix?: boolean;
  readonly isSuffix?: boolean;
  /** It is quoted, excluded or in a script without spaces, so typos and sounds do not apply. */
  readonly isStrict?: boolean;
  /** One character of such a script. It matches the pairs that start with it. */
  readonly isCharacter?: boolean;
}

export interface Search {
  /** All or any of these must match. */
  readonly terms: readonly Term[];
  /** Each must match, with its words side by side. */
  readonly phrases: readonly (readonly Term[])[];
  readonly excluded: readonly (readonly Term[])[];
}

function termOf(token: Word): Term {
  if (!isPair(token)) return { word: token.word, forms: token.forms };
  const isCharacter = token.firstEnd === token.end;
  return { word: token.word, isStrict: true, isCharacter, isPrefix: isCharacter };
}

/** The last character of a run adds nothing to the pair before it. */
export function withoutRepeats(terms: readonly Term[]): Term[] {
  const isImplied = ({ isCharacter, word }: Term, before: Term | undefined): boolean =>
    !!isCharacter && !!before && !before.isCharacter && before.word.endsWith(word);
  const kept = terms.filter((term, at) => !isImplied(term, terms[at - 1]));
  return [...new Map(kept.map((term) => [JSON.stringify(term), term])).values()];
}

/** Every text means something: `"a phrase"`, `-excluded`, `prefix*`, `*suffix`, and otherwise words. */
export function parseSearch(typed: string, prefix: boolean | 'last', analyzer: Analyzer): Search {
  const text = typed.slice(0, MAX_LENGTH);
  const [terms, phrases, excluded]: [Term[], Term[][], Term[][]] = [[], [], []];
  let left = MAX_WORDS;
  for (const { 0: piece, 1: sign, 2: quoted, index } of text.matchAll(PIECE)) {
    // A minus before a digit is that of a number.
    const isExcluded = quoted === undefined ? /^-[^\d-]/.test(piece) : sign === '-';
    const bare = quoted ?? piece.slice(Number(isExcluded));
    const words = analyzer
      .words(quoted ?? bare.replace(/^\*|\*$/g, ''))
      .slice(0, left)
      .map(termOf);
    if (words.length === 0) continue;
    left -= words.length;
    const isBeingTyped =
      prefix === 'last' && !isExcluded && index + piece.length === text.length && !/["“”]$/.test(piece);
    const last = words.length - 1;
    if (isBeingTyped || bare.endsWith('*')) words[last] = { ...words[last], isPrefix: true };
    if (bare.startsWith('*')) words[0] = { ...words[0], isSuffix: true };
    if (isExcluded || quoted !== undefined)
      (isExcluded ? excluded : phrases).push(words.map((term) => ({ ...term, isStrict: true })));
    else terms.push(...words);
  }
  const telling = terms.filter(({ word, isPrefix, isSuffix }) => isPrefix || isSuffix || !analyzer.isStopWord(word));
  const kept = withoutRepeats(telling.length > 0 || phrases.length > 0 ? telling : terms);
  return { terms: prefix === true ? kept.map((term) => ({ ...term, isPrefix: true })) : kept, phrases, excluded };
}
