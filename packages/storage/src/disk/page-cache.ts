import type { RecordPlace, StoreName } from '../backend';
import type { TreeName } from '../changes';
import { isSound } from '../record/serialize';
import { pageFrom } from '../tree/pack';
import type { Page, PageSource } from '../tree/page';
import type { Disk } from './disk';
import { storeOf } from './records';

/** What a decoded entry costs in memory beyond its stored bytes. */
const ENTRY_COST = 24;
/** Pages fetched in one transaction. */
const MAX_FETCH = 256;
/** A page of an index leads to many pages of documents, which would otherwise push it out between uses. */
const INDEX_REPRIEVES = 4;

export interface SizedPage {
  readonly page: Page;
  readonly store: StoreName;
  /** As stored. */
  readonly size: number;
}

interface Entry extends SizedPage {
  /** How many more times it is passed over when it is the least recently used. */
  reprieves: number;
}

const costOf = ({ page, size }: SizedPage): number => size + ENTRY_COST * page.keys.length;

/** Committed pages, the least recently used dropped first. Pages wanted at one moment are fetched together. */
export class PageCache implements PageSource {
  /** Pages fetched from the backend so far. */
  pagesRead = 0;
  size = 0;
  /** Stand in for damaged branches, until a checkpoint replaces them. */
  readonly rebuilt = new Map<string, Page>();
  private readonly pages = new Map<string, Entry>();
  private readonly loading = new Map<string, Promise<Page>>();
  private fetch: { readonly places: RecordPlace[]; readonly records: Promise<readonly unknown[]> } | undefined;

  constructor(
    private readonly disk: Disk,
    readonly budget: number,
  ) {}

  peek(id: string): Page | undefined {
    const entry = this.pages.get(id);
    if (!entry) return this.rebuilt.get(id);
    this.renew(id, entry, entry.store === 'indexes' ? INDEX_REPRIEVES : 0);
    return entry.page;
  }

  load(tree: TreeName, id: string): Promise<Page> {
    let loading = this.loading.get(id);
    if (!loading) {
      loading = this.read({ store: storeOf(tree), key: id }).finally(() => this.loading.delete(id));
      this.loading.set(id, loading);
    }
    return loading;
  }

  async records(tree: TreeName, ids: readonly string[]): Promise<(Uint8Array | undefined)[]> {
    const found = ids.length > 0 ? await this.disk.backend.read(ids.map((key) => ({ store: storeOf(tree), key }))) : [];
    this.pagesRead += ids.length;
    return found.map((bytes) => (bytes instanceof Uint8Array && isSound(bytes) ? bytes : undefined));
  }

  add(id: string, sized: SizedPage): void {
    this.remove(id);
    this.pages.set(id, { ...sized, reprieves: 0 });
    this.size += costOf(sized);
    for (const [oldest, entry] of this.pages) {
      if (this.size <= this.budget) break;
      if (entry.reprieves > 0) this.renew(oldest, entry, entry.reprieves - 1);
      else this.remove(oldest);
    }
  }

  remove(id: string): void {
    const entry = this.pages.get(id);
    if (entry) this.size -= costOf(entry);
    this.pages.delete(id);
  }

  clear(): void {
    this.pages.clear();
    this.size = 0;
  }

  private renew(id: string, entry: Entry, reprieves: number): void {
    entry.reprieves = reprieves;
    this.pages.delete(id);
    this.pages.set(id, entry);
  }

  private async read(place: RecordPlace): Promise<Page> {
    if (!this.fetch || this.fetch.places.length >= MAX_FETCH) {
      const places: RecordPlace[] = [];
      const records = Promise.resolve().then(() => {
        if (this.fetch?.places === places) this.fetch = undefined;
        return this.disk.backend.read(places);
      });
      this.fetch = { places, records };
    }
    const position = this.fetch.places.push(place) - 1;
    const bytes = (await this.fetch.records)[position];
    this.pagesRead++;
    const page = pageFrom(await this.disk.decode(bytes));
    const id = String(place.key);
    this.add(id, { page, store: place.store, size: (bytes as Uint8Array).length });
    // Unlike a page that was only written, it has been used.
    this.peek(id);
    return page;
  }
}
