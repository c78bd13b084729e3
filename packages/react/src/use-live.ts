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

/**
 * Keeps a component up to date with a query or an Observable. You may write the query inline, since an equal one keeps
 * its subscription.
 *
 * @example
 * ```tsx
 * import { useLive } from 'varve/react';
 *
 * function Cities({ country }: { country: string }) {
 *   const { data, error } = useLive(db.cities.where({ country }).limit(50));
 *   if (error) return <p role="alert">{error.message}</p>;
 *   return (
 *     <ul>
 *       {data?.map((city) => (
 *         <li key={city.id}>{city.title}</li>
 *       ))}
 *     </ul>
 *   );
 * }
 * ```
 */
export function useLive<Value>(source: LiveSource<Value> | NoSource): LiveState<Value> {
  return useStore<Value, LiveStore<Value>>((current) => liveStore(source, current))[0];
}

/**
 * Keeps a component up to date with one document. Its `data` is never that of another id, and without an id its
 * `status` is `idle`.
 *
 * @example
 * ```tsx
 * import { useDocument } from 'varve/react';
 *
 * function Title({ id }: { id: string }) {
 *   const { data: task } = useDocument(db.tasks, id);
 *   return <h1>{task?.title}</h1>;
 * }
 * ```
 */
export function useDocument<Id, Document>(
  collection: DocumentSource<Id, Document>,
  id: NoInfer<Id> | undefined | null,
): LiveState<Document | undefined> {
  return useStore<Document | undefined, LiveStore<Document | undefined>>((current) =>
    documentStore(collection, id, current),
  )[0];
}

/**
 * Gives the first `size` results of a query, and as many again for each `loadMore()`. All of them stay up to date.
 *
 * @example
 * ```tsx
 * import { useLivePages } from 'varve/react';
 *
 * function Cities() {
 *   const { data, hasMore, loadMore } = useLivePages(db.cities.orderBy('title'), 100);
 *   return (
 *     <>
 *       {data?.map((city) => (
 *         <p key={city.id}>{city.title}</p>
 *       ))}
 *       {hasMore && <button onClick={loadMore}>More</button>}
 *     </>
 *   );
 * }
 * ```
 */
export function useLivePages<Item>(query: PagedQuery<Item> | NoSource, size: number): LivePages<Item> {
  const [state, { loadMore }] = useStore<Page<Item>, PageStore<Item>>((current) => pageStore(query, size, current));
  return useMemo(
    () => ({ ...state, data: state.data?.items, hasMore: state.data?.hasMore ?? false, loadMore }) as LivePages<Item>,
    [state, loadMore],
  );
}
