import { hasCode, inCollection, VarveError } from '@varve/document';
import type { ErrorEnvelope, OpenOptions, Request, Status, Subscriber, TaskUpdate, Topic } from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { type Advance, Store } from '@varve/storage';
import { BlobReader } from './blobs/blob-reader';
import { CallOrder } from './call-order';
import { repairCatalog } from './damage/repair-catalog';
import { ChangeFeed } from './live/change-feed';
import { LiveQueries } from './live/live-queries';
import { liveQuery } from './live/live-query';
import type { Model } from './model';
import { modelsOf } from './models';
import type { Reading } from './query/reading';
import { Router } from './router';
import type { Sizes } from './sizes';
import { StatusBoard } from './status-board';
import { Table } from './table';
import { migrateAll } from './upkeep/migrate-all';
import { Upkeep } from './upkeep/upkeep';
import { Workspace } from './workspace';
import type { Effect, Guard } from './write/effects';
import { WriteQueue } from './write/write-queue';

/** Hints between tabs can be lost, so a tab with subscriptions also looks at the head this often. */
const POLL_MS = 2000;

/** Runs an optional package's long call, until it ends or the signal fires. */
export type Service = (
  engine: Engine,
  input: unknown,
  emit: (value: unknown) => void,
  signal: AbortSignal,
) => Promise<void>;

/** One open database: it joins its parts, starts subscriptions, and tells the parts of each commit. */
export class Engine {
  readonly workspace: Workspace;
  readonly status: StatusBoard;
  readonly reading: Reading;
  private readonly store: Store<readonly Effect[]>;
  private readonly order: CallOrder;
  private readonly live: LiveQueries;
  private readonly feed: ChangeFeed;
  private readonly upkeep: Upkeep;
  private readonly router: Router;
  private subscriptions = 0;
  private readonly poll: ReturnType<typeof setInterval>;

  constructor(
    schema: Schema,
    readonly options: OpenOptions,
    sizes: Sizes,
    publish: (status: Status<ErrorEnvelope>) => void,
  ) {
    const models = modelsOf(schema, sizes, (model, key) => {
      this.status.noteSetAside(model, key);
      this.live.invalidate(model);
    });
    this.store = new Store({
      ...sizes,
      name: options.name,
      cacheSize: options.cacheSize,
      secrets: options.secrets,
      salvage: options.salvage,
      onAdvance: (advance) => this.advance(advance),
      onHint: () => this.catchUp(),
      onConnected: (isConnected) => {
        this.status.note({ isConnected });
        if (!isConnected) this.catchUp();
      },
      onDamage: (error) =>
        void this.workspace
          .recovery(error, 0)?.()
          .catch(() => undefined),
    });
    this.workspace = new Workspace(this.store, schema, models);
    this.order = new CallOrder(models.values());
    this.live = new LiveQueries(this.store, this.workspace.recovery, this.workspace.explain);
    this.feed = new ChangeFeed(models);
    this.upkeep = new Upkeep(this.workspace);
    this.status = new StatusBoard(this.workspace, publish, ({ name }, error) =>
      this.feed.end(name, inCollection(name, error)),
    );
    this.reading = {
      cacheSize: this.store.cache.budget,
      blobs: new BlobReader(this.store.chunks),
      wantUpkeep: () => this.upkeep.schedule(true),
      pagesRead: () => this.store.cache.pagesRead,
      handedOut: (model, key) => this.upkeep.writeBack(model, key),
    };
    const writes = new WriteQueue(this.store, this.workspace.recovery);
    this.router = new Router(this.workspace, this.order, writes, this.live, this.reading, options.durability);
    this.poll = setInterval(() => this.subscriptions > 0 && this.catchUp(), POLL_MS);
  }

  /** Gives the first problem that makes a collection unusable. The other collections work regardless. */
  async open(): Promise<VarveError | undefined> {
    const { workspace, store } = this;
    await store.latest();
    const { salvage } = store;
    if (salvage) {
      await this.upkeep.stop();
      await workspace.maintain((view) => repairCatalog(view, salvage, workspace.models));
    }
    // A full disk must not keep the app from reading, or from deleting to make room.
    await workspace
      .reconcile()
      .catch((error) => (hasCode(error, 'quota-exceeded') ? undefined : Promise.reject(error)));
    let problem: VarveError | undefined;
    for (const model of workspace.models.values()) {
      await workspace
        .recovering(() => Table.open(model, store.view, false))
        .catch((error) => {
          if (!hasCode(error, 'outdated')) problem ??= inCollection(model.name, error);
        });
    }
    await this.status.refresh();
    this.upkeep.schedule();
    return problem;
  }

  async call(request: Request, guard?: Guard): Promise<unknown> {
    try {
      return await this.upkeep.during(this.router.route(request, guard));
    } finally {
      await this.status.settled();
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
    if (topic.kind === 'service') return this.serve(topic.indexKind, topic.input, subscriber);
    if (topic.kind === 'changes') {
      if (topic.collection !== undefined) this.workspace.model(topic.collection);
      this.status.touch(false);
      return this.feed.add(topic.collection, subscriber, topic.startsWithReset);
    }
    const model = this.workspace.model(topic.collection);
    if (topic.kind === 'migrateAll') return this.migrate(model, subscriber);
    return this.live.add(model, liveQuery(model, topic, this.reading), subscriber);
  }

  private migrate(model: Model, subscriber: Subscriber): () => void {
    let isCancelled = false;
    const run = async (): Promise<void> => {
      await this.order.afterWrites([model]);
      for (const steps = migrateAll(this.workspace, model); !isCancelled; ) {
        const { done, value } = await steps.next();
        subscriber.next((done ? { result: value } : { progress: value }) satisfies TaskUpdate);
        if (done) return subscriber.complete();
      }
    };
    run().catch(async (error) => subscriber.error(await this.workspace.explain(model, error)));
    return () => {
      isCancelled = true;
    };
  }

  private serve(kind: string, input: unknown, subscriber: Subscriber): () => void {
    const definitions = [...this.workspace.models.values()].flatMap(({ parts }) => parts.indexes);
    const service = definitions.find((each) => each.spec.kind === kind && each.service)?.service as Service | undefined;
    if (!service) throw new VarveError('invalid-argument', 'No collection of the schema has .use(synced()).');
    const stopping = new AbortController();
    this.order
      .afterWrites()
      .then(() => service(this, input, (value) => subscriber.next(value), stopping.signal))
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
    this.feed.advance(advance);
    this.live.advance(advance);
    this.status.advance(advance);
    this.upkeep.schedule();
  }
}
