/** First come, first served, on one thread. */
export class Mutex {
  private last: Promise<void> = Promise.resolve();

  /** Resolves to the function that lets the next one in. */
  acquire(): Promise<() => void> {
    const previous = this.last;
    let release: () => void;
    this.last = new Promise((resolve) => {
      release = resolve;
    });
    return previous.then(() => release);
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const release = await this.acquire();
    try {
      return await work();
    } finally {
      release();
    }
  }
}
