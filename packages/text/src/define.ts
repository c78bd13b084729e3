import { isPlainObject, parsePath, show } from '@varve/document';
import type { OpenIndex } from '@varve/engine';
import { checkOptions, checkWholeNumber, extensionSpec, type IndexExtension, invalidSchema } from '@varve/schema';
import { Analyzer, type Language, type Phonetic } from './analysis/analyzer';
import { TOKENIZER_VERSION } from './analysis/tokenize';
import { TextIndex } from './text-index';

export interface TextIndexOptions<Path extends string = string> {
  /** By default `text`. */
  readonly name?: string;
  /** Without one, words match only as they are written, apart from case and accents. */
  readonly language?: Language;
  /** How much a word counts in each field, by default 1. They can change without a rebuild. */
  readonly weights?: Readonly<Partial<Record<Path, number>>>;
  /** Lets a search ask for words that sound alike. */
  readonly phonetic?: Phonetic;
  /** Raise it when you change the paths, the language or `phonetic`, so that the index is rebuilt. */
  readonly revision?: number;
}

const isOptionalFunction = (value: unknown): boolean => value === undefined || typeof value === 'function';

function isLanguage({ name, stem, tokenize, stopWords = [] }: Language): boolean {
  const hasWords =
    typeof stopWords === 'object' && Array.from(stopWords ?? [0]).every((word) => typeof word === 'string');
  return typeof name === 'string' && isOptionalFunction(stem) && isOptionalFunction(tokenize) && hasWords;
}

/**
 * Defines a full-text index over the strings at one path or several. Pass it to a collection's `use`, and query it with
 * `search`.
 *
 * @example
 * ```ts
 * import * as v from 'valibot';
 * import { collection } from 'varve/schema';
 * import { english, textIndex } from 'varve/text';
 *
 * const Post = v.object({ title: v.string(), body: v.string() });
 * const posts = collection(Post).use(textIndex(['title', 'body'], { language: english, weights: { title: 3 } }));
 * ```
 */
export function textIndex<const Path extends string>(
  paths: Path | readonly Path[],
  options: TextIndexOptions<NoInfer<Path>> = {},
): IndexExtension<unknown, Path> {
  checkOptions(options, ['name', 'language', 'weights', 'phonetic', 'revision'], 'a text index');
  const { name = 'text', language, phonetic } = options;
  const weights: Readonly<Record<string, number | undefined>> = options.weights ?? {};
  const spec = extensionSpec({
    kind: 'text',
    name,
    paths: [paths].flat() as string[],
    isComputed: false,
    // The sum rises with either, so a new tokenizer replaces the index just as a new revision does.
    revision: checkWholeNumber(options.revision ?? 0, 0, 'the revision of a text index') + TOKENIZER_VERSION,
    settings: { language: language?.name ?? null, phonetic: phonetic?.name ?? null },
  });
  const refuse = (problem: string): Error => invalidSchema(`the text index "${name}" ${problem}`, { index: name });
  if (language !== undefined && !(language && isLanguage(language)))
    throw refuse(`needs language to be english, or { name, stem?, stopWords?, tokenize? }, not ${show(language)}`);
  if (phonetic !== undefined && (typeof phonetic?.name !== 'string' || typeof phonetic.codes !== 'function'))
    throw refuse(`needs phonetic to be soundex, doubleMetaphone or { name, codes }, not ${show(phonetic)}`);
  const isWeight = ([path, weight = 1]: [string, number | undefined]): boolean =>
    spec.paths.includes(path) && Number.isFinite(weight) && weight > 0;
  if (!isPlainObject(weights) || !Object.entries(weights).every(isWeight))
    throw refuse('needs weights to give some of its paths a number above 0');
  const fields = spec.paths.map((path) => ({
    segments: parsePath(path),
    weight: (Object.hasOwn(weights, path) && weights[path]) || 1,
  }));
  const analyzer = new Analyzer(language, phonetic);
  const open: OpenIndex = (record) => new TextIndex(record, fields, analyzer);
  return { '~index': { spec, open } };
}
