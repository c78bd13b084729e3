import type { LiveRead, TicketedEmission } from '@varve/protocol';
import type { Known } from '../known';
import type { Forecast, PendingWrite } from '../pending-write';
import type { Trails } from '../trails';

/** What a view may ask about the rest of its collection. */
export interface Surroundings {
  readonly trails: Trails;
  /** Whether some view holds every document. */
  knowsAll(): boolean;
}

/** One live result: what the engine last sent, with the writes that it lacks laid over it. */
export interface View {
  /** What to ask the engine for. */
  readonly topic: LiveRead;
  /** The writes that the engine's result does not hold yet. */
  readonly pending: Set<PendingWrite>;
  /** Present once it has whole documents that other views may use. */
  readonly stored?: {
    readonly isComplete: boolean;
    keys(): Iterable<string>;
    get(key: string): Known;
  };
  receive(emission: TicketedEmission): void;
  /** Goes back to the engine's result. */
  reset(): void;
  apply(write: PendingWrite, forecast: Forecast): void;
  /** Works out what has changed for the subscriber, and tells it. */
  publish(): void;
}
