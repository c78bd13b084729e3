import type { Word } from '../analysis/analyzer';
import { isPair } from '../analysis/tokenize';

/** For each place in a phrase, the words that may stand there. */
export type Pattern = readonly ReadonlySet<string>[];

export type Span = readonly [start: number, end: number];

function isAmong(words: { has(word: string): boolean }, token: Word | undefined): boolean {
  return !!token && (words.has(token.word) || !!token.forms?.some((form) => words.has(form)));
}

/** Where a phrase stands, among the words as they are written or among their parts. */
export function phraseSpans(whole: readonly Word[], pattern: Pattern): Span[] {
  const isJoined = whole.some(({ parts }) => parts?.length);
  const readings = isJoined ? [whole, whole.flatMap((word) => (word.parts?.length ? word.parts : word))] : [whole];
  const spans: Span[] = [];
  for (const tokens of readings)
    for (let at = 0; at < tokens.length; at++) {
      if (!pattern.every((words, step) => isAmong(words, tokens[at + step]))) continue;
      const last = tokens[at + pattern.length - 1];
      spans.push([tokens[at].start, isPair(last) ? last.firstEnd : last.end]);
    }
  return spans;
}

/** Where single words stand. `marked` says of each whether only its first character matched. */
export function wordSpans(tokens: readonly Word[], marked: ReadonlyMap<string, boolean>): Span[] {
  return tokens.flatMap((token): Span[] => {
    if (!isAmong(marked, token)) return wordSpans(token.parts ?? [], marked);
    return [[token.start, marked.get(token.word) && isPair(token) ? token.firstEnd : token.end]];
  });
}
