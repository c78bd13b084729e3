import { type Fragment, fragmentSize, joinFragments, toBytes, toFragment } from '../serialize';
import { type Page, slicePage } from './page';

export interface PageLimits {
  /** In UTF-16 units of JSON. A unit takes at most three bytes, so the default keeps a page under 64 KiB. */
  readonly size: number;
  readonly entries: number;
}

export const DEFAULT_PAGE_LIMITS: PageLimits = { size: 20_000, entries: 512 };

/** The quotes and commas around an entry, and a small number as its value. */
const ENTRY_OVERHEAD = 8;

export interface PackedPage<Value> {
  readonly page: Page<Value>;
  readonly bytes: Uint8Array;
}

/** Entries on their way into pages. Each value is serialized once, both to measure it and to store it. */
export class Measured<Value> {
  private readonly fragments: (Fragment | undefined)[];
  private readonly sizes: number[];
  /** How many pages the entries fill. */
  readonly fill: number;

  constructor(
    readonly entries: Page<Value>,
    private readonly limits: PageLimits,
  ) {
    // Index values are small numbers, which are far quicker to serialize a page at a time.
    this.fragments = entries.values.map((value) => (typeof value === 'number' ? undefined : toFragment(value)));
    this.sizes = this.fragments.map((fragment, at) => {
      const size = entries.keys[at].length + ENTRY_OVERHEAD + (fragment ? fragmentSize(fragment) : 0);
      return Math.max(size, limits.size / limits.entries);
    });
    this.fill = this.sizes.reduce((total, size) => total + size, 0) / limits.size;
  }

  /** Splits the entries evenly. A page takes `minEntries` even past the limit, so branches always narrow. */
  *pages(minEntries: number): Generator<PackedPage<Value>> {
    const { sizes, limits } = this;
    const target = (this.fill * limits.size) / Math.ceil(this.fill * 1.02);
    for (let from = 0, to = 0; from < sizes.length; from = to) {
      for (let size = 0; to < sizes.length; size += sizes[to++]) {
        if (to - from >= minEntries && (size >= target || size + sizes[to] > limits.size)) break;
      }
      const page = slicePage(this.entries, from, to);
      const fragments = this.fragments.slice(from, to);
      const values = fragments.some(Boolean)
        ? joinFragments(fragments.map((fragment, at) => fragment ?? toFragment(page.values[at])))
        : toFragment(page.values);
      yield { page, bytes: toBytes(joinFragments([toFragment(page.keys), values])) };
    }
  }
}

export function pageFrom(record: unknown): Page {
  const [keys, values] = record as [unknown, unknown];
  if (!Array.isArray(keys) || !Array.isArray(values) || keys.length !== values.length) {
    throw new TypeError('The record is not a page');
  }
  return { keys, values };
}
