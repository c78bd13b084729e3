import { equalityKey } from '../equality';
import { foldValue } from '../fold-case';
import type { Condition, FieldCondition, ValueTest } from './condition';

/** With fewer, a pass over the field for each is quicker than making keys. */
const MIN_GROUP = 16;

/** Calls `test` with each value that a condition's path reaches, until it passes. */
type Search = (test: ValueTest) => boolean;

/** Splits conditions into long lists of equalities on one path, such as `$all` gives, and the others by themselves. */
export function groupEqualities(parts: readonly Condition[]): (Condition | FieldCondition[])[] {
  const groups = new Map<unknown, Condition[]>();
  for (const part of parts) {
    const name = part.kind === 'field' && part.isEquality ? `${part.ignoreCase} ${part.path}` : part;
    const group = groups.get(name) ?? [];
    group.push(part);
    groups.set(name, group);
  }
  return [...groups.values()].flatMap<Condition | FieldCondition[]>((group) =>
    group.length < MIN_GROUP ? group : [group as FieldCondition[]],
  );
}

/** Decides a whole group in one pass over the field. */
export function groupTest(group: readonly FieldCondition[], needsAll: boolean): (search: Search) => boolean {
  const [first] = group;
  const keyOf = (value: unknown): string => equalityKey(first.ignoreCase ? foldValue(value) : value);
  const wanted = new Set(group.map(({ operand }) => keyOf(operand)));
  return (search) => {
    // Most documents fail here, with no key made.
    if (needsAll && !search(first.test)) return false;
    const found = new Set<string>();
    const completes: ValueTest = (value) => {
      const key = keyOf(value);
      return wanted.has(key) && (!needsAll || found.add(key).size === wanted.size);
    };
    return search((value) => (Array.isArray(value) && value.some(completes)) || completes(value));
  };
}
