import type { Position } from './sorting';

const MIN_SLACK = 256;

/**
 * Keeps the first `count` of the matches that it is offered, in any order, in memory proportional to
 * `count`. With a `groupOf`, only the first match of each group counts.
 */
export class TopMatches<Item extends Position> {
  private items: Item[] = [];
  private trimAt: number;
  /** Once `count` matches are in hand, nothing after this one can be among the first. */
  private last: Item | undefined;

  constructor(
    private readonly count: number,
    private readonly order: (a: Position, b: Position) => number,
    private readonly groupOf?: (item: Item) => string,
  ) {
    this.trimAt = groupOf ? MIN_SLACK : 2 * count + MIN_SLACK;
  }

  offer(item: Item): void {
    if (this.last && this.order(item, this.last) > 0) return;
    if (this.items.push(item) >= this.trimAt) this.trimAt = 2 * this.sorted().length + MIN_SLACK;
  }

  /** Takes back the earliest match at this place. Those that were dropped to make room for it do not return. */
  withdraw(place: Position): void {
    const at = this.items.findIndex((item) => item.key === place.key && this.order(item, place) === 0);
    if (at >= 0) this.items.splice(at, 1);
  }

  sorted(): Item[] {
    const { groupOf, count } = this;
    this.items.sort(this.order);
    if (groupOf) {
      const seen = new Set<string>();
      this.items = this.items.filter((item) => seen.size < seen.add(groupOf(item)).size);
    }
    if (this.items.length >= count) {
      this.items.length = count;
      this.last = this.items.at(-1);
    }
    return this.items;
  }
}
