import type { ElementFilter } from '../filter/filter-types';
import type { ExactPath, Leaf, PatchPath, Untyped, ValueAt } from '../path-types';
import type { JsonPatchOperation } from './json-patch';

type At<T, P> = ValueAt<T, P, never>;
type ItemOf<V> = Untyped extends V ? unknown : V extends readonly (infer Item)[] ? Item : never;
type NumberOf<V> = Untyped extends V
  ? number | bigint
  : V extends number
    ? number
    : V extends bigint
      ? bigint | number
      : never;

type PathTo<T, Kind> = {
  [P in PatchPath<T> as Untyped extends At<T, P> ? P : [Extract<At<T, P>, Kind>] extends [never] ? never : P]: At<T, P>;
};

export type Assignments<T> = { readonly [P in PatchPath<T>]?: At<T, P> };
type Numbers<Fields> = { readonly [P in keyof Fields]?: NumberOf<Fields[P]> };

type Additions<Fields, Modifiers> = {
  readonly [P in keyof Fields]?: ItemOf<Fields[P]> | ({ readonly $each: readonly ItemOf<Fields[P]>[] } & Modifiers);
};

type Each<Fields, Operand> = { readonly [P in keyof Fields]?: Operand };
type Lists<Fields> = { readonly [P in keyof Fields]?: readonly ItemOf<Fields[P]>[] };

type Removals<Fields> = { readonly [P in keyof Fields]?: ItemOf<Fields[P]> | ElementFilter<ItemOf<Fields[P]>> };

/** RFC 7396: objects merge, null removes, and anything else replaces. */
export type MergePatch<T> = T extends Leaf | readonly unknown[]
  ? T
  : { readonly [Key in keyof T]?: MergePatch<T[Key]> | null };

export interface PatchOperators<T> {
  readonly $set?: Assignments<T>;
  readonly $unset?: { readonly [P in PatchPath<T>]?: true | 1 | '' };
  readonly $inc?: Numbers<PathTo<T, number | bigint>>;
  readonly $mul?: Numbers<PathTo<T, number | bigint>>;
  readonly $min?: Assignments<T>;
  readonly $max?: Assignments<T>;
  readonly $push?: Additions<
    PathTo<T, readonly unknown[]>,
    {
      readonly $position?: number;
      readonly $slice?: number;
      readonly $sort?: 1 | -1 | Readonly<Record<string, 1 | -1>>;
    }
  >;
  readonly $addToSet?: Additions<PathTo<T, readonly unknown[]>, unknown>;
  readonly $pull?: Removals<PathTo<T, readonly unknown[]>>;
  readonly $pullAll?: Lists<PathTo<T, readonly unknown[]>>;
  /** 1 removes the last element, and -1 the first. */
  readonly $pop?: Each<PathTo<T, readonly unknown[]>, 1 | -1>;
  readonly $currentDate?: Each<PathTo<T, Date>, true | { readonly $type: 'date' }>;
  /** Applies only when an upsert makes the document. */
  readonly $setOnInsert?: Assignments<T>;
  readonly $rename?: { readonly [P in ExactPath<T>]?: ExactPath<T> };
  /** Stands alone in its patch. */
  readonly $mergePatch?: MergePatch<T>;
  /** Stands alone in its patch. */
  readonly $jsonPatch?: readonly JsonPatchOperation[];
}

/** Operators in MongoDB's notation, or plain assignments, which mean `$set`. */
export type Patch<T> = PatchOperators<T> | Assignments<T>;

export interface PatchOptions {
  /** Makes the document if there is none. */
  readonly upsert?: boolean;
  /** One filter for each `$[name]` in the patch. Its paths start with that name, which stands for the element. */
  readonly arrayFilters?: readonly Readonly<Record<string, unknown>>[];
}
