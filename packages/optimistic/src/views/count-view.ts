import type { LiveRead, Subscriber, TicketedEmission } from '@varve/protocol';
import { Criteria } from '../criteria';
import type { Known } from '../known';
import type { Forecast, PendingWrite } from '../pending-write';
import type { Surroundings, View } from './view';

/** A count. A write moves it only if the page knows each of its documents as they were before. */
export class CountView implements View {
  readonly pending = new Set<PendingWrite>();
  /** Kept for a count that is slower than the lists, which then no longer show what a write found. */
  readonly #changes = new WeakMap<PendingWrite, number>();
  #criteria: Criteria | undefined;
  #stored: number | undefined;
  #count: number | undefined;
  #shown: number | undefined;

  constructor(
    readonly topic: Extract<LiveRead, { kind: 'count' }>,
    private readonly surroundings: Surroundings,
    private readonly subscriber: Subscriber,
  ) {}

  receive({ count, outline }: TicketedEmission): void {
    if (outline) this.#criteria = Criteria.of(this.topic.query, outline);
    this.#stored = count ?? this.#stored;
  }

  reset(): void {
    this.#count = this.#stored;
  }

  apply(write: PendingWrite, forecast: Forecast): void {
    const criteria = this.#criteria;
    if (this.#count === undefined || !criteria || criteria.hasWindow) return;
    const change = this.#changeBy(write, forecast, criteria) ?? this.#changes.get(write) ?? 0;
    this.#changes.set(write, change);
    this.#count = write.request.kind === 'clear' ? 0 : Math.max(0, this.#count + change);
  }

  publish(): void {
    if (this.#count === this.#shown) return;
    this.#shown = this.#count;
    this.subscriber.next(this.#count);
  }

  /** Undefined if the documents in hand hold the write already. */
  #changeBy(write: PendingWrite, { keys }: Forecast, criteria: Criteria): number | undefined {
    const { trails } = this.surroundings;
    const weight = (key: string, known: Known): number =>
      known === null ? 0 : known && criteria.canJudge(known) ? Number(!!criteria.match(key, known)) : Number.NaN;
    if (!keys && !this.surroundings.knowsAll()) return 0;
    let change = 0;
    for (const key of keys ?? trails.keys()) {
      const step = trails.step(key, write);
      if (!step) return undefined;
      // An insert is refused unless its id is free.
      const before = write.request.kind === 'insert' ? (step.before ?? null) : step.before;
      change += weight(key, step.after) - weight(key, before);
    }
    return change || 0;
  }
}
