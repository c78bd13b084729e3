import { hasCode, type VarveError } from '@varve/document';
import type { ChangeList } from '../change-list';
import type { TreeName } from '../changes';
import { pace } from '../pace';
import { contains, EVERY_KEY, intersect, isEmpty, type KeyRange, partFor, positionsIn } from '../range';
import {
  applyChanges,
  childrenIn,
  childSpan,
  loadPage,
  type Page,
  type PageSource,
  type Pointer,
  type Root,
  slicePage,
} from './page';

const MAX_READ_AHEAD = 32;
/** The overlay can add any number to a page. Whoever scans pauses between pages, so none may be long. */
const MAX_ENTRIES = 1024;
/** Many scans want only a few entries, so the first that they are given are few. */
const FIRST_ENTRIES = 32;
const NO_ENTRIES: Page = { keys: [], values: [] };

/** Told of each damaged page, whose range is in the error's details. The page then counts as empty. */
export type OnDamaged = (error: VarveError) => void;

export interface ScanOptions {
  readonly onDamaged?: OnDamaged;
  readonly reverse?: boolean;
  /** Entries to pass over first. Whole subtrees are passed over by their counts, unread. */
  readonly skip?: number;
  /** The caller will read to the end, so pages are fetched together from the start. */
  readonly isWhole?: boolean;
}

interface Walk {
  readonly onDamaged?: OnDamaged;
  readonly range: KeyRange;
  readonly reverse: boolean;
  readonly isWhole: boolean;
  skip: number;
  leavesRead: number;
}

/** One ordered map as of one moment: the pages under a root, with the changes since laid over them. */
export class Tree<Value = unknown> {
  constructor(
    private readonly name: TreeName,
    private readonly root: Root | undefined,
    private readonly overlay: ChangeList,
    private readonly pages: PageSource,
  ) {}

  /** Bytes in pages, as of the last checkpoint. */
  get storedSize(): number {
    return this.root?.link[2] ?? 0;
  }

  /** A key's value, if that can be told from memory. */
  peek(key: string): { readonly value?: Value } | undefined {
    const change = this.overlay.get(key) as { readonly value?: Value } | undefined;
    if (change || !this.root) return change ?? {};
    let pointer = this.root.link;
    for (let { height } = this.root; ; height--) {
      const page = this.pages.peek(pointer[0]);
      if (!page) return undefined;
      const at = partFor(page.keys, key);
      if (height === 0) return page.keys[at] === key ? { value: page.values[at] as Value } : {};
      pointer = page.values[at] as Pointer;
    }
  }

  async get(key: string): Promise<Value | undefined> {
    const found = this.peek(key);
    return found ? found.value : (await this.getMany([key]))[0];
  }

  /** The values of keys in any order. The pages that they need are fetched together. */
  async getMany(keys: readonly string[], onDamaged?: OnDamaged): Promise<(Value | undefined)[]> {
    const only = keys.length === 1 && this.peek(keys[0]);
    if (only) return [only.value];
    const values = new Array<unknown>(keys.length).fill(undefined);
    const inPages: number[] = [];
    for (let at = 0; at < keys.length; at++) {
      const change = this.overlay.get(keys[at]);
      if (change) values[at] = change.value;
      else inPages.push(at);
    }
    // Pages that are in memory are searched at once. A promise for each would cost more than the search.
    const loading: Promise<void>[] = [];
    const find = (pointer: Pointer, height: number, span: KeyRange, wanted: readonly number[]): void => {
      const page = this.pages.peek(pointer[0]) as Page<Pointer> | undefined;
      if (page) search(page, height, span, wanted);
      else
        loading.push(
          this.load(pointer, height, span, onDamaged).then((loaded) => loaded && search(loaded, height, span, wanted)),
        );
    };
    const search = (page: Page<Pointer>, height: number, span: KeyRange, wanted: readonly number[]): void => {
      const byChild = new Map<number, number[]>();
      for (const at of wanted) {
        const position = partFor(page.keys, keys[at]);
        if (height === 0) {
          if (page.keys[position] === keys[at]) values[at] = page.values[position];
        } else if (!byChild.get(position)?.push(at)) byChild.set(position, [at]);
      }
      for (const [child, group] of byChild) find(page.values[child], height - 1, childSpan(page, child, span), group);
    };
    if (this.root && inPages.length > 0) find(this.root.link, this.root.height, EVERY_KEY, inPages);
    let failure: { readonly error: unknown } | undefined;
    while (loading.length > 0)
      for (const outcome of await Promise.allSettled(loading.splice(0)))
        if (outcome.status === 'rejected') failure ??= { error: outcome.reason };
    if (failure) throw failure.error;
    return values as (Value | undefined)[];
  }

  /** The number of keys in a range, from the pages along its two edges. */
  async count(range: KeyRange = EVERY_KEY): Promise<number> {
    if (isEmpty(range)) return 0;
    const countUnder = async (pointer: Pointer, height: number, span: KeyRange): Promise<number> => {
      if (contains(range, span)) return pointer[1];
      const page = await loadPage<Pointer>(this.pages, this.name, pointer, span, height);
      if (height === 0) {
        const [from, to] = positionsIn(page.keys, range);
        return to - from;
      }
      const [first, last] = childrenIn(page, range);
      const edges = await Promise.all(
        [...new Set([first, last])].map((at) => countUnder(page.values[at], height - 1, childSpan(page, at, span))),
      );
      const inside = page.values.slice(first + 1, last).map(([, count]) => count);
      return [...edges, ...inside].reduce((sum, count) => sum + count);
    };
    const stored = this.root ? await countUnder(this.root.link, this.root.height, EVERY_KEY) : 0;
    return stored + this.overlay.deltaIn(range);
  }

  /** The entries of a range in order, a page at a time. No page is empty. */
  async *scan(range: KeyRange = EVERY_KEY, options: ScanOptions = {}): AsyncGenerator<Page<Value>> {
    if (isEmpty(range)) return;
    const { reverse = false, skip = 0, isWhole = false, onDamaged } = options;
    const walk = { range, reverse, skip, isWhole, onDamaged, leavesRead: 0 };
    if (this.root) yield* this.walk(this.root.link, this.root.height, EVERY_KEY, walk);
    else yield* this.visible(NO_ENTRIES, EVERY_KEY, walk);
  }

  /** Every entry in order. A leaf that is not in memory and has not changed is given as its record, undecoded. */
  async *scanRecords(
    pointer = this.root?.link,
    height = this.root?.height ?? 0,
    span = EVERY_KEY,
  ): AsyncGenerator<Page<Value> | Uint8Array> {
    const page = pointer && height > 0 && (await this.load(pointer, height, span));
    if (!page) return yield* this.scan(span);
    const all = page.values.map((child, at) => [child, childSpan(page, at, span)] as const);
    // A few at a time, so that the first can be decoded elsewhere while the rest are fetched.
    for (let from = 0; from < all.length; from += MAX_READ_AHEAD) {
      const children = all.slice(from, from + MAX_READ_AHEAD);
      const ids = children.flatMap(([[id], inner]) =>
        height > 1 || this.pages.peek(id) || this.overlay.slice(inner).keys.length > 0 ? [] : [id],
      );
      const records = await this.pages.records?.(this.name, ids);
      for (const [child, inner] of children) {
        const record = records?.[ids.indexOf(child[0])];
        if (record) yield record;
        else yield* this.scanRecords(child, height - 1, inner);
      }
    }
  }

  private async *walk(pointer: Pointer, height: number, span: KeyRange, walk: Walk): AsyncGenerator<Page<Value>> {
    const page = await this.load(pointer, height, span, walk.onDamaged);
    if (!page || height === 0) {
      if (++walk.leavesRead % 16 === 0) await pace();
      yield* this.visible(page ?? NO_ENTRIES, span, walk);
      return;
    }
    const [first, last] = childrenIn(page, walk.range);
    const childAt = (step: number): number => (walk.reverse ? last - step : first + step);
    let requested = 0;
    for (let step = 0; step <= last - first; step++) {
      const child = page.values[childAt(step)];
      const inner = childSpan(page, childAt(step), span);
      if (walk.skip > 0 && contains(walk.range, inner)) {
        const count = child[1] + this.overlay.deltaIn(inner);
        if (count <= walk.skip) {
          walk.skip -= count;
          continue;
        }
      }
      // Reading ahead grows with the scan, so one that stops early reads little that it does not need.
      const ahead = walk.isWhole ? MAX_READ_AHEAD : Math.min(MAX_READ_AHEAD, walk.leavesRead >> 1);
      if (height === 1 && requested - step <= ahead >> 1) {
        for (requested = Math.max(requested, step); requested <= Math.min(step + ahead, last - first); requested++) {
          this.prefetch(page.values[childAt(requested)]);
        }
      }
      yield* this.walk(child, height - 1, inner, walk);
    }
  }

  private load(
    pointer: Pointer,
    height: number,
    span: KeyRange,
    onDamaged?: OnDamaged,
  ): Promise<Page<Pointer> | undefined> {
    const page = loadPage<Pointer>(this.pages, this.name, pointer, span, height);
    if (!onDamaged) return page;
    return page.catch((error) => {
      if (!hasCode(error, 'corrupt') || error.details.tree !== this.name) throw error;
      return void onDamaged(error);
    });
  }

  private prefetch([id]: Pointer): void {
    // A failure is reported when the scan reaches the page.
    if (!this.pages.peek(id)) this.pages.load(this.name, id).catch(() => undefined);
  }

  private *visible(leaf: Page, span: KeyRange, walk: Walk): Generator<Page<Value>> {
    const whole = intersect(span, walk.range);
    const [from, to] = positionsIn(leaf.keys, whole);
    const ranges = [whole];
    if (walk.leavesRead === 1 && !walk.isWhole && to - from > FIRST_ENTRIES) {
      const cut = leaf.keys[walk.reverse ? to - FIRST_ENTRIES : from + FIRST_ENTRIES];
      ranges.splice(0, 1, { ...whole, end: cut }, { ...whole, start: cut });
    }
    for (const range of walk.reverse ? ranges.reverse() : ranges) {
      let entries = applyChanges(slicePage(leaf, ...positionsIn(leaf.keys, range)), this.overlay.slice(range));
      if (walk.reverse) entries = { keys: [...entries.keys].reverse(), values: [...entries.values].reverse() };
      const skipped = Math.min(walk.skip, entries.keys.length);
      walk.skip -= skipped;
      for (let at = skipped; at < entries.keys.length; at += MAX_ENTRIES)
        yield slicePage(entries as Page<Value>, at, at + MAX_ENTRIES);
    }
  }
}
