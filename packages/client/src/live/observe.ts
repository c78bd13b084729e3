import type { LiveRead, Topic, Transport } from '@varve/protocol';
import { Observable } from 'rxjs';
import { watching } from './same-query';
import { SharedReads } from './shared-reads';
import { warmWhen } from './warmth';

const sharedReads = new WeakMap<Transport, SharedReads>();

/** A cold Observable of a read's results. `read` is called on subscribing, and may throw. */
export function observeRead<Value>(transport: Transport, read: () => LiveRead): Observable<Value> {
  const reads = sharedReads.get(transport) ?? new SharedReads(transport);
  sharedReads.set(transport, reads);
  const observable = new Observable<Value>((subscriber) => reads.subscribe(read(), subscriber));
  return warmWhen(observable, () => !!transport.keepAlive && reads.hasValue(read()));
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
