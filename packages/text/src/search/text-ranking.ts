import { compareStrings, type PlainObject } from '@varve/document';
import type { CollectionView, Hit, Ranking } from '@varve/engine';
import { pace, type Tree } from '@varve/storage';
import type { Analyzer } from '../analysis/analyzer';
import { type Field, placedTextsOf, textsOf } from '../analysis/fields';
import { type DocumentEntry, keys, type Totals } from '../postings/layout';
import { scoresOf } from './bm25';
import { type Looseness, variantsOf } from './expand';
import { type Pattern, phraseSpans, wordSpans } from './locate';
import { type Search, type Term, withoutRepeats } from './parse-search';
import { anyOf, boosted, both, NO_SCORES, type ScoreList, threshold, without } from './score-list';

const MAX_CHECKED_AT_ONCE = 256;

export interface TextSource {
  readonly collection: CollectionView;
  readonly entries: Tree;
  readonly fields: readonly Field[];
  readonly analyzer: Analyzer;
}

/** Scores come from the postings. They hold no positions, so phrases are checked in the documents that have their words. */
export class TextRanking implements Ranking {
  count?: () => Promise<number>;

  private constructor(
    private readonly source: TextSource,
    private readonly scores: ScoreList,
    private readonly required: readonly Pattern[],
    private readonly forbidden: readonly Pattern[],
    /** The words to highlight anywhere, and whether only their first character matched. */
    private readonly marked: ReadonlyMap<string, boolean>,
  ) {
    if (required.length + forbidden.length === 0) this.count = async () => scores.numbers.length;
  }

  static async of(source: TextSource, search: Search, needsAll: boolean, looseness: Looseness): Promise<TextRanking> {
    const { entries, fields, analyzer } = source;
    const totals = (await entries.get(keys.totals)) as Totals;
    const look = async (term: Term): Promise<{ term: Term; words: Set<string>; scores: () => ScoreList }> => {
      const variants = await variantsOf(entries, term, looseness, analyzer);
      const scores = (): ScoreList => (variants.length > 0 ? scoresOf(variants, fields, totals) : NO_SCORES);
      return { term, words: new Set(variants.map(({ word }) => word)), scores };
    };
    const [[terms], phrases, excluded] = await Promise.all(
      [[search.terms], search.phrases, search.excluded].map((groups) =>
        Promise.all(groups.map((group) => Promise.all(group.map(look)))),
      ),
    );
    const quoted = phrases.flatMap((phrase) => {
      const telling = withoutRepeats(phrase.map(({ term }) => term));
      return phrase.filter(({ term }) => telling.includes(term));
    });
    let scores = NO_SCORES;
    for (const [at, each] of [...quoted, ...(needsAll ? terms : [])].entries()) {
      scores = at === 0 ? each.scores() : scores.numbers.length > 0 ? both(scores, each.scores()) : scores;
      await pace();
    }
    const optional = anyOf(needsAll ? [] : terms.map((each) => each.scores()));
    scores = quoted.length > 0 || needsAll ? boosted(scores, optional) : optional;
    for (const [first, ...rest] of excluded) if (rest.length === 0) scores = without(scores, first.scores());
    const patterns = (groups: typeof phrases): Pattern[] =>
      groups.filter((group) => group.length > 1).map((group) => group.map(({ words }) => words));
    const marked = new Map<string, boolean>();
    for (const { term, words } of [...terms, ...phrases.filter((phrase) => phrase.length === 1).flat()])
      for (const word of words) marked.set(word, !!term.isCharacter && marked.get(word) !== false);
    return new TextRanking(source, scores, patterns(phrases), patterns(excluded), marked);
  }

  async *hits(wanted: number, only?: ReadonlySet<string>): AsyncGenerator<readonly Hit[]> {
    const scores =
      only && only.size < this.scores.numbers.length ? both(this.scores, await this.listOf(only)) : this.scores;
    for (let ceiling = Infinity, count = wanted; ceiling > -Infinity; count *= 4) {
      const floor = threshold(scores, count, ceiling);
      const taken: number[] = [];
      for (let at = 0; at < scores.values.length; at++)
        if (scores.values[at] >= floor && scores.values[at] < ceiling) taken.push(at);
      const found = (await this.source.entries.getMany(taken.map((at) => keys.number(scores.numbers[at])))) as string[];
      const hits = taken
        .map((at, position) => ({ key: found[position], rank: -scores.values[at] }))
        .filter(({ key }) => only?.has(key) ?? true)
        .sort((a, b) => a.rank - b.rank || compareStrings(a.key, b.key));
      if (this.count) yield hits;
      else
        for (let from = 0; from < hits.length; from += MAX_CHECKED_AT_ONCE)
          yield await this.checked(hits.slice(from, from + MAX_CHECKED_AT_ONCE));
      ceiling = floor;
    }
  }

  describe({ rank }: Hit, document: PlainObject): PlainObject {
    const matches: { path: string; start: number; end: number }[] = [];
    for (const { text, path } of placedTextsOf(document, this.source.fields)) {
      const words = this.source.analyzer.words(text);
      const spans = [...wordSpans(words, this.marked), ...this.required.flatMap((each) => phraseSpans(words, each))];
      for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
        const last = matches.at(-1);
        if (last?.path === path && last.end > start) last.end = Math.max(last.end, end);
        else matches.push({ path, start, end });
      }
    }
    return { score: -rank, matches };
  }

  private async listOf(documentKeys: ReadonlySet<string>): Promise<ScoreList> {
    const stored = (await this.source.entries.getMany([...documentKeys].map(keys.document))) as (
      | DocumentEntry
      | undefined
    )[];
    const numbers = stored.flatMap((entry) => entry?.[0] ?? []).sort((a, b) => a - b);
    return { numbers, values: numbers.map(() => 0) };
  }

  private async checked(hits: readonly Hit[]): Promise<Hit[]> {
    const { collection, fields, analyzer } = this.source;
    const rows = await collection.rows.getMany(hits.map(({ key }) => key));
    await pace();
    return hits.filter(({ key }, at) => {
      const document = rows[at] && collection.readable(key, rows[at]);
      if (!document) return false;
      const texts = textsOf(document, fields).flatMap((strings) => strings.map((text) => analyzer.words(text)));
      const has = (pattern: Pattern): boolean => texts.some((words) => phraseSpans(words, pattern).length > 0);
      return this.required.every(has) && !this.forbidden.some(has);
    });
  }
}
