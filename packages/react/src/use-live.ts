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
import { useMemo } from 'react';
import { useStore } from './use-store';

export type LivePages<Item> = LiveState<Item[]> & {
  readonly hasMore: boolean;
  /** Adds a page. It does nothing while one is loading, or at the end. */
  readonly loadMore: () => void;
};

/** The state of a query or an Observable. A query may be written inline: an equal one keeps its subscription. */
export function useLive<Value>(source: LiveSource<Value> | NoSource): LiveState<Value> {
  return useStore<Value, LiveStore<Value>>((current) => liveStore(source, current))[0];
}

/** The state of one document. Its `data` is never that of another id, and without an id it is `idle`. */
export function useDocument<Id, Document>(
  collection: DocumentSource<Id, Document>,
  id: NoInfer<Id> | undefined | null,
): LiveState<Document | undefined> {
  return useStore<Document | undefined, LiveStore<Document | undefined>>((current) =>
    documentStore(collection, id, current),
  )[0];
}

/** The first `size` results of a query, and as many again for each `loadMore()`. All of them stay live. */
export function useLivePages<Item>(query: PagedQuery<Item> | NoSource, size: number): LivePages<Item> {
  const [state, { loadMore }] = useStore<Page<Item>, PageStore<Item>>((current) => pageStore(query, size, current));
  return useMemo(
    () => ({ ...state, data: state.data?.items, hasMore: state.data?.hasMore ?? false, loadMore }) as LivePages<Item>,
    [state, loadMore],
  );
}
