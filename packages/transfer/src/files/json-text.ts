import { formatPath, isPlainObject, type Segments, tagOf, VarveError } from '@varve/document';
import { EXTENDED_KEY } from './extended-json';

/** The text that stands for a value which JSON lacks, and which a schema turns back into it. */
export function spelling(value: unknown): string | undefined {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  return value instanceof Date ? (value.toJSON() ?? undefined) : undefined;
}

function keyText(key: string): string {
  const text = JSON.stringify(key);
  return key[0] === '$' && EXTENDED_KEY.test(text) ? text.replace('$', '\\u0024') : text;
}

/** Unlike `JSON.stringify`, it never turns a value into `{}` or `null` in silence. */
export function jsonText(value: unknown, path: Segments = []): string {
  const spelt = spelling(value);
  if (spelt !== undefined) return `"${spelt}"`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return `[${[...value].map((item, at) => jsonText(item, [...path, String(at)])).join(',')}]`;
  if (isPlainObject(value)) {
    const present = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{${present.map(([key, item]) => `${keyText(key)}:${jsonText(item, [...path, key])}`).join(',')}}`;
  }
  const kind = value instanceof Date ? 'invalid Date' : tagOf(value);
  throw new VarveError(
    'invalid-argument',
    `A text file cannot hold the ${kind} at "${formatPath(path)}". Leave it out with omit(), or use exportDatabase.`,
    { path: formatPath(path) },
  );
}
