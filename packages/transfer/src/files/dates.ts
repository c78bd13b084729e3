import { show } from '@varve/document';
import { badFile } from './faults';
import type { DateOrder, ImportFileOptions } from './import-options';

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?(?: \(.+\))?$/i;
const IN_ANY_ORDER = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d\d|\d{4})\.?$/;
const LONGEST = 100;

type Day = readonly [year: string, month: number, day: number];

function monthOf(name: string): number {
  return MONTHS.split(' ').findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function dayOf(text: string, order: DateOrder): Day | undefined {
  let match =
    /^(\d{4}|[+-]\d{6})(?:[-/]|\. ?|[年년] ?)(\d\d?)(?:(?:[-/]|\. ?|[月월] ?)(\d\d?)[.日일]?)?$/.exec(text) ??
    /^(\d{4})(?:(\d\d)(\d\d))?$/.exec(text);
  if (match) return [match[1], Number(match[2] ?? 1), Number(match[3] ?? 1)];
  match = IN_ANY_ORDER.exec(text);
  if (match) {
    const parts = [match[1], match[3], match[4]];
    return [parts[order.indexOf('y')], Number(parts[order.indexOf('m')]), Number(parts[order.indexOf('d')])];
  }
  match = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/\s]?([a-z]{3,})\.?,?[-/\s]?(\d\d|\d{4})$/i.exec(text);
  if (match) return [match[3], monthOf(match[2]), Number(match[1])];
  match = /^([a-z]{3,})\.?[-/\s]+(?:(\d\d?)(?:st|nd|rd|th)?,?[-/\s]+(\d\d|\d{4})|(\d{4}))$/i.exec(text);
  return match ? [match[3] ?? match[4], monthOf(match[1]), Number(match[2] ?? 1)] : undefined;
}

function fullYear(year: string, text: string, centuryStart: number | undefined): number {
  if (year.length > 2) return Number(year);
  if (centuryStart) return centuryStart + ((Number(year) + 100 - (centuryStart % 100)) % 100);
  throw badFile(`${show(text)} does not name its century. Pass centuryStart, such as 1950`, 'centuryStart');
}

/** The orders in which a date such as 03/04/2026 can be read. None if its reading does not depend on one. */
export function ordersOf(text: string): DateOrder[] {
  const match = text.length <= LONGEST && IN_ANY_ORDER.exec(text.replace(WEEKDAY, '').replace(TIME, ''));
  if (!match) return [];
  const [first, second] = [Number(match[1]), Number(match[3])];
  if (first > 12) return second <= 12 && first <= 31 ? ['dmy'] : [];
  return second > 12 ? ['mdy'] : first === second ? [] : ['dmy', 'mdy'];
}

/** `Date.parse` differs between browsers, and turns 30 February into March. */
export function readDate(text: string, order: DateOrder, options: ImportFileOptions): Date | undefined {
  if (text.length > LONGEST) return undefined;
  const time = TIME.exec(text);
  const parts = dayOf(text.slice(0, time?.index).replace(WEEKDAY, ''), order);
  if (!parts) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0, fraction = '', half, zone, sign, zoneHours = 0, zoneMinutes = 0] =
    time ?? [];
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59 || +zoneHours > 23 || +zoneMinutes > 59)
    return undefined;
  const [year, month, day] = [fullYear(parts[0], text, options.centuryStart), parts[1] - 1, parts[2]];
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  if (date.getUTCMonth() !== month || date.getUTCDate() !== day) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  if (options.timeZone === 'local' && !zone && !sign) {
    date.setFullYear(year, month, day);
    date.setHours(hour, +minutes, +seconds, milliseconds);
  } else {
    const offset = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
    date.setUTCHours(hour, +minutes - offset, +seconds, milliseconds);
  }
  return Number.isNaN(+date) ? undefined : date;
}

/** Where dates have dots, the day comes first, unless the column shows otherwise. */
export function usualOrderOf(text: string): DateOrder | undefined {
  return /(^|\s)\d\d?\. ?\d/.test(text) ? 'dmy' : undefined;
}
