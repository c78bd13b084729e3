import type { Outline, TicketedEmission } from '@varve/protocol';
import { PendingWrite, type WriteRequest } from './pending-write';
import { type Sighting, Trails } from './trails';
import type { Surroundings, View } from './views/view';

/** The most documents that pending writes may name. Writes beyond it show once they are stored. */
const MAX_PENDING = 10_000;

function sizeOf(request: WriteRequest): number {
  // An iterator is read only as the engine takes it.
  return 'items' in request ? (Array.isArray(request.items) ? request.items.length : Infinity) : 1;
}

/** One collection's pending writes, and the live results that they are laid over. */
export class Foresight implements Surroundings {
  readonly trails = new Trails((key) => this.#sight(key));
  #outline: Outline | undefined;
  /** In their order. A write stays until it is answered and no view lacks it. */
  #writes = new Set<PendingWrite>();
  #size = 0;
  #lastPlace = 0;
  readonly #views = new Set<View>();
  /** Whether the views must be worked out from the start. */
  #isStale = false;
  #isDrawing = false;
  #needsDrawing = false;
  #hasNews = false;

  knowsAll(): boolean {
    return [...this.#views].some(({ stored }) => stored?.isComplete);
  }

  attach(view: View): void {
    for (const write of this.#writes) if (write.state === 'sent') view.pending.add(write);
    this.#views.add(view);
  }

  detach(view: View): void {
    this.#views.delete(view);
    this.#isStale ||= view.pending.size > 0;
  }

  admit(request: WriteRequest, place: number): PendingWrite | undefined {
    return this.#size + sizeOf(request) > MAX_PENDING ? undefined : new PendingWrite(request, place, this.#outline);
  }

  add(write: PendingWrite): void {
    this.#writes.add(write);
    this.#size += sizeOf(write.request);
    for (const view of this.#views) view.pending.add(write);
    this.#isStale ||= write.place < this.#lastPlace;
    this.#lastPlace = Math.max(this.#lastPlace, write.place);
    if (!this.#isStale) this.#lay([write]);
    this.redraw();
  }

  /** The writes are stored. The engine has delivered them to every view but a slow one, which goes on showing them. */
  keep(writes: readonly PendingWrite[]): void {
    for (const write of writes) {
      if (write.state === 'sent') write.state = 'stored';
      if (this.#writes.has(write) && !this.#isWanted(write)) {
        this.#writes.delete(write);
        this.#size -= sizeOf(write.request);
      }
    }
    if (this.#writes.size === 0) this.trails.restart(this.#writes, () => undefined);
  }

  takeBack(writes: readonly PendingWrite[]): void {
    for (const write of writes.filter((each) => this.#writes.has(each))) {
      write.state = 'refused';
      for (const view of this.#views) view.pending.delete(write);
      this.#isStale = true;
    }
    this.redraw();
  }

  /** `redraw` must follow, once the whole delivery is in. */
  receive(view: View, emission: TicketedEmission): void {
    const { outline, settled } = emission;
    const held = view.stored;
    // A new engine has never heard of the tickets that the last one stored.
    const landed = new Set(
      [...view.pending].filter((write) => write.isAmong(settled) || (outline && write.state === 'stored')),
    );
    for (const write of landed) view.pending.delete(write);
    this.#outline = outline ?? this.#outline;
    view.receive(emission);
    this.#isStale = true;
    for (const key of held && held !== view.stored ? [...this.trails.keys()] : []) {
      const hasLeft = held?.get(key) && view.stored?.get(key) === undefined;
      if (hasLeft && ![...landed].some((write) => this.trails.step(key, write))) this.trails.forget(key);
    }
  }

  /** Lets subscribers see only the end of several changes. */
  atOnce(change: () => void): void {
    const wasDrawing = this.#isDrawing;
    this.#isDrawing = true;
    change();
    this.#isDrawing = wasDrawing;
    this.redraw();
  }

  /** A subscriber may write as it is told. That write is drawn next, so that each sees its results in order. */
  redraw(): void {
    this.#needsDrawing = true;
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    try {
      while (this.#needsDrawing) {
        this.#needsDrawing = false;
        if (this.#isStale) this.#rebuild();
        else if (!this.#hasNews) return;
        this.#hasNews = false;
        for (const view of this.#views) view.publish();
      }
    } finally {
      this.#isDrawing = false;
    }
  }

  #isWanted(write: PendingWrite): boolean {
    if (write.state !== 'stored') return write.state === 'sent';
    for (const view of this.#views) if (view.pending.has(write)) return true;
    return false;
  }

  #rebuild(): void {
    const writes = [...this.#writes].filter((write) => this.#isWanted(write)).sort((a, b) => a.place - b.place);
    this.#isStale = false;
    this.#writes = new Set(writes);
    this.#size = writes.reduce((size, { request }) => size + sizeOf(request), 0);
    for (const view of this.#views) view.reset();
    this.#lay(writes, true);
  }

  #lay(writes: readonly PendingWrite[], isFromStart = false): void {
    const outline = this.#outline;
    if (!outline) return;
    const inSight = (): string[] => [...this.#views].flatMap(({ stored }) => [...(stored?.keys() ?? [])]);
    const follow = (): void => {
      for (const write of writes) this.trails.add(write, write.forecast(outline), inSight);
    };
    if (isFromStart) this.trails.restart(this.#writes, follow);
    else follow();
    for (const view of this.#views)
      for (const write of writes) if (view.pending.has(write)) view.apply(write, write.forecast(outline));
    this.#hasNews = true;
  }

  /** A document in the result that is the furthest along. */
  #sight(key: string): Sighting | undefined {
    let best: View | undefined;
    for (const view of this.#views) {
      const known = view.stored?.get(key);
      if (known === undefined) continue;
      const lead = best ? best.pending.size - view.pending.size : 1;
      if (lead > 0 || (lead === 0 && known?.meta)) best = view;
    }
    if (!best) return undefined;
    const { pending } = best;
    const held =
      pending.size === this.#writes.size
        ? undefined
        : new Set([...this.#writes].filter((write) => !pending.has(write)));
    return { known: best.stored?.get(key), holds: (write) => !!held?.has(write) };
  }
}
