import type { Leaf, PathKeys, Simplify, Without } from '@varve/document';

/** What a step does, for the compiler. */
export interface Edit<Kind, Path, Argument = never, Accepted = unknown> {
  readonly kind: Kind;
  readonly path: Path;
  readonly argument: Argument;
  readonly accepts: (value: Accepted) => void;
}

/** A declarative step. `Document` is what its callback is given. The fields exist only for the compiler. */
export interface Step<Document, Does = Edit<string, string, unknown, never>> {
  readonly '~reads': { bivariant(document: Document): void }['bivariant'];
  readonly '~does': Does;
}

/** One item of the array that `version` takes. */
export type StepOrTransform<Document> = Step<Document> | { bivariant(document: Document): object }['bivariant'];

/** A step that cannot apply. The compiler prints its sentence. */
export interface StepProblem<Sentence> {
  readonly '~problem': Sentence;
}

type Mutable<T> = T extends Leaf ? T : { -readonly [Key in keyof T]: Mutable<T[Key]> };

/** The value at a path, for each element where the path crosses an array. */
type Found<T, Keys> = Keys extends [infer Key, ...infer Rest]
  ? unknown extends T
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

type Field<Key, Value> = undefined extends Value ? { [_ in Key & string]?: Value } : { [_ in Key & string]: Value };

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

type Edited<T, Keys, Kind, Value> = unknown extends T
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
