import { isWarm, warmWhen } from '@varve/client';
import { show } from '@varve/document';
import { map, type Observable } from 'rxjs';
import { VarveError } from 'varve';
import { isNoSource, isSameSource, type NoSource, observableOf } from './live-source';
import { LiveStore } from './live-store';

/** Any query. Paging replaces its own limit. */
export interface PagedQuery<Item> {
  observe(): Observable<Item[]>;
  limit(count: number): { observe(): Observable<Item[]> };
}

export interface Page<Item> {
  readonly items: Item[];
  readonly hasMore: boolean;
}

function firstOf<Item>(query: PagedQuery<Item>, count: number): Observable<Page<Item>> {
  // One result too many says whether there are more, without a count.
  const results = query.limit(count + 1).observe();
  const pages = results.pipe(map((items) => ({ items: items.slice(0, count), hasMore: items.length > count })));
  return warmWhen(pages, () => isWarm(results));
}

/** The start of a list, as one live query whose limit grows. Writes therefore leave no gap or repeat between pages. */
export class PageStore<Item> extends LiveStore<Page<Item>> {
  private pages = 1;

  constructor(
    readonly query: PagedQuery<Item> | undefined,
    readonly size: number,
    previous?: PageStore<Item>,
  ) {
    super(query && firstOf(query, size), previous);
  }

  readonly loadMore = (): void => {
    if (this.query && this.state.status === 'ready' && this.state.data.hasMore)
      this.switchTo(firstOf(this.query, ++this.pages * this.size));
  };
}

/** The store that is in use if it pages an equal query alike, or else a successor that starts at one page. */
export function pageStore<Item>(
  query: PagedQuery<Item> | NoSource,
  size: number,
  current?: PageStore<Item>,
): PageStore<Item> {
  const refuse = (problem: string): VarveError => new VarveError('invalid-argument', `useLivePages needs ${problem}.`);
  if (!isNoSource(query) && typeof query.limit !== 'function')
    throw refuse(`a query, such as db.notes.all() with no observe(), not ${show(query)}`);
  if (!Number.isSafeInteger(size) || size < 1) throw refuse(`a whole page size of at least 1, not ${show(size)}`);
  const [before, now] = [current?.query, query].map((each) => observableOf(each, 'useLivePages'));
  return current?.size === size && isSameSource(before, now)
    ? current
    : new PageStore(query || undefined, size, current);
}
