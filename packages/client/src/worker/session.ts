import { VarveError } from '@varve/document';
import {
  type ErrorEnvelope,
  fromEnvelope,
  isWrite,
  type OpenOptions,
  type Request,
  type Subscriber,
  type Topic,
  type Transport,
  type WorkerEvent,
} from '@varve/protocol';
import { pageEvents } from './page-events';
import { StatusFeed } from './status-feed';
import { Subscriptions } from './subscriptions';
import { WorkerLink } from './worker-link';

const RESTART_DELAYS_MS = [0, 100, 500, 2000];
/** How often a read is repeated when live queries, and not the read, are what hung the worker. */
const MAX_BLAMELESS_REPEATS = 4;
/** A worker that lasted this long has earned a fresh set of restarts. */
const HEALTHY_MS = 1000;
/** How long `close` waits for transaction callbacks, one of which may be waiting for `close`. */
const TRANSACTION_GRACE_MS = 2000;

function closed(): VarveError {
  return new VarveError('closed', 'The database is closed. Call open() to use it again.');
}

/** One worker that has been told to open, with the work that it still owes. */
interface Running {
  readonly link: WorkerLink;
  /** Resolves to the problem that `open()` reports, if only a part of the database is unusable. */
  opened: Promise<VarveError | undefined>;
  readonly calls: Set<Promise<unknown>>;
  openedAt?: number;
}

/** The page's life-long handle on a database. It starts a worker on first use, and another if that one dies. */
export class Session implements Transport {
  readonly status = new StatusFeed();
  #running: Running | undefined;
  #isClosed = false;
  /** A new worker waits for the one before it to let go. */
  #retiring: Promise<unknown> = Promise.resolve();
  #restarts = 0;
  readonly #subscriptions = new Subscriptions();
  readonly #listenToPage = pageEvents(
    () => this.#running?.link.call({ kind: 'sync' }).catch(() => undefined),
    (untilBack) => this.#leave(untilBack),
  );
  readonly #transactions = new Set<Promise<unknown>>();

  constructor(
    readonly options: OpenOptions,
    readonly createWorker: () => Worker,
  ) {}

  async open(): Promise<void> {
    this.#isClosed = false;
    const problem = await this.#track(this.#start(), (running) => running.opened);
    if (problem) throw problem;
  }

  /** Starts the worker unless the database was closed. */
  wake(): void {
    if (!this.#isClosed) this.#start();
  }

  async call(request: Request): Promise<unknown> {
    for (let attempt = 0; ; attempt++) {
      if (this.#isClosed) throw closed();
      const running = this.#start();
      try {
        return await this.#callOn(running, request);
      } catch (error) {
        // A read is safe to repeat, but only once, in case it is what kills the worker.
        const wasLost = running.openedAt !== undefined && this.#running !== running && !this.#isClosed;
        if (
          !wasLost ||
          attempt >= (running.link.hungIn ? MAX_BLAMELESS_REPEATS : 1) ||
          isWrite(request) ||
          request.kind === 'transfer' ||
          (error as VarveError).code !== 'worker-failed'
        )
          throw error;
      }
    }
  }

  /** Runs a transaction against one worker, so that its calls cannot stray to a later one. */
  async transact<Result>(run: (transport: Transport) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw closed();
    const running = this.#start();
    const result = run({
      call: (request) => this.#callOn(running, request),
      subscribe: (topic, subscriber) => this.subscribe(topic, subscriber),
    });
    this.#transactions.add(result);
    return result.finally(() => this.#transactions.delete(result));
  }

  subscribe(topic: Topic, subscriber: Subscriber): () => void {
    if (this.#isClosed) {
      subscriber.error(closed());
      return () => undefined;
    }
    const id = this.#subscriptions.add(this.#start().link, topic, subscriber);
    return () => this.#subscriptions.remove(this.#running?.link, id);
  }

  /** Asks an open worker once, for a change that must not be repeated. */
  async ask(message: Parameters<WorkerLink['ask']>[0]): Promise<unknown> {
    if (this.#isClosed) throw closed();
    return this.#track(this.#start(), async ({ link, opened }) => {
      await opened;
      return link.ask(message);
    });
  }

  /** Lets the calls that have begun finish, then ends the worker. */
  close(destroy: boolean): Promise<void> {
    const [running, retiring] = [this.#running, this.#retiring];
    const transactions = [...this.#transactions];
    const subscribers = this.#subscriptions.takeAll();
    this.#isClosed = true;
    this.#running = undefined;
    this.#listenToPage('removeEventListener');
    const close = async (): Promise<void> => {
      await retiring;
      if (transactions.length > 0) await Promise.race([Promise.allSettled(transactions), delay(TRANSACTION_GRACE_MS)]);
      await Promise.allSettled(running?.calls ?? []);
      try {
        await running?.link.ask((remote) => remote.close(this.options, destroy));
        if (running) return;
      } catch (error) {
        // A worker that is gone holds nothing open, but it cannot delete anything either.
        if (destroy && (error as VarveError).code === 'storage-unavailable') throw error;
      } finally {
        running?.link.end(closed());
      }
      if (!destroy) return;
      const link = new WorkerLink(
        this.createWorker,
        () => undefined,
        () => undefined,
      );
      await link.ask((remote) => remote.close(this.options, true)).finally(() => link.end(closed()));
    };
    const closing = close().finally(() => this.#running || this.status.reset('closed'));
    this.#retiring = closing.catch(() => undefined);
    for (const subscriber of subscribers) subscriber.complete();
    return closing;
  }

  #track<Result>(running: Running, work: (running: Running) => Promise<Result>): Promise<Result> {
    const result = work(running);
    running.calls.add(result);
    return result.finally(() => running.calls.delete(result));
  }

  #callOn(running: Running, request: Request): Promise<unknown> {
    return this.#track(running, ({ link }) => link.call(request)).catch((error: VarveError) => {
      const mayBeStored =
        ('step' in request ? request.step : request.kind) === 'commit' ||
        (isWrite(request) && request.transaction === undefined);
      if (!mayBeStored || error !== running.link.failure || running.openedAt === undefined) throw error;
      const message = `${error.message} The write was stored whole or not at all: read before you repeat it.`;
      throw new VarveError(error.code, message, { outcome: 'unknown' });
    });
  }

  #start(
    state: 'opening' | 'reconnecting' = 'opening',
    after: Promise<unknown> = this.#retiring,
    hungIn?: number,
  ): Running {
    if (this.#running) return this.#running;
    const link: WorkerLink = new WorkerLink(
      this.createWorker,
      (event) => this.#running === running && this.#receive(running, event),
      (error) => this.#lost(running, error),
      after,
      this.#subscriptions,
    );
    const opened = link
      .ask((remote) => remote.open(this.options, hungIn))
      .then((problem) => {
        running.openedAt = performance.now();
        return problem ? fromEnvelope(problem as ErrorEnvelope) : undefined;
      });
    const running: Running = { link, opened, calls: new Set() };
    this.#running = running;
    opened.catch((error) => {
      link.end(error);
      this.#lost(running, error);
    });
    this.status.reset(state);
    this.#listenToPage('addEventListener');
    this.#subscriptions.renew(link);
    return running;
  }

  #receive(running: Running, event: WorkerEvent): void {
    if (event.varve === 'status') this.status.receive(event.status);
    if (event.varve === 'locked') {
      const error = fromEnvelope(event.error);
      running.opened = Promise.resolve(error);
      this.status.reset('failed', error);
    }
    this.#subscriptions.receive(running.link, event);
  }

  #lost(running: Running, error: VarveError): void {
    if (this.#running !== running) return;
    this.#running = undefined;
    if (running.openedAt !== undefined && performance.now() - running.openedAt > HEALTHY_MS) this.#restarts = 0;
    const wait = RESTART_DELAYS_MS[this.#restarts];
    if (wait !== undefined && (running.openedAt !== undefined || this.#restarts > 0)) {
      this.#restarts++;
      this.#start('reconnecting', delay(wait), running.link.hungIn);
      return;
    }
    // The next call tries again from the start.
    const subscribers = this.#subscriptions.takeAll();
    this.#restarts = 0;
    this.#listenToPage('removeEventListener');
    this.status.reset('failed', error);
    for (const subscriber of subscribers) subscriber.error(error);
  }

  #leave(untilBack: Promise<unknown>): void {
    if (!this.#running) return;
    this.#running.link.end(new VarveError('worker-failed', 'The worker was ended because its page was left.'));
    this.#running = undefined;
    this.#start('reconnecting', untilBack);
  }
}

function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
