import { type ErrorDetails, hasCode, type VarveError } from '@varve/document';
import type { Schema } from '@varve/schema';
import type { Store, TreeName, View } from '@varve/storage';
import { assignNewIds } from './catalog/new-ids';
import { reconcile, withRecords } from './catalog/reconcile';
import { liveCollections, treesOf, withoutGarbage } from './catalog/records';
import { CollectionView } from './collection-view';
import type { DeclaredCollection } from './declared-collection';
import { buildBatch, buildCursor, noteSkipped, restartIndexes, retrySkipped, visitBatch } from './indexes/build';
import { NotReady } from './not-ready';
import type { RowKeeper } from './row-keeper';
import { type Effect, resetOf } from './write/effects';

/** Each remedy makes progress, so this is reached only if two tabs keep undoing each other's. */
const MAX_REMEDIES = 16;

type Remedy = () => Promise<void>;

/** The one place that makes a collection ready for a read or write: its catalog, ids, indexes and branches. */
export class Preparer {
  /** Damaged branches that could not be made again, each as of one checkpoint. */
  private readonly hopelessBranches = new Set<string>();
  /** Why a collection's documents could not be given new ids. */
  private readonly newIdsErrors = new Map<DeclaredCollection, VarveError>();
  private readonly running = new Map<string, Promise<void>>();

  constructor(
    private readonly store: Store<readonly Effect[]>,
    private readonly schema: Schema,
    private readonly declarations: ReadonlyMap<string, DeclaredCollection>,
    private readonly keepers: readonly RowKeeper[],
  ) {}

  /** Runs `work`, and again after each remedy for what stopped it. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        const remedy = this.remedyFor(error, attempt);
        if (!remedy) throw error;
        await remedy();
      }
    }
  }

  /** For those who cannot use `run`, since their other work must go on, in its order, while one piece waits. */
  remedyFor(error: unknown, attempt = 0): Remedy | undefined {
    if (attempt >= MAX_REMEDIES) return undefined;
    if (error instanceof NotReady) return () => this.meet(error);
    const { tree, start, height }: ErrorDetails = hasCode(error, 'corrupt') ? error.details : {};
    if (typeof tree !== 'string') return undefined;
    if (tree[0] === 'i') return () => this.once(tree, () => this.replaceIndexTree(tree as TreeName));
    // An encrypted database's stray pages could be old ones that somebody has put back, so only the app may ask for this.
    const branch = (): string => `${tree} ${start} ${this.store.view.head.checkpoint}`;
    if (!height || this.store.keyring.isEncrypted || this.hopelessBranches.has(branch())) return undefined;
    return async () => {
      const before = branch();
      if (!(await this.rebuildBranches())) this.hopelessBranches.add(before);
    };
  }

  async reconcile(): Promise<void> {
    const change = (view: View): Promise<View> => reconcile(view, this.schema, this.declarations, this.keepers);
    // With nothing to change, opening does not wait for another tab's long write.
    const { view } = this.store;
    if ((await change(view).catch(() => undefined)) !== view) await this.store.maintain(change, true);
  }

  /** Adds one batch to a collection's unfinished indexes. False if there are none. */
  async buildIndexes(declared: DeclaredCollection): Promise<boolean> {
    const { store } = this;
    // Upgrading the batch first, with no turn held, leaves little to do while writes wait.
    const upgradeBatch = async (view: View): Promise<boolean> => {
      const collection = await CollectionView.open(declared, view);
      const start = buildCursor(collection);
      if (start !== undefined) await visitBatch(collection, start, (key, row) => declared.upgrades.attempt(key, row));
      return start !== undefined;
    };
    const isBuilding = await this.run(() => store.read(upgradeBatch));
    if (isBuilding)
      await this.run(() => store.maintain(async (view) => buildBatch(await CollectionView.open(declared, view))));
    return isBuilding;
  }

  /** Makes damaged branches again from the pages under them. False if there was none that could be. */
  rebuildBranches(): Promise<boolean> {
    return this.store.write(async (view) => {
      const draft = await this.store.strays.rebuildBranches(view);
      return { draft, result: draft !== view, isCheckpoint: true };
    });
  }

  private once(key: string, remedy: Remedy): Promise<void> {
    const running = this.running.get(key) ?? remedy().finally(() => this.running.delete(key));
    this.running.set(key, running);
    return running;
  }

  private meet({ need, collection: name }: NotReady): Promise<void> {
    if (typeof need === 'function') return need();
    const declared = this.declarations.get(name) as DeclaredCollection;
    if (typeof need !== 'string')
      return this.run(() =>
        this.store.maintain(async (view) => noteSkipped(await CollectionView.open(declared, view, false), need), true),
      );
    return this.once(`${need}/${name}`, async () => {
      if (need === 'catalog')
        await (declared.parent ? this.store.maintain((view) => withRecords(view, [declared]), true) : this.reconcile());
      else if (need === 'new-ids') await this.assignNewIds(declared);
      else if (need === 'indexes') while (await this.buildIndexes(declared));
      else await this.retrySkipped(declared);
    });
  }

  /** Commits a change after which any document may read otherwise. */
  private reset({ name }: DeclaredCollection, change: (view: View) => Promise<View>): Promise<void> {
    return this.run(() =>
      this.store.write(async (view) => ({ draft: await change(view), result: undefined, note: [resetOf(name)] })),
    );
  }

  private async assignNewIds(declared: DeclaredCollection): Promise<void> {
    if (this.newIdsErrors.has(declared)) throw this.newIdsErrors.get(declared);
    await this.reset(declared, (view) => assignNewIds(view, declared)).catch((error) => {
      if (hasCode(error, 'migration-failed')) this.newIdsErrors.set(declared, error);
      throw error;
    });
  }

  private async retrySkipped(declared: DeclaredCollection): Promise<void> {
    // Documents in a damaged page must not keep the others from being used.
    const onDamaged = (error: VarveError): void => {
      if (this.remedyFor(error)) throw error;
    };
    await this.reset(declared, async (view) =>
      retrySkipped(await CollectionView.open(declared, view, false), onDamaged),
    );
    declared.upgrades.hasRetriedSkipped = true;
  }

  /** An index holds nothing that the documents do not, so a damaged one is thrown away and built again. */
  private async replaceIndexTree(tree: TreeName): Promise<void> {
    await this.store.maintain(async (view) => {
      for (const [name, record] of await liveCollections(view))
        if (treesOf(record).includes(tree)) return restartIndexes(view, name, [tree]);
      return view;
    });
    await this.store.maintain(withoutGarbage, true);
  }
}
