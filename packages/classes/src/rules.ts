import { type Simplify, show, VarveError } from '@varve/document';
import { type AnyConverter, checkConverter } from './value-converter';

export interface Ignored {
  readonly ignored: true;
}

export interface Renamed<Key extends string, Converter> {
  readonly key: Key;
  readonly converter: Converter;
}

/**
 * Keeps a property out of the document.
 *
 * @example
 * ```ts
 * import { classConverter, ignored } from 'varve/classes';
 *
 * class Row {
 *   title = '';
 *   isSelected = false;
 * }
 * const row = classConverter(Row, { isSelected: ignored() });
 * ```
 */
export function ignored(): Ignored {
  return { ignored: true };
}

/**
 * Stores a property under another key, through a converter if one is given.
 *
 * @example
 * ```ts
 * import { classConverter, renamed } from 'varve/classes';
 *
 * class User {
 *   fullName = '';
 * }
 * const user = classConverter(User, { fullName: renamed('full_name') });
 * ```
 */
export function renamed<const Key extends string, Converter extends AnyConverter | undefined = undefined>(
  key: Key,
  converter?: Converter,
): Renamed<Key, NoInfer<Converter>> {
  if (typeof key !== 'string' || key === '')
    throw new VarveError('invalid-argument', `renamed needs the stored key, not ${show(key)}.`);
  if (converter !== undefined) checkConverter(converter, 'renamed');
  return { key, converter: converter as Converter };
}

interface ConverterFor<Value> {
  readonly toDocument: (value: Value) => unknown;
  readonly fromDocument: (stored: never) => Value;
}

type Rule<Value> = ConverterFor<Value> | Renamed<string, ConverterFor<Value> | undefined> | Ignored;

/** How the properties of a class are stored, where that is not as they are. */
export type Rules<Instance> = { readonly [Key in keyof Instance]?: Rule<NonNullable<Instance[Key]>> };

/** No rule is `unknown` and not undefined, which without `strictNullChecks` would pass for every kind of rule. */
type RuleAt<Given, Key> = Key extends keyof Given ? Given[Key] : unknown;

/** The properties of an instance that are stored. */
export type Fields<Instance, Given> = {
  [Key in keyof Instance as RuleAt<Given, Key> extends Ignored
    ? never
    : NonNullable<Instance[Key]> extends (...parameters: never) => unknown
      ? never
      : Key & string]: Instance[Key];
};

type StoredValue<Value, Rule> =
  Rule extends Renamed<string, infer Converter>
    ? StoredValue<Value, Converter>
    : Rule extends { readonly toDocument: (value: never) => infer Stored }
      ? Stored | Extract<Value, null | undefined>
      : Value;

type Stored<Kept, Given> = {
  -readonly [Key in keyof Kept as RuleAt<Given, Key> extends Renamed<infer Name, unknown> ? Name : Key]: StoredValue<
    Kept[Key],
    RuleAt<Given, Key>
  >;
};

/** The document that a class and its rules describe. */
export type StoredForm<Instance, Given> = Simplify<Stored<Fields<Instance, Given>, Given>>;
