import { identical, sizeOf } from '@varve/document';
import { type ListUpdate, type LiveRead, nameBlobs, type Subscriber, updatedList } from '@varve/protocol';
import { type Held, handOut, hold } from './held';

const MAX_DONORS = 4;

/** One subscription in the worker, serving every equal query on the page. */
export class SharedRead {
  readonly subscribers = new Set<Subscriber>();
  /** Latecomers that have had nothing yet. */
  readonly waiting = new Set<Subscriber>();
  /** The check of the head that latecomers share, until it is sent. */
  synced: Promise<unknown> | undefined;
  stop: (() => void) | undefined;
  #held: Held[] | undefined;
  #keys: string[] = [];
  /** Until the first result: other windows on the same query, whose objects it takes over where they are unchanged. */
  #donors: SharedRead[];

  constructor(
    readonly read: LiveRead,
    siblings: readonly SharedRead[],
  ) {
    this.#donors = [...new Set(siblings.flatMap((each) => (each.#held ? each : each.#donors)))].slice(-MAX_DONORS);
  }

  get hasValue(): boolean {
    return !!this.#held;
  }

  /** About how many bytes its result takes. */
  get size(): number {
    return sizeOf(this.#held?.map(([value]) => value));
  }

  receive(emission: unknown): void {
    if (this.read.kind === 'list' || this.read.kind === 'document') {
      const update = emission as ListUpdate;
      const donated = new Map<string, Held>();
      for (const donor of this.#donors.splice(0))
        for (const [at, held] of donor.#held?.entries() ?? []) donated.set(donor.#keys[at], held);
      nameBlobs(update);
      this.#keys = updatedList(this.#keys, update, (_, key) => key);
      this.#held = updatedList(this.#held ?? [], update, (item, key) => {
        const held = donated.get(key);
        return held && identical(handOut(held), item) ? held : hold(item);
      });
    } else {
      this.#held = [hold(emission)];
    }
    this.waiting.clear();
    for (const subscriber of [...this.subscribers]) this.emit(subscriber);
  }

  emit(subscriber: Subscriber): void {
    const values = this.#held?.map(handOut);
    if (values) subscriber.next(this.read.kind === 'list' ? values : values[0]);
  }
}
