import type { Direction, SortOptions } from '@varve/document';
import type { CollectionTypes } from '@varve/schema';
import type { FieldPath, FieldValue, NumberPath, Sum } from './query-types';

type Terms<P> = readonly (P | number | bigint | Arithmetic<P>)[];

type Arithmetic<P> =
  | { readonly $add: Terms<P> }
  | { readonly $subtract: Terms<P> }
  | { readonly $multiply: Terms<P> }
  | { readonly $divide: Terms<P> };

export type Aggregate<Types extends CollectionTypes, Computed = Arithmetic<NumberPath<Types>>> =
  | { readonly $sum: NumberPath<Types> | Computed }
  | { readonly $average: NumberPath<Types> | Computed }
  | { readonly $min: FieldPath<Types> | Computed }
  | { readonly $max: FieldPath<Types> | Computed }
  | { readonly $countDistinct: FieldPath<Types> | Computed }
  /** So many of the group's documents, in the order of the query's `orderBy`. */
  | { readonly $documents: number };

/** The types of the values in an expression. */
type Leaves<Types extends CollectionTypes, Of> = Of extends string
  ? FieldValue<Types, Of>
  : Of extends number | bigint
    ? Of
    : Of[keyof Of] extends readonly (infer Term)[]
      ? Leaves<Types, Term>
      : never;

type AggregateValue<Types extends CollectionTypes, Of> = Of extends { readonly $sum: infer P }
  ? Sum<Leaves<Types, P>>
  : Of extends { readonly $min: infer P } | { readonly $max: infer P }
    ? (P extends string ? NonNullable<FieldValue<Types, P>> : Sum<Leaves<Types, P>>) | undefined
    : Of extends { readonly $countDistinct: unknown }
      ? number
      : Of extends { readonly $documents: number }
        ? Types['document'][]
        : number | undefined;

type KeyPart<Value, Elements> = Value extends undefined
  ? null
  : [Elements, Value] extends [true, readonly (infer Item)[]]
    ? KeyPart<Item, false>
    : Value;

/** The documents that share one value at a path, or one at each of several. */
export type Group<Types extends CollectionTypes, P, Aggregates, Elements = false> = {
  key: P extends readonly unknown[]
    ? { -readonly [At in keyof P]: KeyPart<FieldValue<Types, P[At]>, Elements> }
    : KeyPart<FieldValue<Types, P>, Elements>;
  count: number;
} & { -readonly [Name in keyof Aggregates]: AggregateValue<Types, Aggregates[Name]> };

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
