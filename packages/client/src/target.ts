import { inCollection } from '@varve/document';
import type { LiveRead, Pinned, Read, Transport, Write } from '@varve/protocol';
import type { Observable } from 'rxjs';
import { observeRead } from './live/observe';
import { watching } from './live/same-query';

export type Unplaced<Operation> = Operation extends unknown ? Omit<Operation, 'collection'> : never;

/** Runs `build` now, while its inputs are as the caller left them, and keeps its value or its error for later. */
export function settled<Value>(build: () => Value): () => Value {
  try {
    const value = build();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** One collection, and the way to reach it. Requests are built inside, so that a bad one rejects and never throws. */
export class Target {
  constructor(
    readonly transport: Transport,
    readonly collection: string,
  ) {}

  call<Result>(operation: () => (Read & Pinned) | Write): Promise<Result> {
    try {
      return this.transport.call(this.#placed(operation)) as Promise<Result>;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  unpin(pin: number): void {
    // A worker that is closed or gone holds no pin.
    this.transport.call({ kind: 'unpin', pin }).catch(() => undefined);
  }

  observe<Value>(read: () => Unplaced<LiveRead>): Observable<Value> {
    const placed = (): LiveRead => this.#placed(read);
    return watching(observeRead(this.transport, placed), this.transport, placed);
  }

  /** The same way to another collection. */
  at(collection: string): Target {
    return new Target(this.transport, collection);
  }

  /** The document to store for what the caller passed. */
  stored(item: unknown): unknown {
    return item;
  }

  /** What the worker should see of a cursor's one value. */
  cursor(value: unknown): unknown {
    return value;
  }

  #placed<Operation>(build: () => Operation): Operation & { readonly collection: string } {
    try {
      return { ...build(), collection: this.collection };
    } catch (error) {
      throw inCollection(this.collection, error);
    }
  }
}
