import { hasCode, inCollection, VarveError } from '@varve/document';
import {
  type AnswerTo,
  type ErrorEnvelope,
  mayStore,
  type OpenOptions,
  type Request,
  type Status,
  type Subscriber,
  type TaskUpdate,
  type Ticketed,
  type Topic,
} from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { type Advance, type Peers, type Platform, Store } from '@varve/storage';
import { CallOrder } from './call-order';
import { resetMismatched } from './catalog/reset';
import { CollectionStore } from './collection-store';
import { repairCatalog } from './damage/repair-catalog';
import type { DeclaredCollection } from './declared-collection';
import type { ReadContext } from './feature';
import { handOut } from './feature';
import { FEATURES } from './features/all';
import { ChangeFeed } from './live/change-feed';
import { liveAnswers } from './live/live-answers';
import { LiveQueries, type Together } from './live/live-queries';
import { liveQuery } from './live/live-query';
import { followingTickets } from './live/tickets';
import { instantGet } from './query/instant-get';
import { Router } from './router';
import type { Service, ServiceHost } from './service';
import type { Sizes } from './sizes';
import { StatusBoard } from './status-board';
import { migrateAll } from './upkeep/migrate-all';
import { Upkeep } from './upkeep/upkeep';
import type { Effect, Guard } from './write/effects';
import { WriteQueue } from './write/write-queue';

/** Hints between tabs can be lost, so a tab with subscriptions also looks at the head this often. */
const POLL_MS = 2000;

/** One open database: it joins its parts, starts subscriptions, and tells the parts of each commit. */
export class Engine {
  readonly collections: CollectionStore;
  readonly status: StatusBoard;
  readonly peers: Peers;
  private readonly context: ReadContext;
  private readonly store: Store<readonly Effect[]>;
  private readonly order: CallOrder;
  private readonly live: LiveQueries;
  private readonly feed: ChangeFeed;
  private readonly upkeep: Upkeep;
  private readonly writes: WriteQueue;
  private readonly router: Router;
  private subscriptions = 0;
  private readonly poll: ReturnType<typeof setInterval> | undefined;

  constructor(
    schema: Schema,
    private readonly options: OpenOptions,
    platform: Platform,
    sizes: Sizes,
    publish: (status: Status<ErrorEnvelope>) => void,
    together: Together,
  ) {
    this.peers = platform.peers;
    this.store = new Store({
      ...sizes,
      ...options,
      ...platform,
      onAdvance: (advance) => this.advance(advance),
      onHint: () => this.catchUp(),
      onConnected: (isConnected) => {
        this.status.note({ isConnected });
        if (!isConnected) this.catchUp();
      },
      onDamage: (error) =>
        void collections.preparer
          .remedyFor(error)?.()
          .catch(() => undefined),
    });
    const collections: CollectionStore = new CollectionStore(this.store, schema, sizes, (declared, key) => {
      this.status.noteSetAside(declared, key);
      this.live.invalidate(declared);
    });
    const features = FEATURES.map((feature) => feature(collections));
    for (const { keeper } of features) if (keeper) collections.keepers.push(keeper);
    this.collections = collections;
    this.order = new CallOrder(collections.declarations.values(), (declared) =>
      features.flatMap((feature) => [...(feature.reaches?.(declared) ?? [])]),
    );
    this.live = new LiveQueries(collections, sizes, together);
    this.feed = new ChangeFeed(collections);
    this.upkeep = new Upkeep(collections, features, sizes);
    this.status = new StatusBoard(collections, publish, ({ name }, error) =>
      this.feed.end(name, inCollection(name, error)),
    );
    this.context = {
      features,
      cacheSize: this.store.cache.budget,
      wantUpkeep: () => this.upkeep.schedule(true),
      pagesRead: () => this.store.cache.pagesRead,
      handedOut: (declared, key) => this.upkeep.writeBack(declared, key),
    };
    this.writes = new WriteQueue(this.store, collections.preparer, (ticket) => this.live.tickets.settle(ticket));
    this.router = new Router(collections, this.order, this.writes, this.live, this.context, options.durability);
    if (this.peers.losesMessages) this.poll = setInterval(() => this.subscriptions > 0 && this.catchUp(), POLL_MS);
  }

  /** Gives the first problem that makes a collection unusable. The other collections work regardless. */
  async open(warn: (message: string) => void): Promise<VarveError | undefined> {
    const { collections, store } = this;
    await store.latest();
    const { salvage } = store;
    if (salvage) {
      await this.upkeep.stop();
      await collections.store.maintain((view) => repairCatalog(view, salvage, collections));
    }
    if (this.options.onSchemaMismatch === 'reset' && !salvage)
      for (const message of await resetMismatched(collections)) warn(message);
    // A full disk must not keep the app from reading, or from deleting to make room.
    await collections.preparer
      .reconcile()
      .catch((error) => (hasCode(error, 'quota-exceeded') ? undefined : Promise.reject(error)));
    let problem: VarveError | undefined;
    for (const declared of [...collections.declarations.values()].filter(({ parent }) => !parent)) {
      await collections.preparer
        .run(() => collections.lastSeen(declared))
        .catch((error) => {
          if (!hasCode(error, 'outdated')) problem ??= inCollection(declared.name, error);
        });
    }
    await this.status.refresh();
    this.upkeep.schedule();
    return problem;
  }

  /** The answer to a call that need wait for nothing. No earlier call may be under way. */
  answerAtOnce(request: Request): unknown[] | undefined {
    this.upkeep.noteCall(0);
    return this.status.isSettled ? instantGet(this.collections, request, this.context) : undefined;
  }

  async call<Asked extends Request>(request: Asked, guard?: Guard): Promise<AnswerTo<Asked>> {
    const { ticket } = request as Ticketed;
    let answer: unknown;
    this.upkeep.noteCall(1);
    if (ticket) this.live.tickets.begin(ticket);
    try {
      answer = await this.router.route(request, guard);
      return answer as AnswerTo<Asked>;
    } catch (error) {
      const declared =
        'collection' in request && request.kind !== 'transfer' && this.collections.declarations.get(request.collection);
      throw declared ? await this.collections.explain(declared, error) : error;
    } finally {
      this.upkeep.noteCall(-1);
      // A transaction that must run again comes back with the same ticket.
      if (request.kind !== 'commit' || answer !== true) this.live.tickets.settle(ticket);
      await this.status.settled();
      await this.live.delivered(mayStore(request));
    }
  }

  subscribe(topic: Exclude<Topic, { kind: 'dataMigration' }>, subscriber: Subscriber): () => void {
    let stop: () => void;
    try {
      stop = this.start(topic, subscriber);
    } catch (error) {
      subscriber.error(topic.collection === undefined ? error : inCollection(topic.collection, error));
      return () => undefined;
    }
    this.subscriptions++;
    return () => {
      this.subscriptions--;
      stop();
    };
  }

  /** The caller has waited for its calls to finish. */
  async close(): Promise<void> {
    clearInterval(this.poll);
    await this.router.close();
    await this.upkeep.stop();
    await this.store.close();
  }

  private start(topic: Exclude<Topic, { kind: 'dataMigration' }>, subscriber: Subscriber): () => void {
    if (topic.kind === 'service') return this.serve(topic, subscriber);
    if (topic.kind === 'changes') {
      if (topic.collection !== undefined) this.collections.named(topic.collection);
      this.status.touch(false);
      return this.feed.add(topic.collection, subscriber, topic.startsWithReset);
    }
    if (topic.kind === 'answers') {
      const transaction = this.router.ending(topic.transaction);
      void transaction.abort();
      if (transaction.reads.length > 0) return this.live.add(liveAnswers(transaction, this.context), subscriber);
      subscriber.next(false);
      return () => undefined;
    }
    const declared = this.collections.named(topic.collection);
    if (topic.kind === 'migrateAll') return this.migrate(declared, subscriber);
    const query = liveQuery(declared, topic, this.context);
    return this.live.add(topic.followsTickets ? followingTickets(query) : query, subscriber);
  }

  private migrate(declared: DeclaredCollection, subscriber: Subscriber): () => void {
    let isCancelled = false;
    const run = async (): Promise<void> => {
      await this.order.afterWrites([declared]);
      for (const steps = migrateAll(this.collections, declared); !isCancelled; ) {
        const { done, value } = await steps.next();
        subscriber.next((done ? { result: value } : { progress: value }) satisfies TaskUpdate);
        if (done) return subscriber.complete();
      }
    };
    run().catch(async (error) => subscriber.error(await this.collections.explain(declared, error)));
    return () => {
      isCancelled = true;
    };
  }

  private serve(
    { indexKind, input, ifMissing }: Extract<Topic, { kind: 'service' }>,
    subscriber: Subscriber,
  ): () => void {
    const definitions = [...this.collections.declarations.values()].flatMap(({ parts }) => parts.indexes);
    const service = definitions.find((each) => each.spec.kind === indexKind && each.service)?.service as
      | Service
      | undefined;
    if (!service) throw new VarveError('invalid-argument', ifMissing);
    // Its methods and fields are those of `collections`, of which the type shows only some.
    const host: ServiceHost = Object.assign(Object.create(this.collections), {
      name: this.options.name,
      peers: this.peers,
      handOut: async (collection, value) => handOut(collection, value, this.context),
      onChange: (listener) =>
        this.subscribe({ kind: 'changes' }, { next: listener, error: listener, complete: listener }),
    } satisfies Partial<ServiceHost>);
    const stopping = new AbortController();
    this.order
      .afterWrites()
      .then(() => service(host, input, (value) => subscriber.next(value), stopping.signal))
      .then(
        () => subscriber.complete(),
        (error) => subscriber.error(error),
      );
    return () => stopping.abort();
  }

  private catchUp(): void {
    // A failure here has no caller. The next call meets it again.
    this.store.latest().catch(() => undefined);
  }

  private advance(advance: Advance<readonly Effect[]>): void {
    if (advance.isReplaced) this.status.note({ replaced: true });
    this.collections.lastRead.clear();
    this.writes.advance(advance);
    this.feed.advance(advance);
    this.live.advance(advance);
    this.status.advance(advance);
    this.upkeep.schedule();
  }
}
