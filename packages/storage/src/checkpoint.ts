import type { VarveError } from '@varve/document';
import type { ChangeList } from './change-list';
import { Changes, type TreeName } from './changes';
import { type PageSink, TreeMerge } from './tree/merge';
import type { PageLimits } from './tree/pack';
import type { PageSource, Root } from './tree/page';
import type { Roots, View } from './view';

export interface Merged {
  readonly roots: Roots;
  /** What must stay in the overlay: the changes of the spared trees, and those that belong in damaged pages. */
  readonly rest: Changes;
  /** One error for each tree in which a damaged page was met. */
  readonly damage: readonly VarveError[];
}

/** Merges a view's overlay into its trees. */
export async function mergeOverlay(
  view: View,
  source: PageSource,
  sink: PageSink,
  limits: PageLimits,
  spared: readonly TreeName[] = [],
): Promise<Merged> {
  const { lists, cleared } = view.overlay;
  const roots: Partial<Record<TreeName, Root>> = { ...view.roots };
  const rest = new Map<TreeName, ChangeList>();
  const damage: VarveError[] = [];
  for (const tree of new Set([...cleared, ...lists.keys()])) {
    const merge = new TreeMerge(tree, source, sink, limits);
    let root = roots[tree];
    if (root && cleared.has(tree)) {
      await merge.drop(root);
      root = undefined;
    }
    const list = lists.get(tree);
    if (list && spared.includes(tree)) rest.set(tree, list);
    else if (list) root = await merge.apply(root, list.slice());
    if (list && merge.unmerged.length > 0) {
      rest.set(tree, list.within(merge.unmerged));
      damage.push(merge.damage as VarveError);
    }
    if (root) roots[tree] = root;
    else delete roots[tree];
  }
  return { roots, rest: rest.size > 0 ? new Changes(rest, new Set()) : Changes.none, damage };
}
