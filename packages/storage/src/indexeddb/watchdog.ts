/** Fails work that never ends. All work shares one timer, since setting one for each costs a twentieth of a small write. */
export class Watchdog {
  /** For each piece of work, the function that counts one more second against it. */
  private readonly waiting = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly overdue: (seconds: number) => Error) {}

  /** It rejects within a second after the time is up. */
  within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      let ticks = 0;
      const forget = (): boolean => this.waiting.delete(tick);
      const tick = (): void => {
        if (ticks++ === seconds && forget()) reject(this.overdue(seconds));
      };
      void work.then(resolve, reject).then(forget);
      this.waiting.add(tick);
      this.tickLater();
    });
  }

  private tickLater(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (const tick of this.waiting) tick();
      if (this.waiting.size > 0) this.tickLater();
    }, 1000);
  }
}
