import { describeOpaque, isFields } from './notation';

export const count = (value: number): string => value.toLocaleString('en');
export const counted = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
export const documents = (value: number): string => counted(value, 'document');

export function bytes(value: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${Number((value / 1000 ** power).toFixed(1))} ${['bytes', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** One short line, however large the value is. */
export function preview(value: unknown, depth = 0): string {
  const list = <Item>(items: Item[], show: (item: Item) => string): string =>
    depth > 1 ? '…' : items.slice(0, 6).map(show).join(', ') + (items.length > 6 ? ', …' : '');
  const inner = (item: unknown): string => preview(item, depth + 1);
  if (typeof value === 'string') return value.length > 200 ? `${value.slice(0, 200)}…` : value;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof Set) return `Set {${list([...value], inner)}}`;
  if (!(value instanceof Map) && !isFields(value)) return describeOpaque(value);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return `${value instanceof Map ? 'Map ' : ''}{${list(entries, ([key, item]) => `${inner(key)}: ${inner(item)}`)}}`;
}
