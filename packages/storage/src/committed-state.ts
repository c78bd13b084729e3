import { type Durability, sizeOf, VarveError } from '@varve/document';
import type { RecordWrite } from './backend';
import { Changes, type TreeName } from './changes';
import { mergeOverlay } from './checkpoint';
import type { Commit, Disk } from './disk/disk';
import { corrupt, FORMAT, NO_HEAD } from './disk/head';
import type { PageCache } from './disk/page-cache';
import { rootsOf } from './disk/records';
import {
  type Announcement,
  announce,
  announcementsIn,
  type ChangeRecord,
  type CheckpointRecord,
  changeRecord,
  changesIn,
  recentOf,
} from './log';
import { Mutex } from './mutex';
import { NewPages } from './new-pages';
import { randomId } from './random-id';
import { toBytes } from './record/serialize';
import { withSpareCatalog } from './salvage/spare-catalog';
import type { PageLimits } from './tree/pack';
import { type Head, type Roots, View } from './view';

export interface LogLimits {
  readonly commits: number;
  readonly changes: number;
  readonly size: number;
}

/** How a connection's view moved. */
export interface Advance<Note> {
  readonly view: View;
  /** The notes of the commits in between, in order. Undefined when some are not known. */
  readonly notes: readonly { readonly note: Note; readonly isLocal: boolean }[] | undefined;
  /** Whether this is no longer the same database: it was wiped, or made again. */
  readonly isReplaced: boolean;
}

/** This connection's copy of the committed state. `view` only ever holds what the backend has acknowledged. */
export class CommittedState<Note> {
  view: View;
  private isLoaded = false;
  private logSize = 0;
  /** The changes that the last checkpoint had to leave in the log. Another would do no better. */
  private unmerged = 0;
  private history: Announcement[] = [];
  /** Commits and catch-ups take turns, so that a connection never takes its own commit for another's. */
  private readonly advancing = new Mutex();

  constructor(
    private readonly disk: Disk,
    private readonly cache: PageCache,
    private readonly limits: { readonly log: LogLimits; readonly page: PageLimits; readonly stageSize?: number },
    private readonly onAdvance: (advance: Advance<Note>) => void,
    private readonly onDamage: (error: VarveError) => void,
  ) {
    this.view = new View(NO_HEAD, {}, cache);
  }

  get isLogFull(): boolean {
    const { head, overlay } = this.view;
    const { commits, changes, size } = this.limits.log;
    return (
      head.commit - head.checkpoint >= commits || overlay.length - this.unmerged >= changes || this.logSize >= size
    );
  }

  /** Roughly the bytes in pages and in the log. */
  get storedSize(): number {
    return Object.values(this.view.roots).reduce((size, root) => size + (root?.link[2] ?? 0), this.logSize);
  }

  /** Brings `view` up to the stored head. */
  async refresh(): Promise<void> {
    if (this.isLoaded && (await this.disk.readHead()).token === this.view.head.token) return;
    await this.advancing.run(() => this.catchUp());
  }

  /** Takes a view on trust, as the base for the next commit. */
  assume(view: View): void {
    this.view = view;
    this.isLoaded = true;
  }

  /** For a commit that is too large for memory. */
  newPages(base: View): NewPages {
    return new NewPages(this.disk, base.head, 'strict', this.limits.stageSize);
  }

  /** The same draft, with its changes moved from memory into staged pages. Commit it with those pages. */
  async spill(draft: View, pages: NewPages, spared?: readonly TreeName[]): Promise<View> {
    pages.begin(draft.roots);
    const { roots, rest } = await mergeOverlay(draft, this.cache, pages, this.limits.page, spared);
    await pages.flush(roots);
    // A write this large fills the cache with pages that it has just replaced, and needs the memory for itself.
    if (this.cache.size > this.cache.budget / 4) this.cache.clear();
    return new View(draft.head, roots, this.cache, rest);
  }

  /** Stores a draft's uncommitted changes. False means that another commit came first, and nothing was stored. */
  async commit(
    draft: View,
    note: Note | null,
    durability: Durability,
    forceCheckpoint = false,
    spilled?: NewPages,
  ): Promise<boolean> {
    const base = draft.head;
    const next = { format: FORMAT, database: base.database || randomId(), commit: base.commit + 1, token: randomId() };
    const announcement = announce(next.token, base.token, note);
    const { uncommitted } = draft;
    const isSmall =
      !forceCheckpoint && !spilled && uncommitted.cleared.size === 0 && uncommitted.length < this.limits.log.changes;
    const record = isSmall ? changeRecord(announcement, uncommitted) : undefined;
    const size = record ? sizeOf(record) : Infinity;
    if (size < this.limits.log.size) {
      const head = { ...next, checkpoint: base.checkpoint };
      const writes = [{ store: 'log', key: head.commit, value: toBytes(record) }] as const;
      return this.store({ base, head, writes, deletions: [], durability }, note, () => {
        this.view = new View(head, draft.roots, this.cache, draft.overlay);
        this.logSize += size;
        this.history.push(announcement);
      });
    }
    const pages = spilled ?? new NewPages(this.disk, base, durability, this.limits.stageSize);
    let isStored = false;
    try {
      isStored = await this.commitToTrees(draft, next, pages, note, durability);
      return isStored;
    } finally {
      if (!isStored) await pages.abandon();
    }
  }

  private async commitToTrees(
    given: View,
    next: Omit<Head, 'checkpoint'>,
    pages: NewPages,
    note: Note | null,
    durability: Durability,
  ): Promise<boolean> {
    const base = given.head;
    const { draft, catalog } = await withSpareCatalog(given, this.view, this.disk);
    pages.begin(draft.roots);
    const { roots, rest, damage } = await mergeOverlay(draft, this.cache, pages, this.limits.page);
    // What belongs in damaged pages follows the checkpoint as a commit of its own, in the same transaction.
    const hasRest = rest.length > 0;
    const head = { ...next, commit: next.commit + Number(hasRest), checkpoint: next.commit };
    const merge = hasRest ? announce(randomId(), base.token, null) : announce(head.token, base.token, note);
    const following = hasRest ? [announce(head.token, merge.token, note)] : [];
    const recent = recentOf([...this.history, merge]);
    const writes: RecordWrite[] = [
      ...(await pages.rest()),
      { ...rootsOf(head), value: toBytes(roots) },
      { store: 'log', key: head.checkpoint, value: toBytes({ recent, roots, catalog } satisfies CheckpointRecord) },
    ];
    if (hasRest) writes.push({ store: 'log', key: head.commit, value: toBytes(changeRecord(following[0], rest)) });
    const [deletions, staged] = [pages.unneeded, pages.isStaged ? pages.prefix : undefined];
    return this.store({ base, head, writes, deletions, staged, durability }, note, () => {
      for (const { key } of deletions) this.cache.remove(String(key));
      for (const [id, page] of pages.made) this.cache.add(id, page);
      this.view = new View(head, roots, this.cache, rest);
      this.logSize = 0;
      this.unmerged = rest.length;
      this.history = [...recent, ...following];
      for (const error of damage) this.onDamage(error);
    });
  }

  private store(commit: Commit, note: Note | null, adopt: () => void): Promise<boolean> {
    return this.advancing.run(async () => {
      if (commit.base.token !== this.view.head.token) return false;
      let wasRepeated = false;
      try {
        const isStored = await this.disk.write(commit, () => {
          wasRepeated = true;
        });
        if (!isStored) return await this.settleLostRace(commit.head.token, wasRepeated);
      } catch (error) {
        if (!(error instanceof VarveError) || error.code !== 'storage-unavailable') throw error;
        const message = `${error.message} The write may or may not have been stored: read before you repeat it.`;
        throw new VarveError(error.code, message, { outcome: 'unknown' });
      }
      adopt();
      this.onAdvance({ view: this.view, notes: note === null ? [] : [{ note, isLocal: true }], isReplaced: false });
      return true;
    });
  }

  /** After a lost connection, the commit that came first may be this one's own earlier attempt. */
  private async settleLostRace(token: string, wasRepeated: boolean): Promise<boolean> {
    const { database } = this.view.head;
    const missed = await this.catchUp(token);
    if (missed) return missed.some((announcement) => announcement.token === token);
    if (!wasRepeated || (database && database !== this.view.head.database)) return false;
    throw new VarveError('storage-unavailable', 'The connection to IndexedDB was lost during a commit.');
  }

  /** Gives the commits that it caught up on, or undefined if they can no longer be told. */
  private async catchUp(ownToken?: string, fromScratch = !this.isLoaded): Promise<Announcement[] | undefined> {
    const known = this.view.head;
    const continues = (head: Head): boolean =>
      !fromScratch && head.commit >= known.commit && (known === NO_HEAD || head.database === known.database);
    const { head, roots, log } = await this.disk.readTail((stored) =>
      continues(stored) ? Math.max(known.commit + 1, stored.checkpoint) : stored.checkpoint + 1,
    );
    if (this.isLoaded && head.token === known.token) return [];
    const records = log as (ChangeRecord | CheckpointRecord)[];
    if (!records.every((record) => record && ('recent' in record || Array.isArray(record.changes)))) {
      throw corrupt('has a log record that is not one');
    }
    const announcements = records.flatMap(announcementsIn);
    const firstMissed = announcements.findIndex(({ parent }) => parent === known.token);
    const missed = continues(head) && firstMissed >= 0 ? announcements.slice(firstMissed) : undefined;
    const keepsOverlay = continues(head) && head.checkpoint <= known.commit;
    // The same numbers with other tokens: the files were rolled back, so nothing in memory can be built on.
    if (keepsOverlay && !missed) return this.catchUp(ownToken, true);

    const changeRecords = records.filter((record) => 'changes' in record);
    const overlay = (keepsOverlay ? this.view.overlay : Changes.none).followedBy(changesIn(changeRecords));
    const isReplaced = known !== NO_HEAD && head.database !== known.database;
    if (isReplaced) this.cache.clear();
    this.view = new View(head, roots as Roots, this.cache, overlay);
    this.logSize = (keepsOverlay ? this.logSize : 0) + sizeOf(changeRecords);
    this.history = keepsOverlay ? this.history.concat(announcements) : announcements;
    const notes = missed?.every((announcement) => 'note' in announcement)
      ? missed.flatMap(({ note, token }) =>
          note === null ? [] : [{ note: note as Note, isLocal: token === ownToken }],
        )
      : undefined;
    if (this.isLoaded) this.onAdvance({ view: this.view, notes, isReplaced });
    this.isLoaded = true;
    return missed;
  }
}
