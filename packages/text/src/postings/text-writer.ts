import { identical } from '@varve/document';
import type { Indexed, IndexRecord, IndexWriter } from '@varve/engine';
import { type Batch, pace, type Tree } from '@varve/storage';
import type { Analyzer } from '../analysis/analyzer';
import { type Field, fingerprintOf, textsOf, wordsOf } from '../analysis/fields';
import { eachPosting } from './coding';
import { type DocumentEntry, isDated, keys, stampOf, type Totals } from './layout';
import { eachPostingText } from './scan';
import { type WordEdit, WordWriter } from './word-edits';

const PACE_EVERY = 256;

/** Gathers the texts that come and go in one commit, and writes their postings word by word. */
export class TextWriter implements IndexWriter {
  /** By document key. Undefined where the text is not known. */
  private readonly leaving = new Map<string, string[][] | undefined>();
  private readonly arriving = new Map<string, string[][]>();
  private readonly edits = new Map<string, WordEdit>();
  private totals = { documents: 0, lengths: [] as number[], nextNumber: 0 };

  constructor(
    private readonly record: IndexRecord,
    private readonly entries: Tree,
    private readonly batch: Batch,
    private readonly fields: readonly Field[],
    private readonly analyzer: Analyzer,
  ) {}

  async purge(documentKeys: ReadonlySet<string>): Promise<void> {
    for (const key of documentKeys) this.leaving.set(key, undefined);
  }

  change(key: string, before: Indexed | undefined, after: Indexed | undefined): void {
    const old = before && textsOf(before.document, this.fields);
    const texts = after && textsOf(after.document, this.fields);
    if (old && identical(old, texts)) return;
    if (old) this.leaving.set(key, old);
    if (texts) this.arriving.set(key, texts);
  }

  async finish(): Promise<IndexRecord> {
    const { record, entries, batch } = this;
    if (this.leaving.size + this.arriving.size === 0) return record;
    const stored = (await entries.get(keys.totals)) as Totals | undefined;
    this.totals = { ...this.totals, ...stored, lengths: this.fields.map((_, field) => stored?.lengths[field] ?? 0) };
    await this.removeAll();
    for (const [key, texts] of this.arriving) {
      this.add(key, texts);
      if (this.totals.nextNumber % PACE_EVERY === 0) await pace();
    }
    await new WordWriter(entries, record.tree, batch, this.analyzer).write(this.edits);
    const stamp = isDated(stored) ? '' : stampOf(this.totals);
    batch.add(record.tree, { key: keys.totals, value: { ...this.totals, stamp }, delta: stored ? 0 : 1 });
    return record;
  }

  private editOf(word: string): WordEdit {
    let edit = this.edits.get(word);
    if (!edit) {
      edit = { removed: undefined, added: [] };
      this.edits.set(word, edit);
    }
    return edit;
  }

  private removePosting(word: string, number: number): void {
    const edit = this.editOf(word);
    edit.removed = (edit.removed ?? new Set<number>()).add(number);
  }

  private count(lengths: readonly number[], by: number): void {
    this.totals.documents += by;
    for (const [field, length] of lengths.entries()) this.totals.lengths[field] += by * length;
  }

  private add(key: string, texts: string[][]): void {
    const words = wordsOf(texts, this.analyzer);
    if (words.every(({ counts }) => counts.size === 0)) return;
    const number = this.totals.nextNumber++;
    for (const [field, { counts, length }] of words.entries()) {
      for (const [word, count] of counts) this.editOf(word).added.push(number, count * words.length + field, length);
    }
    const lengths = words.map(({ length }) => length);
    this.count(lengths, 1);
    this.batch.insert(this.record.tree, keys.document(key), [
      number,
      fingerprintOf(words),
      ...lengths,
    ] satisfies DocumentEntry);
    this.batch.insert(this.record.tree, keys.number(number), key);
  }

  private async removeAll(): Promise<void> {
    const leaving = [...this.leaving];
    const stored = (await this.entries.getMany(leaving.map(([key]) => keys.document(key)))) as (
      | DocumentEntry
      | undefined
    )[];
    const unknown = new Set<number>();
    for (const [at, [key, texts]] of leaving.entries()) {
      const entry = stored[at];
      if (!entry) continue;
      const [number, fingerprint, ...lengths] = entry;
      const words = texts && wordsOf(texts, this.analyzer);
      // A browser's Unicode tables, or the app's tokenizer, may have changed since it was indexed.
      if (!words || fingerprintOf(words) !== fingerprint) unknown.add(number);
      else for (const { counts } of words) for (const word of counts.keys()) this.removePosting(word, number);
      this.count(lengths, -1);
      this.batch.remove(this.record.tree, keys.document(key));
      this.batch.remove(this.record.tree, keys.number(number));
      if (at % PACE_EVERY === 0) await pace();
    }
    if (unknown.size === 0) return;
    await eachPostingText(this.entries, (word, text) =>
      eachPosting(text, (number) => unknown.has(number) && this.removePosting(word, number)),
    );
  }
}
