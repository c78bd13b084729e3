import type { Collections, TransactionOptions } from '@varve/client';
import type { Schema } from '@varve/schema';

export interface DataMigrationContext<S extends Schema> {
  /** What the last `checkpoint` stored, if an earlier run was cut short. */
  readonly resumeFrom: unknown;
  /**
   * Runs a transaction, and stores what it returns as `resumeFrom` in the same commit.
   *
   * @example
   * ```ts
   * import { dataMigration } from 'varve/worker';
   *
   * dataMigration<typeof schema>({
   *   name: 'count-in-thousands',
   *   async run(db, { resumeFrom, checkpoint }) {
   *     if (resumeFrom === 'divided') return;
   *     await checkpoint(async (tx) => {
   *       await tx.cities.all().update({ $mul: { population: 0.001 } });
   *       return 'divided';
   *     });
   *   },
   * });
   * ```
   */
  checkpoint<State>(step: (tx: Collections<S>) => Promise<State>): Promise<State>;
  /**
   * Tells the page how far the migration has come.
   *
   * @example
   * ```ts
   * import { dataMigration } from 'varve/worker';
   *
   * dataMigration<typeof schema>({
   *   name: 'trim-titles',
   *   async run(db, { progress }) {
   *     const tasks = await db.tasks.all().toArray();
   *     for (const [at, { id, title }] of tasks.entries()) {
   *       await db.tasks.update(id, { title: title.trim() });
   *       progress(at + 1, tasks.length);
   *     }
   *   },
   * });
   * ```
   */
  progress(done: number, total: number): void;
}

export type MigrationDatabase<S extends Schema> = Collections<S> & {
  /**
   * Runs a callback whose reads and writes through `tx` take effect together or not at all.
   *
   * @example
   * ```ts
   * import { dataMigration } from 'varve/worker';
   *
   * dataMigration<typeof schema>({
   *   name: 'delete-books-without-authors',
   *   run: (db) =>
   *     db.transaction(async (tx) => {
   *       const ids = await tx.authors.all().ids();
   *       await tx.books.where({ authorId: { $nin: ids } }).delete();
   *     }),
   * });
   * ```
   */
  transaction<Result>(callback: (tx: Collections<S>) => Promise<Result>, options?: TransactionOptions): Promise<Result>;
};

/** A change that one document cannot make alone. It runs to its end once, in one tab. */
export interface DataMigrationDefinition<S extends Schema = Schema> {
  /** Recorded when it finishes. Never reuse or change it. */
  readonly name: string;
  /** By default it runs at open, before any call is answered. Otherwise `db.$migrate(name)` runs it. */
  readonly when?: 'open' | 'demand';
  /**
   * Does the work. If it is cut short it runs again, so make it safe to repeat, or use `checkpoint`.
   *
   * @example
   * ```ts
   * import { dataMigration } from 'varve/worker';
   *
   * dataMigration<typeof schema>({
   *   name: 'delete-finished-tasks',
   *   run: (db) => db.tasks.where({ done: true }).delete(),
   * });
   * ```
   */
  run(db: MigrationDatabase<S>, context: DataMigrationContext<S>): Promise<unknown>;
}
