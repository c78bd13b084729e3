import { isWarm, LifeCycle } from '@varve/client';
import { causeOf } from '@varve/document';
import { type Observable, type Observer, Subscription, throwIfEmpty } from 'rxjs';
import { VarveError } from 'varve';
import { isSameSource, type LiveSource, type NoSource, observableOf } from './live-source';

/** What a source has given so far. While a changed source loads, `data` is still that of the one before. */
export type LiveState<Value> =
  | { readonly status: 'idle'; readonly data: undefined; readonly error: undefined }
  | { readonly status: 'loading'; readonly data: Value | undefined; readonly error: undefined }
  | { readonly status: 'ready'; readonly data: Value; readonly error: undefined }
  | { readonly status: 'error'; readonly data: undefined; readonly error: Error };

function loading<Value>(data: Value | undefined): LiveState<Value> {
  return { status: 'loading', data, error: undefined };
}

function endedEarly(): VarveError {
  return new VarveError('closed', 'The source ended before its first value. If the database was closed, call open().');
}

/** The state of one source. It is subscribed only while it has listeners, so one that is dropped unused costs nothing. */
export class LiveStore<Value> {
  /** Replaced at each change, never altered. */
  state: LiveState<Value>;
  /** The state without a warm result, which a server cannot have had. */
  readonly coldState: LiveState<Value>;
  private readonly listeners = new Set<() => void>();
  private subscription: Subscription | undefined;

  constructor(
    protected source: Observable<Value> | undefined,
    previous?: LiveStore<Value>,
  ) {
    this.coldState = source ? loading(previous?.state.data) : { status: 'idle', data: undefined, error: undefined };
    this.state = this.coldState;
    // A render cannot wait for the subscription.
    if (source && isWarm(source)) source.subscribe(this.observer()).unsubscribe();
  }

  watches(source: Observable<unknown> | undefined): boolean {
    return isSameSource(this.source, source);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    if (this.listeners.add(listener).size === 1) this.start();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.subscription?.unsubscribe();
    };
  };

  protected switchTo(source: Observable<Value>): void {
    this.subscription?.unsubscribe();
    this.source = source;
    this.set(loading(this.state.data));
    if (this.listeners.size > 0) this.start();
  }

  private start(): void {
    const subscription = new Subscription();
    this.subscription = subscription;
    const outlive = (): void => {
      const stop = LifeCycle.ofEnding()?.listen((event) => {
        if (event === 'destroyed' || (event === 'opened' && this.state.status === 'error'))
          this.set(loading<Value>(undefined));
        if (event !== 'opened') return;
        subscription.unsubscribe();
        this.start();
      });
      subscription.add(stop);
    };
    subscription.add(this.source?.pipe(throwIfEmpty(endedEarly)).subscribe(this.observer(outlive)));
  }

  private observer(onEnd?: () => void): Partial<Observer<unknown>> {
    return {
      next: (data) => this.set({ status: 'ready', data: data as Value, error: undefined }),
      error: (cause) => {
        const error = cause instanceof Error ? cause : new Error(causeOf(cause), { cause });
        onEnd?.();
        this.set({ status: 'error', data: undefined, error });
      },
      complete: onEnd,
    };
  }

  private set(state: LiveState<Value>): void {
    this.state = state;
    for (const listener of [...this.listeners]) listener();
  }
}

/** The store that is in use if it watches an equal source, or else its successor. */
export function liveStore<Value>(source: LiveSource<Value> | NoSource, current?: LiveStore<Value>): LiveStore<Value> {
  const observable = observableOf(source, 'useLive');
  return current?.watches(observable) ? current : new LiveStore(observable, current);
}
