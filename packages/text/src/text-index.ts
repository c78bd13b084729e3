import { causeOf, invalidQuery, type PlainObject, show, VarveError } from '@varve/document';
import {
  type CollectionView,
  covers,
  type IndexRecord,
  type IndexWriter,
  type RankedIndex,
  type Ranking,
  rankedSearch,
  restartIndexes,
} from '@varve/engine';
import type { Batch, View } from '@varve/storage';
import type { Analyzer } from './analysis/analyzer';
import { type Field, textsOf } from './analysis/fields';
import { problemIn } from './postings/check';
import { isDated, keys, type Totals } from './postings/layout';
import { TextWriter } from './postings/text-writer';
import type { Looseness } from './search/expand';
import { parseSearch } from './search/parse-search';
import { TextRanking } from './search/text-ranking';

/** The values that each option of a search can have. The first is the default. */
const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  match: ['all', 'any'],
  prefix: [false, true, 'last'],
  typos: [0, 1, 2, 'auto'],
  phonetic: [false, true],
};

interface Options extends Looseness {
  readonly match: 'all' | 'any';
  readonly prefix: boolean | 'last';
}

function checked({ index: _index, ...given }: PlainObject): Options {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(CHOICES, name))
      throw invalidQuery('search', `has no option "${name}". It has index, ${Object.keys(CHOICES).join(', ')}`);
    if (value !== undefined && !CHOICES[name].includes(value))
      throw invalidQuery('search', `needs ${name} to be one of ${show(CHOICES[name])}, not ${show(value)}`);
  }
  return Object.fromEntries(
    Object.entries(CHOICES).map(([name, [usual]]) => [name, given[name] ?? usual]),
  ) as unknown as Options;
}

/** For each index of a collection, the first of its trees that was found to be dated. */
const condemned = new WeakMap<object, Map<string, string>>();

export class TextIndex implements RankedIndex {
  readonly search = rankedSearch;

  constructor(
    readonly record: IndexRecord,
    private readonly fields: readonly Field[],
    private readonly analyzer: Analyzer,
  ) {}

  writer(collection: CollectionView, batch: Batch): IndexWriter {
    return new TextWriter(this.record, collection.entriesOf(this), batch, this.fields, this.analyzer);
  }

  validate(document: PlainObject): void {
    if (!this.analyzer.isCustom) return;
    try {
      for (const text of textsOf(document, this.fields).flat()) this.analyzer.strictTokens(text);
    } catch (error) {
      const { name } = this.record;
      throw new VarveError('invalid-document', `The tokenizer of "${name}" failed (${causeOf(error)}).`, {
        index: name,
      });
    }
  }

  async problem(collection: CollectionView): Promise<string | undefined> {
    if (await this.isDated(collection)) return undefined;
    return problemIn(collection, collection.entriesOf(this), this.fields, this.analyzer, (key) => covers(this, key));
  }

  async upkeep(collection: CollectionView): Promise<((latest: CollectionView) => Promise<View>) | undefined> {
    if (!(await this.needsRebuild(collection))) return undefined;
    return ({ view, name }) => restartIndexes(view, name, [this.record.tree]);
  }

  async rank(collection: CollectionView, text: unknown, given: PlainObject): Promise<Ranking> {
    const { fields, analyzer } = this;
    if (typeof text !== 'string') throw invalidQuery('search', `needs text, not ${show(text)}`);
    const options = checked(given);
    if (options.phonetic && !analyzer.hasSounds)
      throw invalidQuery('search', `cannot match by sound, since "${this.record.name}" has no phonetic option`);
    // The engine answers this by building the index again, and then repeats the search.
    if (await this.needsRebuild(collection))
      throw new VarveError('corrupt', 'The text index has the words of an earlier release.', {
        tree: this.record.tree,
      });
    const source = { collection, entries: collection.entriesOf(this), fields, analyzer };
    return TextRanking.of(source, parseSearch(text, options.prefix, analyzer), options.match === 'all', options);
  }

  private async isDated(collection: CollectionView): Promise<boolean> {
    return isDated((await collection.entriesOf(this).get(keys.totals)) as Totals | undefined);
  }

  /** Only once for each connection, or a tab that runs an earlier release could keep this one rebuilding. */
  private async needsRebuild(collection: CollectionView): Promise<boolean> {
    if (!(await this.isDated(collection))) return false;
    const { name, tree } = this.record;
    const trees = condemned.get(collection.declared) ?? new Map<string, string>();
    condemned.set(collection.declared, trees.set(name, trees.get(name) ?? tree));
    return trees.get(name) === tree;
  }
}
