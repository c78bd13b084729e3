import { causeOf, joinLists, VarveError } from '@varve/document';
import {
  chunkEnd,
  chunksOf,
  fromChunk,
  fromEnvelope,
  itemsOf,
  type Payload,
  PROTOCOL,
  type Reply,
  type Request,
  type SubscriptionChanges,
  type Topic,
  toChunk,
  type WorkerApi,
  type WorkerEvent,
  withItems,
} from '@varve/protocol';
import { type Remote, wrap } from 'comlink';

/** Enough that the worker never waits for the next, and few enough that the page keeps breathing. */
const CHUNKS_AHEAD = 6;
const TICK_MS = 1000;
/** Ticks without a word from a worker that owes an answer. Counting ticks, not time, forgives a frozen page. */
const MAX_SILENT_TICKS = 30;

function loadFailure({ message }: ErrorEvent): VarveError {
  const schemaProblem = message?.match(/(Collection "[^"]*": )?Invalid schema: .*/s)?.[0];
  if (schemaProblem) return new VarveError('invalid-schema', schemaProblem);
  const cause = message
    ? `threw while loading (${message})`
    : 'could not be fetched or parsed. Check its URL and its imports';
  return new VarveError('worker-failed', `The worker's file ${cause}.`, { cause: message });
}

/** One worker, from its start to its end. Every promise that it gives settles, whatever becomes of the worker. */
export class WorkerLink {
  #worker: Worker | undefined;
  /** Why the worker is gone, once it is. */
  failure: VarveError | undefined;
  /** Set if it was given up for its silence: the live query that it was running then, or 0 if that is not known. */
  hungIn: number | undefined;
  #running = 0;
  /** The last message in the outbox, if it is of this kind and has not left yet. */
  #changes: SubscriptionChanges | undefined;
  readonly #waiting = new Set<(error: VarveError) => void>();
  readonly #chunks = new Map<number, (readonly unknown[])[]>();
  readonly #ended = new AbortController();
  /** Messages leave in the order of the calls, even while an earlier one is still sending its chunks. */
  #outbox: Promise<void>;
  #remote: Remote<WorkerApi> | undefined;
  #silentTicks = 0;
  readonly #watchdog = setInterval(() => this.#tick(), TICK_MS);

  constructor(
    start: () => Worker,
    private readonly onEvent: (event: WorkerEvent) => void,
    /** The worker ended without being told to. */
    private readonly onCrash: (error: VarveError) => void,
    after: Promise<unknown> = Promise.resolve(),
    /** A live query can hang the worker while no call is waiting, so a worker with subscriptions is watched too. */
    private readonly subscriptions?: { readonly size: number },
  ) {
    this.#outbox = after.then(() => new Promise((resolve) => this.#start(start, resolve)));
  }

  /** Runs `message` in its turn, and gives its answer. Later messages wait for `before`, but not for the answer. */
  send<Answer>(
    message: (remote: Remote<WorkerApi>) => Promise<Answer>,
    before?: (remote: Remote<WorkerApi>) => Promise<void>,
  ): Promise<Answer> {
    this.#changes = undefined;
    if (before) this.#outbox = this.#outbox.then(() => before(this.#remote as Remote<WorkerApi>));
    return this.#untilEnded(this.#outbox.then(() => message(this.#remote as Remote<WorkerApi>)));
  }

  /** Starts a subscription, or stops it. A burst goes as one message, since a message for each would block the page. */
  follow(id: number, topic?: Topic): void {
    const changes: SubscriptionChanges = this.#changes ?? new Map();
    if (!this.#changes) {
      // A failure reaches the subscribers when the session gives the worker up.
      this.send((remote) => {
        if (this.#changes === changes) this.#changes = undefined;
        return remote.follow(changes);
      }).catch(() => undefined);
    }
    this.#changes = changes.set(id, topic);
  }

  async ask(
    message: (remote: Remote<WorkerApi>) => Promise<Reply>,
    before?: (remote: Remote<WorkerApi>) => Promise<void>,
  ): Promise<unknown> {
    const reply = await this.send(message, before);
    if ('error' in reply) throw fromEnvelope(reply.error);
    return this.valueOf(reply);
  }

  /** The items of a write may be an iterator, which is read as the worker takes them. */
  call(request: Request): Promise<unknown> {
    const { items = [] } = request as { items?: Iterable<unknown> };
    if (Array.isArray(items) && (items.length < 2 || chunkEnd(items, 0) === items.length))
      return this.ask((remote) => remote.call(request));
    const bare = withItems(request, []);
    let finish = (remote: Remote<WorkerApi>): Promise<Reply> => remote.call(bare);
    const stage = async (remote: Remote<WorkerApi>): Promise<void> => {
      const unread: Promise<void>[] = [];
      try {
        for (const chunk of chunksOf(items))
          if (unread.push(remote.stage(bare, toChunk(chunk))) > CHUNKS_AHEAD) await unread.shift();
      } catch (error) {
        void remote.unstage();
        finish = () => Promise.reject(error);
      }
    };
    return this.ask((remote) => finish(remote), stage);
  }

  /** A payload's value, with the chunks that came ahead of it. */
  valueOf({ value, stream }: Payload): unknown {
    const earlier = stream === undefined ? undefined : this.#chunks.get(stream);
    this.#chunks.delete(stream as number);
    return earlier ? withItems(value, joinLists([...earlier, itemsOf(value) ?? []])) : value;
  }

  end(error: VarveError): void {
    this.failure ??= error;
    clearInterval(this.#watchdog);
    this.#ended.abort();
    this.#worker?.terminate();
    for (const reject of this.#waiting) reject(this.failure);
    this.#waiting.clear();
  }

  #untilEnded<Answer>(answer: Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      answer.then(resolve, reject).finally(() => this.#waiting.delete(reject));
      if (this.failure) reject(this.failure);
      else this.#waiting.add(reject);
    });
  }

  #crash(error: VarveError): void {
    if (this.failure) return;
    this.end(error);
    this.onCrash(error);
  }

  #start(create: () => Worker, onReady: () => void): void {
    if (this.failure) return;
    const { signal } = this.#ended;
    try {
      const worker = create();
      worker.addEventListener('message', ({ data }) => this.#receive(data, worker, onReady), { signal });
      // Later errors are the app's own, thrown by its other code in the worker, which goes on running.
      worker.addEventListener('error', (event) => this.#remote || this.#crash(loadFailure(event)), { signal });
      this.#worker = worker;
    } catch (error) {
      this.#crash(
        new VarveError(
          'worker-failed',
          `The worker could not be started (${causeOf(error)}). Varve runs only in a browser.`,
        ),
      );
    }
  }

  #receive(event: WorkerEvent | null, worker: Worker, onReady: () => void): void {
    this.#silentTicks = 0;
    if (event?.varve === 'ready') {
      if (event.protocol !== PROTOCOL) {
        this.#crash(
          new VarveError('outdated', 'The page and its worker come from different releases of Varve. Reload the app.'),
        );
        return;
      }
      this.#remote = wrap<WorkerApi>(worker);
      onReady();
    } else if (event?.varve === 'alive') {
      const lost = async (): Promise<void> =>
        this.#crash(new VarveError('worker-failed', 'The worker ended unexpectedly.'));
      navigator.locks?.request(event.lock, { signal: this.#ended.signal }, lost).catch(() => undefined);
    } else if (event?.varve === 'chunk') {
      this.#chunks.set(event.stream, [...(this.#chunks.get(event.stream) ?? []), fromChunk(event.chunk)]);
    } else if (event?.varve === 'running') {
      this.#running = event.subscription;
    } else if (event?.varve) {
      this.onEvent(event);
    }
  }

  #tick(): void {
    if (!(this.#waiting.size || this.subscriptions?.size) || !this.#worker) this.#silentTicks = 0;
    else if (++this.#silentTicks === 2) void this.#remote?.ping();
    if (this.#silentTicks <= MAX_SILENT_TICKS) return;
    this.hungIn = this.#running;
    const cause = this.#remote ? 'A transform or a pattern may be looping' : 'Its file must call serve(schema)';
    this.#crash(new VarveError('worker-failed', `The worker gave no answer for ${MAX_SILENT_TICKS} s. ${cause}.`));
  }
}
