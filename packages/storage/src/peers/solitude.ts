import type { Presence } from './peers';

/** How long a connection that was seen to be alone goes on believing it. A newcomer waits twice this for it to stop. */
export const ALONE_MS = 20;
/** Beside another tab, looking again sooner would only slow the reads down. */
const LOOK_AGAIN_MS = 1000;
/** The longest that looks go without a check of the head. It finds the commit of a tab that was killed before its answer. */
const RECHECK_MS = 200;

/**
 * Spares a run of reads their checks of the head. If no other connection was open at some moment, and the head was
 * checked after that, then nothing unseen can be acknowledged for a while: a newcomer holds its first answer back.
 * Only reads rest on this. Every commit still checks the head.
 */
export class Solitude {
  /** The moment, by both clocks, since the steady one may stand still while the device sleeps. */
  private seenAt = -Infinity;
  private seenAtDate = 0;
  private lastRead = -Infinity;
  private nextLook = 0;
  private nextCheck = 0;
  private interruptions = 0;

  constructor(
    private readonly presence: Presence,
    private readonly checkHead: () => Promise<unknown>,
  ) {}

  /** Whether the view in memory has every acknowledged commit. A read that will ask again if not must say so. */
  holds(asksAgain = false): boolean {
    const now = performance.now();
    const age = this.ageAt(now);
    if (asksAgain && age >= ALONE_MS) return false;
    if (age > 0.75 * ALONE_MS && now - this.lastRead < ALONE_MS && now >= this.nextLook) void this.look(now);
    this.lastRead = now;
    return age < ALONE_MS;
  }

  /** Another connection spoke, or this one lost its backend. */
  end(): void {
    this.seenAt = -Infinity;
    this.interruptions++;
  }

  private ageAt(now: number): number {
    return Math.max(now - this.seenAt, Math.abs(Date.now() - this.seenAtDate));
  }

  private async look(started: number): Promise<void> {
    const [date, { interruptions }] = [Date.now(), this];
    this.nextLook = started + LOOK_AGAIN_MS;
    try {
      if (!(await this.presence.isAlone())) return;
      // A newcomer stays until it has answered, so none can have come and gone between two looks this close.
      if (this.ageAt(performance.now()) >= ALONE_MS || started >= this.nextCheck) {
        this.nextCheck = started + RECHECK_MS;
        await this.checkHead();
      }
    } catch {
      // The next read meets the failure itself.
      return;
    }
    this.nextLook = 0;
    // A clock that has not moved may be too coarse to measure so short a time.
    if (interruptions === this.interruptions && performance.now() > started)
      [this.seenAt, this.seenAtDate] = [started, date];
  }
}
