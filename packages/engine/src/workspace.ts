import { type ErrorDetails, hasCode, show, VarveError } from '@varve/document';
import type { Schema } from '@varve/schema';
import { Batch, CATALOG, type Store, type TreeName, type View } from '@varve/storage';
import { uploadBlobs } from './blobs/upload';
import { assignNewIds } from './catalog/new-ids';
import { reconcile, treesOf } from './catalog/reconcile';
import { catalogKeys, listCatalog, liveCollections } from './catalog/records';
import { explainError } from './explain-error';
import { buildBatch, buildCursor, noteSkipped, restartIndexes, retrySkipped, visitBatch } from './indexes/build';
import type { Model } from './model';
import { NotReady } from './not-ready';
import { Table } from './table';
import { type Effect, resetOf } from './write/effects';
import type { Recovery } from './write/write-queue';

/** Each remedy makes progress, so this is reached only if two tabs keep undoing each other's. */
const MAX_RECOVERIES = 16;

/** The store and this worker's schema together. It mends what stands in the way of a read or write. */
export class Workspace {
  /** Damaged branches that could not be made again, each as of one checkpoint. */
  private readonly hopelessBranches = new Set<string>();
  private readonly remedies = new Map<string, Promise<void>>();

  constructor(
    readonly store: Store<readonly Effect[]>,
    readonly schema: Schema,
    readonly models: ReadonlyMap<string, Model>,
  ) {}

  model(name: string): Model {
    const model = this.models.get(name);
    if (model) return model;
    const known = [...this.models.keys()].join(', ');
    throw new VarveError('invalid-query', `There is no collection ${show(name)}. The worker's schema has: ${known}.`, {
      collection: name,
    });
  }

  read<Result>(model: Model, work: (table: Table) => Promise<Result>): Promise<Result> {
    return this.recovering(() => this.store.read(async (view) => work(await Table.open(model, view))));
  }

  /** Commits a change that readers cannot see, outside the queue of the app's writes. */
  async maintain(change: (view: View) => Promise<View>, isEssential = false): Promise<void> {
    await this.store.write(async (view) => ({ draft: await change(view), result: undefined, isEssential }));
  }

  async recovering<Result>(work: () => Promise<Result>): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        const remedy = this.recovery(error, attempt);
        if (!remedy) throw error;
        await remedy();
      }
    }
  }

  readonly recovery: Recovery = (error, attempt) => {
    if (attempt >= MAX_RECOVERIES) return undefined;
    if (error instanceof NotReady && error.need === 'blobs')
      return () => uploadBlobs(this.store, this.model(error.collection), error.items as Blob[]);
    if (error instanceof NotReady && error.need === 'skipping') return () => this.noteSkipped(error);
    if (error instanceof NotReady) return () => this.once(`${error.need}/${error.collection}`, () => this.meet(error));
    const { tree, start, height } = hasCode(error, 'corrupt') ? error.details : ({} as ErrorDetails);
    if (typeof tree !== 'string') return undefined;
    if (tree[0] === 'i') return () => this.once(tree, () => this.replaceIndexTree(tree as TreeName));
    // An encrypted database's stray pages could be old ones that somebody has put back, so only the app may ask for this.
    const branch = (): string => `${tree} ${start} ${this.store.view.head.checkpoint}`;
    if (!height || this.store.keyring.isEncrypted || this.hopelessBranches.has(branch())) return undefined;
    return async () => {
      const before = branch();
      if (!(await this.rebuildBranches())) this.hopelessBranches.add(before);
    };
  };

  /** Whether any document of a view has expired between a time and now. */
  async hasExpiredSince(view: View, time: number): Promise<boolean> {
    for (const model of this.models.values()) {
      const table = await Table.open(model, view, false).catch(() => undefined);
      if (await table?.hasExpiredSince(time)) return true;
    }
    return false;
  }

  async reconcile(): Promise<void> {
    const change = (view: View): Promise<View> => reconcile(view, this.schema, this.models);
    // With nothing to change, opening does not wait for another tab's long write.
    const { view } = this.store;
    if ((await change(view).catch(() => undefined)) !== view) await this.maintain(change, true);
  }

  /** Adds one batch to a collection's unfinished indexes. False if there are none. */
  async buildIndexes(model: Model): Promise<boolean> {
    // Upgrading the batch first, with no turn held, leaves little to do while writes wait.
    const isBuilding = await this.read(model, async (table) => {
      const start = buildCursor(table);
      if (start !== undefined) await visitBatch(table, start, (key, row) => model.upgrade(key, row));
      return start !== undefined;
    });
    if (isBuilding)
      await this.recovering(() => this.maintain(async (view) => buildBatch(await Table.open(model, view))));
    return isBuilding;
  }

  /** Makes damaged branches again from the pages under them. False if there was none that could be. */
  rebuildBranches(): Promise<boolean> {
    return this.store.write(async (view) => {
      const draft = await this.store.strays.rebuildBranches(view);
      return { draft, result: draft !== view, isCheckpoint: true };
    });
  }

  /** Frees the pages of trees that nothing refers to any more. */
  sweep(): Promise<void> {
    return this.maintain(async (view) => {
      const batch = new Batch();
      for (const tree of await listCatalog(view, catalogKeys.garbage(''))) {
        batch.clear(tree as TreeName);
        batch.remove(CATALOG, catalogKeys.garbage(tree));
      }
      return view.with(batch.finish());
    }, true);
  }

  readonly explain = (model: Model, error: unknown): Promise<unknown> => explainError(this.store.view, model, error);

  private once(key: string, remedy: () => Promise<void>): Promise<void> {
    let running = this.remedies.get(key);
    if (!running) {
      running = remedy().finally(() => this.remedies.delete(key));
      this.remedies.set(key, running);
    }
    return running;
  }

  private async meet({ need, collection }: NotReady): Promise<void> {
    const model = this.model(collection);
    if (need === 'catalog') await this.reconcile();
    else if (need === 'new-ids') await this.assignNewIds(model);
    else if (need === 'indexes') while (await this.buildIndexes(model));
    else await this.retrySkipped(model);
  }

  private async assignNewIds(model: Model): Promise<void> {
    try {
      await this.store.write(async (view) => ({
        draft: await assignNewIds(view, model),
        result: undefined,
        note: [resetOf(model.name)],
      }));
    } catch (error) {
      if (hasCode(error, 'migration-failed')) model.newIdsError = error;
      throw error;
    }
  }

  private noteSkipped({ collection, items }: NotReady): Promise<void> {
    const model = this.model(collection);
    const change = async (view: View): Promise<View> =>
      noteSkipped(await Table.open(model, view, false), items as string[]);
    return this.recovering(() => this.maintain(change, true));
  }

  private async retrySkipped(model: Model): Promise<void> {
    // Documents in a damaged page must not keep the others from being used.
    const onDamaged = (error: VarveError): void => {
      if (this.recovery(error, 0)) throw error;
    };
    await this.recovering(() =>
      this.store.write(async (view) => ({
        draft: await retrySkipped(await Table.open(model, view, false), onDamaged),
        result: undefined,
        note: [resetOf(model.name)],
      })),
    );
    model.hasRetriedSkipped = true;
  }

  /** An index holds nothing that the documents do not, so a damaged one is thrown away and built again. */
  private async replaceIndexTree(tree: TreeName): Promise<void> {
    await this.maintain(async (view) => {
      for (const [name, record] of await liveCollections(view))
        if (treesOf(record).includes(tree)) return restartIndexes(view, name, [tree]);
      return view;
    });
    await this.sweep();
  }
}
