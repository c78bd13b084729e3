import type { LiveState, LiveStore } from '@varve/binding';
import { useEffect, useRef, useSyncExternalStore } from 'react';
import { VarveError } from 'varve';

/** Below React's own limit of 50 nested updates, whose message would not name the cause. */
const MAX_UNSHOWN = 25;

export function unstableSource(remedy: string): VarveError {
  const cause = 'A pipe, a filter or map function, a new converter or the current time makes it so';
  return new VarveError('invalid-argument', `The live source is different on every render. ${cause}. ${remedy}.`);
}

/** Follows the store that `choose` gives. Only a committed render replaces the current one, so React may drop any. */
export function useStore<Value, Store extends LiveStore<Value>>(
  choose: (current: Store | undefined) => Store & LiveStore<Value>,
): [LiveState<Value>, Store] {
  const committed = useRef<{ store: Store; state: LiveState<Value>; unshown: number } | undefined>(undefined);
  const last = committed.current;
  const store = choose(last?.store);
  // If each result causes a render that replaces its source, none is ever shown and the loop never ends.
  let unshown = 0;
  if (last && last.store !== store && last.state.status === 'loading')
    unshown = last.unshown + (last.store.state.status === 'loading' ? 0 : 1);
  if (unshown > MAX_UNSHOWN) throw unstableSource('Keep it in useMemo');
  const state = useSyncExternalStore(
    store.subscribe,
    () => store.state,
    () => store.coldState,
  );
  useEffect(() => {
    committed.current = { store, state, unshown };
  });
  return [state, store];
}
