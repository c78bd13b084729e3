import { isPlainObject, tagOf } from '@varve/document';
import {
  type AnyConverter,
  checkConverter,
  convertPart,
  type Direction,
  expected,
  Misfit,
  type ValueConverter,
} from './value-converter';

function convertList<Result>(items: AnyConverter | undefined, direction: Direction, list: unknown): Result[] {
  if (!Array.isArray(list)) throw expected('an array', list);
  return Array.from(list, (item, at) => convertPart(items, direction, at, item));
}

/**
 * Makes a converter for an array from the converter of its elements.
 *
 * @example
 * ```ts
 * import { classConverter, listOf } from 'varve/classes';
 *
 * class Stop {
 *   city = '';
 * }
 * class Trip {
 *   stops: Stop[] = [];
 * }
 * const trip = classConverter(Trip, { stops: listOf(classConverter(Stop)) });
 * ```
 */
export function listOf<Value, Stored>(
  items: ValueConverter<Value, Stored, NoInfer<Value>>,
): ValueConverter<Value[], Stored[], readonly Value[]> {
  checkConverter(items, 'listOf');
  return {
    toDocument: (list) => convertList(items, 'toDocument', list),
    fromDocument: (list) => convertList(items, 'fromDocument', list),
  };
}

/**
 * Makes a converter that stores a Set as an array, so that filters and indexes reach its elements.
 *
 * @example
 * ```ts
 * import { classConverter, setOf } from 'varve/classes';
 *
 * class Trip {
 *   tags = new Set<string>();
 * }
 * const trip = classConverter(Trip, { tags: setOf<string>() });
 * ```
 */
export function setOf<Value, Stored = Value>(
  items?: ValueConverter<Value, Stored, NoInfer<Value>>,
): ValueConverter<Set<Value>, Stored[], ReadonlySet<Value>> {
  if (items !== undefined) checkConverter(items, 'setOf');
  return {
    toDocument: (set) => {
      if (tagOf(set) !== 'Set') throw expected('a Set', set);
      return convertList(items, 'toDocument', [...set]);
    },
    fromDocument: (list) => new Set(convertList<Value>(items, 'fromDocument', list)),
  };
}

/**
 * Makes a converter that stores a Map as an object, so that paths reach its values. If its keys are not strings, give a
 * converter for them too.
 *
 * @example
 * ```ts
 * import { classConverter, mapOf } from 'varve/classes';
 *
 * class Stop {
 *   city = '';
 * }
 * class Trip {
 *   stopsByDay = new Map<string, Stop>();
 * }
 * const trip = classConverter(Trip, { stopsByDay: mapOf(classConverter(Stop)) });
 * ```
 */
export function mapOf<Value, Stored, Key = string, StoredKey extends string = string>(
  values: ValueConverter<Value, Stored, NoInfer<Value>>,
  keys?: ValueConverter<Key, StoredKey, NoInfer<Key>>,
): ValueConverter<Map<NoInfer<Key>, Value>, Record<string, Stored>, ReadonlyMap<NoInfer<Key>, Value>> {
  checkConverter(values, 'mapOf');
  if (keys !== undefined) checkConverter(keys, 'mapOf');
  return {
    toDocument: (map) => {
      if (tagOf(map) !== 'Map') throw expected('a Map', map);
      const stored = new Map<string, Stored>();
      for (const [key, value] of map) {
        const name = convertPart(keys, 'toDocument', key, key);
        if (typeof name !== 'string') throw new Misfit('has a key that is not a string. Give mapOf a key converter');
        if (stored.has(name)) throw new Misfit('is stored under the same key as another', [name]);
        stored.set(name, convertPart(values, 'toDocument', name, value));
      }
      return Object.fromEntries(stored);
    },
    fromDocument: (stored) => {
      if (!isPlainObject(stored)) throw expected('an object', stored);
      return new Map(
        Object.entries(stored).map(([name, value]): [Key, Value] => [
          convertPart(keys, 'fromDocument', name, name),
          convertPart(values, 'fromDocument', name, value),
        ]),
      );
    },
  };
}
