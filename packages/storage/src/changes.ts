import { type Change, ChangeList, type Columns } from './change-list';

/** A tree's first letter picks the object store for its pages: `d` for documents, `i` for indexes. */
export type TreeName = `${'d' | 'i'}${string}`;

/** The tree that describes the others, and so changes in the same commits as they do. */
export const CATALOG: TreeName = 'd0';

/** Immutable changes to any number of trees. A cleared tree is emptied before its list applies. */
export class Changes {
  static readonly none = new Changes(new Map(), new Set());

  constructor(
    readonly lists: ReadonlyMap<TreeName, ChangeList>,
    readonly cleared: ReadonlySet<TreeName>,
  ) {}

  get length(): number {
    let length = this.cleared.size;
    for (const list of this.lists.values()) length += list.length;
    return length;
  }

  /** Whether merging them would free room. Ordinary writes also delete keys, but not in these trees. */
  get hasDeletions(): boolean {
    return [...this.lists].some(
      ([tree, list]) => tree[0] === 'd' && tree !== CATALOG && list.slice().values.includes(undefined),
    );
  }

  followedBy(later: Changes): Changes {
    if (this === Changes.none) return later;
    const lists = new Map(this.lists);
    for (const tree of later.cleared) lists.delete(tree);
    for (const [tree, list] of later.lists) lists.set(tree, lists.get(tree)?.followedBy(list) ?? list);
    return new Changes(lists, new Set([...this.cleared, ...later.cleared]));
  }
}

/**
 * Gathers changes. The writer says whether each key was there, which spares a read; a wrong claim skews
 * counts until the next checkpoint, and harms nothing else.
 */
export class Batch {
  private readonly changes = new Map<TreeName, Columns>();
  private readonly cleared = new Set<TreeName>();

  insert(tree: TreeName, key: string, value: NonNullable<unknown>): void {
    this.push(tree, key, value, 1);
  }

  replace(tree: TreeName, key: string, value: NonNullable<unknown>): void {
    this.push(tree, key, value, 0);
  }

  remove(tree: TreeName, key: string): void {
    this.push(tree, key, undefined, -1);
  }

  add(tree: TreeName, { key, value, delta }: Change): void {
    this.push(tree, key, value, delta);
  }

  clear(tree: TreeName): void {
    this.changes.delete(tree);
    this.cleared.add(tree);
  }

  finish(): Changes {
    const lists = new Map([...this.changes].map(([tree, changes]) => [tree, ChangeList.from(changes)]));
    return new Changes(lists, new Set(this.cleared));
  }

  private push(tree: TreeName, key: string, value: unknown, delta: number): void {
    // Reading a concatenated key flattens it. Done now, its parts die young instead of being kept until the sort.
    key.charCodeAt(0);
    let columns = this.changes.get(tree);
    if (!columns) {
      columns = { keys: [], values: [], deltas: [] };
      this.changes.set(tree, columns);
    }
    columns.keys.push(key);
    columns.values.push(value);
    columns.deltas.push(delta);
  }
}
