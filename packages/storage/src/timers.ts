/** A timer for work that no call waits for, so it does not keep a Node process alive. */
export function inBackground(work: () => void, milliseconds: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(work, milliseconds);
  (timer as { unref?(): void }).unref?.();
  return timer;
}

/** Rings once it has not been restarted for a while. Putting it off sets no timer, so that is cheap to do at each commit. */
export class Countdown {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private due = Infinity;
  /** When the timer will fire. */
  private setFor = Infinity;

  constructor(private readonly ring: () => void) {}

  restart(milliseconds: number): void {
    this.due = performance.now() + milliseconds;
    if (this.due < this.setFor) this.wait(milliseconds);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.setFor = Infinity;
  }

  private wait(milliseconds: number): void {
    this.stop();
    this.setFor = this.due;
    this.timer = inBackground(() => {
      const rest = this.due - this.setFor;
      this.setFor = Infinity;
      if (rest > 0) this.wait(rest);
      else this.ring();
    }, milliseconds);
  }
}
