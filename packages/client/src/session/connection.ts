import { joinLists, type VarveError } from '@varve/document';
import {
  fromEnvelope,
  fromParcel,
  itemsOf,
  type Payload,
  parcelEnd,
  parcelsOf,
  type Reply,
  type Request,
  type SubscriptionChanges,
  type Topic,
  toParcel,
  withItems,
} from '@varve/protocol';
import type { Connector, EngineListener, RemoteEngine } from './connector';

/** Enough that the engine never waits for the next, and few enough that the page keeps breathing. */
const PARCELS_AHEAD = 6;

/** One engine, from its start to its end. Every promise that it gives settles, whatever becomes of the engine. */
export class Connection {
  /** Why the engine is gone, once it is. */
  failure: VarveError | undefined;
  /** Set if it hung: the live query that it was running then, or 0 if that is not known. */
  hungIn: number | undefined;
  /** The last message in the outbox, if it is of this kind and has not left yet. */
  #changes: SubscriptionChanges | undefined;
  readonly #waiting = new Set<(error: VarveError) => void>();
  readonly #parcels = new Map<number, (readonly unknown[])[]>();
  /** Messages leave in the order of the calls, even while an earlier one is still sending its parcels. */
  #outbox: Promise<RemoteEngine>;
  #queued = 0;
  /** While this is set and nothing is queued, a message skips the outbox. */
  #remote: RemoteEngine | undefined;
  #stop: (() => void) | undefined;

  constructor(
    connector: Connector,
    owner: Partial<Pick<EngineListener, 'onEvent' | 'onLost' | 'isWaiting'>> = {},
    after: Promise<unknown> = Promise.resolve(),
  ) {
    const start = (onReady: EngineListener['onReady']): void => {
      if (this.failure) return;
      this.#stop = connector({
        onReady,
        onEvent: (event) => {
          if (event.varve !== 'parcel') return owner.onEvent?.(event);
          const { stream, parcel } = event;
          if (parcel) this.#parcels.set(stream, [...(this.#parcels.get(stream) ?? []), fromParcel(parcel)]);
          else this.#parcels.delete(stream);
        },
        onLost: (error, hungIn) => {
          if (this.failure) return;
          this.hungIn = hungIn;
          this.end(error);
          owner.onLost?.(error);
        },
        isWaiting: () => this.#waiting.size > 0 || !!owner.isWaiting?.(),
      });
    };
    this.#outbox = after.then(() => new Promise(start));
  }

  /** Runs `message` in its turn, and gives its answer. Later messages wait for `before`, but not for the answer. */
  ask(
    message: (remote: RemoteEngine) => Promise<Reply> | Promise<void>,
    before?: (remote: RemoteEngine) => Promise<void>,
  ): Promise<unknown> {
    this.#changes = undefined;
    if (before) this.#outbox = this.#outbox.then((remote) => before(remote).then(() => remote));
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const fail = (error: unknown): void => {
        this.#waiting.delete(reject);
        reject(error);
      };
      const receive = (answer: unknown): void => {
        const reply = answer as Reply | undefined;
        if (reply && 'error' in reply) reject(fromEnvelope(reply.error));
        else resolve(reply && this.valueOf(reply));
        this.#waiting.delete(reject);
      };
      this.#waiting.add(reject);
      const send = (remote: RemoteEngine): Promise<void> => {
        this.#queued--;
        this.#remote = remote;
        return message(remote).then(receive);
      };
      // With none ahead of it, it leaves at once, so that the engine works while the caller is still returning.
      (this.#queued++ > 0 || before || !this.#remote ? this.#outbox.then(send) : send(this.#remote)).catch(fail);
    });
  }

  /** Starts a subscription, or stops it. A burst goes as one message, since a message for each would block the page. */
  follow(id: number, topic?: Topic): void {
    const changes: SubscriptionChanges = this.#changes ?? new Map();
    if (!this.#changes) {
      // Without this it would leave at once, before the rest of its burst.
      this.#remote = undefined;
      // A failure reaches the subscribers when the session gives the engine up.
      this.ask((remote) => {
        if (this.#changes === changes) this.#changes = undefined;
        return remote.follow(changes);
      }).catch(() => undefined);
    }
    this.#changes = changes.set(id, topic);
  }

  /** The items of a write may be an iterator, which is read as the engine takes them. */
  call(request: Request): Promise<unknown> {
    const { items = [] } = request as { items?: Iterable<unknown> };
    if (Array.isArray(items) && (items.length < 2 || parcelEnd(items, 0) === items.length))
      return this.ask((remote) => remote.call(request));
    const bare = withItems(request, []);
    let finish = (remote: RemoteEngine): Promise<Reply> => remote.call(bare);
    const stage = async (remote: RemoteEngine): Promise<void> => {
      const unread: Promise<void>[] = [];
      try {
        for (const parcel of parcelsOf(items))
          if (unread.push(remote.stage(bare, toParcel(parcel))) > PARCELS_AHEAD) await unread.shift();
      } catch (error) {
        void remote.unstage();
        finish = () => Promise.reject(error);
      }
    };
    return this.ask((remote) => finish(remote), stage);
  }

  /** A payload's value, with the parcels that came ahead of it. */
  valueOf({ value, stream }: Payload): unknown {
    const earlier = stream === undefined ? undefined : this.#parcels.get(stream);
    this.#parcels.delete(stream as number);
    return earlier ? withItems(value, joinLists([...earlier, itemsOf(value) ?? []])) : value;
  }

  end(error: VarveError): void {
    this.failure ??= error;
    this.#stop?.();
    for (const reject of this.#waiting) reject(this.failure);
    this.#waiting.clear();
  }
}
