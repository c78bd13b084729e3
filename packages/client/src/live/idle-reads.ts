import type { SharedRead } from './shared-read';

const MAX_READS = 100;
const MAX_SIZE = 8 * 1024 * 1024;

interface Idle {
  size: number;
  readonly timer: ReturnType<typeof setTimeout>;
}

/** The live queries that `keepAlive` keeps without a subscriber. Past a bound, those that were left first are ended. */
export class IdleReads {
  readonly #reads = new Map<SharedRead, Idle>();

  constructor(private readonly end: (read: SharedRead) => void) {}

  add(read: SharedRead, milliseconds: number): void {
    // A longer delay would overflow, and fire at once.
    const timer = setTimeout(() => this.end(read), Math.min(milliseconds, 2 ** 31 - 1));
    (timer as { unref?(): void }).unref?.();
    this.#reads.set(read, { size: 0, timer });
    this.measure(read);
  }

  delete(read: SharedRead): void {
    clearTimeout(this.#reads.get(read)?.timer);
    this.#reads.delete(read);
  }

  /** To be called when a result has changed. */
  measure(read: SharedRead): void {
    const idle = this.#reads.get(read);
    if (!idle) return;
    idle.size = read.size;
    if (idle.size > MAX_SIZE) this.end(read);
    let [count, total] = [0, 0];
    for (const [each, { size }] of [...this.#reads].reverse()) {
      total += size;
      if (++count > MAX_READS || total > MAX_SIZE) this.end(each);
    }
  }
}
