import { type LiveSource, type LiveStore, requireObservable } from '@varve/binding';
import { useEffect, useSyncExternalStore } from 'react';
import { VarveError } from 'varve';
import { adopt, settledStore } from './suspended-stores';
import { useStore } from './use-store';

function nextChange(store: LiveStore<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const stop = store.subscribe(() => resolve(queueMicrotask(() => stop())));
  });
}

const neverChanges = (): (() => void) => () => undefined;

/**
 * Gives the current value of a query or an Observable. It suspends until there is one, and throws errors to the nearest
 * error boundary.
 *
 * @example
 * ```tsx
 * import { useSuspenseLive } from 'varve/react';
 *
 * function Remaining() {
 *   return <b>{useSuspenseLive(db.tasks.where({ done: false }).observeCount())}</b>;
 * }
 * ```
 */
export function useSuspenseLive<Value>(source: LiveSource<Value>): Value {
  const observable = requireObservable(source, 'useSuspenseLive');
  const isServer = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  // An error is how a component tells React to send the fallback and leave the rest to the browser.
  if (isServer)
    throw new VarveError('storage-unavailable', 'useSuspenseLive has no data on a server. The browser will render it.');
  const [state, store] = useStore<Value, LiveStore<Value>>((current) =>
    current?.watches(observable) ? current : settledStore(observable),
  );
  useEffect(() => adopt(store), [store]);
  if (state.status === 'error') throw state.error;
  // Its database was destroyed.
  if (state.status === 'loading') throw nextChange(store);
  return state.data as Value;
}
