import { pathReader, someAt } from '../path';
import type { Condition, FieldCondition, Reader, VirtualPaths } from './condition';
import { groupEqualities, groupTest } from './equality-groups';

function groupMatcher<Beside>(
  group: readonly FieldCondition[],
  needsAll: boolean,
  virtual?: VirtualPaths<Beside>,
): Reader<Beside, boolean> {
  const [{ path, segments }] = group;
  const read = virtual?.(path);
  const decide = groupTest(group, needsAll);
  return (document, beside) =>
    decide((test) => (read ? test(read(document, beside)) : someAt(document, segments, test, true)));
}

export function matcherFor<Beside>(condition: Condition, virtual?: VirtualPaths<Beside>): Reader<Beside, boolean> {
  if (condition.kind === 'field') {
    const { path, segments, test } = condition;
    const read = virtual?.(path) ?? (segments.length === 1 ? pathReader(segments) : undefined);
    return read
      ? (document, beside) => test(read(document, beside))
      : (document) => someAt(document, segments, test, true);
  }
  if (condition.kind === 'test') return condition.test;
  if (condition.kind === 'not') {
    const matches = matcherFor(condition.part, virtual);
    return (document, beside) => !matches(document, beside);
  }
  const parts = (condition.kind === 'xor' ? condition.parts : groupEqualities(condition.parts)).map((part) =>
    Array.isArray(part) ? groupMatcher(part, condition.kind === 'and', virtual) : matcherFor(part, virtual),
  );
  if (condition.kind === 'xor') {
    return (document, beside) => parts.filter((matches) => matches(document, beside)).length === 1;
  }
  const decisive = condition.kind === 'or';
  return (document, beside) => {
    for (const matches of parts) if (matches(document, beside) === decisive) return decisive;
    return !decisive;
  };
}
