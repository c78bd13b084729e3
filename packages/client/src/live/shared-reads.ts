import { identical, isPlainObject } from '@varve/document';
import type { LiveRead, Subscriber, Transport } from '@varve/protocol';
import { IdleReads } from './idle-reads';
import { SharedRead } from './shared-read';

const WINDOW = /^(offset|limit|limitToLast|start|end)$/;

/** Text that equal values share. Those that differ only in rarer parts, such as Maps, share it too. */
function nameOf(read: unknown): string {
  return JSON.stringify(read, (_, value) => {
    if (!isPlainObject(value)) return Array.isArray(value) ? value : String(value);
    return Object.keys(value)
      .sort()
      .map((key) => [key, value[key]]);
  });
}

/** Text that all the windows on one query share. */
function familyOf(read: LiveRead): string {
  if (read.kind !== 'list') return nameOf(read);
  return nameOf({
    ...read,
    query: Object.fromEntries(Object.entries(read.query).filter(([step]) => !WINDOW.test(step))),
  });
}

/** A page's live reads on one transport. Equal ones share a subscription. */
export class SharedReads {
  readonly #families = new Map<string, Set<SharedRead>>();
  /** Reads that have just ended stay in their family for a moment, since a window that moves ends before the next begins. */
  readonly #ended = new WeakSet<SharedRead>();
  readonly #idle = new IdleReads((shared) => this.#end(shared));

  constructor(private readonly transport: Transport) {}

  hasValue(read: LiveRead): boolean {
    return !!this.#among(this.#families.get(familyOf(read)), read)?.hasValue;
  }

  /** Gives the function that ends the subscription. */
  subscribe(read: LiveRead, subscriber: Subscriber): () => void {
    const { transport } = this;
    const name = familyOf(read);
    const family = this.#families.get(name) ?? new Set();
    const existing = this.#among(family, read);
    const shared = existing ?? new SharedRead(read, [...family]);
    this.#families.set(name, family.add(shared));
    this.#idle.delete(shared);
    shared.subscribers.add(subscriber);
    if (!existing) this.#start(shared);
    else if (transport.keepAlive) shared.emit(subscriber);
    else this.#admitLatecomer(shared, subscriber);
    return () => {
      shared.waiting.delete(subscriber);
      if (!shared.subscribers.delete(subscriber) || shared.subscribers.size > 0 || this.#ended.has(shared)) return;
      if (transport.keepAlive) this.#idle.add(shared, transport.keepAlive);
      else this.#end(shared);
    };
  }

  #among(family: Iterable<SharedRead> = [], read: LiveRead): SharedRead | undefined {
    return [...family].find((each) => !this.#ended.has(each) && identical(each.read, read));
  }

  #start(shared: SharedRead): void {
    const end = (tell: (each: Subscriber) => void): void => {
      this.#end(shared);
      for (const each of [...shared.subscribers]) tell(each);
    };
    shared.stop = this.transport.subscribe(shared.read, {
      next: (emission) => {
        shared.receive(emission);
        this.#idle.measure(shared);
      },
      error: (error) => end((each) => each.error(error)),
      complete: () => end((each) => each.complete()),
    });
  }

  /** What is in hand may be older than a write that has just been acknowledged. */
  #admitLatecomer(shared: SharedRead, subscriber: Subscriber): void {
    shared.waiting.add(subscriber);
    shared.synced ??= Promise.resolve().then(() => {
      shared.synced = undefined;
      return this.transport.call({ kind: 'sync' });
    });
    shared.synced.then(
      () => shared.waiting.delete(subscriber) && shared.emit(subscriber),
      (error) => subscriber.error(error),
    );
  }

  #end(shared: SharedRead): void {
    this.#ended.add(shared);
    this.#idle.delete(shared);
    shared.stop?.();
    void Promise.resolve().then(() => {
      const name = familyOf(shared.read);
      const family = this.#families.get(name);
      if (family?.delete(shared) && family.size === 0) this.#families.delete(name);
    });
  }
}
