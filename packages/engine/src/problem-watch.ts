import type { Collision } from '@varve/protocol';
import type { TreeName } from '@varve/storage';
import type { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import { collisionsIn } from './indexes/holders';
import { valueIndexesOf } from './indexes/open-indexes';
import { versionOf } from './row';
import type { Effect } from './write/effects';

/** Keeps count of one collection's set-aside and colliding documents. It looks again only at those that have changed. */
export class ProblemWatch {
  private readonly failing = new Set<string>();
  /** The keys of each group of colliding documents, by the tree of their index. */
  private readonly colliding = new Map<TreeName, string[][]>();
  private collidingKeys = new Set<string>();
  /** Keys to look at again: those noted since the last look began, and those of that look. */
  private doubts = new Set<string>();
  private checked = new Set<string>();

  constructor(private readonly declared: DeclaredCollection) {}

  doubt(key: string): void {
    this.doubts.add(key);
  }

  doubtAll(): void {
    // The empty key stands for collisions that are not known yet.
    for (const keys of [this.declared.upgrades.setAside, ['']]) for (const key of keys) this.doubts.add(key);
  }

  /** Says whether a commit may have settled a problem. */
  note({ inserted, updated, deleted, reset }: Effect): boolean {
    const { setAside } = this.declared.upgrades;
    if (reset) this.doubtAll();
    if (setAside.size + this.collidingKeys.size === 0) return false;
    for (const keys of [inserted, updated, deleted])
      for (const key of keys) if (setAside.has(key) || this.collidingKeys.has(key)) this.doubts.add(key);
    return this.doubts.size > 0;
  }

  /** Runs a look at the latest view, which must be taken at once. If it fails, its doubts are kept for the next. */
  async checking<Result>(look: () => Promise<Result>): Promise<Result> {
    [this.checked, this.doubts] = [this.doubts, new Set()];
    try {
      return await look();
    } catch (error) {
      for (const key of this.checked) this.doubts.add(key);
      throw error;
    }
  }

  /** Forgets the set-aside documents that a write, from any tab, has settled. Gives how many are left. */
  async setAside(collection: CollectionView): Promise<number> {
    const { declared, failing } = this;
    const keys = [...this.checked].filter((key) => declared.upgrades.setAside.has(key));
    for (const [at, row] of (await collection.rows.getMany(keys)).entries()) {
      failing.delete(keys[at]);
      if (!row || declared.upgrades.readable(keys[at], row)) declared.upgrades.setAside.delete(keys[at]);
      else if (versionOf(row) >= declared.parts.versions[0].number) failing.add(keys[at]);
    }
    return failing.size + collection.stranded;
  }

  async collisions(collection: CollectionView): Promise<Collision[]> {
    const { identity } = this.declared;
    const found: Collision[] = [];
    const keys = new Set<string>();
    if ([...this.checked].some((key) => key === '' || this.collidingKeys.has(key))) this.colliding.clear();
    for (const index of valueIndexesOf(collection)) {
      const { name, tree, builtTo, mayCollide } = index.record;
      if (builtTo !== null || !mayCollide) continue;
      const groups = this.colliding.get(tree) ?? (await collisionsIn(collection, index));
      this.colliding.set(tree, groups);
      for (const group of groups) {
        found.push({ collection: collection.name, index: name, ids: group.map((key) => identity.idFromKey(key)) });
        for (const key of group) keys.add(key);
      }
    }
    // A commit that landed during the look was not tested against the keys that it found.
    for (const key of keys) if (!this.collidingKeys.has(key)) this.doubts.add(key);
    this.collidingKeys = keys;
    return found;
  }
}
