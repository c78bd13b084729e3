import type { Segments } from '../path';
import type { PlainObject } from '../values';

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

/** The first keys of the paths in a condition. */
export function rootsOf(condition: Condition): string[] {
  if (condition.kind === 'field') return [condition.segments[0]];
  if (condition.kind === 'not') return rootsOf(condition.part);
  return condition.kind === 'test' ? [] : condition.parts.flatMap(rootsOf);
}
