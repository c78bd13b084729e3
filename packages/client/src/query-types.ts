import type { FieldFilter, Filter, Path, Untyped, ValueAt } from '@varve/document';
import type { CollectionTypes, Meta } from '@varve/schema';
import type { Joined, LinkedPath, LinkedTypes } from './link-types';

/** What filters and sorts can name: the document, its computed indexes, and `$meta`. */
export type Fields<Types extends CollectionTypes> = Types['document'] & Types['computed'] & { $meta: Meta };

/** The paths that each step takes. Looking them up here drops their aliases, so that an error lists the paths themselves. */
interface Paths<Types extends CollectionTypes> {
  field: (Path<Fields<Types>> & string) | (LinkedPath<Types> & string);
  selectable: (Path<Types['document']> & string) | (LinkedPath<Types> & string);
  number: keyof {
    [P in FieldPath<Types> as Untyped extends FieldValue<Types, P>
      ? P
      : [Extract<FieldValue<Types, P>, number | bigint>] extends [never]
        ? never
        : P]: P;
  } &
    string;
}

export type FieldPath<Types extends CollectionTypes> = Paths<Types>['field'];
export type SelectablePath<Types extends CollectionTypes> = Paths<Types>['selectable'];
export type NumberPath<Types extends CollectionTypes> = Paths<Types>['number'];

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

/** What is left of a value once `if` has let it through. */
export type Truthy<Value> = NonNullable<Exclude<Value, false | '' | 0 | 0n>>;

/** A sum of no documents is the number 0, even over bigints. */
export type Sum<Value> = bigint extends Value ? number | bigint : number;
