import { identical } from '@varve/document';
import { listIn } from '@varve/engine';

/** A list's elements in order, each under a name that stands for the same element on every side. */
export type Named = ReadonlyMap<string, unknown>;

/** Unless `isSet`, elements with one identity are told apart by counting them. */
export function named(items: Iterable<unknown>, identityOf: (item: unknown) => string, isSet: boolean): Named {
  const counts = new Map<string, number>();
  const elements = new Map<string, unknown>();
  for (const item of items) {
    const identity = identityOf(item);
    const count = isSet ? 0 : (counts.get(identity) ?? 0) + 1;
    counts.set(identity, count);
    elements.set(`${count} ${identity}`, item);
  }
  return elements;
}

/**
 * The order of two sides' elements together. Those that both have keep the order of the side that moved them, or the
 * winner's. One that a side has alone follows the element that it follows there, and the earlier edit's comes first.
 */
export function mergedOrder(
  base: Named,
  winner: Named,
  loser: Named,
  isKept: (name: string) => boolean,
): { readonly names: string[]; readonly losesMoves: boolean } {
  const isCommon = (name: string): boolean => base.has(name) && winner.has(name) && loser.has(name);
  const [before, winning, losing] = [base, winner, loser].map((side) => [...side.keys()].filter(isCommon));
  const followers = new Map<string, string[]>();
  const placed = new Set<string>();
  for (const side of [loser, winner]) {
    let anchor = '';
    for (const name of side.keys()) {
      if (isCommon(name)) anchor = name;
      else if (isKept(name) && placed.size < placed.add(name).size) listIn(followers, anchor).push(name);
    }
  }
  const skeleton = identical(winning, before) ? losing : winning;
  const names = [...listIn(followers, ''), ...skeleton.flatMap((name) => [name, ...listIn(followers, name)])];
  return { names, losesMoves: !identical(losing, before) && !identical(losing, skeleton) };
}
