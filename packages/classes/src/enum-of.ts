import { isPlainObject, show, VarveError } from '@varve/document';
import { expected, type ValueConverter } from './value-converter';

/**
 * Makes a converter for an enum, or for an object of constants. It stores a member's name, so renumbering the members
 * changes no document.
 *
 * @example
 * ```ts
 * import { classConverter, enumOf } from 'varve/classes';
 *
 * enum Role {
 *   Guest,
 *   Admin,
 * }
 * class User {
 *   role = Role.Guest;
 * }
 * const user = classConverter(User, { role: enumOf(Role) });
 * ```
 */
export function enumOf<const Members extends object>(
  members: Members,
): ValueConverter<Members[keyof Members & string], keyof Members & string> {
  type Name = keyof Members & string;
  if (!isPlainObject(members))
    throw new VarveError('invalid-argument', `enumOf needs an enum or an object of constants, not ${show(members)}.`);
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof members[value] === 'number' && String(members[value]) === key;
  const entries = Object.entries(members).filter(([key, value]) => !isReverse(key, value)) as [Name, Members[Name]][];
  const values = new Map(entries);
  const names = new Map(entries.map(([name, value]) => [value, name] as const).reverse());
  const find = <Key, Found>(map: ReadonlyMap<Key, Found>, key: Key): Found => {
    if (!map.has(key)) throw expected(`one of ${[...values.keys()].join(', ')}`, key);
    return map.get(key) as Found;
  };
  return { toDocument: (value) => find(names, value), fromDocument: (name) => find(values, name) };
}
