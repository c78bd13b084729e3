import { hasCode } from '@varve/document';
import { ChangeList } from '../change-list';
import { Batch, CATALOG } from '../changes';
import type { Disk } from '../disk/disk';
import { decodeIfSound } from '../disk/records';
import type { CheckpointRecord } from '../log';
import { applyChanges, concatPages, type Page } from '../tree/page';
import type { View } from '../view';

/** A catalog with more entries than this gets no spare copy. */
const MAX_SPARE_ENTRIES = 4096;

export function withCatalog(view: View, pages: readonly Page[]): View {
  const batch = new Batch();
  batch.clear(CATALOG);
  for (const { keys, values } of pages)
    for (const [at, key] of keys.entries()) batch.add(CATALOG, { key, value: values[at], delta: 1 });
  return view.with(batch.finish());
}

/**
 * The copy of the catalog for a draft's checkpoint to keep. If the catalog is damaged, it is made from the last
 * checkpoint's copy, and the draft that is given back has it in place of the damaged one.
 */
export async function withSpareCatalog(draft: View, base: View, disk: Disk): Promise<{ draft: View; catalog?: Page }> {
  const tree = draft.tree(CATALOG);
  const pages: Page[] = [];
  if ((await tree.count()) > MAX_SPARE_ENTRIES) return { draft };
  try {
    for await (const page of tree.scan()) pages.push(page);
    return { draft, catalog: concatPages(pages) };
  } catch (error) {
    if (!hasCode(error, 'corrupt')) throw error;
  }
  const [found] = await disk.backend.read([{ store: 'log', key: draft.head.checkpoint }]);
  const spare = decodeIfSound<CheckpointRecord>(found)?.catalog;
  // Once a draft has spilled, its overlay no longer has all that has changed since that copy.
  if (!spare || draft.roots[CATALOG] !== base.roots[CATALOG]) return { draft };
  const catalog = applyChanges(spare, (draft.overlay.lists.get(CATALOG) ?? ChangeList.empty).slice());
  return { draft: withCatalog(draft, [catalog]), catalog };
}
