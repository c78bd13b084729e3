import type { Model } from './model';

/** Collections that are linked to each other share one, since a call on any of them may reach the others. */
interface Lane {
  /** Each settles once all such calls so far have. */
  reads: Promise<void>;
  writes: Promise<void>;
}

function both(earlier: Promise<void>, call: Promise<unknown>): Promise<void> {
  const settled = call.then(
    () => undefined,
    () => undefined,
  );
  return earlier.then(() => settled);
}

function allOf(lanes: readonly Lane[], kind: keyof Lane): Promise<unknown> {
  return lanes.length === 1 ? lanes[0][kind] : Promise.all(lanes.map((lane) => lane[kind]));
}

/**
 * Makes one connection's calls take effect in the order that they were made. A read waits for the writes before
 * it, and a write for the reads before it. Reads run side by side, and writes keep their order in the write queue.
 */
export class CallOrder {
  private readonly lanes = new Map<Model, Lane>();

  constructor(models: Iterable<Model>) {
    for (const first of models) {
      if (this.lanes.has(first)) continue;
      const lane = { reads: Promise.resolve(), writes: Promise.resolve() };
      const linked = new Set([first]);
      for (const model of linked) {
        this.lanes.set(model, lane);
        for (const neighbour of model.neighbours) linked.add(neighbour);
      }
    }
  }

  /** Stands for the collections whose calls are kept in order with this one's. */
  laneOf(model: Model): object {
    return this.lanes.get(model) as Lane;
  }

  /** Without `models`, here and below, a call concerns all collections. */
  afterWrites(models?: Iterable<Model>): Promise<unknown> {
    return allOf(this.lanesOf(models), 'writes');
  }

  afterReads(models?: Iterable<Model>): Promise<unknown> {
    return allOf(this.lanesOf(models), 'reads');
  }

  read<Result>(run: () => Promise<Result>, models?: readonly Model[]): Promise<Result> {
    return this.holdWrites(this.afterWrites(models).then(run), models);
  }

  /** `queue` must take its place in the write queue at once. */
  write<Result>(queue: () => Promise<Result>, model: Model): Promise<Result> {
    const lane = this.lanes.get(model) as Lane;
    const done = lane.reads.then(queue);
    lane.writes = both(lane.writes, done);
    return done;
  }

  /** For a write that does not pass through the queue. It runs after all earlier calls, and before all later ones. */
  alone<Result>(run: () => Promise<Result>): Promise<Result> {
    const done = this.holdWrites(Promise.all([this.afterReads(), this.afterWrites()]).then(run));
    for (const lane of this.lanesOf()) lane.writes = both(lane.writes, done);
    return done;
  }

  /** Makes later writes wait for a read that is already under way. */
  holdWrites<Result>(read: Promise<Result>, models?: readonly Model[]): Promise<Result> {
    for (const lane of this.lanesOf(models)) lane.reads = both(lane.reads, read);
    return read;
  }

  private lanesOf(models: Iterable<Model> = this.lanes.keys()): Lane[] {
    return [...new Set([...models].map((model) => this.lanes.get(model) as Lane))];
  }
}
