import { compareStrings, hasCode } from '@varve/document';
import { keysUnder, type RecordPlace, STORES, type StoreName } from '../backend';
import { Batch, type TreeName } from '../changes';
import { type Disk, STAGED } from '../disk/disk';
import { checkHead } from '../disk/head';
import { freePages, LEASE_RECORDS, pagesWaiting } from '../disk/leases';
import type { PageCache } from '../disk/page-cache';
import { HEAD, storeOf } from '../disk/records';
import { contains, EVERY_KEY, justAfter, type KeyRange } from '../range';
import { pageFrom } from '../tree/pack';
import { childSpan, loadPage, type Page, type Pointer, type Root } from '../tree/page';
import type { View } from '../view';

interface DamagedBranch {
  readonly pointer: Pointer;
  readonly height: number;
  readonly tree: TreeName;
  readonly span: KeyRange;
}

/** A page that nothing points to, with the keys from its first to its last. */
interface Stray {
  readonly pointer: Pointer;
  readonly range: KeyRange;
  readonly children: readonly Pointer[];
}

const isPointer = (value: unknown): value is Pointer => Array.isArray(value) && typeof value[0] === 'string';

/** Finds the records that nothing leads to any more, because what did is damaged. */
export class Strays {
  constructor(
    private readonly disk: Disk,
    private readonly cache: PageCache,
  ) {}

  /**
   * A branch holds only pointers, so a damaged one is made again if stray pages make up exactly what it counted.
   * It can be read at once. The draft that this gives stores it too, if it is committed as a checkpoint.
   */
  async rebuildBranches(view: View): Promise<View> {
    const { damaged, places } = await this.search(view, 'documents');
    const strays: Stray[] = [];
    for (const place of damaged.length > 0 ? places : []) strays.push(...(await this.describe(place)));
    const pointedTo = new Set(strays.flatMap(({ children }) => children.map(([id]) => id)));
    for (const { pointer, height, span } of damaged) {
      if (this.cache.rebuilt.has(pointer[0])) continue;
      const found = strays
        .filter(
          ({ pointer: [id], range, children }) =>
            !pointedTo.has(id) && contains(span, range) && height > 1 === children.length > 0,
        )
        .sort((a, b) => compareStrings(a.range.start, b.range.start));
      const areApart = found.every(({ range }, at) => at === 0 || (found[at - 1].range.end as string) <= range.start);
      if (!areApart || found.reduce((count, stray) => count + stray.pointer[1], 0) !== pointer[1]) continue;
      this.cache.rebuilt.set(pointer[0], {
        keys: found.map(({ range }) => range.start),
        values: found.map((stray) => stray.pointer),
      });
    }
    const batch = new Batch();
    for (const { tree, pointer } of damaged) {
      // A change that changes nothing still has every page above it written anew.
      const key = this.cache.rebuilt.get(pointer[0])?.keys[0];
      if (key) batch.add(tree, { key, value: await view.tree(tree).get(key), delta: 0 });
    }
    return view.with(batch.finish());
  }

  /** Gives back the room of stray pages, unless a damaged branch may still need them. */
  async deletePages(view: View): Promise<void> {
    for (const store of ['documents', 'indexes'] as const) {
      const { damaged, places } = await this.search(view, store);
      if (damaged.length > 0) continue;
      await this.disk.backend.update({
        stores: STORES,
        reads: [HEAD, ...LEASE_RECORDS],
        decide: ([head, ...leases]) => checkHead(head).token === view.head.token && freePages(places, ...leases),
      });
    }
  }

  private async search(
    { roots }: View,
    store: StoreName,
  ): Promise<{ damaged: DamagedBranch[]; places: RecordPlace[] }> {
    const [{ keys }, marks, freed] = await this.disk.backend.read([
      { store },
      keysUnder('meta', STAGED),
      LEASE_RECORDS[1],
    ]);
    const prefixes = marks.keys.map((mark) => String(mark).slice(STAGED.length));
    const ids = new Set(keys.map(String).filter((id) => !prefixes.some((prefix) => id.startsWith(prefix))));
    for (const { key } of pagesWaiting(freed)) ids.delete(String(key));
    const damaged: DamagedBranch[] = [];
    const visit = async (tree: TreeName, pointer: Pointer, height: number, span: KeyRange): Promise<void> => {
      ids.delete(pointer[0]);
      if (height === 0) return;
      const branch = await loadPage<Pointer>(this.cache, tree, pointer, span).catch((error) =>
        hasCode(error, 'corrupt') ? undefined : Promise.reject(error),
      );
      if (!branch || this.cache.rebuilt.has(pointer[0])) damaged.push({ tree, pointer, height, span });
      for (const [at, child] of branch?.values.entries() ?? [])
        await visit(tree, child, height - 1, childSpan(branch as Page<Pointer>, at, span));
    };
    for (const [tree, root] of Object.entries(roots) as [TreeName, Root][])
      if (storeOf(tree) === store) await visit(tree, root.link, root.height, EVERY_KEY);
    return { damaged, places: [...ids].map((key) => ({ store, key })) };
  }

  private async describe(place: RecordPlace): Promise<Stray[]> {
    const [bytes] = await this.disk.backend.read([place]);
    const page = await this.disk
      .decode(bytes)
      .then(pageFrom)
      .catch(() => undefined);
    if (!page) return [];
    const { keys, values } = page;
    const children = values.filter(isPointer);
    const count = children.reduce((sum, child) => sum + child[1], 0) || keys.length;
    const size = children.reduce((sum, child) => sum + child[2], (bytes as Uint8Array).length);
    const range = { start: keys[0], end: justAfter(keys[keys.length - 1]) };
    return [{ pointer: [String(place.key), count, size], range, children }];
  }
}
