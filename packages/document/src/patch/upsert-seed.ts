import { holdsOperators } from '../filter/parse-filter';
import { requiredFields } from '../filter/required-fields';
import { compilePatch } from './compile-patch';

/** What an upsert starts from when its filters find nothing: the fields that they require to equal a value. */
export function upsertSeed(filters: readonly unknown[]): unknown {
  const fields = requiredFields(filters).flatMap(([path, condition]) => {
    const value = holdsOperators(condition) ? condition.$eq : condition instanceof RegExp ? undefined : condition;
    return value === undefined ? [] : [[path, value]];
  });
  return compilePatch({ $set: Object.fromEntries(fields) })({});
}
