import { type Observable, of } from 'rxjs';
import type { Collection, Database } from 'varve';
import { whileOpen } from 'varve/observe';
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
  readonly transfers: Transfers;
  readonly deletions: Deletions;
}

/** Emits now, unless the database is closed, and whenever it is opened. */
export function eachOpening(db: Source['db']): Observable<unknown> {
  return whileOpen(db, of(null));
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
