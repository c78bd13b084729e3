import type { Progress } from '@varve/protocol';
import { Alarm } from '../alarm';
import { sweepBlobs } from '../blobs/sweep';
import { CatalogEdit, catalogKeys, listCatalog } from '../catalog/records';
import { purgeExpired } from '../expiry/purge';
import { buildCursor } from '../indexes/build';
import { withIndexes } from '../indexes/entries';
import { collisionsIn } from '../indexes/holders';
import type { Model } from '../model';
import { Table } from '../table';
import type { Workspace } from '../workspace';
import { touchOf } from '../write/effects';
import { migrateAll, writeBack } from './migrate-all';

/** Unwanted work waits for this much quiet, but no longer than the second figure. */
const IDLE_MS = 1000;
const MAX_DELAY_MS = 5000;
/** Wanted work still lets the read that asked for it answer first. */
const SOON_MS = 20;
const WRITE_BACK_BATCH = 8192;

/** Work that nobody waits for: index builds, write-back, idle migration, purging, and freeing pages and blobs. */
export class Upkeep {
  private readonly handedOut = new Map<Model, Set<string>>();
  private readonly idleMigrations = new Map<Model, AsyncGenerator<Progress>>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly alarm = new Alarm(() => this.schedule());
  /** The soonest time at which the last pass found that there would be work. */
  private nextDue = Infinity;
  private isWanted = false;
  private lastCall = performance.now();
  private calls = 0;
  private waitingSince = 0;
  private running: Promise<void> | undefined;
  private hasMoreWork = false;
  private isStopped = false;

  constructor(private readonly workspace: Workspace) {
    for (const model of workspace.models.values()) {
      if (model.parts.migrateWhenIdle) this.idleMigrations.set(model, migrateAll(workspace, model));
    }
  }

  /** Background work does not start while a call is under way, since the two would share one thread. */
  async during<Result>(call: Promise<Result>): Promise<Result> {
    this.calls++;
    try {
      return await call;
    } finally {
      this.calls--;
      this.lastCall = performance.now();
    }
  }

  writeBack(model: Model, key: string): void {
    if (model.parts.writeBack !== 'read') return;
    this.handedOut.set(model, (this.handedOut.get(model) ?? new Set<string>()).add(key));
    this.schedule(true);
  }

  /** Looks for work when the database is next idle, or in a moment if it is wanted. */
  schedule(isWanted = false): void {
    this.hasMoreWork = true;
    if (this.isStopped || (this.timer !== undefined && (this.isWanted || !isWanted))) return;
    if (this.timer === undefined || isWanted) this.waitingSince = performance.now();
    this.isWanted ||= isWanted;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(), this.isWanted ? SOON_MS : IDLE_MS);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.running;
  }

  private get isIdle(): boolean {
    return this.calls === 0 && performance.now() - this.lastCall >= IDLE_MS;
  }

  private start(): void {
    const waited = performance.now() - this.waitingSince;
    const isDue = this.isWanted ? this.calls === 0 || this.lastCall > this.waitingSince + SOON_MS : this.isIdle;
    if (this.running || !(isDue || waited > MAX_DELAY_MS)) {
      this.timer = setTimeout(() => this.start(), this.isWanted ? SOON_MS : IDLE_MS / 4);
      return;
    }
    this.timer = undefined;
    this.isWanted = false;
    this.running = this.run().finally(() => {
      this.running = undefined;
    });
  }

  private async run(): Promise<void> {
    for (this.hasMoreWork = true; this.hasMoreWork && !this.isStopped; ) {
      this.hasMoreWork = false;
      // None of this can lose data, and whoever needs the work done will meet the same error and report it.
      await this.sweep().catch(() => undefined);
      this.nextDue = await sweepBlobs(this.workspace).catch(() => Infinity);
      let didWork = false;
      for (const model of this.workspace.models.values()) {
        if (!this.isStopped && (await this.step(model).catch(() => false))) didWork = true;
      }
      this.hasMoreWork = didWork;
    }
    this.alarm.set(this.isStopped ? Infinity : this.nextDue);
  }

  private async sweep(): Promise<void> {
    const { workspace } = this;
    if ((await listCatalog(workspace.store.view, catalogKeys.garbage(''))).length > 0)
      await workspace.recovering(() => workspace.sweep());
  }

  /** Does one short piece of work for a collection, and says whether there was any. */
  private async step(model: Model): Promise<boolean> {
    const { workspace } = this;
    const pending = this.handedOut.get(model);
    if (pending?.size) {
      const keys = [...pending].slice(0, WRITE_BACK_BATCH);
      for (const key of keys) pending.delete(key);
      await writeBack(workspace, model, keys);
      return true;
    }
    // Looking at the view in hand keeps an idle database from touching IndexedDB at all.
    const table = await Table.open(model, workspace.store.view, false);
    if (buildCursor(table) !== undefined) return workspace.buildIndexes(model);
    if (table.hasExpired && (await purgeExpired(workspace, model))) return true;
    this.nextDue = Math.min(this.nextDue, await table.nextExpiry());
    await this.clearCollisionFlags(table);
    if (await this.tendIndexes(table)) return true;
    const migration = this.idleMigrations.get(model);
    if (migration && !this.isIdle) this.schedule();
    if (!migration || !this.isIdle) return false;
    if ((await migration.next()).done) this.idleMigrations.delete(model);
    return true;
  }

  private async tendIndexes(table: Table): Promise<boolean> {
    const { workspace } = this;
    const { model } = table;
    for (const index of table.indexes) {
      // Its pages may be freed while it works. The commit that frees them schedules another pass.
      const step = await index.upkeep?.(table);
      if (!step) continue;
      await workspace.store.write(async (view) => {
        const latest = await Table.open(model, view, false);
        const isSame = latest.record.indexes.some(({ tree }) => tree === index.record.tree);
        return { draft: isSame ? await step(latest) : view, result: undefined, note: [touchOf(model.name)] };
      });
      return true;
    }
    return false;
  }

  private async clearCollisionFlags({ model, indexes }: Table): Promise<void> {
    if (!indexes.some(({ record }) => record.mayCollide)) return;
    await this.workspace.maintain(async (view) => {
      const table = await Table.open(model, view, false);
      const clean = [];
      for (const index of table.valueIndexes) {
        const { record } = index;
        if (record.mayCollide && record.builtTo === null && (await collisionsIn(table, index)).length === 0)
          clean.push({ ...record, mayCollide: false });
      }
      const edit = new CatalogEdit(view);
      if (clean.length > 0) edit.setCollection(model.name, { ...table.record, indexes: withIndexes(table, clean) });
      return edit.finish();
    });
  }
}
