import { Mutex } from '../mutex';
import type { Locks } from './peers';

/** Another tab counts as active for this long after it was last heard. */
const ACTIVE_MS = 2000;
/** A holder that has been silent this long is frozen or gone, and its lock is taken. */
const PATIENCE_MS = 1500;
/** A holder may ask for more, up to the silence after which its own page gives it up. */
const MAX_PATIENCE_MS = 30_000;
const HEARTBEAT_MS = 250;
const MAX_PAUSE_MS = 20;

/** The right to be the only writer for now. It is a courtesy: safety rests on the head check alone. */
export interface Turn {
  /** Whether other tabs are being kept out as well. */
  readonly isExclusive: boolean;
  /** Keeps other tabs out too, after a race was lost to one. Work that took `lostMs` may be silent for as long. */
  insist(lostMs?: number): Promise<void>;
  release(): void;
}

/**
 * Takes writers in turn, so that none starves. A holder is waited for as long as it shows signs of life, however
 * long its work takes. A tab that is alone never pays for the Web Lock.
 */
export class Turns {
  /** Keeps this connection's own writers apart. */
  readonly local = new Mutex();
  private lastHeard = -Infinity;
  /** Until when the holder has asked to be waited for. */
  private heldUntil = -Infinity;

  constructor(
    private readonly locks: Locks | undefined,
    private readonly lockName: string,
    /** Lets the other tabs know that this one is active, and if it has the turn, how long to wait for its next word. */
    private readonly signal: (patience?: number) => void,
  ) {}

  heardAnotherTab(patience?: number): void {
    this.lastHeard = performance.now();
    if (patience !== undefined) this.heldUntil = this.lastHeard + patience;
  }

  async take(insist = false): Promise<Turn> {
    const releaseLocal = await this.local.acquire();
    let unlock: (() => void) | undefined;
    let isReleased = false;
    const turn = {
      isExclusive: false,
      insist: async (lostMs = 0) => {
        unlock?.();
        this.signal();
        await lock(Math.min(MAX_PATIENCE_MS, PATIENCE_MS + Math.round(lostMs)));
      },
      release: () => {
        isReleased = true;
        unlock?.();
        releaseLocal();
      },
    };
    const lock = async (patience?: number): Promise<void> => {
      const letGo = await (this.locks ? this.lock(this.locks) : this.lull());
      const heartbeat = setInterval(() => this.signal(patience ?? PATIENCE_MS), HEARTBEAT_MS);
      const started = performance.now();
      this.heldUntil = -Infinity;
      if (patience) this.signal(patience);
      unlock = () => {
        unlock = undefined;
        clearInterval(heartbeat);
        if (patience || performance.now() - started >= HEARTBEAT_MS) this.signal(0);
        letGo();
      };
      turn.isExclusive = true;
      if (isReleased) unlock();
    };
    if (insist) await turn.insist();
    else if (performance.now() < Math.max(this.lastHeard + ACTIVE_MS, this.heldUntil)) await lock();
    return turn;
  }

  /** Web Locks are missing on plain HTTP. There a writer waits until no other claims the turn. */
  private async lull(): Promise<() => void> {
    // A random pause is enough to break a tie.
    do await new Promise((resolve) => setTimeout(resolve, Math.random() * MAX_PAUSE_MS));
    while (performance.now() < this.heldUntil);
    return () => undefined;
  }

  private lock(locks: Locks): Promise<() => void> {
    return new Promise((resolve) => {
      const started = performance.now();
      const waiting = new AbortController();
      let hasSignalled = false;
      const granted = (letGo: () => void): void => {
        clearInterval(timer);
        resolve(letGo);
      };
      const request = (options: LockOptions): void => {
        locks
          .request(this.lockName, options, () => new Promise<void>(granted))
          .catch(() => {
            // Stolen or refused: go on without it.
            if (!options.signal?.aborted) granted(() => undefined);
          });
      };
      const timer = setInterval(() => {
        // A waiter signals once, so that a tab writing without the lock queues up too.
        if (!hasSignalled) this.signal();
        hasSignalled = true;
        const deadline = Math.max(Math.max(started, this.lastHeard) + PATIENCE_MS, this.heldUntil);
        if (performance.now() < deadline || waiting.signal.aborted) return;
        waiting.abort();
        request({ steal: true });
      }, HEARTBEAT_MS);
      request({ signal: waiting.signal });
    });
  }
}
