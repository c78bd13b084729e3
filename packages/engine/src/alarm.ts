import { inBackground } from '@varve/storage';
import type { Sizes } from './sizes';

/** Timers stand still while a device sleeps, and the clock can be set, so it is looked at this often. */
const PATIENCE_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Calls back once the clock has reached a time. */
export class Alarm {
  private time = Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly ring: () => void,
    private readonly sizes: Sizes,
  ) {}

  /** Infinity turns it off. */
  set(time: number): void {
    if (time === this.time) return;
    this.time = time;
    clearTimeout(this.timer);
    if (time < Infinity) this.wait(PATIENCE_MS);
  }

  private wait(patience: number): void {
    this.timer = inBackground(
      () => {
        if (Date.now() < this.time) return this.wait(this.sizes.backsOff ? 2 * patience : patience);
        this.time = Infinity;
        this.ring();
      },
      Math.min(patience, LONGEST_TIMER_MS, this.time - Date.now()),
    );
  }
}
