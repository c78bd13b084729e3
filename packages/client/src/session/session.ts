import { closedError, VarveError } from '@varve/document';
import {
  type AnswerTo,
  type EngineEvent,
  type ErrorEnvelope,
  fromEnvelope,
  isWrite,
  type LinkEnds,
  mayStore,
  type OpenOptions,
  type Request,
  type Subscriber,
  type Topic,
  type Transport,
} from '@varve/protocol';
import { Connection } from './connection';
import type { Connector } from './connector';
import { LifeCycle } from './life-cycle';
import { pageEvents } from './page-events';
import { StatusFeed } from './status-feed';
import { Subscriptions } from './subscriptions';
import { track } from './track';

const RESTART_DELAYS_MS = [0, 100, 500, 2000];
/** How often a read is repeated when live queries, and not the read, are what hung the engine. */
const MAX_BLAMELESS_REPEATS = 4;
/** An engine that lasted this long has earned a fresh set of restarts. */
const HEALTHY_MS = 1000;
/** How long `close` waits for transaction callbacks, one of which may be waiting for `close`. */
const TRANSACTION_GRACE_MS = 2000;

/** The longest that a write's promise waits for live functions. */
const RERUN_PATIENCE_MS = 100;

/** One engine that has been told to open, with the work that it still owes. */
interface Running {
  readonly connection: Connection;
  /** Resolves to the problem that `open()` reports, if only a part of the database is unusable. */
  opened: Promise<VarveError | undefined>;
  readonly calls: Set<Promise<unknown>>;
  openedAt?: number;
}

/** The page's life-long handle on a database. It starts an engine on first use, and another if that one dies. */
export class Session implements Transport {
  readonly status = new StatusFeed();
  readonly lifeCycle = new LifeCycle();
  /** Live functions that are catching up. A write waits for them, for a moment. */
  readonly reruns = new Set<Promise<unknown>>();
  readonly session = this;
  /** Known before any answer arrives. */
  links: readonly LinkEnds[] = [];
  isClosed = false;
  #running: Running | undefined;
  /** A new engine waits for the one before it to let go. */
  #retiring: Promise<unknown> = Promise.resolve();
  #restarts = 0;
  /** A database in memory has gone with its engine. */
  #hasLostData = false;
  readonly #subscriptions = new Subscriptions();
  readonly #listenToPage = pageEvents(
    () => this.#running?.connection.call({ kind: 'sync' }).catch(() => undefined),
    (untilBack) => this.#leave(untilBack),
  );
  readonly #transactions = new Set<Promise<unknown>>();

  constructor(
    readonly options: OpenOptions,
    readonly connector: Connector,
    readonly keepAlive = 0,
  ) {}

  async open(): Promise<void> {
    this.isClosed = false;
    const running = this.#start();
    const problem = await track(running.calls, running.opened);
    if (problem) throw problem;
  }

  /** Starts the engine unless the database was closed. */
  wake(): void {
    if (!this.isClosed) this.#start();
  }

  call<Asked extends Request>(request: Asked): Promise<AnswerTo<Asked>> {
    return this.#callOn(undefined, request);
  }

  /** Runs a transaction against one engine, so that its calls cannot stray to a later one. */
  async transact<Result>(
    run: (transport: Transport) => Promise<Result>,
    beneath = (transport: Transport): Transport => transport,
  ): Promise<Result> {
    if (this.isClosed) throw closedError();
    const running = this.#start();
    const result = run(
      beneath({
        call: (request) => this.#callOn(running, request),
        subscribe: (topic, subscriber) => this.subscribe(topic, subscriber),
      }),
    );
    // A promise of its own, so that a failure that the app ignores is still reported as unhandled.
    return track(this.#transactions, result).then();
  }

  subscribe(topic: Topic, subscriber: Subscriber): () => void {
    if (this.isClosed) {
      this.lifeCycle.ending(() => subscriber.error(closedError()));
      return () => undefined;
    }
    const id = this.#subscriptions.add(this.#start().connection, topic, subscriber);
    return () => this.#subscriptions.remove(this.#running?.connection, id);
  }

  /** Asks an open engine once, for a change that must not be repeated. */
  async ask(message: Parameters<Connection['ask']>[0]): Promise<unknown> {
    if (this.isClosed) throw closedError();
    const { calls, connection, opened } = this.#start();
    return track(
      calls,
      opened.then(() => connection.ask(message)),
    );
  }

  /** Lets the calls that have begun finish, then ends the engine. */
  close(destroy: boolean): Promise<void> {
    const [running, retiring] = [this.#running, this.#retiring];
    const transactions = [...this.#transactions];
    const subscribers = this.#subscriptions.takeAll();
    this.isClosed = true;
    this.#hasLostData = false;
    this.#running = undefined;
    this.#listenToPage('removeEventListener');
    const close = async (): Promise<void> => {
      await retiring;
      if (transactions.length > 0) await delay(TRANSACTION_GRACE_MS, Promise.allSettled(transactions));
      await Promise.allSettled(running?.calls ?? []);
      try {
        await running?.connection.ask((remote) => remote.close(destroy ? this.options : undefined));
        if (running) return;
      } catch (error) {
        // An engine that is gone holds nothing open, but it cannot delete anything either.
        if (destroy && (error as VarveError).code === 'storage-unavailable') throw error;
      } finally {
        running?.connection.end(closedError());
      }
      if (!destroy) return;
      const connection = new Connection(this.connector);
      await connection.ask((remote) => remote.close(this.options)).finally(() => connection.end(closedError()));
    };
    const closing = close().finally(() => this.#running || this.status.reset('closed'));
    this.#retiring = closing.catch(() => undefined);
    this.lifeCycle.ending(() => {
      for (const subscriber of subscribers) subscriber.complete();
      this.lifeCycle.tell('closed');
    });
    if (destroy) this.lifeCycle.tell('destroyed');
    return closing;
  }

  /** Without `engine`, it asks the current one, and a read is repeated if that is lost. */
  #callOn<Asked extends Request>(engine: Running | undefined, request: Asked, repeats = 0): Promise<AnswerTo<Asked>> {
    if (!engine && this.isClosed) return Promise.reject(closedError());
    const running = engine ?? this.#start();
    const { calls, connection } = running;
    return track(calls, connection.call(request) as Promise<AnswerTo<Asked>>).then(
      (answer) =>
        this.reruns.size > 0 && mayStore(request)
          ? delay(RERUN_PATIENCE_MS, Promise.all(this.reruns)).then(() => answer)
          : answer,
      (error: VarveError) => {
        if (running.openedAt === undefined) throw error;
        if (mayStore(request) && error === connection.failure) {
          const message = `${error.message} The write was stored whole or not at all: read before you repeat it.`;
          throw new VarveError(error.code, message, { outcome: 'unknown' });
        }
        const wasLost = error.code === 'worker-failed' && this.#running !== running && !this.isClosed;
        // A read is safe to repeat, but only once, in case it is what kills the engine.
        const mayRepeat = repeats < (connection.hungIn ? MAX_BLAMELESS_REPEATS : 1);
        if (engine || !wasLost || !mayRepeat || isWrite(request) || request.kind === 'transfer') throw error;
        return this.#callOn(engine, request, repeats + 1);
      },
    );
  }

  #start(
    state: 'opening' | 'reconnecting' = 'opening',
    after: Promise<unknown> = this.#retiring,
    hungIn?: number,
  ): Running {
    if (this.#running) return this.#running;
    const owner: ConstructorParameters<typeof Connection>[1] = {
      onEvent: (event) => this.#running === running && this.#receive(running, event),
      onLost: (error) => this.#lost(running, error),
      // A live query can hang the engine while no call is waiting.
      isWaiting: () => this.#subscriptions.size > 0,
    };
    const connection = new Connection(this.connector, owner, after);
    const opened = connection
      .ask((remote) => remote.open(this.options, hungIn))
      .then((problem) => {
        running.openedAt = performance.now();
        return problem ? fromEnvelope(problem as ErrorEnvelope) : undefined;
      });
    const running: Running = { connection, opened, calls: new Set() };
    this.#running = running;
    opened.catch((error) => {
      connection.end(error);
      this.#lost(running, error);
    });
    this.status.reset(state);
    this.#listenToPage('addEventListener');
    this.#subscriptions.renew(connection);
    if (state === 'opening') this.lifeCycle.tell('opened');
    return running;
  }

  #receive(running: Running, event: EngineEvent): void {
    if (event.varve === 'status')
      this.status.receive(this.#hasLostData ? { ...event.status, replaced: true } : event.status, event.warnings);
    if (event.varve === 'links') this.links = event.links;
    if (event.varve === 'warning') console.warn(`Varve: ${event.message}`);
    if (event.varve === 'locked') {
      const error = fromEnvelope(event.error);
      running.opened = Promise.resolve(error);
      this.status.reset('failed', error);
    }
    this.#subscriptions.receive(running.connection, event);
  }

  #lost(running: Running, error: VarveError): void {
    if (this.#running !== running) return;
    this.#running = undefined;
    this.#hasLostData ||= this.options.storage === 'memory' && running.openedAt !== undefined;
    if (running.openedAt !== undefined && performance.now() - running.openedAt > HEALTHY_MS) this.#restarts = 0;
    const wait = RESTART_DELAYS_MS[this.#restarts];
    if (wait !== undefined && (running.openedAt !== undefined || this.#restarts > 0)) {
      this.#restarts++;
      this.#start('reconnecting', delay(wait), running.connection.hungIn);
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
    // In memory it can block no other page, and ending it would lose its data.
    if (!this.#running || this.options.storage === 'memory') return;
    this.#running.connection.end(new VarveError('worker-failed', 'The worker was ended because its page was left.'));
    this.#running = undefined;
    this.#start('reconnecting', untilBack);
  }
}

function delay(milliseconds: number, orUntil?: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    void orUntil?.then(() => resolve(clearTimeout(timer)));
  });
}
