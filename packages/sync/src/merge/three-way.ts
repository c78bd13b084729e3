import {
  equalityKey,
  formatPath,
  getAt,
  getOwn,
  identical,
  isPlainObject,
  parsePath,
  type Segments,
} from '@varve/document';
import { mergedOrder, named } from './lists';
import type { MergeRule, Rules } from './rules';

export interface Loss {
  readonly path: string;
  readonly kept: unknown;
  readonly lost: unknown;
}

type Sides = readonly [base: unknown, winner: unknown, loser: unknown];

/**
 * Takes each field from the side that changed it. Where both did, the winner has its way, and the other's value is
 * added to `losses`. Objects are merged field by field, and all else, arrays too, as one value unless it has a rule.
 */
export class ThreeWay {
  readonly losses: Loss[] = [];

  /** Without `canCount`, what the sides started from is not known, so their counters cannot be added. */
  constructor(private readonly canCount = true) {}

  merge(sides: Sides, rules?: Rules, path: Segments = []): unknown {
    const [base, winner, loser] = sides;
    if (identical(loser, base)) return winner;
    if (identical(winner, base)) return loser;
    const rule = rules?.rule;
    const ruled = rule === 'counter' ? this.counted(sides) : rule && this.listed(sides, rule, rules, path);
    if (ruled !== undefined) return ruled;
    const areObjects = isPlainObject(winner) && isPlainObject(loser);
    // Two sides that agree may each have added to a counter, here or further in.
    const mayBothHaveAdded = areObjects ? !!rules : rule === 'counter' && !this.canCount;
    if (identical(winner, loser) && !mayBothHaveAdded) return winner;
    if (!areObjects) {
      this.losses.push({ path: formatPath(path), kept: winner, lost: loser });
      return winner;
    }
    const objects = [isPlainObject(base) ? base : {}, winner, loser];
    const fields = Object.keys({ ...winner, ...loser }).map((key) => {
      const values = objects.map((object) => getOwn(object, key)) as unknown as Sides;
      return [key, this.merge(values, rules?.fields.get(key), [...path, key])] as const;
    });
    // A field that holds undefined on both sides was not removed by either.
    return Object.fromEntries(
      fields.filter(([key, value]) => value !== undefined || (Object.hasOwn(winner, key) && Object.hasOwn(loser, key))),
    );
  }

  private counted([base, winner, loser]: Sides): unknown {
    const start = base ?? (typeof winner === 'bigint' ? 0n : 0);
    const areNumbers =
      /^(number|bigint)$/.test(typeof winner) && typeof loser === typeof winner && typeof start === typeof winner;
    return this.canCount && areNumbers ? (winner as number) + ((loser as number) - (start as number)) : undefined;
  }

  private listed(sides: Sides, rule: Exclude<MergeRule, 'counter'>, rules: Rules, path: Segments): unknown {
    const isList = (side: unknown): boolean => Array.isArray(side) || (rule === 'set' && side instanceof Set);
    // A side that has removed the whole field has removed its elements.
    if (!sides.every((side) => isList(side ?? [])) || !sides.slice(1).some(isList)) return undefined;
    const key = typeof rule === 'object' ? parsePath(rule.list) : undefined;
    const identityOf = (item: unknown): string => {
      const id = key && getAt(item, key);
      return id === undefined ? equalityKey(item) : `#${equalityKey(id)}`;
    };
    const [base, winner, loser] = sides.map((side) => named((side ?? []) as unknown[], identityOf, rule === 'set'));
    const isOnBoth = (name: string): boolean => winner.has(name) && loser.has(name);
    const either = (name: string): unknown => (winner.has(name) ? winner : loser).get(name);
    // As with documents, an edit beats a deletion.
    const isKept = (name: string): boolean => !base.has(name) || (!!key && !identical(either(name), base.get(name)));
    const { names, losesMoves } = mergedOrder(base, winner, loser, isKept);
    const items = names.map((name, at) => {
      const place = [...path, String(at)];
      if (key && isOnBoth(name))
        return this.merge([base.get(name), winner.get(name), loser.get(name)], { fields: rules.fields }, place);
      if (base.has(name) && !isOnBoth(name))
        this.losses.push({ path: formatPath(place), kept: either(name), lost: undefined });
      return either(name);
    });
    if (losesMoves && rule !== 'set') this.losses.push({ path: formatPath(path), kept: items, lost: sides[2] });
    return sides.slice(1).some((side) => side instanceof Set) ? new Set(items) : items;
  }
}

function holdsCounter(value: unknown, rules: Rules | undefined): boolean {
  if (!rules || value === undefined) return false;
  if (rules.rule === 'counter') return true;
  if (Array.isArray(value)) return value.some((item) => holdsCounter(item, rules));
  return isPlainObject(value) && [...rules.fields].some(([key, inner]) => holdsCounter(getOwn(value, key), inner));
}

/**
 * What two sides with no base may have lost: each value that differs and is not in the result, and each counter on
 * which they agree, since both may have added to it.
 */
export function lossesIn(result: unknown, one: unknown, other: unknown, rules?: Rules, path: Segments = []): Loss[] {
  const agree = identical(one, other);
  if (agree && !holdsCounter(one, rules)) return [];
  if (!isPlainObject(one) || !isPlainObject(other) || !isPlainObject(result)) {
    const missing = agree ? [one] : [one, other].filter((side) => !identical(side, result));
    return missing.map((lost) => ({ path: formatPath(path), kept: result, lost }));
  }
  return Object.keys({ ...one, ...other }).flatMap((key) =>
    lossesIn(getOwn(result, key), getOwn(one, key), getOwn(other, key), rules?.fields.get(key), [...path, key]),
  );
}
