import { VarveError } from '@varve/document';
import { isWrite, type Operation, type Page, type Read, type Request } from '@varve/protocol';
import type { Durability } from '@varve/storage';
import type { CallOrder } from './call-order';
import { discardDamaged } from './damage/discard';
import type { LiveQueries } from './live/live-queries';
import type { Model } from './model';
import { Pins } from './pins';
import type { Reading } from './query/reading';
import { prepareRead } from './query/reads';
import { Table } from './table';
import { Transaction } from './transaction';
import { memoWork, Transfers } from './transfer/transfers';
import { verify } from './upkeep/verify';
import type { Workspace } from './workspace';
import { type Guard, guarded } from './write/effects';
import type { WriteQueue } from './write/write-queue';
import { prepareWrite } from './write/writes';

/** Hands each request to the part that serves it, and keeps the transactions and transfers that span several. */
export class Router {
  private readonly transfers: Transfers;
  private readonly pins: Pins;
  private readonly transactions = new Map<number, Transaction>();
  private lastTransaction = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly order: CallOrder,
    private readonly writes: WriteQueue,
    private readonly live: LiveQueries,
    private readonly reading: Reading,
    private readonly durability: Durability,
  ) {
    this.transfers = new Transfers(workspace, reading);
    this.pins = new Pins(workspace.store);
  }

  async route(request: Request, guard: Guard | undefined): Promise<unknown> {
    const { order, workspace } = this;
    switch (request.kind) {
      case 'begin': {
        const transaction = new Transaction(workspace, order, this.writes);
        // A retry holds the turn as it commits, and could not wait for reads then.
        await Promise.all([order.afterWrites(), request.isRetry && order.afterReads()]);
        if (request.isRetry) await transaction.holdOthersOff();
        this.transactions.set(++this.lastTransaction, transaction);
        return this.lastTransaction;
      }
      case 'commit':
      case 'abort': {
        const transaction = this.transaction(request.transaction);
        this.transactions.delete(request.transaction);
        return request.kind === 'abort'
          ? transaction.abort()
          : transaction.commit(request.durability ?? this.durability, guard);
      }
      case 'transfer':
        if (request.step === 'export') return order.read(() => this.transfers.call(request));
        if (request.step === 'commit') return order.alone(() => this.transfers.call(request));
        return this.transfers.call(request);
      case 'memo':
        return this.transaction(request.transaction ?? 0).perform(memoWork(request.name, request.value));
      case 'sync':
        await workspace.store.latest();
        return this.live.sync();
      case 'unpin':
        return this.pins.remove(request.pin);
      case 'collections':
        return [...workspace.models.values()].map(({ name, identity }) => ({ name, idPaths: identity.paths }));
      case 'verify':
        return order.read(() => verify(workspace, request.repair));
      case 'discardDamaged':
        return order.alone(() => discardDamaged(workspace));
      default: {
        const model = workspace.model(request.collection);
        try {
          return await this.operate(model, request, guard);
        } catch (error) {
          throw await workspace.explain(model, error);
        }
      }
    }
  }

  /** Ends the transactions and transfers that are still open. */
  async close(): Promise<void> {
    await Promise.all([...this.transactions.values()].map((transaction) => transaction.abort()));
    await this.transfers.endAll();
    await this.pins.removeAll();
  }

  private async operate(model: Model, operation: Operation, guard: Guard | undefined): Promise<unknown> {
    const { order, workspace, pins } = this;
    const transaction = operation.transaction === undefined ? undefined : this.transaction(operation.transaction);
    if (isWrite(operation)) {
      const work = prepareWrite(model, operation, this.reading);
      return transaction
        ? order.holdWrites(transaction.perform(work), [model])
        : order.write(() => this.writes.add(guarded(work, guard), order.laneOf(model), this.durability), model);
    }
    const { pin } = operation;
    const read = prepareRead(model, operation as Read, this.reading);
    if (transaction) {
      const result = transaction.read(async (view) => read(await Table.open(model, view)), pin);
      return order.holdWrites(result, [model]);
    }
    if (pin !== undefined && pins.has(pin)) {
      const scan = (table: Table): Promise<unknown> => {
        const { query } = operation as Extract<Read, { kind: 'page' }>;
        return prepareRead(model, { ...operation, query: { ...query, hint: null } } as Read, this.reading)(table);
      };
      const pinned = await pins.read(pin, model, (table, usesIndexes) => (usesIndexes ? read : scan)(table));
      return pinned ? pinned.result : workspace.read(model, read);
    }
    return order.read(async () => {
      const result = await workspace.read(model, read);
      if (pin !== undefined && (operation.kind !== 'page' || (result as Page).after)) await pins.add(pin);
      return result;
    }, [model]);
  }

  private transaction(id: number): Transaction {
    const transaction = this.transactions.get(id);
    if (!transaction) throw new VarveError('closed', 'This transaction has ended. Use tx only inside its callback.');
    return transaction;
  }
}
