import { hasCode, type VarveError } from '@varve/document';
import type { TreeName } from '../changes';
import { pace } from '../pace';
import { EVERY_KEY, justAfter, type KeyRange, lowerBound, partFor, positionsIn } from '../range';
import { isUnderfull, type PackedPage, type PageLimits, pagesOf } from './pack';
import {
  applyChanges,
  childSpan,
  concatPages,
  loadPage,
  type Page,
  type PageSource,
  type Pointer,
  type Root,
  slicePage,
} from './page';

/** Neighbouring pages are rewritten together, but no more than this at once, which bounds memory. */
const MAX_RUN = 32;

/** Takes the pages that a merge makes and frees. It may free one that it made. */
export interface PageSink {
  /** Gives the page's id. */
  add(tree: TreeName, page: PackedPage<unknown>): string;
  peek(id: string): Page | undefined;
  free(tree: TreeName, id: string): void;
}

/**
 * The only way that a tree changes: sorted changes go in, and new pages replace those that they touch. A damaged
 * page stays as it is, and the changes that belong in it are left out.
 */
export class TreeMerge {
  /** The ranges of the changes that were left out. */
  readonly unmerged: KeyRange[] = [];
  damage: VarveError | undefined;

  constructor(
    private readonly tree: TreeName,
    private readonly source: PageSource,
    private readonly sink: PageSink,
    private readonly limits: PageLimits,
  ) {}

  async apply(root: Root | undefined, changes: Page): Promise<Root | undefined> {
    if (changes.keys.length === 0) return root;
    let height = root?.height ?? 0;
    let top = root
      ? await this.rewrite({ keys: [''], values: [root.link] }, height, changes)
      : await this.pack(applyChanges({ keys: [], values: [] }, changes), 0);
    while (top.keys.length > 1) top = await this.pack(top, ++height);
    if (top.keys.length === 0) return undefined;
    let [pointer] = top.values;
    for (; height > 0; height--) {
      const branch = await this.loadIfReadable<Pointer>(pointer);
      if (branch?.keys.length !== 1) break;
      this.free(pointer);
      [pointer] = branch.values;
    }
    return { link: pointer, height };
  }

  /** Frees every page of a tree, reading only its branches. */
  async drop({ link: pointer, height }: Root): Promise<void> {
    this.free(pointer);
    const branch = height > 0 ? await this.loadIfReadable<Pointer>(pointer) : undefined;
    await Promise.all(branch?.values.map((child) => this.drop({ link: child, height: height - 1 })) ?? []);
  }

  private free([id]: Pointer): void {
    this.sink.free(this.tree, id);
  }

  private async loadIfReadable<Value>(pointer: Pointer): Promise<Page<Value> | undefined> {
    try {
      return (
        (this.sink.peek(pointer[0]) as Page<Value>) ?? (await loadPage(this.source, this.tree, pointer, EVERY_KEY))
      );
    } catch (error) {
      if (!hasCode(error, 'corrupt')) throw error;
      this.damage = error;
      return undefined;
    }
  }

  /** Applies changes under sibling pages of one height, and gives the pointers that replace theirs. */
  private async rewrite(siblings: Page<Pointer>, height: number, changes: Page): Promise<Page<Pointer>> {
    const keys: string[] = [];
    const values: Pointer[] = [];
    const keep = (pointers: Page<Pointer>): void => {
      for (const [at, key] of pointers.keys.entries()) {
        keys.push(key);
        values.push(pointers.values[at]);
      }
    };
    const runs = runsOf(siblings.keys, changes);
    let done = 0;
    for (let index = 0; index < runs.length; index++) {
      const run = runs[index];
      // Scattered changes would otherwise wait for their pages one at a time.
      for (
        let ahead = 0, next = index;
        next < runs.length && ahead < MAX_RUN;
        ahead += runs[next].to - runs[next++].from
      ) {
        runs[next].pages ??= this.loadRun(siblings, runs[next]);
      }
      const pages = (await run.pages) ?? [];
      run.pages = undefined;
      if (pages.includes(undefined)) {
        runs.splice(index--, 1, ...this.runsAround(siblings, run, run.from + pages.indexOf(undefined)));
        continue;
      }
      keep(slicePage(siblings, done, run.from));
      done = run.to;
      let entries = concatPages(pages as Page[]);
      for (const pointer of siblings.values.slice(run.from, run.to)) this.free(pointer);
      entries =
        height === 0
          ? applyChanges(entries, run.changes)
          : await this.rewrite(entries as Page<Pointer>, height - 1, run.changes);
      if (entries.keys.length === 0) continue;
      const useLeft = values.length > 0;
      const neighbour = useLeft ? values.at(-1) : runs[index + 1]?.from === done ? undefined : siblings.values[done];
      const joined = neighbour && isUnderfull(entries, this.limits) && (await this.absorb(neighbour, height));
      if (joined && useLeft) {
        keys.pop();
        values.pop();
      } else if (joined) {
        done++;
      }
      if (joined) entries = concatPages(useLeft ? [joined, entries] : [entries, joined]);
      keep(await this.pack(entries, height));
    }
    keep(slicePage(siblings, done, Infinity));
    return { keys, values };
  }

  /** A run's changes, but for those of one damaged sibling. */
  private runsAround(siblings: Page<Pointer>, { changes }: Run, damaged: number): Run[] {
    const [from, to] = positionsIn(changes.keys, childSpan(siblings, damaged, EVERY_KEY));
    this.unmerged.push({ start: changes.keys[from], end: justAfter(changes.keys[to - 1]) });
    return [slicePage(changes, 0, from), slicePage(changes, to, Infinity)].flatMap((part) =>
      runsOf(siblings.keys, part),
    );
  }

  private loadRun(siblings: Page<Pointer>, { from, to }: Run): Promise<(Page | undefined)[]> {
    const pages = Promise.all(siblings.values.slice(from, to).map((pointer) => this.loadIfReadable(pointer)));
    // The failure surfaces when the merge reaches this run.
    pages.catch(() => undefined);
    return pages;
  }

  /** Takes a neighbour's entries, unless it is the page of one oversized value. */
  private async absorb(pointer: Pointer, height: number): Promise<Page | undefined> {
    const page =
      height === 0 && pointer[1] === 1 && pointer[2] > this.limits.size
        ? undefined
        : await this.loadIfReadable(pointer);
    if (page) this.free(pointer);
    return page;
  }

  private async pack(entries: Page, height: number): Promise<Page<Pointer>> {
    const keys: string[] = [];
    const values: Pointer[] = [];
    for (const packed of pagesOf(entries, height === 0 ? 1 : 2, this.limits)) {
      const id = this.sink.add(this.tree, packed);
      const children = height === 0 ? [] : (packed.page.values as Pointer[]);
      const count = height === 0 ? packed.page.keys.length : children.reduce((sum, child) => sum + child[1], 0);
      keys.push(packed.page.keys[0]);
      values.push([id, count, children.reduce((sum, child) => sum + child[2], packed.bytes.length)]);
      await pace();
    }
    return { keys, values };
  }
}

/** Neighbouring siblings that all have changes. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly changes: Page;
  /** Undefined in place of each that is damaged. */
  pages?: Promise<(Page | undefined)[]>;
}

function runsOf(firstKeys: readonly string[], changes: Page): Run[] {
  const { keys } = changes;
  const runs: Run[] = [];
  for (let first = 0, next = 0; first < keys.length; first = next) {
    const from = partFor(firstKeys, keys[first]);
    let to = from;
    do next = ++to < firstKeys.length ? lowerBound(keys, firstKeys[to]) : keys.length;
    while (next < keys.length && to - from < MAX_RUN && partFor(firstKeys, keys[next]) === to);
    runs.push({ from, to, changes: slicePage(changes, first, next) });
  }
  return runs;
}
