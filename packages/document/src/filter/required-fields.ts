import { isPlainObject } from '../values';

/** The conditions on fields that every match of some filters must meet, as they were written. */
export function requiredFields(filters: readonly unknown[]): [path: string, condition: unknown][] {
  return filters
    .flatMap((filter) => (isPlainObject(filter) ? Object.entries(filter) : []))
    .flatMap(([key, value]) =>
      key === '$and' && Array.isArray(value) ? requiredFields(value) : key[0] === '$' ? [] : [[key, value]],
    );
}
