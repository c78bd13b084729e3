/** It is `opened` at first use, after it was closed, and when a call tries again after it has failed. */
export type LifeEvent = 'closed' | 'destroyed' | 'opened';

let closed: LifeCycle | undefined;

/** Tells what outlives a database's subscriptions, such as a mounted hook, when it is destroyed or opened again. */
export class LifeCycle {
  readonly #listeners = new Set<(event: LifeEvent) => void>();

  /**
   * The life cycle of the closed database that is ending a subscription at this very moment. Asking in this way works
   * through any operators that stand between the database and the subscriber.
   */
  static ofEnding(): LifeCycle | undefined {
    return closed;
  }

  listen(listener: (event: LifeEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  tell(event: LifeEvent): void {
    for (const listener of [...this.#listeners]) listener(event);
  }

  /** Runs what ends subscriptions because the database is closed. */
  ending(end: () => void): void {
    const outer = closed;
    closed = this;
    end();
    closed = outer;
  }
}
