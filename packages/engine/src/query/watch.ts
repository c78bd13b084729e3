import type { CompiledQuery } from '@varve/document';
import type { DeclaredCollection } from '../declared-collection';
import type { Row } from '../row';

/** The documents of one collection that a result depends on. */
export interface Watch {
  readonly declared: DeclaredCollection;
  /** Without it, any commit to the collection or its indexes counts. */
  readonly concerns?: (key: string, row: Row) => boolean;
}

export function watchOf(declared: DeclaredCollection, query: CompiledQuery<Row>): Watch {
  // Every document has a share in the scores of all others.
  if (query.ranks) return { declared };
  return {
    declared,
    concerns: (key, row) => {
      const document = declared.upgrades.readable(key, row);
      return document !== undefined && query.match(key, document, row) !== undefined;
    },
  };
}
