import { Mutex } from './mutex';

/** Another tab counts as active for this long after it was last heard. */
const ACTIVE_MS = 2000;
/** A holder that has been silent this long is frozen or gone, and its lock is taken. */
const PATIENCE_MS = 1500;
/** Even a holder that keeps signalling is waited for no longer than this. */
const MAX_WAIT_MS = 30_000;
const HEARTBEAT_MS = 250;

/** The right to be the only writer for now. It is a courtesy: safety rests on the head check alone. */
export interface Turn {
  /** Whether other tabs are being kept out as well. */
  readonly isExclusive: boolean;
  /** Keeps other tabs out too, after a race was lost to one. */
  insist(): Promise<void>;
  release(): void;
}

/** Takes writers in turn, so that none starves. A tab that is alone never pays for the Web Lock. */
export class Turns {
  private readonly local = new Mutex();
  private lastHeard = -Infinity;

  constructor(
    private readonly lockName: string,
    /** Lets the other tabs know that this one is active. */
    private readonly signal: () => void,
  ) {}

  heardAnotherTab(): void {
    this.lastHeard = performance.now();
  }

  async take(insist = false): Promise<Turn> {
    const releaseLocal = await this.local.acquire();
    let unlock: (() => void) | undefined;
    let isReleased = false;
    const turn = {
      isExclusive: false,
      insist: async () => {
        unlock?.();
        this.signal();
        await lock();
      },
      release: () => {
        isReleased = true;
        unlock?.();
        releaseLocal();
      },
    };
    const lock = async (): Promise<void> => {
      unlock = await this.lock();
      turn.isExclusive = true;
      if (isReleased) unlock();
    };
    if (insist) await turn.insist();
    else if (performance.now() - this.lastHeard < ACTIVE_MS) await lock();
    return turn;
  }

  private lock(): Promise<() => void> {
    // Web Locks are missing on plain HTTP. A random pause is enough to break a tie there.
    if (!navigator.locks) return new Promise((resolve) => setTimeout(resolve, Math.random() * 20, () => undefined));
    return new Promise((resolve) => {
      const started = performance.now();
      const waiting = new AbortController();
      let hasSignalled = false;
      let isHeld = false;
      let letGo: (() => void) | undefined;
      const granted = (): void => {
        isHeld = true;
        resolve(() => {
          clearInterval(timer);
          letGo?.();
        });
      };
      const request = (options: LockOptions): void => {
        const hold = (): Promise<void> =>
          new Promise((release) => {
            letGo = release;
            granted();
          });
        navigator.locks.request(this.lockName, options, hold).catch(() => {
          // Stolen or refused: go on without it.
          if (!options.signal?.aborted) granted();
        });
      };
      const timer = setInterval(() => {
        // A waiter signals once, so that a tab writing without the lock queues up too.
        if (isHeld || !hasSignalled) this.signal();
        hasSignalled = true;
        const now = performance.now();
        const isOverdue = now - Math.max(started, this.lastHeard) > PATIENCE_MS || now - started > MAX_WAIT_MS;
        if (isHeld || !isOverdue || waiting.signal.aborted) return;
        waiting.abort();
        request({ steal: true });
      }, HEARTBEAT_MS);
      request({ signal: waiting.signal });
    });
  }
}
