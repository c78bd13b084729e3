import type { Progress } from '@varve/protocol';
import { inBackground } from '@varve/storage';
import { Alarm } from '../alarm';
import {
  CatalogEdit,
  type CollectionRecord,
  catalogKeys,
  listCatalog,
  withIndexes,
  withoutGarbage,
} from '../catalog/records';
import type { CollectionStore } from '../collection-store';
import { CollectionView } from '../collection-view';
import type { DeclaredCollection } from '../declared-collection';
import { purgeExpired } from '../expiry/purge';
import type { Feature } from '../feature';
import { buildCursor, restartIndexes } from '../indexes/build';
import { collisionsIn } from '../indexes/holders';
import { indexesOf, valueIndexesOf } from '../indexes/open-indexes';
import type { Sizes } from '../sizes';
import { touchOf } from '../write/effects';
import { migrateAll, writeBack } from './migrate-all';

/** Unwanted work waits for this much quiet, but no longer than the second figure. */
const IDLE_MS = 1000;
const MAX_DELAY_MS = 5000;
/** Wanted work still lets the read that asked for it answer first. */
const SOON_MS = 20;
const WRITE_BACK_BATCH = 8192;

/** Whether a subcollection has work to be done even if the app never opens it. */
function needsUpkeep({ parts }: DeclaredCollection, { indexes }: CollectionRecord): boolean {
  return parts.migrateWhenIdle || indexes.some(({ kind }) => kind === 'expiry');
}

/** Work that nobody waits for: index builds, write-back, idle migration, purging, and freeing pages, and the features' own. */
export class Upkeep {
  private readonly handedOut = new Map<DeclaredCollection, Set<string>>();
  private readonly idleMigrations = new Map<DeclaredCollection, AsyncGenerator<Progress>>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly alarm: Alarm;
  /** The soonest time at which the last pass found that there would be work. */
  private nextDue = Infinity;
  private isWanted = false;
  private lastCall = performance.now();
  private calls = 0;
  private waitingSince = 0;
  private running: Promise<void> | undefined;
  private hasMoreWork = false;
  private isStopped = false;

  constructor(
    private readonly collections: CollectionStore,
    private readonly features: readonly Feature[],
    sizes: Sizes,
  ) {
    this.alarm = new Alarm(() => this.schedule(), sizes);
    const begin = (declared: DeclaredCollection): void => {
      if (declared.parts.migrateWhenIdle) this.idleMigrations.set(declared, migrateAll(collections, declared));
    };
    for (const declared of collections.declarations.values()) begin(declared);
    collections.onDeclared.push(begin);
  }

  /** Background work does not start while a call is under way, since the two would share one thread. */
  noteCall(change: 1 | 0 | -1): void {
    this.calls += change;
    if (change < 1) this.lastCall = performance.now();
  }

  writeBack(declared: DeclaredCollection, key: string): void {
    if (declared.parts.writeBack !== 'read') return;
    this.handedOut.set(declared, (this.handedOut.get(declared) ?? new Set<string>()).add(key));
    this.schedule(true);
  }

  /** Looks for work when the database is next idle, or in a moment if it is wanted. */
  schedule(isWanted = false): void {
    this.hasMoreWork = true;
    if (this.isStopped || (this.timer !== undefined && (this.isWanted || !isWanted))) return;
    if (this.timer === undefined || isWanted) this.waitingSince = performance.now();
    this.isWanted ||= isWanted;
    clearTimeout(this.timer);
    this.wait(IDLE_MS);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.alarm.set(Infinity);
    await this.running;
  }

  private get isIdle(): boolean {
    return this.calls === 0 && performance.now() - this.lastCall >= IDLE_MS;
  }

  private wait(idleMs: number): void {
    const start = (): void => this.start();
    this.timer = this.isWanted ? setTimeout(start, SOON_MS) : inBackground(start, idleMs);
  }

  private start(): void {
    const waited = performance.now() - this.waitingSince;
    const isDue = this.isWanted ? this.calls === 0 || this.lastCall > this.waitingSince + SOON_MS : this.isIdle;
    if (this.running || !(isDue || waited > MAX_DELAY_MS)) {
      this.wait(IDLE_MS / 4);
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
      this.nextDue = Infinity;
      for (const feature of this.features)
        this.nextDue = Math.min(this.nextDue, (await feature.upkeep?.().catch(() => undefined)) ?? Infinity);
      let didWork = false;
      await this.collections.withStored(this.collections.store.view, needsUpkeep).catch(() => undefined);
      for (const declared of this.collections.declarations.values()) {
        if (!this.isStopped && (await this.step(declared).catch(() => false))) didWork = true;
      }
      this.hasMoreWork = didWork;
    }
    this.alarm.set(this.isStopped ? Infinity : this.nextDue);
  }

  private async sweep(): Promise<void> {
    const { collections } = this;
    if ((await listCatalog(collections.store.view, catalogKeys.garbage(''))).length > 0)
      await collections.preparer.run(() => collections.store.maintain(withoutGarbage, true));
  }

  /** Does one short piece of work for a collection, and says whether there was any. */
  private async step(declared: DeclaredCollection): Promise<boolean> {
    const { collections } = this;
    const pending = this.handedOut.get(declared);
    if (pending?.size) {
      const keys = [...pending].slice(0, WRITE_BACK_BATCH);
      for (const key of keys) pending.delete(key);
      await writeBack(collections, declared, keys);
      return true;
    }
    // Looking at the view in hand keeps an idle database from touching the backend at all.
    const look = (): Promise<CollectionView> => collections.lastSeen(declared);
    const collection = await (declared.parent ? collections.preparer.run(look) : look());
    if (buildCursor(collection) !== undefined) return collections.preparer.buildIndexes(declared);
    if (collection.hasExpired && (await purgeExpired(collections, declared))) return true;
    this.nextDue = Math.min(this.nextDue, await collection.nextExpiry());
    await this.clearCollisionFlags(collection);
    const dated = valueIndexesOf(collection).find(
      ({ hasPositions, record }) => hasPositions && !record.knowsNumberedKeys,
    );
    if (dated) {
      await collections.store.maintain((view) => restartIndexes(view, declared.name, [dated.record.tree]));
      return true;
    }
    if (await this.tendIndexes(collection)) return true;
    const migration = this.idleMigrations.get(declared);
    if (migration && !this.isIdle) this.schedule();
    if (!migration || !this.isIdle) return false;
    if ((await migration.next()).done) this.idleMigrations.delete(declared);
    return true;
  }

  private async tendIndexes(collection: CollectionView): Promise<boolean> {
    const { collections } = this;
    const { declared } = collection;
    for (const index of indexesOf(collection)) {
      // Its pages may be freed while it works. The commit that frees them schedules another pass.
      const step = await index.upkeep?.(collection);
      if (!step) continue;
      await collections.store.write(async (view) => {
        const latest = await CollectionView.open(declared, view, false);
        const isSame = latest.record.indexes.some(({ tree }) => tree === index.record.tree);
        return { draft: isSame ? await step(latest) : view, result: undefined, note: [touchOf(declared.name)] };
      });
      return true;
    }
    return false;
  }

  private async clearCollisionFlags({ declared, record }: CollectionView): Promise<void> {
    if (!record.indexes.some(({ mayCollide }) => mayCollide)) return;
    await this.collections.store.maintain(async (view) => {
      const collection = await CollectionView.open(declared, view, false);
      const clean = [];
      for (const index of valueIndexesOf(collection)) {
        const { record } = index;
        if (record.mayCollide && record.builtTo === null && (await collisionsIn(collection, index)).length === 0)
          clean.push({ ...record, mayCollide: false });
      }
      const edit = new CatalogEdit(view);
      if (clean.length > 0) edit.setCollection(declared.name, withIndexes(collection.record, clean));
      return edit.finish();
    });
  }
}
