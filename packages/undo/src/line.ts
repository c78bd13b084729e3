/** A callback that awaits its own history would otherwise wait for ever. */
const MAX_TURN_MS = 5000;

/** Has a history's transactions reach the engine one at a time, in the order of their calls. */
export class Line {
  #last: Promise<unknown> | undefined;

  /** `run` is called at once, with a promise of its turn unless that has come. */
  join<Result>(run: (turn: Promise<unknown> | undefined) => Promise<Result>): Promise<Result> {
    const turn = this.#last;
    let leave!: () => void;
    const last = new Promise<void>((resolve) => {
      leave = () => {
        if (this.#last === last) this.#last = undefined;
        resolve();
      };
    });
    this.#last = last;
    const result = run(turn);
    void Promise.resolve(turn).then(async () => {
      const timer = setTimeout(leave, MAX_TURN_MS);
      await result.catch(() => undefined);
      clearTimeout(timer);
      leave();
    });
    return result;
  }
}
