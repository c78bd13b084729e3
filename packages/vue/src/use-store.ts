import type { LiveState, LiveStore } from '@varve/binding';
import { VarveError } from 'varve';
import { type ComputedRef, computed, getCurrentInstance, getCurrentScope, type Ref, shallowRef, watch } from 'vue';

/** Follows the store that `choose` gives, and chooses again when what it read changes, until the scope ends. */
export function useStore<Value, Store extends LiveStore<Value>>(
  owner: string,
  choose: (current: Store | undefined) => Store & LiveStore<Value>,
): [Readonly<Ref<LiveState<Value>>>, ComputedRef<Store>] {
  if (!getCurrentScope())
    throw new VarveError('invalid-argument', `${owner} must run in setup or in an effectScope, which releases it.`);
  let current: Store | undefined;
  const store = computed(() => {
    current = choose(current);
    return current;
  });
  // A server never subscribes. A browser does so after its first render, which must match the server's.
  const isActive = shallowRef(false);
  if (typeof window !== 'undefined')
    queueMicrotask(() => {
      isActive.value = true;
    });
  const mayBeWarm = typeof window !== 'undefined' && !getCurrentInstance()?.vnode.el;
  const changes = shallowRef(0);
  watch([store, isActive], ([chosen], _, onCleanup) => {
    if (isActive.value) onCleanup(chosen.subscribe(() => changes.value++));
  });
  // It follows the store at once, so code that has changed an id never reads the last one's document.
  const state = computed(() => {
    void changes.value;
    return isActive.value || mayBeWarm ? store.value.state : store.value.coldState;
  });
  return [state, store];
}
