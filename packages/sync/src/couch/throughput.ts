/** A request should take about this long, so that little is lost when one fails and others get their turn. */
const TARGET_MS = 5000;
const FIRST_PUSH_SIZE = 256 * 1024;
const MAX_PUSH_SIZE = 2 * 1024 * 1024;
const MIN_PUSH_SIZE = 8 * 1024;
/** The first page is short, since nothing is known yet of the documents' size. */
const FIRST_PAGE = 100;
const MAX_PAGE = 2000;
const MAX_PAGE_SIZE = 4 * 1024 * 1024;
/** A limit is only a guess from a failure, so it is tried again after this long. */
const LIMIT_MS = 10 * 60_000;
/** Bytes in a millisecond. */
const SLOW_SPEED = 10;

/** What a sync has learned of its line, and the sizes of request that follow from that. */
export class Throughput {
  /** Changes to ask for at once. */
  pageLength = FIRST_PAGE;
  private fittingSize = FIRST_PUSH_SIZE;
  private limit = { size: Infinity, until: 0 };
  private slowestSpeed = SLOW_SPEED;

  /** Bytes of documents to send at once. */
  get pushSize(): number {
    return Math.min(this.fittingSize, this.bodyLimit);
  }

  /** The largest body that is thought to get through. */
  get bodyLimit(): number {
    return performance.now() < this.limit.until ? this.limit.size : Infinity;
  }

  /** How long to allow for sending a body. `fetch` does not tell how an upload is getting on. */
  timeToSend(size: number): number {
    return size / this.slowestSpeed;
  }

  sent(size: number, milliseconds: number): void {
    if (size < this.pushSize / 2 && milliseconds < TARGET_MS) return;
    this.fittingSize = Math.max(MIN_PUSH_SIZE, Math.min(MAX_PUSH_SIZE, (size * TARGET_MS) / milliseconds));
  }

  failedToSend(size: number, timedOut: boolean): void {
    if (timedOut) this.slowestSpeed /= 2;
    this.limit = {
      size: Math.min(this.bodyLimit, Math.max(MIN_PUSH_SIZE, size / 2)),
      until: performance.now() + LIMIT_MS,
    };
  }

  pulled(changes: number, size: number, milliseconds: number): void {
    const growth = Math.min(MAX_PAGE_SIZE / size, TARGET_MS / milliseconds);
    // A short last page says nothing of how much more would fit.
    if (changes >= this.pageLength || growth < 1)
      this.pageLength = Math.max(1, Math.min(MAX_PAGE, Math.floor(changes * growth)));
  }
}
