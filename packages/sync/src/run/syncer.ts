import { hasCode } from '@varve/document';
import type { Engine } from '@varve/engine';
import { toEnvelope } from '@varve/protocol';
import { Server, statusOf } from '../couch/server';
import { Throughput } from '../couch/throughput';
import { Part } from '../journal/layout';
import { sleep, withAnySignal } from '../signals';
import type { SyncJob } from '../types';
import { lead } from './lead';
import { checkpoints } from './pull';
import { mayHavePurgedTooSoon } from './retries';
import { Rounds } from './round';
import { type Member, type Run, readJournal } from './run';
import { StatusReporter, type WireStatus } from './status';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 30_000;
/** Under the time at which proxies give up. Not every server keeps to it, so it is kept here too. */
const LONG_POLL_MS = 25_000;
/** Writes within this time go out together. */
const GATHER_MS = 30;

/** One call of `startSync`, in the worker. */
export class Syncer {
  private readonly status: StatusReporter;
  private readonly name: string;
  private readonly rounds = new Rounds();
  private readonly throughput = new Throughput();
  /** Ends the wait between two rounds. */
  private wakeUp = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly members: readonly Member[],
    private readonly job: SyncJob,
    emit: (status: WireStatus) => void,
  ) {
    const names = members.map(({ model }) => model.name);
    // A hash, since lock and channel names are readable.
    const which = [...JSON.stringify([names, job.direction])].reduce(
      (hash, unit) => Math.imul(hash, 31) + unit.charCodeAt(0),
      0,
    );
    this.name = `varve/${engine.options.name}/sync/${which}`;
    this.status = new StatusReporter(engine, members, `${this.name}/status/${job.live}`, emit);
  }

  async run(signal: AbortSignal): Promise<void> {
    try {
      await this.status.report();
      if (!this.job.live) await this.once(signal);
      else while (!signal.aborted) await lead(this.name, signal, (leading) => this.keepUp(leading));
    } finally {
      this.status.close();
    }
  }

  private runWith(signal: AbortSignal): Run {
    const { engine, members, job } = this;
    return {
      engine,
      members,
      job,
      mishaps: new Map(),
      server: new Server(job, signal, this.throughput),
      onBacklog: (toPull) => void this.status.set({ toPull }),
    };
  }

  private async once(signal: AbortSignal): Promise<void> {
    this.status.lead(true);
    await this.round(signal, true);
    await this.status.set({ state: 'idle' });
  }

  /** Rounds take turns across all tabs, whatever their collections. */
  private async round(signal: AbortSignal, greets: boolean): Promise<void> {
    const work = (leading: AbortSignal): Promise<void> => this.rounds.run(this.runWith(leading), greets);
    while (!signal.aborted && !(await lead(`varve/${this.engine.options.name}/sync`, signal, work)));
  }

  private async keepUp(signal: AbortSignal): Promise<void> {
    const wake = (): void => this.wakeUp.abort();
    let failures = 0;
    const onChange = (): void => {
      void this.status.report();
      if (failures === 0) wake();
    };
    const stop = this.engine.subscribe({ kind: 'changes' }, { next: onChange, error: wake, complete: wake });
    addEventListener('online', wake, { signal });
    this.status.lead(true);
    try {
      for (let greets = true; !signal.aborted; ) {
        try {
          this.wakeUp = new AbortController();
          await this.status.set({ state: 'syncing', error: undefined });
          await this.round(signal, greets);
          failures = 0;
          await this.status.set({ state: (await this.hasUnsent()) ? 'syncing' : 'idle', toPull: 0 });
          greets = await this.untilNews(signal);
        } catch (error) {
          // Only the page can get new credentials.
          if (signal.aborted || statusOf(error) === 401 || hasCode(error, 'outdated')) throw error;
          await this.status.set({ state: statusOf(error) === 0 ? 'offline' : 'error', error: toEnvelope(error) });
          greets = true;
          this.wakeUp = new AbortController();
          const wait = Math.min(LAST_RETRY_MS, FIRST_RETRY_MS * 2 ** failures++) * (0.5 + Math.random() / 2);
          await sleep(wait, signal, this.wakeUp.signal);
        }
      }
    } finally {
      this.status.lead(false);
      stop();
    }
  }

  private async hasUnsent(): Promise<boolean> {
    for (const { model } of this.job.direction === 'pull' ? [] : this.members) {
      const isUnsent = await readJournal(this.engine, model, async (journal) => {
        const stuck = [...(await journal.list(Part.held)), ...(await journal.list(Part.rejected))].map(([key]) => key);
        return (
          (await journal.count(Part.pending)) >
          (await journal.getMany(Part.pending, [...new Set(stuck)])).filter(Boolean).length
        );
      });
      if (isUnsent) return true;
    }
    return false;
  }

  private async hasWork(run: Run): Promise<boolean> {
    for (const member of this.job.direction === 'push' ? [] : this.members)
      if (await mayHavePurgedTooSoon(run, member)) return true;
    return this.hasUnsent();
  }

  /** Waits until there is work. True if the time ran out instead, and the server should be greeted again. */
  private untilNews(signal: AbortSignal): Promise<boolean> {
    const run = this.runWith(signal);
    const over = new AbortController();
    return withAnySignal([signal, over.signal], async (ends) => {
      const listen = async ([since]: readonly [unknown, unknown]): Promise<boolean> => {
        const query = { feed: 'longpoll', since: since ?? 0, limit: 1, timeout: LONG_POLL_MS };
        const isFeed = (answer: { results: unknown[] }): boolean => Array.isArray(answer.results);
        const { results } = await run.server.json('_changes', { query, signal: ends }, isFeed);
        // A server that does not wait must not be asked in a tight loop.
        if (results.length === 0) await sleep(1000, ends);
        return results.length === 0;
      };
      const watch = async (): Promise<boolean> => {
        // Commands and the clock make work without an event, so it is also looked for each second.
        while (!ends.aborted && !(await this.hasWork(run))) {
          await sleep(1000, ends, this.wakeUp.signal);
          this.wakeUp = new AbortController();
        }
        return false;
      };
      const waits = [watch(), sleep(LONG_POLL_MS + 2000, ends).then(() => true)];
      try {
        if (this.job.direction !== 'push') waits.push(...(await checkpoints(run)).map(listen));
        return await Promise.race(waits);
      } finally {
        over.abort();
        await Promise.allSettled(waits);
        await sleep(GATHER_MS, signal);
      }
    });
  }
}
