import type { Path, ValueAt } from '../path-types';
import type { Direction, SortOptions } from '../query/query-data';

type Terms<P> = readonly (P | number | bigint | Arithmetic<P>)[];

export type Arithmetic<P> =
  | { readonly $add: Terms<P> }
  | { readonly $subtract: Terms<P> }
  | { readonly $multiply: Terms<P> }
  | { readonly $divide: Terms<P> };

type GroupPath<Label extends string> = 'count' | 'key' | Label | `${'key' | Label}.${string}`;

export interface GroupOptions<Label extends string, Elements> {
  /** Makes a group for each element of an array, where otherwise the array is one key. */
  readonly elements?: Elements;
  /** A filter on the groups. */
  readonly having?: { readonly [P in GroupPath<Label> | '$and' | '$or' | '$nor' | '$xor' | '$not']?: unknown };
  readonly orderBy?: readonly ({ readonly path: GroupPath<Label>; readonly direction?: Direction } & SortOptions)[];
  readonly offset?: number;
  readonly limit?: number;
}

export type KeyPart<Value, Elements> = Value extends undefined
  ? null
  : [Elements, Value] extends [true, readonly (infer Item)[]]
    ? KeyPart<Item, false>
    : Value;

type OneOf<Name extends string, Operand> = Name extends unknown ? { readonly [_ in Name]: Operand } : never;

export type ArrayAggregates<Document> = Record<
  string,
  | OneOf<'$sum' | '$average' | '$min' | '$max' | '$countDistinct', Path<Document> | Arithmetic<Path<Document>>>
  | { readonly $documents: number }
>;

type AggregateValue<Document, Of> = Of extends { readonly $documents: number }
  ? Document[]
  : Of extends { readonly $min: infer P extends string } | { readonly $max: infer P extends string }
    ? NonNullable<ValueAt<Document, P>> | undefined
    : Of extends { readonly $sum: infer P }
      ? number | Extract<ValueAt<Document, P>, bigint>
      : Of extends { readonly $countDistinct: unknown }
        ? number
        : number | undefined;

/** The number of some documents, and their aggregates. */
export type ArrayTotals<Document, Aggregates> = { count: number } & {
  -readonly [Name in keyof Aggregates]: AggregateValue<Document, Aggregates[Name]>;
};

export type ArrayGroup<Document, P, Aggregates, Elements> = {
  key: P extends readonly unknown[]
    ? { -readonly [At in keyof P]: KeyPart<ValueAt<Document, P[At]>, Elements> }
    : KeyPart<ValueAt<Document, P>, Elements>;
} & ArrayTotals<Document, Aggregates>;
