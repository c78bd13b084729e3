import type { Leaf, PathKeys, Simplify, Untyped, Without } from '@varve/document';

/** What a step does, for the compiler. */
export interface Edit<Kind, Path, Argument = never, Accepted = unknown> {
  readonly kind: Kind;
  readonly path: Path;
  readonly argument: Argument;
  readonly accepts: (value: Accepted) => void;
}

/** A declarative step. Its fields exist only for the compiler. */
export interface Step<Document, Does = unknown> {
  /** Types the step's callback, yet lets it be annotated with what earlier steps have made of the document. */
  readonly '~reads': [Document] | readonly unknown[];
  readonly '~does': Does;
}

type Slot<First, Current, Result> = Step<First, Result> | ((document: Current) => Result);
type After<T, Result> = Result extends Edit<unknown, unknown, unknown, never> ? Applied<T, Step<T, Result>> : Result;

/**
 * Gives each function in a list of steps the type that the document has by then. A step's own callback is
 * typed by the previous version, since the compiler checks it before it has seen the steps beside it.
 */
export type StepContext<T, A, B, C, D, E, F> = readonly [
  Slot<T, T, A>?,
  Slot<T, After<T, A>, B>?,
  Slot<T, After<After<T, A>, B>, C>?,
  Slot<T, After<After<After<T, A>, B>, C>, D>?,
  Slot<T, After<After<After<After<T, A>, B>, C>, D>, E>?,
  Slot<T, After<After<After<After<After<T, A>, B>, C>, D>, E>, F>?,
  ...(Step<T> | ((document: never) => object))[],
];

/** A step that cannot apply. The compiler prints its sentence. */
export interface StepProblem<Sentence> {
  readonly '~problem': Sentence;
}

type Mutable<T> = T extends Leaf ? T : { -readonly [Key in keyof T]: Mutable<T[Key]> };

/** The value at a path, for each element where the path crosses an array. */
type Found<T, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Untyped extends T
    ? unknown
    : T extends Leaf
      ? never
      : T extends readonly (infer Item)[]
        ? Found<Item, Key extends `${number}` ? Rest : Keys>
        : Key extends keyof T
          ? Found<T[Key], Rest>
          : never
  : T;

export type CurrentValue<T, P> = [Found<T, PathKeys<P>>] extends [never]
  ? unknown
  : Exclude<Found<T, PathKeys<P>>, undefined>;

/** Without `strictNullChecks` every type takes undefined, so that says nothing about whether a value can be missing. */
type MayBeMissing<Value> = undefined extends string ? false : undefined extends Value ? true : false;

type Field<Key, Value> =
  MayBeMissing<Value> extends true ? { [_ in Key & string]?: Value } : { [_ in Key & string]: Value };

type EditedField<T, Key, Kind, Value> = Kind extends 'delete'
  ? Without<T, Key>
  : Simplify<
      Without<T, Key> &
        Field<
          Key,
          Key extends keyof T
            ?
                | Value
                | (Kind extends 'add'
                    ? Exclude<T[Key], undefined>
                    : Kind extends 'convert'
                      ? Extract<T[Key], undefined>
                      : never)
            : Value
        >
    >;

type Edited<T, Keys, Kind, Value> = Untyped extends T
  ? unknown
  : T extends Leaf
    ? T
    : T extends readonly (infer Item)[]
      ? Keys extends [`${number}`, ...unknown[]]
        ? T
        : Edited<Item, Keys, Kind, Value>[]
      : Keys extends [infer Key]
        ? Key extends keyof T
          ? EditedField<T, Key, Kind, Value>
          : Kind extends 'add' | 'set'
            ? EditedField<T, Key, Kind, Value>
            : T
        : Keys extends [infer Key, ...infer Rest]
          ? Key extends keyof T
            ? { [Own in keyof T]: Own extends Key ? Edited<T[Own], Rest, Kind, Value> : T[Own] }
            : Kind extends 'add' | 'set'
              ? Simplify<T & Field<Key, Edited<Record<never, never>, Rest, Kind, Value>>>
              : T
          : T;

type Applied<T, Item> = Item extends (document: never) => infer Result
  ? Result
  : Item extends { readonly '~does': Edit<infer Kind, infer P extends string, infer Argument, infer Accepted> }
    ? Kind extends 'add'
      ? Edited<T, PathKeys<P>, 'add', Mutable<Argument>>
      : [Found<T, PathKeys<P>>] extends [never]
        ? Kind extends 'delete'
          ? T
          : StepProblem<`There is no field "${P}" to ${Kind & string} at this step.`>
        : Kind extends 'rename'
          ? Edited<Edited<T, PathKeys<P>, 'delete', never>, PathKeys<Argument>, 'set', Found<T, PathKeys<P>>>
          : [CurrentValue<T, P>] extends [Accepted]
            ? Edited<T, PathKeys<P>, Kind, Argument>
            : StepProblem<`The function for "${P}" does not accept what the field holds at this step.`>
    : T;

/** The type of a document after a list of steps. */
type AfterSteps<T, Steps> = [T] extends [StepProblem<string>]
  ? T
  : Steps extends readonly [infer First, ...infer Rest]
    ? AfterSteps<Applied<T, First>, Rest>
    : T;

type Misfits<Result, Next> = {
  [Key in keyof Next & string]-?: [Result] extends [Pick<Next, Key>] ? never : Key;
}[keyof Next & string];

/** `unknown` when a result fits the next schema, and otherwise a sentence that says why not. */
export type Fits<Result, Next> = [Result] extends [StepProblem<infer Sentence>]
  ? Sentence
  : [Result] extends [Next]
    ? unknown
    : [Misfits<Result, Next>] extends [never]
      ? 'The upgraded document does not fit the new schema.'
      : `The upgraded document does not fit the new schema at "${Misfits<Result, Next>}".`;

/** A list of unknown length cannot be followed, and is checked only when it runs. */
export type StepsFit<T, Steps extends readonly unknown[], Next> = number extends Steps['length']
  ? unknown
  : Fits<AfterSteps<T, Steps>, Next>;
