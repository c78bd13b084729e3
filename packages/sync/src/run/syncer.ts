import { hasCode } from '@varve/document';
import type { ServiceHost } from '@varve/engine';
import { toEnvelope } from '@varve/protocol';
import { statusOf } from '../failures';
import { Part } from '../journal/layout';
import { sleep, withAnySignal } from '../signals';
import type { SyncJob } from '../types';
import { lead } from './lead';
import { checkpoints } from './pull';
import { mayHavePurgedTooSoon } from './retries';
import { Rounds } from './round';
import { type Member, type Round, readJournal } from './round-state';
import { StatusReporter, type WireStatus } from './status';
import type { Run, Upstream } from './upstream';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 30_000;
/** Not every server ends a wait for news when it should. */
const MAX_WAIT_MS = 27_000;
/** Writes within this time go out together. */
const GATHER_MS = 10;

/** One call of `startSync`, in the worker. */
export class Syncer {
  private readonly status: StatusReporter;
  private readonly name: string;
  private readonly rounds = new Rounds();
  /** Ends the wait between two rounds. */
  private wakeUp = new AbortController();

  constructor(
    private readonly host: ServiceHost,
    private readonly members: readonly Member[],
    private readonly job: SyncJob,
    private readonly upstreamFor: (round: Round) => Upstream,
    emit: (status: WireStatus) => void,
  ) {
    const names = members.map(({ declared }) => declared.name);
    // A hash, since lock and channel names are readable.
    const which = [...JSON.stringify([names, job.direction])].reduce(
      (hash, unit) => Math.imul(hash, 31) + unit.charCodeAt(0),
      0,
    );
    this.name = `varve/${host.name}/sync/${which}`;
    this.status = new StatusReporter(host, members, `${this.name}/status/${job.live}`, emit);
  }

  async run(signal: AbortSignal): Promise<void> {
    try {
      await this.status.report();
      if (!this.job.live) await this.once(signal);
      else while (!signal.aborted) await lead(this.host.peers, this.name, signal, (leading) => this.keepUp(leading));
    } finally {
      this.status.close();
    }
  }

  private runWith(signal: AbortSignal): Run {
    const { host, members, job } = this;
    const onBacklog = (toPull: number): void => void this.status.set({ toPull });
    const round = { host, members, job, signal, onBacklog, mishaps: new Map() };
    return { ...round, upstream: this.upstreamFor(round) };
  }

  private async once(signal: AbortSignal): Promise<void> {
    this.status.lead(true);
    await this.round(signal, true);
    await this.status.set({ state: 'idle' });
  }

  /** Rounds take turns across all tabs, whatever their collections. */
  private async round(signal: AbortSignal, greets: boolean): Promise<void> {
    const work = (leading: AbortSignal): Promise<void> => this.rounds.run(this.runWith(leading), greets);
    while (!signal.aborted && !(await lead(this.host.peers, `varve/${this.host.name}/sync`, signal, work)));
  }

  private async keepUp(signal: AbortSignal): Promise<void> {
    const wake = (): void => this.wakeUp.abort();
    let failures = 0;
    const onChange = (): void => {
      void this.status.report();
      if (failures === 0) wake();
    };
    const stop = this.host.onChange(onChange);
    globalThis.addEventListener?.('online', wake, { signal });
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
    for (const { declared } of this.job.direction === 'pull' ? [] : this.members) {
      const isUnsent = await readJournal(this.host, declared, async (journal) => {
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
    let isFromServer = false;
    return withAnySignal([signal, over.signal], async (ends) => {
      const listen = async ([since]: readonly [unknown, unknown]): Promise<boolean> => {
        const hasNews = await run.upstream.untilNews(since, ends);
        isFromServer ||= hasNews && !ends.aborted;
        // A server that does not wait must not be asked in a tight loop.
        if (!hasNews) await sleep(1000, ends);
        return !hasNews;
      };
      const watch = async (): Promise<boolean> => {
        // Commands and the clock make work without an event, so it is also looked for each second.
        while (!ends.aborted && !(await this.hasWork(run))) {
          await sleep(1000, ends, this.wakeUp.signal);
          this.wakeUp = new AbortController();
        }
        return false;
      };
      const waits = [watch(), sleep(MAX_WAIT_MS, ends).then(() => true)];
      try {
        if (this.job.direction !== 'push')
          waits.push(...(await checkpoints(run)).slice(0, run.upstream.fetch ? undefined : 1).map(listen));
        return await Promise.race(waits);
      } finally {
        over.abort();
        await Promise.allSettled(waits);
        if (!isFromServer) await sleep(GATHER_MS, signal);
      }
    });
  }
}
