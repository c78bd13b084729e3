import { Copier, inCollection, show, VarveError } from '@varve/document';
import type { Target } from './target';

export type Many<Item> = readonly Item[] | IterableIterator<Item>;

/** Gives the function that copies one item of a bulk call. Each item is within the limits by itself. */
function itemCopier(items: Many<unknown>, copier: Copier, target?: Target): (item: unknown, at: number) => unknown {
  return (item, position) => {
    try {
      return copier.copy(target ? target.stored(item) : item);
    } catch (error) {
      const { message, details } = error as VarveError;
      if ((items as unknown[]).length !== 1)
        Object.assign(error as VarveError, {
          message: `${message} (item ${position})`,
          details: { ...details, position },
        });
      throw target ? inCollection(target.collection, error) : error;
    }
  };
}

function* lazily(items: Many<unknown>, copy: (item: unknown, at: number) => unknown): Generator<unknown> {
  let position = 0;
  for (const item of items) yield copy(item, position++);
}

function notMany(subject: string, items: unknown): VarveError {
  return new VarveError('invalid-argument', `Expected an array ${subject}, not ${show(items)}.`);
}

export function copiedIds(ids: readonly unknown[]): unknown[] {
  if (!Array.isArray(ids)) throw notMany('of ids', ids);
  const list = [...ids];
  return list.every(Number.isFinite) ? list : list.map(itemCopier(ids, new Copier('id', 'invalid-query')));
}

/** An iterator stays one, for the transport to read. */
export function copiedDocuments(documents: Many<unknown>, target: Target): unknown[] {
  const copy = itemCopier(documents, new Copier('document', 'invalid-document'), target);
  if (Array.isArray(documents)) return [...documents].map(copy);
  if ('next' in Object(documents) && Symbol.iterator in documents) return lazily(documents, copy) as never;
  throw notMany('or an iterator of documents', documents);
}
