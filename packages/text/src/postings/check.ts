import type { CollectionView } from '@varve/engine';
import { pace, startingWith, type Tree } from '@varve/storage';
import type { Analyzer } from '../analysis/analyzer';
import { type Field, hashOf, textsOf, wordsOf } from '../analysis/fields';
import { eachPosting } from './coding';
import { aliasKeys, type DocumentEntry, keys, type Totals } from './layout';
import { eachPostingText } from './scan';

/** Compares the postings with those that the documents call for, by a sum of hashes, which takes little memory. */
export async function problemIn(
  collection: CollectionView,
  entries: Tree,
  fields: readonly Field[],
  analyzer: Analyzer,
  isCovered: (key: string) => boolean,
): Promise<string | undefined> {
  const hash = (word: string, ...posting: number[]): number => hashOf(`${word} ${posting}`);
  const setAside = new Set<number>();
  let balance = 0;
  let documents = 0;
  for await (const page of collection.rows.scan()) {
    const stored = (await entries.getMany(page.keys.map(keys.document))) as (DocumentEntry | undefined)[];
    const owners = await entries.getMany(stored.map((entry) => keys.number(entry?.[0] ?? 0)));
    for (const [at, key] of page.keys.entries()) {
      const number = stored[at]?.[0] ?? -1;
      const document = collection.declared.upgrades.readable(key, page.values[at]);
      if (number >= 0 && owners[at] !== key) return 'A document has the number of another.';
      documents += Number(number >= 0);
      if (!document) setAside.add(number);
      if (!document || !isCovered(key)) continue;
      for (const [field, { counts, length }] of wordsOf(textsOf(document, fields), analyzer).entries())
        for (const [word, count] of counts) balance += hash(word, number, count * fields.length + field, length);
    }
    await pace();
  }
  await eachPostingText(entries, (word, text) =>
    eachPosting(text, (number, countAndField, length) => {
      if (!setAside.has(number)) balance -= hash(word, number, countAndField, length);
    }),
  );
  if (balance !== 0) return 'Its postings are not those of the documents.';
  const counted = ((await entries.get(keys.totals)) as Totals | undefined)?.documents ?? 0;
  if (counted !== documents) return `It counts ${counted} documents but holds ${documents}.`;
  for await (const page of entries.scan(startingWith(keys.word('')))) {
    const aliases = await entries.getMany(page.keys.flatMap((key) => aliasKeys(key.slice(1), analyzer)));
    if (aliases.includes(undefined)) return 'It lacks the stems or sounds of some words.';
  }
  return undefined;
}
