import { ChangeList } from './change-list';
import { Changes, type TreeName } from './changes';
import type { PageSource, Root } from './tree/page';
import { Tree } from './tree/tree';

export type Roots = Readonly<Partial<Record<TreeName, Root>>>;

/** Names one state of the database. It is stored as a plain object. */
export interface Head {
  readonly format: number;
  /** Random, so that a database that was wiped and made again is not mistaken for this one. */
  readonly database: string;
  readonly commit: number;
  /** Random for each commit, for the same reason. */
  readonly token: string;
  /** The commit that last merged the log into the trees. */
  readonly checkpoint: number;
}

/** The whole database as of one commit, plus any changes that are not committed yet. It never changes. */
export class View {
  constructor(
    readonly head: Head,
    readonly roots: Roots,
    private readonly pages: PageSource,
    /** Everything since the checkpoint, `uncommitted` included. */
    readonly overlay: Changes = Changes.none,
    readonly uncommitted: Changes = Changes.none,
  ) {}

  tree<Value>(name: TreeName): Tree<Value> {
    const root = this.overlay.cleared.has(name) ? undefined : this.roots[name];
    return new Tree(name, root, this.overlay.lists.get(name) ?? ChangeList.empty, this.pages);
  }

  with(changes: Changes): View {
    if (changes.length === 0) return this;
    return new View(
      this.head,
      this.roots,
      this.pages,
      this.overlay.followedBy(changes),
      this.uncommitted.followedBy(changes),
    );
  }
}
