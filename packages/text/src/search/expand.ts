import { joinLists } from '@varve/document';
import { pace, startingWith, type Tree } from '@varve/storage';
import { type Analyzer, ROOT } from '../analysis/analyzer';
import { keys, prefixes, type WordEntry } from '../postings/layout';
import type { Term } from './parse-search';
import { editCounter } from './typos';

/** The share of its score that a word keeps, by how it matched. */
const CLOSENESS = { same: 1, root: 0.99, part: 0.6, oneTypo: 0.4, sound: 0.3, twoTypos: 0.2 };

export interface Looseness {
  readonly typos: 0 | 1 | 2 | 'auto';
  readonly phonetic: boolean;
}

/** A word in the index that a term matches. */
export interface Variant {
  readonly word: string;
  readonly closeness: number;
  /** Its postings, in order. */
  readonly texts: readonly string[];
}

async function scanned(entries: Tree, prefix: string, visit: (rest: string, value: unknown) => void): Promise<void> {
  for await (const page of entries.scan(startingWith(prefix))) {
    for (let at = 0; at < page.keys.length; at++) visit(page.keys[at].slice(prefix.length), page.values[at]);
    await pace();
  }
}

function typosFor({ word, isStrict, isSuffix }: Term, { typos }: Looseness): number {
  // Numbers that differ by a digit are other numbers.
  if (isStrict || isSuffix || /\d/.test(word)) return 0;
  return typos === 'auto' ? Number(word.length >= 4) + Number(word.length >= 8) : Math.min(typos, word.length - 1);
}

/** The words that a term matches, each by its closest way, in an order that depends on nothing else. */
export async function variantsOf(
  entries: Tree,
  term: Term,
  looseness: Looseness,
  analyzer: Analyzer,
): Promise<Variant[]> {
  const { word, isPrefix, isSuffix, isStrict, isCharacter } = term;
  const found = new Map<string, number>([[word, CLOSENESS.same]]);
  const offer = (other: string, closeness: number): unknown =>
    found.set(other, Math.max(closeness, found.get(other) ?? 0));
  for (const form of [word, ...(term.forms ?? [])]) {
    const isRoot = form[0] === ROOT;
    if (isStrict && !isRoot && form !== word) continue;
    const stem = isRoot ? form.slice(1) : analyzer.stem(form);
    const closeness = isRoot || form === word ? CLOSENESS.same : CLOSENESS.part;
    if (analyzer.stem(stem) === stem) offer(stem, closeness);
    // A little less, since a document that has the word itself is scored by that alone.
    offer(ROOT + stem, closeness * CLOSENESS.root);
    await scanned(entries, prefixes.stem(stem), (other) => offer(other, closeness));
  }
  for (const code of looseness.phonetic && !isStrict ? analyzer.sounds(word) : [])
    await scanned(entries, prefixes.sound(code), (other) => other[0] === ROOT || offer(other, CLOSENESS.sound));
  if (isPrefix)
    await scanned(entries, keys.word(word), (rest) =>
      offer(word + rest, isCharacter ? CLOSENESS.same : CLOSENESS.part),
    );
  const typos = typosFor(term, looseness);
  if (isSuffix || typos > 0) {
    const editsTo = editCounter(word, typos);
    await scanned(entries, keys.word(''), (other) => {
      if (other[0] === ROOT) return;
      if (isSuffix && (isPrefix ? other.includes(word) : other.endsWith(word))) offer(other, CLOSENESS.part);
      const edits = typos > 0 ? editsTo(other) : Infinity;
      if (edits <= typos) offer(other, edits > 1 ? CLOSENESS.twoTypos : CLOSENESS.oneTypo);
    });
  }
  const words = [...found.keys()].sort();
  const stored = (await entries.getMany(words.map(keys.word))) as (WordEntry | undefined)[];
  const blockKeys = stored.map((entry, at) =>
    typeof entry === 'object' ? entry.map((start) => keys.block(words[at], start)) : [],
  );
  const blocks = (await entries.getMany(joinLists(blockKeys))) as string[];
  let next = 0;
  return stored.flatMap((entry, at) => {
    if (entry === undefined) return [];
    next += blockKeys[at].length;
    const texts = typeof entry === 'string' ? [entry] : blocks.slice(next - entry.length, next);
    return [{ word: words[at], closeness: found.get(words[at]) as number, texts }];
  });
}
