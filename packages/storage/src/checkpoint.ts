import type { TreeName } from './changes';
import { randomId } from './random-id';
import { TreeMerge } from './tree/merge';
import type { PageLimits } from './tree/pack';
import type { PageSource, Root } from './tree/page';
import type { Roots, View } from './view';

export interface Checkpoint {
  readonly roots: Roots;
  readonly merges: readonly TreeMerge[];
}

/** Merges a view's whole overlay into its trees, in memory. */
export async function prepareCheckpoint(view: View, pages: PageSource, limits: PageLimits): Promise<Checkpoint> {
  // A fresh prefix for every attempt keeps ids unique between racing tabs and across a recreated database.
  const prefix = randomId();
  let pageCount = 0;
  const newPageId = (): string => prefix + (pageCount++).toString(36).padStart(4, '0');
  const { lists, cleared } = view.overlay;
  const roots: Partial<Record<TreeName, Root>> = { ...view.roots };
  const merges: TreeMerge[] = [];
  for (const tree of new Set([...cleared, ...lists.keys()])) {
    const merge = new TreeMerge(tree, pages, newPageId, limits);
    let root = roots[tree];
    if (root && cleared.has(tree)) {
      await merge.drop(root);
      root = undefined;
    }
    root = await merge.apply(root, lists.get(tree)?.slice() ?? []);
    if (root) roots[tree] = root;
    else delete roots[tree];
    merges.push(merge);
  }
  return { roots, merges };
}
