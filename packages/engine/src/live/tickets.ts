import type { Settled, TicketedEmission } from '@varve/protocol';
import type { LiveQuery } from './live-query';
import { outlineOf } from './outline';

/** Knows which of the page's ticketed writes are still under way. */
export class Tickets {
  private upTo = 0;
  private readonly open = new Set<number>();
  private known: Settled | undefined;

  constructor(private readonly onSettled: () => void) {}

  /** The same object until another write settles. */
  get settled(): Settled {
    this.known ??= { upTo: this.upTo, but: [...this.open] };
    return this.known;
  }

  begin(ticket: number): void {
    this.upTo = Math.max(this.upTo, ticket);
    this.open.add(ticket);
  }

  /** For a stored write, this must happen in the very step in which the store's view comes to hold it. */
  settle(ticket: number | undefined): void {
    if (!ticket || !this.open.delete(ticket)) return;
    this.known = undefined;
    this.onSettled();
  }
}

/** Makes a query say which tickets its result holds, also when that result stays as it is. */
export function followingTickets(query: LiveQuery): LiveQuery {
  let told: Settled | undefined;
  query.stamp = (update, settled) => {
    if (!update && settled === told) return undefined;
    const result = update?.emission;
    const emission: TicketedEmission = {
      ...(typeof result === 'number' ? { count: result } : (result as object)),
      ...(!told && { outline: outlineOf(query.declared) }),
      settled,
    };
    told = settled;
    return { emission };
  };
  return query;
}
