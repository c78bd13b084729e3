import { type Collections, databaseAccess, runTransaction } from '@varve/client';
import { causeOf, clone, hasCode, snapshot, VarveError } from '@varve/document';
import {
  type DataMigrationStatus,
  type ErrorEnvelope,
  type Progress,
  type Transport,
  toEnvelope,
} from '@varve/protocol';
import type { Schema } from '@varve/schema';
import { Mutex, type Peers, randomId, type View } from '@varve/storage';
import { CatalogEdit, catalogKeys, readCatalog } from '../catalog/records';
import type { Engine } from '../engine';
import type { Guard } from '../write/effects';
import type { DataMigrationDefinition, MigrationDatabase } from './types';
import { unknownMigration } from './unknown-migration';

const HEARTBEAT_MS = 1000;
/** An owner whose lock is still held, or cannot be seen, is taken for frozen after this much silence. */
const ABANDONED_MS = 10_000;
const POLL_MS = 100;

interface MigrationRecord {
  readonly isFinished: boolean;
  /** Every write of a run checks that it is still the owner, so a tab that thaws cannot write twice. */
  readonly owner: string | null;
  readonly heartbeat: number;
  readonly state?: unknown;
  readonly progress?: Progress;
}

/** Runs an app's data migrations in order, each once across all tabs. */
export class DataMigrations {
  private readonly statuses: Map<string, DataMigrationStatus<ErrorEnvelope>>;
  private readonly oneAtATime = new Mutex();
  private readonly listeners = new Set<(status: DataMigrationStatus<ErrorEnvelope>) => void>();

  constructor(
    private readonly engine: Engine,
    private readonly migrations: readonly DataMigrationDefinition[],
  ) {
    this.statuses = new Map(migrations.map(({ name }) => [name, { name, state: 'pending' }]));
  }

  async runAtOpen(): Promise<void> {
    for (const { name } of this.migrations) {
      this.report({ name, state: (await this.read(name))?.isFinished ? 'finished' : 'pending' });
    }
    // Old code leaves the data to the release that upgraded it.
    if (!this.engine.status.hasOutdated) await this.runInOrder(this.migrations.filter(({ when }) => when !== 'demand'));
  }

  /** Runs one, after any that are listed before it. */
  async runOnDemand(name: string, onProgress: (progress: Progress) => void): Promise<void> {
    const position = this.migrations.findIndex((migration) => migration.name === name);
    if (position < 0) throw unknownMigration(name);
    const listener = (status: DataMigrationStatus<ErrorEnvelope>): void => {
      if (status.name === name && status.state === 'running' && status.progress) onProgress(status.progress);
    };
    this.listeners.add(listener);
    await this.runInOrder(this.migrations.slice(0, position + 1)).finally(() => this.listeners.delete(listener));
  }

  private runInOrder(migrations: readonly DataMigrationDefinition[]): Promise<void> {
    return this.oneAtATime.run(async () => {
      for (const migration of migrations) {
        const { name } = migration;
        try {
          while (!(await this.attempt(migration))) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
          this.report({ name, state: 'finished', progress: this.statuses.get(name)?.progress });
        } catch (cause) {
          const message = `The data migration "${name}" failed (${causeOf(cause)}). It resumes from its last checkpoint when it next runs.`;
          const error = new VarveError('migration-failed', message, { migration: name, cause: causeOf(cause) }, cause);
          this.report({ name, state: 'failed', error: toEnvelope(error) });
          throw error;
        }
      }
    });
  }

  /** True once the migration has finished, here or elsewhere. False while another tab is running it. */
  private async attempt(migration: DataMigrationDefinition): Promise<boolean> {
    const { name } = migration;
    const seen = await this.read(name);
    if (seen?.isFinished) return true;
    this.report({ name, state: 'running', progress: seen?.progress });
    if (
      seen?.owner &&
      Math.abs(Date.now() - seen.heartbeat) < ABANDONED_MS &&
      (await isAlive(this.engine.peers, seen.owner))
    )
      return false;
    const owner = randomId();
    const run = async (): Promise<boolean> => {
      try {
        await this.runAs(owner, migration, seen);
        return true;
      } catch (error) {
        const current = await this.read(name);
        if (current?.owner === owner)
          await this.engine.collections.store.maintain(this.guard(name, owner, { owner: null })).catch(() => undefined);
        // Losing it to another tab is no failure: that tab goes on from the last checkpoint.
        else if (hasCode(error, 'conflict')) return false;
        throw error;
      }
    };
    let running: Promise<boolean> | undefined;
    const hold = (): Promise<boolean> => {
      running ??= run();
      return running;
    };
    // The lock only shows that the owner lives, so one that is refused or stolen is done without.
    return this.engine.peers.locks?.request(lockName(owner), {}, hold).catch(hold) ?? hold();
  }

  private async runAs(
    owner: string,
    migration: DataMigrationDefinition,
    seen: MigrationRecord | undefined,
  ): Promise<void> {
    const { name } = migration;
    const { collections } = this.engine;
    await collections.store.maintain(this.guard(name, seen?.owner ?? null, { owner }));
    let progress = seen?.progress;
    const timer = setInterval(
      () => collections.store.maintain(this.guard(name, owner, { progress })).catch(() => undefined),
      HEARTBEAT_MS,
    );
    try {
      const transport = this.transport(this.guard(name, owner, {}));
      await migration.run(databaseAccess(transport) as MigrationDatabase<Schema>, {
        resumeFrom: clone((await this.read(name))?.state),
        progress: (done, total) => {
          progress = { done: Number(done), total: Number(total) };
          this.report({ name, state: 'running', progress });
        },
        checkpoint: (step) => {
          let state: unknown;
          const saving = this.transport((draft) => this.guard(name, owner, { state })(draft));
          return runTransaction(saving, async (tx) => {
            const result = await step(tx as Collections<Schema>);
            state = snapshot(result, 'checkpoint', 'invalid-argument');
            return result;
          });
        },
      });
      await collections.store.maintain(this.guard(name, owner, { isFinished: true, owner: null, state: undefined }));
    } finally {
      clearInterval(timer);
    }
  }

  private guard(name: string, owner: string | null, changes: Partial<MigrationRecord>): Guard {
    return async (view: View) => {
      const key = catalogKeys.migration(name);
      const record = await readCatalog<MigrationRecord>(view, key);
      if (record?.isFinished || (record?.owner ?? null) !== owner)
        throw new VarveError('conflict', `Another tab has taken over the data migration "${name}".`);
      if (Object.keys(changes).length === 0) return view;
      const edit = new CatalogEdit(view);
      edit.set(key, {
        isFinished: false,
        owner,
        ...record,
        heartbeat: Date.now(),
        ...changes,
      } satisfies MigrationRecord);
      return edit.finish();
    };
  }

  /** Results are copied, since the engine's share data with its cache. */
  private transport(guard: Guard): Transport {
    return {
      call: async (request) =>
        clone(await this.engine.call('items' in request ? { ...request, items: [...request.items] } : request, guard)),
      subscribe: (topic, subscriber) => {
        if (topic.kind === 'dataMigration')
          throw new VarveError('invalid-argument', 'A data migration cannot start another.');
        return this.engine.subscribe(topic, { ...subscriber, next: (value) => subscriber.next(clone(value)) });
      },
    };
  }

  private read(name: string): Promise<MigrationRecord | undefined> {
    return this.engine.collections.store.read((view) => readCatalog(view, catalogKeys.migration(name)));
  }

  private report(status: DataMigrationStatus<ErrorEnvelope>): void {
    this.statuses.set(status.name, status);
    this.engine.status.note({ migrations: [...this.statuses.values()] });
    for (const listener of this.listeners) listener(status);
  }
}

function lockName(owner: string): string {
  return `varve/migration/${owner}`;
}

/** A tab that has closed or crashed has let go of its lock. */
async function isAlive({ locks }: Peers, owner: string): Promise<boolean> {
  return (
    !locks ||
    locks.request(lockName(owner), { ifAvailable: true, mode: 'shared' }, async (lock) => !lock).catch(() => true)
  );
}
