import type { DeclaredCollection } from './declared-collection';

/** Calls of one kind that may still be under way. */
class Pending {
  /** Settles once all of them have. */
  all: Promise<void> = Promise.resolve();
  private count = 0;
  private readonly end = (): void => void this.count--;

  add(call: Promise<unknown>): void {
    const settled = call.then(this.end, this.end);
    this.all = this.count++ > 0 ? this.all.then(() => settled) : settled;
  }
}

/** Collections share one if a call on any of them may reach the others. */
type Lane = Readonly<Record<'reads' | 'writes', Pending>>;

function allOf(lanes: readonly Lane[], kind: keyof Lane): Promise<unknown> {
  return lanes.length === 1 ? lanes[0][kind].all : Promise.all(lanes.map((lane) => lane[kind].all));
}

/**
 * Makes one connection's calls take effect in the order that they were made. A read waits for the writes before
 * it, and a write for the reads before it. Reads run side by side, and writes keep their order in the write queue.
 */
export class CallOrder {
  private readonly lanes = new Map<DeclaredCollection, Lane>();

  constructor(
    declarations: Iterable<DeclaredCollection>,
    reaches: (declared: DeclaredCollection) => Iterable<DeclaredCollection>,
  ) {
    for (const first of declarations) {
      if (this.lanes.has(first)) continue;
      const lane = { reads: new Pending(), writes: new Pending() };
      const reached = new Set([first]);
      for (const declared of reached) {
        this.lanes.set(declared, lane);
        for (const neighbour of reaches(declared)) reached.add(neighbour);
      }
    }
  }

  /** Stands for the collections whose calls are kept in order with this one's. */
  laneOf(declared: DeclaredCollection): Lane {
    return this.lanes.get(declared.parent ?? declared) as Lane;
  }

  /** Without `declarations`, here and below, a call concerns all collections. */
  afterWrites(declarations?: readonly DeclaredCollection[]): Promise<unknown> {
    return allOf(this.lanesOf(declarations), 'writes');
  }

  afterReads(declarations?: readonly DeclaredCollection[]): Promise<unknown> {
    return allOf(this.lanesOf(declarations), 'reads');
  }

  read<Result>(run: () => Promise<Result>, declarations?: readonly DeclaredCollection[]): Promise<Result> {
    return this.holdWrites(this.afterWrites(declarations).then(run), declarations);
  }

  /** `queue` must take its place in the write queue at once. */
  write<Result>(queue: () => Promise<Result>, declared: DeclaredCollection): Promise<Result> {
    const lane = this.laneOf(declared);
    const done = lane.reads.all.then(queue);
    lane.writes.add(done);
    return done;
  }

  /** For a write that does not pass through the queue. It runs after all earlier calls, and before all later ones. */
  alone<Result>(run: () => Promise<Result>): Promise<Result> {
    const done = this.holdWrites(Promise.all([this.afterReads(), this.afterWrites()]).then(run));
    for (const lane of this.lanesOf()) lane.writes.add(done);
    return done;
  }

  /** Makes later writes wait for a read that is already under way. */
  holdWrites<Result>(read: Promise<Result>, declarations?: readonly DeclaredCollection[]): Promise<Result> {
    for (const lane of this.lanesOf(declarations)) lane.reads.add(read);
    return read;
  }

  private lanesOf(declarations: readonly DeclaredCollection[] = [...this.lanes.keys()]): Lane[] {
    const lanes = declarations.map((declared) => this.laneOf(declared));
    return lanes.length > 1 ? [...new Set(lanes)] : lanes;
  }
}
