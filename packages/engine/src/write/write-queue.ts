import { type Durability, hasCode } from '@varve/document';
import type { Advance, Store, Turn } from '@varve/storage';
import type { Preparer } from '../preparer';
import { type Effect, netEffects, onlyDelete, type Work } from './effects';

/** Writes in one commit. More would keep the first of them waiting on the last. */
const MAX_GROUP = 1024;

type Lane = object | undefined;

interface Job {
  readonly work: Work;
  /** Writes in one lane keep their order, even while one of them waits. */
  readonly lane: Lane;
  readonly durability: Durability;
  readonly ticket: number | undefined;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  recoveries: number;
}

type Verdict = { readonly result: unknown } | { readonly error: unknown } | 'later';

/** Runs writes in order. Those that arrive together share a commit, yet each succeeds or fails alone. */
export class WriteQueue {
  private jobs: Job[] = [];
  private readonly waitingLanes = new Set<Lane>();
  private isDraining = false;
  /** The tickets that the commit which is being stored decides. A connection stores only one at a time. */
  private landing: readonly (number | undefined)[] = [];

  constructor(
    private readonly store: Store<readonly Effect[]>,
    private readonly preparer: Preparer,
    /** Told of a ticketed write as soon as it is stored or refused, and never after a later one in its lane. */
    private readonly onSettled: (ticket: number | undefined) => void,
  ) {}

  add(work: Work, lane: Lane, durability: Durability, ticket?: number): Promise<unknown> {
    const done = new Promise((resolve, reject) =>
      this.jobs.push({ work, lane, durability, ticket, resolve, reject, recoveries: 0 }),
    );
    void this.drain();
    return done;
  }

  /** Commits one piece of work under a turn that the caller holds. */
  addAtOnce(work: Work, turn: Turn, durability: Durability, ticket?: number): Promise<unknown> {
    return this.write(async (view) => {
      const { draft, result, effects } = await work(view);
      this.landing = [ticket];
      return { draft, result, note: netEffects(effects), durability, isEssential: onlyDelete(effects) };
    }, turn);
  }

  advance({ notes }: Advance<readonly Effect[]>): void {
    if (notes?.some(({ isLocal }) => isLocal)) for (const ticket of this.landing) this.onSettled(ticket);
  }

  private readonly write: Store<readonly Effect[]>['write'] = async (work, turn) => {
    try {
      return await this.store.write(work, turn);
    } finally {
      this.landing = [];
    }
  };

  private async drain(): Promise<void> {
    if (this.isDraining) return;
    this.isDraining = true;
    for (;;) {
      const group = new Set(this.jobs.filter(({ lane }) => !this.waitingLanes.has(lane)).slice(0, MAX_GROUP));
      if (group.size === 0) break;
      this.jobs = this.jobs.filter((job) => !group.has(job));
      this.jobs = (await this.commit([...group])).concat(this.jobs);
    }
    this.isDraining = false;
  }

  /** Gives back the jobs that must run later. */
  private async commit(group: readonly Job[]): Promise<Job[]> {
    let verdicts: Verdict[];
    const durability = group.some((job) => job.durability === 'strict') ? 'strict' : 'relaxed';
    try {
      verdicts = await this.write(async (view, spill) => {
        this.store.expectCommit(durability);
        const results: Verdict[] = [];
        const effects: Effect[] = [];
        const stalled = new Set(this.waitingLanes);
        let draft = view;
        for (const { work, lane, recoveries } of group) {
          try {
            const outcome = stalled.has(lane) ? undefined : await work(draft, spill);
            draft = outcome?.draft ?? draft;
            for (const effect of outcome?.effects ?? []) effects.push(effect);
            results.push(outcome ?? 'later');
          } catch (error) {
            // The store may be able to make room.
            if (hasCode(error, 'quota-exceeded') && recoveries < Infinity) throw error;
            if (this.preparer.remedyFor(error, recoveries)) stalled.add(lane);
            results.push({ error });
          }
        }
        // A transaction that is refused here may run again with its ticket.
        const isDecided = ({ lane }: Job, verdict: Verdict): boolean =>
          verdict !== 'later' && ('result' in verdict || (!!lane && !this.preparer.remedyFor(verdict.error)));
        this.landing = group.map((job, at) => (isDecided(job, results[at]) ? job.ticket : undefined));
        return { draft, result: results, note: netEffects(effects), durability, isEssential: onlyDelete(effects) };
      });
    } catch (error) {
      // The commit as a whole was refused, perhaps for the sake of one write in it.
      if (group.length > 1 && (hasCode(error, 'quota-exceeded') || hasCode(error, 'corrupt'))) {
        const half = group.length >> 1;
        const later = await this.commit(group.slice(0, half));
        return [...later, ...(later.length > 0 ? group.slice(half) : await this.commit(group.slice(half)))];
      }
      verdicts = group.map(() => ({ error }));
    }
    return group.filter((job, at) => !this.settle(job, verdicts[at]));
  }

  private settle(job: Job, verdict: Verdict): boolean {
    if (verdict === 'later') return false;
    if ('result' in verdict) {
      this.onSettled(job.ticket);
      job.resolve(verdict.result);
      return true;
    }
    const remedy = this.preparer.remedyFor(verdict.error, job.recoveries++);
    if (!remedy) {
      if (job.lane) this.onSettled(job.ticket);
      job.reject(verdict.error);
      return true;
    }
    this.waitingLanes.add(job.lane);
    remedy()
      .catch((error) => {
        // It may not be back in the queue yet, so it is made to fail when its turn comes.
        Object.assign(job, { work: () => Promise.reject(error), recoveries: Infinity });
      })
      .finally(() => {
        this.waitingLanes.delete(job.lane);
        void this.drain();
      });
    return false;
  }
}
