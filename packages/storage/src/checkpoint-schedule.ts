import type { CommittedState } from './committed-state';
import { Countdown } from './timers';

/** After this much quiet the log is merged, which is when deleted data gives its space back. */
const IDLE_MS = 5000;
/** A log of this many commits slows the next opening, so it is merged sooner. */
const LONG_LOG = 128;
const LONG_LOG_IDLE_MS = 500;
/** The commits to wait after a checkpoint has failed. */
const RETRY_AFTER = 64;

/** Decides when the log is merged in the background. It runs one checkpoint at a time. */
export class CheckpointSchedule {
  private readonly untilIdle = new Countdown(() => this.start());
  private running: Promise<void> | undefined;
  private retryAt = 0;

  constructor(
    private readonly committed: Pick<CommittedState<unknown>, 'view' | 'isLogFull'>,
    private readonly checkpoint: () => Promise<void>,
  ) {}

  onceIdle(): void {
    this.untilIdle.restart(this.hasLongLog ? LONG_LOG_IDLE_MS : IDLE_MS);
  }

  afterCommit(): void {
    this.onceIdle();
    if (this.committed.isLogFull && this.committed.view.head.commit >= this.retryAt) this.start();
  }

  stop(): void {
    this.untilIdle.stop();
  }

  /** Spares the next opening a long log. It never rejects. */
  async shortenLog(): Promise<void> {
    if (this.hasLongLog) this.start();
    await this.running;
  }

  private get hasLongLog(): boolean {
    const { commit, checkpoint } = this.committed.view.head;
    return commit - checkpoint >= LONG_LOG;
  }

  private start(): void {
    this.running ??= this.checkpoint()
      .catch(() => {
        this.retryAt = this.committed.view.head.commit + RETRY_AFTER;
      })
      .finally(() => {
        this.running = undefined;
      });
  }
}
