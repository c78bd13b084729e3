import { sizeOf } from '@varve/document';
import { toBytes } from '../record/serialize';
import { type Page, slicePage } from './page';

export interface PageLimits {
  /** As `sizeOf` counts, which for typical documents is over twice their stored bytes. */
  readonly size: number;
  readonly entries: number;
}

export const DEFAULT_PAGE_LIMITS: PageLimits = { size: 40_000, entries: 1024 };

/** Chromium moves a larger value into a file of its own, which is much slower. This leaves room for a codec. */
const MAX_PAGE_BYTES = 63 * 1024;

export interface PackedPage<Value> {
  readonly page: Page<Value>;
  readonly bytes: Uint8Array;
}

/** Sizes are estimates, so a page that turns out too large is halved. */
function* serialized<Value>(page: Page<Value>, minEntries: number): Generator<PackedPage<Value>> {
  const bytes = toBytes([page.keys, page.values]);
  const half = page.keys.length >> 1;
  if (bytes.length <= MAX_PAGE_BYTES || half < minEntries) {
    yield { page, bytes };
    return;
  }
  yield* serialized(slicePage(page, 0, half), minEntries);
  yield* serialized(slicePage(page, half, Infinity), minEntries);
}

function entrySize({ keys, values }: Page, at: number, limits: PageLimits): number {
  return Math.max(limits.size / limits.entries, keys[at].length + sizeOf(values[at]));
}

/** Where a page that starts at `from` ends, and its size, if it takes entries while they fit in `room`. */
function fill(
  entries: Page,
  from: number,
  room: number,
  minEntries: number,
  limits: PageLimits,
): { to: number; size: number } {
  let to = from;
  let size = 0;
  for (; to < entries.keys.length; to++) {
    const grown = size + entrySize(entries, to, limits);
    if (grown > room && to - from >= minEntries) break;
    size = grown;
  }
  return { to, size };
}

/** Whether entries are too few to deserve a page of their own. */
export function isUnderfull(entries: Page, limits: PageLimits): boolean {
  return fill(entries, 0, limits.size / 4, 0, limits).to === entries.keys.length;
}

/**
 * Splits entries into full pages, but for the last two, which share what is left. Each is serialized right after
 * it is measured, while its values are still in the processor's cache. A page takes `minEntries` even past the
 * limit, so that branches always narrow.
 */
export function* pagesOf<Value>(
  entries: Page<Value>,
  minEntries: number,
  limits: PageLimits,
): Generator<PackedPage<Value>> {
  const { length } = entries.keys;
  let from = 0;
  for (let page = fill(entries, 0, limits.size, minEntries, limits); from < length; ) {
    let next = fill(entries, page.to, limits.size, minEntries, limits);
    if (next.to === length && next.size > 0 && next.size < page.size / 2) {
      page = fill(entries, from, (page.size + next.size) / 2, minEntries, limits);
      next = fill(entries, page.to, limits.size, minEntries, limits);
    }
    yield* serialized(slicePage(entries, from, page.to), minEntries);
    from = page.to;
    page = next;
  }
}

export function pageFrom(record: unknown): Page {
  const [keys, values] = record as [unknown, unknown];
  if (!Array.isArray(keys) || !Array.isArray(values) || keys.length !== values.length) {
    throw new TypeError('The record is not a page');
  }
  return { keys, values };
}
