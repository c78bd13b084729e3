import type { Leaf, Path, Untyped, ValueAt } from '../path-types';
import type { TypeName } from './value-tests';

/** A value, and the elements that a filter looks at when it is an array. */
type WithItems<V> = V extends readonly (infer Item)[]
  ? Readonly<V> | (Item extends readonly (infer Inner)[] ? Readonly<Item> | Inner : Item)
  : V;

type Operand<V> = Exclude<WithItems<V>, undefined> | null;
type ItemOf<V> = Untyped extends V ? unknown : V extends readonly (infer Item)[] ? Item : never;
type IfText<V, Then> = Untyped extends V ? Then : [Extract<WithItems<V>, string>] extends [never] ? never : Then;
type IfList<V, Then> = [ItemOf<V>] extends [never] ? never : Then;

type Widened<V> = V extends string
  ? string
  : V extends number | bigint
    ? number | bigint
    : V extends boolean
      ? boolean
      : V extends Date | ArrayBuffer | ArrayBufferView | readonly unknown[]
        ? V
        : never;

type Ordered<V> = Untyped extends V ? unknown : Widened<WithItems<V>>;
type Contained<V> = WithItems<ItemOf<V>> | (V extends string ? string : never);

/** The conditions on one field. Those that stand together must all hold. */
export interface FieldOperators<V, Custom = unknown> {
  readonly $eq?: Operand<V>;
  readonly $ne?: Operand<V>;
  readonly $gt?: Ordered<V>;
  readonly $gte?: Ordered<V>;
  readonly $lt?: Ordered<V>;
  readonly $lte?: Ordered<V>;
  readonly $in?: readonly (Operand<V> | IfText<V, RegExp>)[];
  readonly $nin?: readonly (Operand<V> | IfText<V, RegExp>)[];
  readonly $exists?: boolean | 0 | 1;
  readonly $mod?: readonly [divisor: number | bigint, remainder: number | bigint];
  readonly $type?: TypeName | readonly TypeName[];
  readonly $not?: FieldFilter<V, Custom>;
  readonly $regex?: IfText<V, RegExp | string>;
  /** Flags for `$regex`. */
  readonly $options?: IfText<V, string>;
  readonly $startsWith?: IfText<V, string>;
  readonly $endsWith?: IfText<V, string>;
  /** A whole-string pattern: `*` is any run of characters, `?` is one, and a backslash escapes. */
  readonly $like?: IfText<V, string>;
  /** A string's length in code points. */
  readonly $length?: IfText<V, FieldFilter<number>>;
  /** Makes the operators beside it ignore case. */
  readonly $ignoreCase?: IfText<V, boolean>;
  /** An element of an array, or a part of a string. */
  readonly $contains?: Contained<V>;
  readonly $notContains?: Contained<V>;
  readonly $containsAny?: readonly Contained<V>[];
  readonly $notContainsAny?: readonly Contained<V>[];
  readonly $all?: IfList<V, readonly (Operand<V> | { readonly $elemMatch: ElementFilter<ItemOf<V>, Custom> })[]>;
  readonly $elemMatch?: ElementFilter<ItemOf<V>, Custom>;
  readonly $size?: IfList<V, FieldFilter<number>>;
}

/** The app's own operators that accept a value of this type. */
type CustomOperatorsFor<V, Custom> = {
  readonly [Name in keyof Custom]?: Custom[Name] extends (value: infer Accepted, operand: infer Argument) => boolean
    ? Untyped extends V
      ? Argument
      : NonNullable<V> extends Accepted
        ? Argument
        : never
    : never;
};

type OperatorsFor<V, Custom> = [keyof Custom] extends [never]
  ? FieldOperators<V, Custom>
  : Omit<FieldOperators<V, Custom>, keyof Custom> & CustomOperatorsFor<V, Custom>;

export type FieldFilter<V, Custom = unknown> = Operand<V> | OperatorsFor<V, Custom> | IfText<V, RegExp>;

/** Conditions on one array element: on its fields if it is an object, otherwise on its value. */
export type ElementFilter<Item, Custom = unknown> = [Item] extends [never]
  ? never
  : [Item] extends [Leaf | readonly unknown[]]
    ? OperatorsFor<Item, Custom>
    : Filter<Item, Custom>;

export interface Combiners<T, Custom, More = unknown> {
  readonly $and?: readonly Filter<T, Custom, More>[];
  readonly $or?: readonly Filter<T, Custom, More>[];
  readonly $nor?: readonly Filter<T, Custom, More>[];
  /** Exactly one of the filters matches. */
  readonly $xor?: readonly Filter<T, Custom, More>[];
  readonly $not?: Filter<T, Custom, More>;
}

export type Conditions<T, Custom> = { readonly [P in Path<T>]?: FieldFilter<ValueAt<T, P>, Custom> };

/** A filter over documents of type `T`, in MongoDB's notation. `More` is conditions that name no field. */
export type Filter<T, Custom = unknown, More = unknown> =
  string extends Path<T>
    ? { readonly [path: string]: unknown }
    : Conditions<T, Custom> & Combiners<T, Custom, More> & More;
