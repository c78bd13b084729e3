import {
  type DocumentSource,
  documentStore,
  type LiveSource,
  type LiveState,
  type LiveStore,
  liveStore,
  type NoSource,
  type Page,
  type PagedQuery,
  type PageStore,
  pageStore,
} from '@varve/binding';
import { type ComputedRef, computed, type MaybeRefOrGetter, type Ref, toRaw, toValue } from 'vue';
import { useStore } from './use-store';

export interface LiveRefs<Value> {
  readonly status: ComputedRef<LiveState<Value>['status']>;
  /** While a changed source loads, this is still the value of the one before. */
  readonly data: ComputedRef<Value | undefined>;
  readonly error: ComputedRef<Error | undefined>;
}

export interface LivePageRefs<Item> extends LiveRefs<Item[]> {
  readonly hasMore: ComputedRef<boolean>;
  /** Adds a page. It does nothing while one is loading, or at the end. */
  readonly loadMore: () => void;
}

function refsOf<Value>(state: Readonly<Ref<LiveState<Value>>>): LiveRefs<Value> {
  return {
    status: computed(() => state.value.status),
    data: computed(() => state.value.data),
    error: computed(() => state.value.error),
  };
}

/**
 * Gives refs that follow a query or an Observable. For a query that changes, pass a getter or a ref.
 *
 * @example
 * ```ts
 * import { ref } from 'vue';
 * import { useLive } from 'varve/vue';
 *
 * const country = ref('DE');
 * const { data: cities, error } = useLive(() => db.cities.where({ country: country.value }).limit(50));
 * ```
 */
export function useLive<Value>(source: MaybeRefOrGetter<LiveSource<Value> | NoSource>): LiveRefs<Value> {
  const [state] = useStore<Value, LiveStore<Value>>('useLive', (current) => liveStore(toRaw(toValue(source)), current));
  return refsOf(state);
}

/**
 * Gives refs that follow one document. `data` is never that of another id, and without an id `status` is `idle`.
 *
 * @example
 * ```ts
 * import { ref } from 'vue';
 * import { useDocument } from 'varve/vue';
 *
 * const id = ref('t1');
 * const { data: task } = useDocument(db.tasks, id);
 * ```
 */
export function useDocument<Id, Document>(
  collection: MaybeRefOrGetter<DocumentSource<Id, Document>>,
  id: MaybeRefOrGetter<NoInfer<Id> | undefined | null>,
): LiveRefs<Document | undefined> {
  const [state] = useStore<Document | undefined, LiveStore<Document | undefined>>('useDocument', (current) =>
    documentStore(toValue(collection), toValue(id), current),
  );
  return refsOf(state);
}

/**
 * Gives the first `size` results of a query, and as many again for each `loadMore()`. All of them stay up to date.
 *
 * @example
 * ```ts
 * import { useLivePages } from 'varve/vue';
 *
 * const { data: cities, hasMore, loadMore } = useLivePages(db.cities.orderBy('title'), 100);
 * ```
 */
export function useLivePages<Item>(
  query: MaybeRefOrGetter<PagedQuery<Item> | NoSource>,
  size: MaybeRefOrGetter<number>,
): LivePageRefs<Item> {
  const [state, store] = useStore<Page<Item>, PageStore<Item>>('useLivePages', (current) =>
    pageStore(toValue(query), toValue(size), current),
  );
  return {
    ...refsOf(state),
    data: computed(() => state.value.data?.items),
    hasMore: computed(() => state.value.data?.hasMore ?? false),
    loadMore: () => store.value.loadMore(),
  };
}
