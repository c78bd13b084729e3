import { causeOf, joinLists, VarveError } from '@varve/document';
import type { TreeName } from '../changes';
import { type KeyRange, partFor } from '../range';

/** Points at a subtree: its top page, then the keys and the bytes in all its pages. */
export type Pointer = readonly [pageId: string, count: number, size: number];

/** Sorted keys and their values. A branch is a page whose values are pointers, keyed by their first keys. */
export interface Page<Value = unknown> {
  readonly keys: readonly string[];
  readonly values: readonly Value[];
}

/** A tree that holds at least one key. At height 0 the root is a leaf. */
export interface Root {
  /** Its name is part of the stored format. */
  readonly link: Pointer;
  readonly height: number;
}

/** Pages are immutable and their ids never reused, so a page in hand is never stale. */
export interface PageSource {
  /** The page, if it is in memory. */
  peek(id: string): Page | undefined;
  /** Rejects if the page is missing or unreadable. */
  load(tree: TreeName, id: string): Promise<Page>;
  /** The records of pages, undecoded and not kept. Undefined for each that is missing or damaged. */
  records?(tree: TreeName, ids: readonly string[]): Promise<(Uint8Array | undefined)[]>;
}

/** Loads the page responsible for `span`, and names that span if it cannot be read. */
export async function loadPage<Value>(
  source: PageSource,
  tree: TreeName,
  [id, count]: Pointer,
  span: KeyRange,
  height = 0,
): Promise<Page<Value>> {
  try {
    return (source.peek(id) ?? (await source.load(tree, id))) as Page<Value>;
  } catch (error) {
    if (error instanceof VarveError) throw error;
    throw new VarveError('corrupt', `A stored page is unreadable (${causeOf(error)}).`, {
      tree,
      ...span,
      count,
      height,
    });
  }
}

/** The part of a branch's span that one child is responsible for. */
export function childSpan({ keys }: Page<Pointer>, child: number, span: KeyRange): KeyRange {
  return { start: child === 0 ? span.start : keys[child], end: keys[child + 1] ?? span.end };
}

/** The first and last child of a branch that a range reaches into. */
export function childrenIn({ keys }: Page<Pointer>, { start, end }: KeyRange): [first: number, last: number] {
  const last = end === undefined ? keys.length - 1 : partFor(keys, end);
  return [partFor(keys, start), last > 0 && keys[last] === end ? last - 1 : last];
}

export function concatPages<Value>(pages: readonly Page<Value>[]): Page<Value> {
  if (pages.length === 1) return pages[0];
  return {
    keys: joinLists(pages.map((page) => page.keys)),
    values: joinLists(pages.map((page) => page.values)),
  };
}

export function slicePage<Value>(page: Page<Value>, from: number, to: number): Page<Value> {
  if (from <= 0 && to >= page.keys.length) return page;
  return { keys: page.keys.slice(from, to), values: page.values.slice(from, to) };
}

/** The entries of a leaf with changes applied. An undefined value is a deletion. */
export function applyChanges(page: Page, changes: Page): Page {
  if (changes.keys.length === 0) return page;
  if (page.keys.length === 0 && !changes.values.includes(undefined))
    return { keys: changes.keys, values: changes.values };
  const keys: string[] = [];
  const values: unknown[] = [];
  let at = 0;
  for (let next = 0; next < changes.keys.length; next++) {
    const key = changes.keys[next];
    const value = changes.values[next];
    for (; at < page.keys.length && page.keys[at] < key; at++) {
      keys.push(page.keys[at]);
      values.push(page.values[at]);
    }
    if (page.keys[at] === key) at++;
    if (value === undefined) continue;
    keys.push(key);
    values.push(value);
  }
  return { keys: keys.concat(page.keys.slice(at)), values: values.concat(page.values.slice(at)) };
}
