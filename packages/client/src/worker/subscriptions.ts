import { fromEnvelope, type Subscriber, type Topic, type WorkerEvent } from '@varve/protocol';
import type { WorkerLink } from './worker-link';

/** The page's subscriptions, which outlive any one worker. */
export class Subscriptions {
  readonly #active = new Map<number, { topic: Topic; readonly subscriber: Subscriber }>();
  #lastId = 0;

  get size(): number {
    return this.#active.size;
  }

  add(link: WorkerLink, topic: Topic, subscriber: Subscriber): number {
    this.#active.set(++this.#lastId, { topic, subscriber });
    link.follow(this.#lastId, topic);
    return this.#lastId;
  }

  remove(link: WorkerLink | undefined, id: number): void {
    if (this.#active.delete(id)) link?.follow(id);
  }

  /** Hands them all to a new worker. */
  renew(link: WorkerLink): void {
    for (const [id, subscription] of this.#active) {
      // Commits may have gone unreported while there was no worker.
      if (subscription.topic.kind === 'changes') subscription.topic = { ...subscription.topic, startsWithReset: true };
      link.follow(id, subscription.topic);
    }
  }

  /** Forgets them all, and leaves it to the caller to end them. */
  takeAll(): Subscriber[] {
    const subscribers = [...this.#active.values()].map(({ subscriber }) => subscriber);
    this.#active.clear();
    return subscribers;
  }

  receive(link: WorkerLink, event: WorkerEvent): void {
    if (event.varve !== 'next' && event.varve !== 'end') return;
    const subscriber = this.#active.get(event.subscription)?.subscriber;
    if (event.varve === 'next') {
      const value = link.valueOf(event.payload);
      subscriber?.next(value);
      return;
    }
    this.#active.delete(event.subscription);
    if (event.error) subscriber?.error(fromEnvelope(event.error));
    else subscriber?.complete();
  }
}
