import { type Durability, hasCode, VarveError } from '@varve/document';
import type { Backend } from './backend';
import type { TreeName } from './changes';
import { CheckpointSchedule } from './checkpoint-schedule';
import { CommittedState, type LogLimits } from './committed-state';
import { Chunks } from './disk/chunks';
import { Disk } from './disk/disk';
import { Leases } from './disk/leases';
import { PageCache } from './disk/page-cache';
import { Reserve } from './disk/reserve';
import { encryptedBackend } from './encryption/encrypted-backend';
import { Keyring } from './encryption/keyring';
import type { NewPages } from './new-pages';
import { Hints } from './peers/hints';
import { type Presence, sharedName } from './peers/peers';
import { Solitude } from './peers/solitude';
import { type Turn, Turns } from './peers/turns';
import { readRemains } from './salvage/remains';
import { type Salvage, salvageOf } from './salvage/salvage';
import { Strays } from './salvage/strays';
import type { Proposal, Spill, StoreOptions } from './store-types';
import { DEFAULT_PAGE_LIMITS } from './tree/pack';
import type { View } from './view';

const DEFAULT_CACHE_SIZE = 48 * 1024 * 1024;
const DEFAULT_SPILL_SIZE = 8 * 1024 * 1024;
const DEFAULT_LOG_LIMITS: LogLimits = { commits: 1024, changes: 16_384, size: 2 * 1024 * 1024 };
const MAX_WRITE_ATTEMPTS = 100;
const MAX_READ_ATTEMPTS = 10;

/** Named ordered maps on a backend, read and written atomically by any number of connections. */
export class Store<Note = unknown> {
  readonly cache: PageCache;
  readonly checkpoints: CheckpointSchedule;
  readonly chunks: Chunks;
  readonly keyring: Keyring;
  readonly leases: Leases;
  readonly turns: Turns;
  readonly strays: Strays;
  /** What was found of a damaged database, from the first look at it until it is rescued. */
  salvage: Salvage | undefined;
  private readonly backend: Backend;
  private readonly disk: Disk;
  private readonly committed: CommittedState<Note>;
  private readonly reserve: Reserve;
  private readonly hints: Hints;
  private readonly presence: Presence | undefined;
  private readonly solitude: Solitude | undefined;
  private runningCheck: Promise<unknown> = Promise.resolve();
  private nextCheck: Promise<View> | undefined;
  private hasLoaded = false;
  private isClosed = false;

  constructor(private readonly options: StoreOptions<Note>) {
    const { name, backend, peers, logLimits = DEFAULT_LOG_LIMITS, pageLimits = DEFAULT_PAGE_LIMITS } = options;
    this.presence = peers.attend?.(sharedName(name));
    this.solitude = this.presence && new Solitude(this.presence, () => this.checked());
    backend.onConnected = (isConnected) => {
      this.solitude?.end();
      options.onConnected?.(isConnected);
    };
    this.reserve = new Reserve(backend);
    this.leases = new Leases(backend);
    this.keyring = new Keyring(backend, options.secrets ?? [], options.salvage);
    this.backend = encryptedBackend(backend, this.keyring);
    const disk = new Disk(this.backend);
    this.disk = disk;
    this.chunks = new Chunks(disk, () => this.reserve.forget());
    this.cache = new PageCache(disk, options.cacheSize ?? DEFAULT_CACHE_SIZE);
    this.committed = new CommittedState(
      disk,
      this.cache,
      { log: logLimits, page: pageLimits, stageSize: options.stageSize },
      (advance) => options.onAdvance?.(advance),
      (error) => options.onDamage?.(error),
    );
    this.checkpoints = new CheckpointSchedule(this.committed, async () => {
      if (!this.isClosed && !options.salvage) await this.checkpoint();
    });
    this.strays = new Strays(disk, this.cache);
    this.turns = new Turns(peers.locks, sharedName(name), (patience) => this.hints.signal(patience));
    this.hints = new Hints(
      peers,
      sharedName(name),
      () => this.view.head.commit,
      (isNews, patience) => {
        this.solitude?.end();
        this.turns.heardAnotherTab(patience);
        if (isNews) options.onHint?.();
      },
    );
  }

  /** The last state that this connection has seen, which may be behind. */
  get view(): View {
    return this.committed.view;
  }

  /** A view that holds every commit acknowledged before this call, from any connection. */
  latest(): Promise<View> {
    return this.solitude?.holds() ? Promise.resolve(this.view) : this.checked();
  }

  /** Whether `latest` would give this view with no check of the head. */
  isSurelyLatest(view: View): boolean {
    return view === this.view && !!this.solitude?.holds(true);
  }

  /** Says that a small commit is on its way, so that the backend can begin it while the work is still being done. */
  expectCommit(durability: Durability): void {
    // Slow work would keep other tabs from reading.
    if (this.hints.isAlone) this.disk.expectCommit(durability);
  }

  /** A view of the head as it is stored now. */
  private checked(): Promise<View> {
    // A check that is already under way may have read the head too early, so callers share the next one.
    this.nextCheck ??= this.runningCheck.then(async () => {
      this.nextCheck = undefined;
      const check = this.options.salvage ? this.loadSalvage() : this.committed.refresh();
      this.runningCheck = check.catch(() => undefined);
      await check;
      // The last writer may have closed before it was idle.
      if (!this.hasLoaded && this.view.head.commit > 0) this.checkpoints.onceIdle();
      this.hasLoaded = true;
      return this.view;
    });
    return this.nextCheck;
  }

  /** Whether an error came from reading pages that a later checkpoint has freed. */
  async isOvertaken(view: View, error: unknown): Promise<boolean> {
    if (!hasCode(error, 'corrupt')) return false;
    const { head } = await this.checked();
    return head.checkpoint !== view.head.checkpoint || head.database !== view.head.database;
  }

  /** Runs `work` on the latest view, and again if a checkpoint takes its pages away. */
  async read<Result>(work: (view: View) => Promise<Result>): Promise<Result> {
    let turn: Turn | undefined;
    try {
      for (let attempt = 1; ; attempt++) {
        const view = await this.latest();
        const started = performance.now();
        try {
          return await work(view);
        } catch (error) {
          if (!(await this.isOvertaken(view, error))) throw error;
          if (attempt === MAX_READ_ATTEMPTS) throw contention('read');
          if (attempt < 2) continue;
          turn ??= await this.turns.take();
          await turn.insist(performance.now() - started);
        }
      }
    } finally {
      turn?.release();
    }
  }

  /**
   * Runs `work` and commits what it proposes, unless another connection commits first: then it runs again.
   * Whatever it concludes, an error or no change included, holds for the latest state. Work that is too
   * large for memory passes its draft through `spill` now and then.
   */
  async write<Result>(
    work: (view: View, spill: Spill) => Promise<Proposal<Note, Result>>,
    heldTurn?: Turn,
  ): Promise<Result> {
    const turn = heldTurn ?? (await this.turns.take());
    let hasMadeRoom = false;
    try {
      for (let attempt = 0, started = 0; attempt < MAX_WRITE_ATTEMPTS; attempt++) {
        if (attempt > 0) await turn.insist(performance.now() - started);
        started = performance.now();
        // Alone, a writer assumes that it is up to date, and leaves the check to the commit.
        const base = turn.isExclusive || !this.hasLoaded ? await this.latest() : this.view;
        const isBehind = async (): Promise<boolean> => (await this.checked()).head.token !== base.head.token;
        let spilled: NewPages | undefined;
        try {
          const spill = (draft: View, spared?: readonly TreeName[]): Promise<View> => {
            spilled ??= this.committed.newPages(base);
            return this.committed.spill(draft, spilled, spared);
          };
          const proposal = await work(base, Object.assign(spill, { size: this.options.spill ?? DEFAULT_SPILL_SIZE }));
          const isEmpty = proposal.draft === base && !proposal.isRescue;
          if (isEmpty) await spilled?.abandon();
          if (isEmpty ? !(await isBehind()) : await this.commit(proposal, spilled)) return proposal.result;
        } catch (error) {
          await spilled?.abandon();
          if (hasCode(error, 'quota-exceeded') && !hasMadeRoom && !this.salvage && base.overlay.hasDeletions) {
            // Deleted data keeps its space until the log is merged.
            await this.withReserve(() => this.committed.commit(base, null, 'relaxed', true));
            hasMadeRoom = true;
          } else if (hasCode(error, 'storage-unavailable') || !(await isBehind())) throw error;
        }
      }
      throw contention('write');
    } finally {
      if (!heldTurn) turn.release();
    }
  }

  /** Commits a change that has no result, and that other connections need no note of. */
  async maintain(change: (view: View) => Promise<View>, isEssential = false): Promise<void> {
    await this.write(async (view) => ({ draft: await change(view), result: undefined, isEssential }));
  }

  /** Merges the log into the trees, unless another connection commits meanwhile. */
  async checkpoint(): Promise<void> {
    const turn = await this.turns.take();
    try {
      const view = await this.latest();
      if (view.head.commit > view.head.checkpoint) {
        const isStored = await this.committed.commit(view, null, 'relaxed', true).catch(async (error) => {
          if (!(await this.isOvertaken(view, error))) throw error;
        });
        if (isStored) this.hints.signal();
      }
      await this.reserve.fit(this.committed.storedSize);
    } finally {
      turn.release();
    }
  }

  /** Waits for the writes that have begun. */
  async close(): Promise<void> {
    this.checkpoints.stop();
    await this.turns.local.run(async () => {
      this.isClosed = true;
      this.backend.close();
      this.hints.close();
      this.solitude?.end();
      this.presence?.leave();
    });
  }

  /** A connection that salvages follows no other. It lives only until its export or its rescue is done. */
  private async loadSalvage(): Promise<void> {
    if (this.hasLoaded) return;
    const remains = await readRemains(this.backend, this.keyring, this.options.salvage !== 'read');
    this.salvage = await salvageOf(remains, this.cache);
    this.committed.assume(this.salvage.view);
  }

  /** False means that the work must run again on a newer view. */
  private async commit(proposal: Proposal<Note, unknown>, spilled: NewPages | undefined): Promise<boolean> {
    const {
      draft,
      note = null,
      durability = 'relaxed',
      isEssential,
      isCheckpoint = false,
      isRescue = false,
    } = proposal;
    if (this.salvage && !isRescue) {
      this.committed.assume(draft);
      return true;
    }
    const commit = (merges: boolean): Promise<boolean> =>
      this.committed.commit(draft, note, durability, merges, spilled);
    const isStored = await commit(isCheckpoint || isRescue).catch((error) => {
      if (!hasCode(error, 'quota-exceeded') || !isEssential || spilled) throw error;
      return this.withReserve(() =>
        commit(true).catch((again) => (hasCode(again, 'quota-exceeded') ? commit(false) : Promise.reject(again))),
      );
    });
    if (isRescue && !isStored) throw contention('write');
    this.salvage = undefined;
    if (isStored) this.afterCommit();
    await this.presence?.isKnown;
    return isStored;
  }

  /** Lends the reserve's room to a merge, which needs room to work in before it frees any. */
  private async withReserve(merge: () => Promise<boolean>): Promise<boolean> {
    await this.reserve.release();
    return merge().finally(() => this.reserve.fit(this.committed.storedSize));
  }

  private afterCommit(): void {
    this.hints.signal();
    void this.reserve.fit(this.committed.storedSize);
    this.checkpoints.afterCommit();
  }
}

function contention(kind: string): VarveError {
  return new VarveError('conflict', `Other tabs kept overtaking this ${kind}, and nothing was stored. Try it again.`);
}
