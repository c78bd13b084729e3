import { pathReader, type Segments, someAt } from '../path';
import type { PlainObject } from '../values';
import { groupEqualities, groupTest } from './equality-groups';

export type ValueTest = (value: unknown) => boolean;

/** A positive test of one field. Negations wrap it in `not`, as MongoDB defines them. */
export interface FieldCondition {
  readonly kind: 'field';
  readonly path: string;
  readonly segments: Segments;
  readonly operator: string;
  readonly operand: unknown;
  readonly ignoreCase: boolean;
  readonly test: ValueTest;
  /** Its test passes exactly when the value, or an element of it, equals the operand. */
  readonly isEquality?: boolean;
  /** Weaker conditions that every match also meets. */
  readonly implies?: readonly FieldCondition[];
}

/** A checked filter. The matcher runs it and the planner reads it. */
export type Condition =
  | FieldCondition
  | { readonly kind: 'and' | 'or' | 'xor'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not'; readonly part: Condition }
  | DocumentTest;

/** Stands in a filter for what data cannot say. No caller can send one, since a copy refuses instances. */
export class DocumentTest {
  readonly kind = 'test';

  constructor(
    readonly test: (document: PlainObject) => boolean,
    /** A filter that every document which passes the test matches. It is what lets an index help. */
    readonly bounds: PlainObject = {},
  ) {}

  within(bounds: PlainObject): DocumentTest {
    return new DocumentTest(this.test, bounds);
  }
}

/** Reads a value from a document and from whatever is stored beside it. */
export type Reader<Beside, Value = unknown> = (document: PlainObject, beside: Beside) => Value;

/** Gives a reader for a path that is not in the document, such as `$meta.createdAt`. */
export type VirtualPaths<Beside> = (path: string) => Reader<Beside> | undefined;

export function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.parts : [condition];
}

export function allOf(parts: readonly Condition[]): Condition {
  const flat = parts.flatMap(conjunctsOf);
  return flat.length === 1 ? flat[0] : { kind: 'and', parts: flat };
}

export function not(part: Condition): Condition {
  return { kind: 'not', part };
}

function groupMatcher<Beside>(
  group: readonly FieldCondition[],
  needsAll: boolean,
  virtual?: VirtualPaths<Beside>,
): Reader<Beside, boolean> {
  const [{ path, segments }] = group;
  const read = virtual?.(path);
  const decide = groupTest(group, needsAll);
  return (document, beside) =>
    decide((test) => (read ? test(read(document, beside)) : someAt(document, segments, test)));
}

export function matcherFor<Beside>(condition: Condition, virtual?: VirtualPaths<Beside>): Reader<Beside, boolean> {
  if (condition.kind === 'field') {
    const { path, segments, test } = condition;
    const read = virtual?.(path) ?? (segments.length === 1 ? pathReader(segments) : undefined);
    return read ? (document, beside) => test(read(document, beside)) : (document) => someAt(document, segments, test);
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
