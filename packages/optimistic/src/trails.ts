import type { Known } from './known';
import type { Forecast, PendingWrite } from './pending-write';

interface Step {
  readonly forecast: Forecast;
  readonly before: Known;
  readonly after: Known;
}

/** A stored document as some live result holds it. */
export interface Sighting {
  readonly known: Known;
  /** Whether that result holds a write already. */
  holds(write: PendingWrite): boolean;
}

interface Trail extends Sighting {
  readonly steps: Map<PendingWrite, Step>;
  latest: Known;
}

const UNSEEN: Sighting = { known: undefined, holds: () => false };

/**
 * Follows each document that pending writes touch, from where a live result last showed it. This is how a list comes
 * by a document that moves into it, and how a count knows what a write takes away.
 */
export class Trails {
  #trails = new Map<string, Trail>();
  #earlier = new Map<string, Trail>();
  /** The writes so far that may change any document. */
  #sweeping: [PendingWrite, Forecast][] = [];
  #current: ReadonlySet<PendingWrite> = new Set();

  constructor(private readonly sight: (key: string) => Sighting | undefined) {}

  keys(): Iterable<string> {
    return this.#trails.keys();
  }

  earliest(key: string): Known {
    return this.#trails.get(key)?.known;
  }

  latest(key: string): Known {
    return this.#trails.get(key)?.latest;
  }

  step(key: string, write: PendingWrite): Step | undefined {
    return this.#trails.get(key)?.steps.get(write);
  }

  /** Starts again with these writes, for each of which `replay` must call `add`. */
  restart(writes: ReadonlySet<PendingWrite>, replay: () => void): void {
    [this.#earlier, this.#trails, this.#sweeping, this.#current] = [this.#trails, new Map(), [], writes];
    replay();
    this.#earlier = new Map();
  }

  /** `inSight` gives the keys of all the documents that live results hold. */
  add(write: PendingWrite, forecast: Forecast, inSight: () => Iterable<string>): void {
    const keys = forecast.keys ?? new Set([...this.#trails.keys(), ...this.#earlier.keys(), ...inSight()]);
    for (const key of keys) this.#extend(key, this.#trails.get(key) ?? this.#begin(key), write, forecast);
    if (!forecast.keys) this.#sweeping.push([write, forecast]);
  }

  #begin(key: string): Trail {
    const { known, holds } = this.sight(key) ?? this.#remembered(key) ?? UNSEEN;
    const trail = { known, holds, latest: known, steps: new Map() };
    this.#trails.set(key, trail);
    for (const [write, forecast] of this.#sweeping) this.#extend(key, trail, write, forecast);
    return trail;
  }

  /** A document that no result holds any more, as this page's own stored writes have left it. */
  #remembered(key: string): Sighting | undefined {
    const trail = this.#earlier.get(key);
    if (!trail) return undefined;
    let { known } = trail;
    for (const [write, { forecast }] of trail.steps)
      if (!this.#current.has(write) && write.state !== 'refused') known = forecast.apply(key, known);
    return { known, holds: trail.holds };
  }

  #extend(key: string, trail: Trail, write: PendingWrite, forecast: Forecast): void {
    if (trail.holds(write)) return;
    const step = { forecast, before: trail.latest, after: forecast.apply(key, trail.latest) };
    trail.steps.set(write, step);
    trail.latest = step.after;
  }

  /** For a document that has left a result although no write of this page took it out. What was known of it is stale. */
  forget(key: string): void {
    this.#trails.delete(key);
  }
}
