import type { Durability } from '@varve/document';
import type { RecordPlace, RecordWrite } from './backend';
import type { TreeName } from './changes';
import type { Disk } from './disk/disk';
import type { SizedPage } from './disk/page-cache';
import { storeOf } from './disk/records';
import { randomId } from './random-id';
import type { PageSink } from './tree/merge';
import type { PackedPage } from './tree/pack';
import type { Page } from './tree/page';
import type { Head, Roots } from './view';

const DEFAULT_STAGE_SIZE = 1024 * 1024;

/** The pages that one merge staged and freed. */
interface Step {
  readonly earlier: Step | undefined;
  readonly staged: RecordPlace[];
  readonly freed: RecordPlace[];
}

/**
 * The pages that one checkpoint makes and frees. A large one stages its pages as it goes, so that the browser
 * writes them while the worker packs the next. They are unreachable until the head points to them.
 * A write may take several merges, and may go back to the draft that it had before any of them.
 */
export class NewPages implements PageSink {
  /** Fresh for every attempt, which keeps ids unique between racing tabs and across a recreated database. */
  readonly prefix = randomId();
  readonly made = new Map<string, SizedPage>();
  private readonly steps: Step[] = [];
  /** The step that led to each set of roots. */
  private readonly stepsByRoots = new WeakMap<Roots, Step>();
  private unsent = new Map<string, RecordWrite>();
  private unsentSize = 0;
  private count = 0;
  private readonly stagings: Promise<void>[] = [];

  constructor(
    private readonly disk: Disk,
    private readonly base: Head,
    private readonly durability: Durability,
    private readonly stageSize = DEFAULT_STAGE_SIZE,
  ) {}

  get isStaged(): boolean {
    return this.stagings.length > 0;
  }

  /** The pages that the last merge and those that it builds on have freed, and all that other merges staged. */
  get unneeded(): RecordPlace[] {
    const kept = new Set<Step>();
    for (let step: Step | undefined = this.step; step; step = step.earlier) kept.add(step);
    return this.steps.flatMap((step) => (kept.has(step) ? step.freed : step.staged));
  }

  /** Starts a merge into the trees under these roots. */
  begin(roots: Roots): void {
    this.steps.push({ earlier: this.stepsByRoots.get(roots), staged: [], freed: [] });
    this.made.clear();
    this.unsent.clear();
    this.unsentSize = 0;
  }

  add(tree: TreeName, { page, bytes }: PackedPage<unknown>): string {
    if (this.unsentSize >= this.stageSize) this.stage();
    const key = this.prefix + (this.count++).toString(36).padStart(4, '0');
    const store = storeOf(tree);
    this.made.set(key, { page, store, size: bytes.length });
    this.unsent.set(key, { store, key, value: bytes });
    this.unsentSize += bytes.length;
    return key;
  }

  peek(id: string): Page | undefined {
    return this.made.get(id)?.page;
  }

  free(tree: TreeName, id: string): void {
    this.made.delete(id);
    if (!this.unsent.delete(id)) this.step.freed.push({ store: storeOf(tree), key: id });
  }

  /** Stages every page of the merge that gave these roots, and lets go of them. They are then read as stored ones. */
  async flush(roots: Roots): Promise<void> {
    this.stepsByRoots.set(roots, this.step);
    this.stage();
    await Promise.all(this.stagings);
    this.made.clear();
  }

  /** The pages that are left for the commit itself to write, once all others are stored. */
  async rest(): Promise<RecordWrite[]> {
    await Promise.all(this.stagings);
    return [...this.unsent.values()];
  }

  /** Gives back the space of what was staged, unless it was committed after all. */
  async abandon(): Promise<void> {
    await Promise.allSettled(this.stagings);
    // Failing this, the next checkpoint collects it.
    if (this.isStaged) await this.disk.unstage(this.prefix).catch(() => undefined);
  }

  private get step(): Step {
    return this.steps[this.steps.length - 1];
  }

  private stage(): void {
    for (const { store, key } of this.unsent.values()) this.step.staged.push({ store, key });
    const staging = this.disk.stage(this.base, this.prefix, [...this.unsent.values()], this.durability);
    // A failure surfaces in `rest` or `flush`.
    staging.catch(() => undefined);
    this.stagings.push(staging);
    this.unsent = new Map();
    this.unsentSize = 0;
  }
}
