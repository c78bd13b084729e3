import { identical, isPlainObject, joinLists } from '@varve/document';
import type { ListUpdate, LiveRead, Subscriber, Topic, Transport } from '@varve/protocol';
import { Observable } from 'rxjs';
import { type Held, handOut, hold } from './held';
import { watching } from './same-query';

/** One subscription in the worker, serving every equal query on the page. */
class SharedRead {
  readonly subscribers = new Set<Subscriber>();
  /** Latecomers that have had nothing yet. */
  readonly waiting = new Set<Subscriber>();
  /** The check of the head that latecomers share, until it is sent. */
  synced: Promise<unknown> | undefined;
  stop: (() => void) | undefined;
  #held: Held[] | undefined;

  constructor(readonly read: LiveRead) {}

  receive(emission: unknown): void {
    const before = this.#held ?? [];
    if (this.read.kind === 'list' || this.read.kind === 'document') {
      const { runs, items } = emission as ListUpdate;
      let taken = 0;
      const parts = runs.map(([from, length]) => {
        if (from >= 0) return before.slice(from, from + length);
        taken += length;
        return items.slice(taken - length, taken).map(hold);
      });
      this.#held = joinLists(parts);
    } else {
      this.#held = [hold(emission)];
    }
    this.waiting.clear();
    for (const subscriber of [...this.subscribers]) this.emit(subscriber);
  }

  emit(subscriber: Subscriber): void {
    const values = this.#held?.map(handOut);
    if (values) subscriber.next(this.read.kind === 'list' ? values : values[0]);
  }
}

const sharedReads = new WeakMap<Transport, Map<string, SharedRead>>();

/** Text that equal reads share. Reads that differ only in rarer values, such as Maps, share it too. */
function nameOf(read: LiveRead): string {
  return JSON.stringify(read, (_, value) => {
    if (!isPlainObject(value)) return Array.isArray(value) ? value : String(value);
    return Object.keys(value)
      .sort()
      .map((key) => [key, value[key]]);
  });
}

/** A cold Observable of a read's results. `read` is called on subscribing, and may throw. */
export function observeRead<Value>(transport: Transport, read: () => LiveRead): Observable<Value> {
  return new Observable<Value>((subscriber) => {
    const topic = read();
    const active = sharedReads.get(transport) ?? new Map<string, SharedRead>();
    sharedReads.set(transport, active);
    const name = nameOf(topic);
    const existing = active.get(name);
    const shared = existing && identical(existing.read, topic) ? existing : new SharedRead(topic);
    const forget = (): unknown => active.get(name) === shared && active.delete(name);
    shared.subscribers.add(subscriber);
    if (shared === existing) {
      // What is in hand may be older than a write that has just been acknowledged.
      shared.waiting.add(subscriber);
      shared.synced ??= Promise.resolve().then(() => {
        shared.synced = undefined;
        return transport.call({ kind: 'sync' });
      });
      shared.synced.then(
        () => shared.waiting.delete(subscriber) && shared.emit(subscriber),
        (error) => subscriber.error(error),
      );
    } else {
      const end = (tell: (each: Subscriber) => void): void => {
        forget();
        for (const each of [...shared.subscribers]) tell(each);
      };
      active.set(name, shared);
      shared.stop = transport.subscribe(topic, {
        next: (emission) => shared.receive(emission),
        error: (error) => end((each) => each.error(error)),
        complete: () => end((each) => each.complete()),
      });
    }
    return () => {
      shared.waiting.delete(subscriber);
      if (!shared.subscribers.delete(subscriber) || shared.subscribers.size > 0) return;
      forget();
      shared.stop?.();
    };
  });
}

export function observeTopic<Value>(transport: Transport, topic: Topic): Observable<Value> {
  const observable = new Observable<Value>((subscriber) =>
    transport.subscribe(topic, {
      next: (value) => subscriber.next(value as Value),
      error: (error) => subscriber.error(error),
      complete: () => subscriber.complete(),
    }),
  );
  return watching(observable, transport, () => topic);
}
