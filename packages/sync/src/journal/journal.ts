import { type CollectionView, type IndexRecord, indexNamed } from '@varve/engine';
import { Batch, justAfter, randomId, type Tree, type View } from '@varve/storage';
import { changeKey, Part, rangeOf, type State, TOTALS, type Totals } from './layout';

/** A collection's journal as of one view, and edits to it. Reads do not see the edits. */
export class Journal {
  /** Whether the edits change what `syncProblems` gives. It is known once they are written. */
  changesProblems = false;
  private readonly edits = new Map<string, unknown>();

  private constructor(
    private view: View,
    private readonly record: IndexRecord,
    readonly tree: Tree,
    private stored: Totals,
  ) {}

  static async at(view: View, record: IndexRecord): Promise<Journal> {
    const tree = view.tree(record.tree);
    return new Journal(
      view,
      record,
      tree,
      ((await tree.get(TOTALS)) as Totals | undefined) ?? { device: randomId(), last: 0, purgedUntil: 0 },
    );
  }

  /** It waits until the documents that were there before it are all in it. */
  static of(collection: CollectionView, view = collection.view): Promise<Journal> {
    return Journal.at(view, indexNamed(collection, 'journal', undefined).record);
  }

  get totals(): Totals {
    return this.stored;
  }

  getMany<Value>(part: string, keys: readonly string[]): Promise<(Value | undefined)[]> {
    return this.tree.getMany(keys.map((key) => part + key)) as Promise<(Value | undefined)[]>;
  }

  count(part: string): Promise<number> {
    return this.tree.count(rangeOf(part));
  }

  /** The first entries of a part after a key, without the part's letter. */
  async list<Value>(part: string, limit = Infinity, after?: string): Promise<[key: string, value: Value][]> {
    const found: [string, Value][] = [];
    for await (const { keys, values } of this.tree.scan({
      ...rangeOf(part),
      ...(after && { start: justAfter(part + after) }),
    })) {
      for (const [at, key] of keys.entries())
        if (found.push([key.slice(1), values[at] as Value]) === limit) return found;
    }
    return found;
  }

  /** Undefined removes the entry. */
  set(key: string, value: unknown): void {
    this.edits.set(key, value);
  }

  /** Fields that are undefined are left out, since there is one of these for every document. */
  setState(key: string, state: State): void {
    this.set(Part.state + key, Object.fromEntries(Object.entries(state).filter(([, value]) => value !== undefined)));
  }

  setTotals(changes: Partial<Totals>): void {
    this.stored = { ...this.stored, ...changes };
    this.set(TOTALS, this.stored);
  }

  nextNumber(): number {
    this.setTotals({ last: this.stored.last + 1 });
    return this.stored.last;
  }

  /** Moves a document to the end of the feed, and gives its new number. */
  noteChange(key: string, state: State | undefined): number {
    const number = this.nextNumber();
    if (state?.change) this.set(changeKey(state.change), undefined);
    this.set(changeKey(number), key);
    return number;
  }

  /** Lays the edits over a later draft, in which the journal is as it was. */
  rebase(draft: View): void {
    this.view = draft;
  }

  async writeTo(batch: Batch): Promise<void> {
    const existing = await this.tree.getMany([...this.edits.keys()]);
    let at = 0;
    for (const [key, value] of this.edits) {
      const delta = Number(value !== undefined) - Number(existing[at++] !== undefined);
      if (value === undefined && delta === 0) continue;
      batch.add(this.record.tree, { key, value, delta });
      this.changesProblems ||= [Part.conflict, Part.held, Part.rejected].some((part) => key[0] === part);
    }
  }

  async draft(): Promise<View> {
    const batch = new Batch();
    await this.writeTo(batch);
    return this.view.with(batch.finish());
  }
}
