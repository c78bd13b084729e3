import { hasCode, VarveError } from '@varve/document';
import type { Transfer } from '@varve/protocol';
import { randomId } from '@varve/storage';
import { CatalogEdit, catalogKeys, listCatalog, readCatalog } from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import { explainDamage } from '../explain-error';
import type { ReadContext } from '../feature';
import { NotReady } from '../not-ready';
import type { Work } from '../write/effects';
import { Import } from './import';
import { Snapshot } from './snapshot';

/** The exports and imports that are under way. File formats are the page's business. */
export class Transfers {
  /** Each with the name of the stored database that it began on. */
  private readonly running = new Map<string, { readonly transfer: Snapshot | Import; readonly database: string }>();

  constructor(
    private readonly collections: CollectionStore,
    private readonly context: ReadContext,
  ) {}

  async call(request: Transfer): Promise<unknown> {
    const { store } = this.collections;
    if (request.step === 'export' || request.step === 'import') return this.begin(request);
    const { transfer, database } = this.running.get(request.id) ?? {};
    if (!transfer)
      throw new VarveError('worker-failed', 'The worker was restarted during the transfer. Start it again.');
    try {
      return await this.step(transfer, request);
    } catch (error) {
      if (error instanceof NotReady)
        throw await this.collections.explain(this.collections.named(error.collection), error);
      if (!hasCode(error, 'corrupt') && !hasCode(error, 'conflict')) throw error;
      const { head } = await store.latest().catch(() => store.view);
      if (!database || head.database === database) throw await explainDamage(store.view, error);
      const outcome = transfer instanceof Import ? 'import. Nothing was imported' : 'export';
      const message = `The database was destroyed by another tab, or its site data was cleared, during the ${outcome}.`;
      throw new VarveError('conflict', message, { replaced: true });
    }
  }

  async endAll(): Promise<void> {
    await Promise.all([...this.running.values()].map(({ transfer }) => transfer.end()));
  }

  private async begin(request: Extract<Transfer, { step: 'export' | 'import' }>): Promise<string> {
    const { collections, context } = this;
    // Damage that takes a salvage is met now, while the page can still turn to one.
    const database = await collections.store.read(async (view) => {
      await listCatalog(view, '');
      return view.head.database;
    });
    const transfer =
      request.step === 'export'
        ? await Snapshot.take(collections, request.acceptsDamage)
        : new Import(collections, context, request.plan);
    const id = randomId();
    this.running.set(id, { transfer, database });
    return id;
  }

  private step(transfer: Snapshot | Import, request: Extract<Transfer, { id: string }>): unknown {
    const [snapshot, importing] = [transfer as Snapshot, transfer as Import];
    switch (request.step) {
      case 'manifest':
        return snapshot.manifest();
      case 'batch':
        return snapshot.batch(request.collection, request.start);
      case 'chunk':
        return snapshot.chunk(request.place, request.position);
      case 'add':
        return importing.add(request.batch);
      case 'commit':
        return importing.commit();
      case 'progress':
        return importing.progress;
      case 'cancel':
        return importing.cancel();
      case 'end':
        this.running.delete(request.id);
        return transfer.end();
    }
  }
}

/** Gives a named value in the catalog as it was, and sets it if `value` is given. Null removes it. */
export function memoWork(name: string, value: object | null | undefined): Work {
  return async (view) => {
    const edit = new CatalogEdit(view);
    if (value) edit.set(catalogKeys.memo(name), value);
    if (value === null) edit.remove(catalogKeys.memo(name));
    return { draft: await edit.finish(), result: await readCatalog(view, catalogKeys.memo(name)), effects: [] };
  };
}
