import { hasCode, isPlainObject, VarveError } from '@varve/document';
import type { ImportBatch, ImportPlan, ImportResult, Progress } from '@varve/protocol';
import type { CollectionStore } from '../collection-store';
import { freeStrays } from '../damage/discard';
import type { DeclaredCollection } from '../declared-collection';
import type { Feature, ReadContext } from '../feature';
import { BatchedWrite } from '../write/batched-write';
import { netEffects } from '../write/effects';
import { afterId } from '../write/ids';
import { RowImport } from './import-rows';
import { declaredFor, restoreBackup } from './restore';
import { Spool } from './spool';

/** A write of any size that is still all or nothing. Its batches are spooled first, while other writes go on. */
export class Import {
  progress: Progress = { done: 0, total: 0 };
  private readonly spool: Spool<ImportBatch>;
  /** By the name that batches give. */
  private readonly declarations = new Map<string, DeclaredCollection | undefined>();
  private readonly shares: ReturnType<NonNullable<Feature['joinImport']>>[];
  /** Above every id that a file's rows bring, and whether any row brings none. */
  private readonly ids = { next: 1, areGenerated: false };
  private isCancelled = false;

  constructor(
    private readonly collections: CollectionStore,
    private readonly context: ReadContext,
    private readonly plan: ImportPlan,
  ) {
    this.spool = new Spool(collections);
    this.shares = context.features.flatMap((feature) => feature.joinImport?.() ?? []);
    if (!('manifest' in plan)) this.declarations.set(plan.collection, collections.named(plan.collection));
    else
      for (const described of plan.manifest.collections)
        this.declarations.set(described.name, declaredFor(collections, described));
  }

  async add(batch: ImportBatch): Promise<void> {
    const declared = this.declarations.get(batch.collection);
    if (!declared) return;
    const { identity } = declared;
    const { ids } = this;
    for (const item of identity.generates === 'number' && batch.lines ? batch.items.filter(isPlainObject) : []) {
      if (identity.needsId(item)) ids.areGenerated = true;
      else if (Number.isSafeInteger(identity.idOf(item))) ids.next = afterId(ids.next, identity.idOf(item));
    }
    for (const share of this.shares) share.add(declared, batch);
    this.progress = { done: 0, total: this.progress.total + batch.items.length };
    await this.spool.add(batch);
  }

  async commit(): Promise<ImportResult> {
    const { collections, plan } = this;
    const { store } = collections;
    for (const share of this.shares) await share.finish();
    await this.spool.renew();
    try {
      if (!store.salvage) return await this.store(false);
    } catch (error) {
      if (!('manifest' in plan && hasCode(error, 'corrupt') && 'tree' in error.details)) throw error;
    }
    // A restore is the way out of damage, so it gives up what stands in its way.
    const result = await this.store(true);
    await freeStrays(collections, this.context).catch(() => undefined);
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
    const { collections, context, plan, declarations, ids } = this;
    const { store } = collections;
    return collections.write(async (view, spill) => {
      const begin = (): BatchedWrite => new BatchedWrite(view, Date.now(), spill);
      const batches = (): AsyncGenerator<ImportBatch> => this.batches();
      const { draft, effects, result } = await ('manifest' in plan
        ? restoreBackup(collections, begin(), plan, declarations, batches(), mends, context)
        : new RowImport(collections.named(plan.collection), plan, ids.areGenerated ? ids.next : 1, context).run(
            begin,
            batches,
          ));
      this.checkCancelled();
      const note = netEffects(effects);
      return { draft, result: result as ImportResult, note, durability: 'strict', isRescue: !!store.salvage };
    });
  }

  private async *batches(): AsyncGenerator<ImportBatch> {
    for (let position = 0, done = 0; position < this.spool.length; position++) {
      const { collection, items, lines } = await this.spool.read(position);
      const length = Math.min(items.length, (this.declarations.get(collection) as DeclaredCollection).sizes.batch);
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
