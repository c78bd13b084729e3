import type { FieldFilter, Filter, Path, ValueAt } from '@varve/document';
import type { CollectionTypes, Meta } from '@varve/schema';
import type { Joined, LinkedPath, LinkedTypes } from './link-types';

/** What filters and sorts can name: the document, its computed indexes, and `$meta`. */
export type Fields<Types extends CollectionTypes> = Types['document'] & Types['computed'] & { $meta: Meta };

export type FieldPath<Types extends CollectionTypes> = Path<Fields<Types>> | LinkedPath<Types>;
export type FieldValue<Types extends CollectionTypes, P> = ValueAt<Fields<Types> & Joined<Types>, P>;
export type Where<Types extends CollectionTypes, Operators> = Filter<
  Fields<Types>,
  Operators,
  LinkConditions<Types, Operators>
>;

export interface LinkCondition<Types extends CollectionTypes, Operators> {
  /** At least one linked document matches. */
  readonly $some?: Where<Types, Operators>;
  readonly $none?: Where<Types, Operators>;
  /** The number of linked documents, or of those that match `$matching`. */
  readonly $count?: FieldFilter<number>;
  readonly $matching?: Where<Types, Operators>;
}

export type LinkConditions<Types extends CollectionTypes, Operators> = [keyof Types['links']] extends [never]
  ? unknown
  : { readonly [Name in keyof Types['links']]?: LinkCondition<LinkedTypes<Types, Name>, Operators> } & {
      readonly [P in LinkedPath<Types, boolean>]?: FieldFilter<ValueAt<Joined<Types, boolean>, P>, Operators>;
    };

export type NumberPath<Types extends CollectionTypes> = keyof {
  [P in FieldPath<Types> as unknown extends FieldValue<Types, P>
    ? P
    : [Extract<FieldValue<Types, P>, number | bigint>] extends [never]
      ? never
      : P]: P;
} &
  string;

/** A sum of no documents is the number 0, even over bigints. */
export type Sum<Value> = bigint extends Value ? number | bigint : number;
