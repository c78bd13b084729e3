import { ARRAY } from '@varve/document';
import { JsonWriter } from '../record/json-form';
import { recordOf } from '../record/serialize';
import { type Page, slicePage } from './page';

export interface PageLimits {
  /** As `sizeOf` counts, which for typical documents is over twice their stored bytes. */
  readonly size: number;
  readonly entries: number;
}

export const DEFAULT_PAGE_LIMITS: PageLimits = { size: 40_000, entries: 1024 };

/** Chromium moves a larger value into a file of its own, which is much slower. This leaves room for encryption. */
const MAX_PAGE_BYTES = 63 * 1024;

export interface PackedPage<Value> {
  readonly page: Page<Value>;
  readonly bytes: Uint8Array;
}

/** The entries from `from` up to `to`, as JSON that is ready to become a record. */
interface Draft {
  readonly to: number;
  readonly size: number;
  readonly json: unknown;
  readonly writer: JsonWriter;
}

/** Takes entries while they fit in `room`, and `minEntries` in any case. */
function fill({ keys, values }: Page, from: number, room: number, minEntries: number, limits: PageLimits): Draft {
  const writer = new JsonWriter();
  const written: unknown[] = [ARRAY];
  let to = from;
  let size = 0;
  for (; to < keys.length; to++) {
    const binaries = writer.binaries.length;
    writer.size = keys[to].length;
    const json = writer.write(values[to]);
    const grown = size + Math.max(limits.size / limits.entries, writer.size);
    if (grown > room && to - from >= minEntries) {
      writer.binaries.length = binaries;
      break;
    }
    written.push(json);
    size = grown;
  }
  return { to, size, writer, json: [ARRAY, [ARRAY, ...keys.slice(from, to)], written] };
}

/** Whether entries are too few to deserve a page of their own. */
export function isUnderfull(entries: Page, limits: PageLimits): boolean {
  return fill(entries, 0, limits.size / 4, 0, limits).to === entries.keys.length;
}

/**
 * Splits entries into full pages, but for the last two, which share what is left. A page takes `minEntries`
 * even past the limit, so that branches always narrow.
 */
export function* pagesOf<Value>(
  entries: Page<Value>,
  minEntries: number,
  limits: PageLimits,
  room = limits.size,
): Generator<PackedPage<Value>> {
  const { length } = entries.keys;
  let from = 0;
  for (let draft = fill(entries, 0, room, minEntries, limits); from < length; ) {
    let next = fill(entries, draft.to, room, minEntries, limits);
    if (next.to === length && next.size > 0 && next.size < draft.size / 2) {
      draft = fill(entries, from, (draft.size + next.size) / 2, minEntries, limits);
      next = fill(entries, draft.to, room, minEntries, limits);
    }
    const page = slicePage(entries, from, draft.to);
    const bytes = recordOf(draft.json, draft.writer);
    // Sizes are estimates, so a page that turns out too large is split again.
    if (bytes.length <= MAX_PAGE_BYTES || page.keys.length <= minEntries) yield { page, bytes };
    else yield* pagesOf(page, minEntries, limits, 0.6 * draft.size);
    from = draft.to;
    draft = next;
  }
}

export function pageFrom(record: unknown): Page {
  const [keys, values] = record as [unknown, unknown];
  if (!Array.isArray(keys) || !Array.isArray(values) || keys.length !== values.length) {
    throw new TypeError('The record is not a page');
  }
  return { keys, values };
}
