import type { Observable } from 'rxjs';
import type { Collection, Database } from 'varve';
import type { Schema } from 'varve/schema';
import type { Deletions } from './deletions';
import type { Transfers } from './transfers';

export type Fields = Record<string, unknown>;
export type Documents = Collection<{ document: Fields; input: Fields; id: string; computed: object; links: object }>;

/** The chosen collection. The inspector knows no schema, so its documents are only fields. */
export interface Source {
  readonly db: Database<Schema>;
  readonly collection: Documents;
  readonly idPaths: readonly string[];
  /** Closing a database ends its Observables. This emits when it is open again. */
  readonly reopened$: Observable<unknown>;
  readonly transfers: Transfers;
  readonly deletions: Deletions;
}

export function collectionIn(db: object, name: string): Documents {
  return (db as Record<string, Documents>)[name];
}

export function pathOf(key: string): string {
  return key.replace(/[.\\]/g, '\\$&');
}

export function idOf(document: Fields, idPaths: readonly string[]): string {
  const parts = idPaths.map((path) =>
    (path.match(/(?:\\.|[^.])+/g) ?? []).reduce<unknown>(
      (value, key) => (value as Fields)[key.replace(/\\(.)/g, '$1')],
      document,
    ),
  );
  return (parts.length === 1 ? parts[0] : parts) as string;
}
