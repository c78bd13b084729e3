import type { Arithmetic, KeyPart } from '@varve/document';
import type { CollectionTypes } from '@varve/schema';
import type { FieldPath, FieldValue, NumberPath, Sum } from './query-types';

export type Aggregate<Types extends CollectionTypes, Computed = Arithmetic<NumberPath<Types>>> =
  | { readonly $sum: NumberPath<Types> | Computed }
  | { readonly $average: NumberPath<Types> | Computed }
  | { readonly $min: FieldPath<Types> | Computed }
  | { readonly $max: FieldPath<Types> | Computed }
  | { readonly $countDistinct: FieldPath<Types> | Computed }
  /** So many of the group's documents, in the order of the query's `orderBy`. */
  | { readonly $documents: number };

/** The types of the values in an expression. The depth is bounded because TypeScript also tries this on types with no end. */
type Leaves<Types extends CollectionTypes, Of, Depth extends unknown[] = []> = Of extends string
  ? FieldValue<Types, Of>
  : Of extends number | bigint
    ? Of
    : Depth['length'] extends 6
      ? number | bigint
      : Of[keyof Of] extends readonly (infer Term)[]
        ? Leaves<Types, Term, [...Depth, unknown]>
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

/** The documents that share one value at a path, or one at each of several. */
export type Group<Types extends CollectionTypes, P, Aggregates, Elements = false> = {
  key: P extends readonly unknown[]
    ? { -readonly [At in keyof P]: KeyPart<FieldValue<Types, P[At]>, Elements> }
    : KeyPart<FieldValue<Types, P>, Elements>;
  count: number;
} & { -readonly [Name in keyof Aggregates]: AggregateValue<Types, Aggregates[Name]> };
