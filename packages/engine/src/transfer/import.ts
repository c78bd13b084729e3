import { blobsIn, hasCode, isPlainObject, VarveError } from '@varve/document';
import type { ImportBatch, ImportPlan, ImportResult, Progress } from '@varve/protocol';
import { uploadBlobs } from '../blobs/upload';
import { freeStrays } from '../damage/discard';
import type { Model } from '../model';
import type { Reading } from '../query/reading';
import type { Workspace } from '../workspace';
import { BatchedWrite } from '../write/batched-write';
import { netEffects } from '../write/effects';
import { afterId } from '../write/ids';
import { RowImport } from './import-rows';
import { modelFor, restoreBackup } from './restore';
import { Spool } from './spool';

/** A write of any size that is still all or nothing. Its batches are spooled first, while other writes go on. */
export class Import {
  progress: Progress = { done: 0, total: 0 };
  private readonly spool: Spool<ImportBatch>;
  /** By the name that batches give. */
  private readonly models = new Map<string, Model | undefined>();
  private readonly blobs = new Map<Model, Blob[]>();
  /** Above every id that a file's rows bring, and whether any row brings none. */
  private readonly ids = { next: 1, areGenerated: false };
  private isCancelled = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly reading: Reading,
    private readonly plan: ImportPlan,
  ) {
    this.spool = new Spool(workspace);
    if (!('manifest' in plan)) this.models.set(plan.collection, workspace.model(plan.collection));
    else
      for (const described of plan.manifest.collections)
        this.models.set(described.name, modelFor(workspace, described));
  }

  async add(batch: ImportBatch): Promise<void> {
    const model = this.models.get(batch.collection);
    if (!model) return;
    const { identity } = model;
    const { ids } = this;
    for (const item of identity.generates === 'number' && batch.lines ? batch.items.filter(isPlainObject) : []) {
      if (identity.needsId(item)) ids.areGenerated = true;
      else if (Number.isSafeInteger(identity.idOf(item))) ids.next = afterId(ids.next, identity.idOf(item));
    }
    this.blobs.set(model, (this.blobs.get(model) ?? []).concat(blobsIn(batch)));
    this.progress = { done: 0, total: this.progress.total + batch.items.length };
    await this.spool.add(batch);
  }

  async commit(): Promise<ImportResult> {
    const { workspace, plan } = this;
    const { store } = workspace;
    for (const [model, blobs] of this.blobs)
      if (blobs.length > 0) await workspace.recovering(() => uploadBlobs(store, model, blobs, true));
    await this.spool.renew();
    try {
      if (!store.salvage) return await this.store(false);
    } catch (error) {
      if (!('manifest' in plan && hasCode(error, 'corrupt') && 'tree' in error.details)) throw error;
    }
    // A restore is the way out of damage, so it gives up what stands in its way.
    const result = await this.store(true);
    await freeStrays(workspace).catch(() => undefined);
    return result;
  }

  /** It has no effect on a commit that is already on its way to the disk. */
  cancel(): void {
    this.isCancelled = true;
  }

  end(): Promise<void> {
    this.cancel();
    return this.spool.drop().catch(() => undefined);
  }

  private store(mends: boolean): Promise<ImportResult> {
    const { workspace, reading, plan, models, ids } = this;
    const { store } = workspace;
    return workspace.recovering(() =>
      store.write(async (view, spill) => {
        const begin = (): BatchedWrite => new BatchedWrite(view, Date.now(), spill);
        const batches = (): AsyncGenerator<ImportBatch> => this.batches();
        const { draft, effects, result } = await ('manifest' in plan
          ? restoreBackup(workspace, begin(), plan, models, batches(), mends, reading)
          : new RowImport(workspace.model(plan.collection), plan, ids.areGenerated ? ids.next : 1, reading).run(
              begin,
              batches,
            ));
        this.checkCancelled();
        const note = netEffects(effects);
        return { draft, result: result as ImportResult, note, durability: 'strict', isRescue: !!store.salvage };
      }),
    );
  }

  private async *batches(): AsyncGenerator<ImportBatch> {
    for (let position = 0, done = 0; position < this.spool.length; position++) {
      const { collection, items, lines } = await this.spool.read(position);
      const length = Math.min(items.length, (this.models.get(collection) as Model).sizes.batch);
      for (let from = 0; from < items.length; from += length) {
        this.checkCancelled();
        yield { collection, items: items.slice(from, from + length), lines: lines?.slice(from, from + length) };
      }
      done += items.length;
      this.progress = { done: Math.max(done, this.progress.done), total: this.progress.total };
    }
  }

  private checkCancelled(): void {
    if (this.isCancelled) throw new VarveError('aborted', 'The import was cancelled. Nothing was changed.');
  }
}
