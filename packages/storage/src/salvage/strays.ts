import { compareStrings, hasCode } from '@varve/document';
import { Batch, type TreeName } from '../changes';
import { type Connection, STORES, type StoreName } from '../disk/connection';
import { type Disk, STAGED } from '../disk/disk';
import { FREED, pageDeleter } from '../disk/leases';
import type { PageCache } from '../disk/page-cache';
import { type RecordPlace, startingWith, storeOf } from '../disk/records';
import { resultOf, transact } from '../disk/transact';
import { contains, EVERY_KEY, justAfter, type KeyRange } from '../range';
import { pageFrom } from '../tree/pack';
import { childSpan, type Link, loadPage, type Page, type Root } from '../tree/page';
import type { View } from '../view';

interface DamagedBranch extends Root {
  readonly tree: TreeName;
  readonly span: KeyRange;
}

/** A page that nothing links to, with the keys from its first to its last. */
interface Stray {
  readonly link: Link;
  readonly range: KeyRange;
  readonly children: readonly Link[];
}

const isLink = (value: unknown): value is Link => Array.isArray(value) && typeof value[0] === 'string';

/** Finds the records that nothing leads to any more, because what did is damaged. */
export class Strays {
  constructor(
    private readonly connection: Connection,
    private readonly disk: Disk,
    private readonly cache: PageCache,
  ) {}

  /**
   * A branch holds only links, so a damaged one is made again if stray pages make up exactly what it counted.
   * It can be read at once. The draft that this gives stores it too, if it is committed as a checkpoint.
   */
  async rebuildBranches(view: View): Promise<View> {
    const { damaged, places } = await this.search(view, 'documents');
    const strays: Stray[] = [];
    for (const place of damaged.length > 0 ? places : []) strays.push(...(await this.describe(place)));
    const linked = new Set(strays.flatMap(({ children }) => children.map(([id]) => id)));
    for (const { link, height, span } of damaged) {
      if (this.cache.rebuilt.has(link[0])) continue;
      const found = strays
        .filter(
          ({ link: [id], range, children }) =>
            !linked.has(id) && contains(span, range) && height > 1 === children.length > 0,
        )
        .sort((a, b) => compareStrings(a.range.start, b.range.start));
      const areApart = found.every(({ range }, at) => at === 0 || (found[at - 1].range.end as string) <= range.start);
      if (!areApart || found.reduce((count, stray) => count + stray.link[1], 0) !== link[1]) continue;
      this.cache.rebuilt.set(link[0], {
        keys: found.map(({ range }) => range.start),
        values: found.map((stray) => stray.link),
      });
    }
    const batch = new Batch();
    for (const { tree, link } of damaged) {
      // A change that changes nothing still has every page above it written anew.
      const key = this.cache.rebuilt.get(link[0])?.keys[0];
      if (key) batch.add(tree, { key, value: await view.tree(tree).get(key), delta: 0 });
    }
    return view.with(batch.finish());
  }

  /** Gives back the room of stray pages, unless a damaged branch may still need them. */
  async deletePages(view: View): Promise<void> {
    for (const store of ['documents', 'indexes'] as const) {
      const { damaged, places } = await this.search(view, store);
      if (damaged.length > 0) continue;
      await this.connection.use((database) =>
        transact(database, STORES, 'relaxed', (transaction, then) => {
          const deletePages = pageDeleter(transaction);
          then(
            transaction.objectStore('meta').get('head'),
            (head) => head?.token === view.head.token && deletePages(places),
          );
        }),
      );
    }
  }

  /** The places of all chunks, wanted or not. */
  async chunkPlaces(): Promise<Set<string>> {
    const keys = await this.connection.use((database) =>
      resultOf(database.transaction('blobs').objectStore('blobs').getAllKeys()),
    );
    return new Set(keys.map((key) => String(key).split('/')[0]));
  }

  private async search(
    { roots }: View,
    store: StoreName,
  ): Promise<{ damaged: DamagedBranch[]; places: RecordPlace[] }> {
    const [keys, marks, freed] = await this.connection.use((database) => {
      const transaction = database.transaction(['meta', store]);
      const meta = transaction.objectStore('meta');
      return Promise.all([
        resultOf(transaction.objectStore(store).getAllKeys()),
        resultOf(meta.getAllKeys(startingWith(STAGED))),
        resultOf<RecordPlace[][]>(meta.getAll(startingWith(FREED))),
      ]);
    });
    const prefixes = marks.map((mark) => String(mark).slice(STAGED.length));
    const ids = new Set(keys.map(String).filter((id) => !prefixes.some((prefix) => id.startsWith(prefix))));
    for (const { key } of freed.flat()) ids.delete(String(key));
    const damaged: DamagedBranch[] = [];
    const visit = async (tree: TreeName, link: Link, height: number, span: KeyRange): Promise<void> => {
      ids.delete(link[0]);
      if (height === 0) return;
      const branch = await loadPage<Link>(this.cache, tree, link, span).catch((error) =>
        hasCode(error, 'corrupt') ? undefined : Promise.reject(error),
      );
      if (!branch || this.cache.rebuilt.has(link[0])) damaged.push({ tree, link, height, span });
      for (const [at, child] of branch?.values.entries() ?? [])
        await visit(tree, child, height - 1, childSpan(branch as Page<Link>, at, span));
    };
    for (const [tree, root] of Object.entries(roots) as [TreeName, Root][])
      if (storeOf(tree) === store) await visit(tree, root.link, root.height, EVERY_KEY);
    return { damaged, places: [...ids].map((key) => ({ store, key })) };
  }

  private async describe(place: RecordPlace): Promise<Stray[]> {
    const [bytes] = await this.disk.readMany([place]);
    const page = await this.disk
      .decode(place, bytes)
      .then(pageFrom)
      .catch(() => undefined);
    if (!page) return [];
    const { keys, values } = page;
    const children = values.filter(isLink);
    const count = children.reduce((sum, child) => sum + child[1], 0) || keys.length;
    const size = children.reduce((sum, child) => sum + child[2], (bytes as Uint8Array).length);
    const range = { start: keys[0], end: justAfter(keys[keys.length - 1]) };
    return [{ link: [String(place.key), count, size], range, children }];
  }
}
