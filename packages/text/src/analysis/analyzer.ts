import { BEYOND_ASCII, fold, withPlainApostrophes } from './fold';
import { JOINED, partsOf, runTogether } from './joined-words';
import { isPair, type Token, tokenize } from './tokenize';

/** How a language's words are found and compared. Its functions must be pure. */
export interface Language {
  /** Stored with the index. If you change anything else here, raise the index's `revision`. */
  readonly name: string;
  /** Words with one stem match each other. It is given words in lower case, both with and without their accents. */
  readonly stem?: (word: string) => string;
  /** Words that a search ignores, unless it has no others or quotes them. */
  readonly stopWords?: Iterable<string>;
  /** Replaces the built-in word breaking and folding. */
  readonly tokenize?: (text: string) => Iterable<Token>;
}

export interface Phonetic {
  readonly name: string;
  /** Words that share a code sound alike. */
  readonly codes: (word: string) => readonly string[];
}

/** A token, with the other words that find it. */
export interface Word extends Token {
  /** They stand for all of it. */
  readonly forms?: readonly string[];
  readonly parts?: readonly Word[];
}

/** Marks a word in the index as the stem of a word with its accents, which the folded word's stem may not be. */
export const ROOT = '\x01';

/** A text without this has no joined or accented word. One look at it is cheaper than one at each of its words. */
const BEYOND_PLAIN_WORDS = /[_\u0080-\uffff]|['.]\w/;

const MAX_WORD_LENGTH = 1024;
const MAX_REMEMBERED_ROOTS = 50_000;

/** The app's functions, made safe: an index must take whatever documents are already stored. */
export class Analyzer {
  private readonly stopWords: ReadonlySet<string>;
  private readonly roots = new Map<string, string | undefined>();

  constructor(
    private readonly language: Language | undefined,
    private readonly phonetic: Phonetic | undefined,
  ) {
    this.stopWords = new Set(Array.from(language?.stopWords ?? [], fold));
  }

  get isCustom(): boolean {
    return this.language?.tokenize !== undefined;
  }

  get hasSounds(): boolean {
    return this.phonetic !== undefined;
  }

  /** It throws what a custom tokenizer does. */
  strictTokens(text: string): Token[] {
    if (!this.language?.tokenize) return tokenize(text);
    return Array.from(this.language.tokenize(text), ({ word, start, end }) => ({
      // Keys use the zero character as a separator.
      word: word.replaceAll('\0', '').slice(0, MAX_WORD_LENGTH),
      start: Number(start),
      end: Number(end),
    }));
  }

  tokens(text: string): Token[] {
    return orElse([], () => this.strictTokens(text));
  }

  words(text: string): Word[] {
    const words: Word[] = this.tokens(text);
    if (this.isCustom || !BEYOND_PLAIN_WORDS.test(text)) return words;
    const mayHaveRoots = !!this.language?.stem && BEYOND_ASCII.test(text);
    for (let at = 0; at < words.length; at++) {
      const token = words[at];
      if (JOINED.test(token.word)) words[at] = this.joined(token, text);
      else if (mayHaveRoots) words[at] = this.withRoot(token, text);
    }
    return words;
  }

  isStopWord(word: string): boolean {
    return this.stopWords.has(word);
  }

  stem(word: string): string {
    return orElse(word, () => String(this.language?.stem?.(word) || word));
  }

  sounds(word: string): string[] {
    return orElse([], () => [...new Set(this.phonetic?.codes(word).map(String))].filter(Boolean));
  }

  private joined(token: Token, text: string): Word {
    const stem = this.stem(token.word);
    // A stemmer may see through the joint already, and the word must not then count twice.
    const isNew = (word: string): boolean => this.stem(word) !== stem;
    const parts = partsOf(token, text).filter(({ word }) => isNew(word));
    const [whole, together] = [this.withRoot(token, text), runTogether(token.word)];
    const forms = [...(whole.forms ?? []), ...(together && isNew(together) ? [together] : [])];
    return { ...token, forms, parts: parts.map((part) => this.withRoot(part, text)) };
  }

  private withRoot(token: Token, text: string): Word {
    const written = text.slice(token.start, token.end);
    if (!this.language?.stem || isPair(token) || !BEYOND_ASCII.test(written)) return token;
    if (!this.roots.has(written)) {
      if (this.roots.size >= MAX_REMEMBERED_ROOTS) this.roots.clear();
      const root = fold(this.stem(withPlainApostrophes(written.normalize('NFC').toLowerCase())));
      this.roots.set(written, root === this.stem(token.word) ? undefined : ROOT + root);
    }
    const root = this.roots.get(written);
    return root ? { ...token, forms: [root] } : token;
  }
}

function orElse<Value>(fallback: Value, work: () => Value): Value {
  try {
    return work();
  } catch {
    return fallback;
  }
}
