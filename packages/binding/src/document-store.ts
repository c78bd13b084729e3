import { show } from '@varve/document';
import type { Observable } from 'rxjs';
import { VarveError } from 'varve';
import { LiveStore } from './live-store';

/** Any collection. */
export interface DocumentSource<Id, Document> {
  observe(id: Id): Observable<Document | undefined>;
  get(id: Id): Promise<unknown>;
}

/** The store that is in use if it watches the same document, or else a new one that knows nothing of that. */
export function documentStore<Id, Document>(
  collection: DocumentSource<Id, Document>,
  id: Id | undefined | null,
  current?: LiveStore<Document | undefined>,
): LiveStore<Document | undefined> {
  if (typeof collection?.observe !== 'function' || typeof collection.get !== 'function')
    throw new VarveError(
      'invalid-argument',
      `useDocument needs a collection, such as db.notes, not ${show(collection)}.`,
    );
  const source = id === undefined || id === null ? undefined : collection.observe(id);
  return current?.watches(source) ? current : new LiveStore(source);
}
