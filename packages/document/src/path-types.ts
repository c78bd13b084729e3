/** Values that paths do not reach into. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | RegExp
  | Blob
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | ArrayBufferView;

/**
 * `Untyped extends T` asks whether `T` is `unknown`. The usual `unknown extends T` will not do: without
 * `strictNullChecks` it also holds for an object whose fields are all optional.
 */
export type Untyped = ReturnType<() => void>;

type Replace<Text, From extends string, To extends string> = Text extends `${infer Before}${From}${infer After}`
  ? `${Before}${To}${Replace<After, From, To>}`
  : Text;

/** Counts levels down. Below the last, any path is accepted, which keeps recursive schemas quick. */
type Shallower = [never, 0, 1, 2, 3, 4, 5];

type Positional = '$' | `$[${string}]`;

type Under<Key, Value, Depth extends number, FanOut> = Key extends string
  ? Key | `${Key}.${PathsOf<Value, Shallower[Depth], FanOut>}`
  : never;

type PathsOf<T, Depth extends number, FanOut> = Untyped extends T
  ? string
  : T extends Leaf
    ? never
    : Depth extends 0
      ? string
      : T extends readonly (infer Item)[]
        ?
            | Under<`${number}` | (FanOut extends 'patch' ? Positional : never), Item, Depth, FanOut>
            | (FanOut extends true ? PathsOf<Item, Shallower[Depth], FanOut> : never)
        : string extends keyof T
          ? string
          : { [Key in keyof T & string]-?: Under<Replace<Key, '.', '\\.'>, T[Key], Depth, FanOut> }[keyof T & string];

/** Every dot path into `T`: keys, array positions, and keys of the objects in an array. */
export type Path<T> = PathsOf<T, 6, true> & string;

/** The paths that name one place: an array is entered only by position. */
export type ExactPath<T> = PathsOf<T, 6, false> & string;

/** Exact paths, and those with `$`, `$[]` or `$[name]` for a position. */
export type PatchPath<T> = PathsOf<T, 6, 'patch'> & string;

type Split<P> = P extends `${infer Head}.${infer Rest}`
  ? [Replace<Head, '\0', '.'>, ...Split<Rest>]
  : [Replace<P, '\0', '.'>];

/** The keys of a dot path. */
export type PathKeys<P> = Split<Replace<P, '\\.', '\0'>>;

type HasList<T> = [Extract<PathsOf<T, 6, 'patch'>, '$' | `${string}.$`>] extends [never] ? false : true;

type ValueUnder<T, Keys, Missing> = Keys extends [infer Key, ...infer Rest]
  ? Untyped extends T
    ? unknown
    : T extends Leaf
      ? Missing
      : T extends readonly (infer Item)[]
        ? Key extends `${number}`
          ? Key extends keyof T
            ? ValueUnder<T[Key], Rest, Missing>
            : ValueUnder<Item, Rest, Missing> | Missing
          : Key extends Positional
            ? // A pattern that ends in `$[${string}]` also stands for every path below it that ends so.
              [Rest, `$[${string}]`, HasList<Item>] extends [[], Key, true]
              ? unknown
              : ValueUnder<Item, Rest, Missing>
            : Exclude<ValueUnder<Item, Keys, never>, undefined>[]
        : Key extends keyof T
          ? // A pattern such as `scores.${string}` also stands for every path below it.
            string extends Key
            ? [T[Key]] extends [Leaf]
              ? T[Key] | Missing
              : unknown
            : ValueUnder<T[Key], Rest, Missing>
          : Missing
  : T;

/** The type of the value at a path. `Missing` is added where a parent may be absent. */
export type ValueAt<T, P, Missing = undefined> = ValueUnder<T, PathKeys<P>, Missing>;

export type Simplify<T> = { [Key in keyof T]: T[Key] } & {};

/** `Omit` that keeps unions apart and index signatures alone. */
export type Without<T, Removed> = { [Key in keyof T as Key extends Removed ? never : Key]: T[Key] };

type RestAfter<Keys, Key> = Keys extends [Key, ...infer Rest] ? Rest : never;
type FirstOf<Keys> = Keys extends [infer First, ...unknown[]] ? First : never;
type ForItems<Keys> = Keys extends [`${number}`, ...infer Rest] ? Rest : Keys;

type Picked<T, Keys> = [] extends Keys
  ? T
  : Untyped extends T
    ? unknown
    : T extends Leaf
      ? Extract<T, null | undefined>
      : T extends readonly (infer Item)[]
        ? Picked<Item, ForItems<Keys>>[]
        : string extends keyof T
          ? T
          : { [Key in keyof T as Key extends FirstOf<Keys> ? Key : never]: Picked<T[Key], RestAfter<Keys, Key>> };

type Dropped<T, Keys> = [Keys] extends [never]
  ? T
  : Untyped extends T
    ? unknown
    : T extends Leaf
      ? T
      : T extends readonly (infer Item)[]
        ? Dropped<Item, Exclude<Keys, [`${number}`, ...unknown[]]>>[]
        : { [Key in keyof T as [Key] extends Keys ? never : Key]: Dropped<T[Key], RestAfter<Keys, Key>> };

/** `T` with only the given paths. */
export type Selected<T, P> = Picked<T, P extends unknown ? PathKeys<P> : never>;

/** `T` without the given paths. */
export type Omitted<T, P> = Dropped<T, P extends unknown ? PathKeys<P> : never>;
