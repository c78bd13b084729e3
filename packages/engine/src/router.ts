import { type Durability, VarveError } from '@varve/document';
import {
  type InTransaction,
  isWrite,
  type Operation,
  type Read,
  type Request,
  type ResultBatch,
} from '@varve/protocol';
import type { CallOrder } from './call-order';
import type { CollectionStore } from './collection-store';
import { CollectionView } from './collection-view';
import { discardDamaged } from './damage/discard';
import type { DeclaredCollection } from './declared-collection';
import type { ReadContext } from './feature';
import type { LiveQueries } from './live/live-queries';
import { Pins } from './pins';
import { prepareRead } from './query/reads';
import { Transaction } from './transaction';
import { memoWork, Transfers } from './transfer/transfers';
import { verify } from './upkeep/verify';
import { type Guard, guarded } from './write/effects';
import { History } from './write/history';
import type { WriteQueue } from './write/write-queue';
import { prepareWrite } from './write/writes';

/** For each request that is not about one collection, the function that answers it. */
type Handlers = {
  readonly [Kind in Exclude<Request, Operation>['kind']]: (
    request: Request & { readonly kind: Kind },
    guard: Guard | undefined,
  ) => Promise<unknown>;
};

/** Hands each request to the part that serves it, and keeps the transactions and transfers that span several. */
export class Router {
  private readonly transfers: Transfers;
  private readonly pins: Pins;
  private readonly history: History;
  private readonly transactions = new Map<number, Transaction>();

  constructor(
    private readonly collections: CollectionStore,
    private readonly order: CallOrder,
    private readonly writes: WriteQueue,
    private readonly live: LiveQueries,
    private readonly context: ReadContext,
    private readonly durability: Durability,
  ) {
    this.transfers = new Transfers(collections, context);
    this.pins = new Pins(collections.store);
    this.history = new History(collections, context);
  }

  private readonly handlers: Handlers = {
    begin: (request) => this.transaction(request).begin(request.isRetry),
    commit: ({ transaction, durability = this.durability, ticket, maxChanges }, guard) =>
      this.ending(transaction).commit(durability, guard, ticket, (work) =>
        maxChanges ? this.history.reporting(work, maxChanges) : work,
      ),
    states: (request) => this.transaction(request).perform(this.history.states(request.items)),
    revert: (request) => this.transaction(request).perform(this.history.revert(request.items)),
    abort: ({ transaction }) => this.ending(transaction).abort(),
    transfer: (request) => {
      const call = (): Promise<unknown> => this.transfers.call(request);
      return request.step === 'export'
        ? this.order.read(call)
        : request.step === 'commit'
          ? this.order.alone(call)
          : call();
    },
    memo: (request) => this.transaction(request).perform(memoWork(request.name, request.value)),
    sync: () => this.collections.store.latest().then(() => this.live.sync()),
    unpin: ({ pin }) => this.pins.remove(pin),
    collections: async () =>
      [...this.collections.declarations.values()].flatMap(({ name, identity, parent }) =>
        parent ? [] : { name, idPaths: identity.paths },
      ),
    verify: ({ repair }) => this.order.read(() => verify(this.collections, repair)),
    discardDamaged: () => this.order.alone(() => discardDamaged(this.collections, this.context)),
  };

  /** It may throw as well as reject. */
  route(request: Request, guard: Guard | undefined): Promise<unknown> {
    if (!('collection' in request) || request.kind === 'transfer')
      return (this.handlers[request.kind] as (request: Request, guard?: Guard) => Promise<unknown>)(request, guard);
    return this.operate(this.collections.named(request.collection), request, guard);
  }

  /** Takes a transaction away from the page, which can then make no more calls in it. */
  ending(id: number): Transaction {
    const transaction = this.transaction({ transaction: id });
    this.transactions.delete(id);
    return transaction;
  }

  /** Ends the transactions and transfers that are still open. */
  async close(): Promise<void> {
    await Promise.all([...this.transactions.values()].map((transaction) => transaction.abort()));
    await this.transfers.endAll();
    await this.pins.removeAll();
  }

  private operate(declared: DeclaredCollection, operation: Operation, guard: Guard | undefined): Promise<unknown> {
    const { order, collections, pins } = this;
    const transaction = operation.transaction === undefined ? undefined : this.transaction(operation);
    if (isWrite(operation)) {
      const work = prepareWrite(declared, operation, this.context);
      return transaction
        ? order.holdWrites(transaction.perform(work), [declared])
        : order.write(
            () => this.writes.add(guarded(work, guard), order.laneOf(declared), this.durability, operation.ticket),
            declared,
          );
    }
    const { pin } = operation;
    const read = prepareRead(declared, operation as Read, this.context);
    if (transaction) {
      transaction.reads.push([declared, operation]);
      const result = transaction.read(async (view) => read(await CollectionView.open(declared, view)), pin);
      return order.holdWrites(result, [declared]);
    }
    if (pin !== undefined && pins.has(pin)) {
      const scan = (collection: CollectionView): Promise<unknown> => {
        const { query } = operation as Extract<Read, { kind: 'batch' }>;
        return prepareRead(
          declared,
          { ...operation, query: { ...query, hint: null } } as Read,
          this.context,
        )(collection);
      };
      return pins
        .read(pin, declared, (collection, usesIndexes) => (usesIndexes ? read : scan)(collection))
        .then((pinned) => (pinned ? pinned.result : collections.read(declared, read)));
    }
    return order.read(async () => {
      const result = await collections.read(declared, read);
      if (pin !== undefined && (operation.kind !== 'batch' || (result as ResultBatch).after)) await pins.add(pin);
      return result;
    }, [declared]);
  }

  private transaction({ transaction: id = 0, mayBegin }: InTransaction): Transaction {
    const transaction =
      this.transactions.get(id) ?? (mayBegin && new Transaction(this.collections, this.order, this.writes));
    if (!transaction) throw new VarveError('closed', 'This transaction has ended. Use tx only inside its callback.');
    this.transactions.set(id, transaction);
    return transaction;
  }
}
