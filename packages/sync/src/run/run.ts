import { inCollection, type VarveError } from '@varve/document';
import { type Engine, type Model, Table, touchOf } from '@varve/engine';
import type { Server } from '../couch/server';
import { Journal } from '../journal/journal';
import type { Merging } from '../merge/resolve';
import type { SyncJob } from '../types';

/** A collection that is being synced. */
export interface Member extends Merging {
  readonly model: Model;
  /** Every name that the schema has known it by, the present one last. */
  readonly names: readonly string[];
}

/** What one round of syncing works with. */
export interface Run {
  readonly engine: Engine;
  readonly server: Server;
  readonly members: readonly Member[];
  readonly job: SyncJob;
  /** By id, the documents whose attachments came wrong. The round goes on without them, and then fails. */
  readonly mishaps: Map<string, VarveError>;
  onBacklog(changes: number): void;
}

export function readJournal<Result>(
  engine: Engine,
  model: Model,
  work: (journal: Journal, table: Table) => Result | Promise<Result>,
): Promise<Result> {
  return engine.workspace
    .read(model, async (table) => work(await Journal.of(table), table))
    .catch((error) => Promise.reject(inCollection(model.name, error)));
}

/** Commits the edits that `work` makes, and gives its result. */
export function editJournal<Result>(
  engine: Engine,
  model: Model,
  work: (journal: Journal, table: Table) => Result | Promise<Result>,
): Promise<Result> {
  const { workspace } = engine;
  return workspace.recovering(() =>
    workspace.store.write(async (view) => {
      const table = await Table.open(model, view);
      const journal = await Journal.of(table);
      const result = await work(journal, table);
      const draft = await journal.draft();
      return { draft, result, note: journal.changesProblems ? [touchOf(model.name)] : undefined };
    }),
  );
}
