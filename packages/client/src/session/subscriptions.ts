import { type EngineEvent, fromEnvelope, type Subscriber, type Topic } from '@varve/protocol';
import type { Connection } from './connection';

/** The page's subscriptions, which outlive any one engine. */
export class Subscriptions {
  readonly #active = new Map<number, { topic: Topic; readonly subscriber: Subscriber }>();
  #lastId = 0;

  get size(): number {
    return this.#active.size;
  }

  add(connection: Connection, topic: Topic, subscriber: Subscriber): number {
    this.#active.set(++this.#lastId, { topic, subscriber });
    connection.follow(this.#lastId, topic);
    return this.#lastId;
  }

  remove(connection: Connection | undefined, id: number): void {
    if (this.#active.delete(id)) connection?.follow(id);
  }

  /** Hands them all to a new engine. */
  renew(connection: Connection): void {
    for (const [id, subscription] of this.#active) {
      // Commits may have gone unreported while there was no engine.
      if (subscription.topic.kind === 'changes') subscription.topic = { ...subscription.topic, startsWithReset: true };
      connection.follow(id, subscription.topic);
    }
  }

  /** Forgets them all, and leaves it to the caller to end them. */
  takeAll(): Subscriber[] {
    const subscribers = [...this.#active.values()].map(({ subscriber }) => subscriber);
    this.#active.clear();
    return subscribers;
  }

  receive(connection: Connection, event: EngineEvent): void {
    if (event.varve === 'next') {
      for (const [id, payload] of event.emissions) {
        const value = connection.valueOf(payload);
        this.#active.get(id)?.subscriber.next(value);
      }
      for (const [id] of event.emissions) this.#active.get(id)?.subscriber.delivered?.();
    }
    if (event.varve !== 'end') return;
    const subscriber = this.#active.get(event.subscription)?.subscriber;
    this.#active.delete(event.subscription);
    if (event.error) subscriber?.error(fromEnvelope(event.error));
    else subscriber?.complete();
  }
}
