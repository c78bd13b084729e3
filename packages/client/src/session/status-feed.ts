import type { VarveError } from '@varve/document';
import { type ErrorEnvelope, fromEnvelope, type Status } from '@varve/protocol';
import type { Observer } from 'rxjs';

function bare(state: Status['state'], error?: VarveError): Status {
  return {
    state,
    ...(error && { error }),
    outdated: [],
    newer: [],
    setAside: {},
    indexBuilds: [],
    collisions: [],
    migrations: [],
    replaced: false,
  };
}

/** The current status. When nobody listens, news about data goes to the console instead. */
export class StatusFeed {
  #current = bare('closed');
  // A BehaviorSubject would add a twentieth to the page's bundle.
  readonly #observers = new Set<Observer<Status>>();
  readonly #warned = new Set<string>();

  /** Gives the function that ends the subscription. */
  add(observer: Observer<Status>): () => void {
    this.#observers.add(observer);
    observer.next(this.#current);
    return () => this.#observers.delete(observer);
  }

  reset(state: Status['state'], error?: VarveError): void {
    if (state !== this.#current.state || error) this.#publish(bare(state, error));
  }

  receive({ error: _none, ...received }: Status<ErrorEnvelope>, warnings: readonly string[]): void {
    const migrations = received.migrations.map(({ error, ...rest }) => ({
      ...rest,
      ...(error && { error: fromEnvelope(error) }),
    }));
    // A worker that replaces a crashed one cannot know that it does.
    const isRestart = received.state === 'opening' && this.#current.state === 'reconnecting';
    const status: Status = { ...received, migrations, state: isRestart ? 'reconnecting' : received.state };
    for (const warning of this.#observers.size > 0 ? [] : warnings) {
      if (this.#warned.size < this.#warned.add(warning).size) console.warn(`Varve: ${warning}`);
    }
    this.#publish(status);
  }

  #publish(status: Status): void {
    this.#current = status;
    for (const observer of [...this.#observers]) observer.next(status);
  }
}
