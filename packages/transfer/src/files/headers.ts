import { NO_VALUE } from './column-type';
import { readDate } from './dates';
import { unguarded } from './formulas';
import { numeral } from './numbers';
import type { TableRecord } from './records';

/** The names in a header row. One that is repeated gets a number: `Currency`, `Currency 2`. */
export function namesIn({ cells }: TableRecord): string[] {
  const names = cells.map((cell) => unguarded(cell).trim());
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let number = (lastNumber.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} ${number}`)) number++;
    lastNumber.set(name, number);
    return name && number > 1 ? `${name} ${number}` : name;
  });
}

type Kind = 'number' | 'date' | 'code' | 'text';

function kindOf(cell = ''): Kind | undefined {
  const text = cell.trim();
  if (NO_VALUE.test(text)) return undefined;
  if (numeral(text, '.') ?? numeral(text, ',')) return 'number';
  if ((['dmy', 'mdy'] as const).some((order) => readDate(text, order, { centuryStart: 1950 }))) return 'date';
  return /^(true|false|[^\s@]+@[^\s@]+\.\w+|https?:\S+|[\da-f-]{24,}|\d\d?:\d\d(:\d\d)?)$/i.test(text)
    ? 'code'
    : 'text';
}

const isYear = (cell: string): boolean => /^(18|19|20|21)\d\d$/.test(cell.trim());

/** Numbers name columns when they are years above other figures, or go up in even steps. */
function areLabels(cells: readonly string[], below: readonly string[], hasTitle: boolean): boolean {
  if (cells.every(isYear) && !below.every(isYear)) return true;
  const [first, ...rest] = cells.map(Number);
  const step = rest[0] - first;
  const isEven = step > 0 && rest.every((value, at) => Math.abs(value - first - step * (at + 1)) < 1e-9);
  return isEven && (first === 0 || (hasTitle && rest.length > 1));
}

/** Whether a first row is data like the rows under it. A table of nothing but words cannot be told from one with a header. */
export function isData({ cells }: TableRecord, rows: readonly TableRecord[]): boolean {
  const others = rows.filter((row) => row.cells.join() !== cells.join());
  const columns = cells.map((cell, at) => {
    const below = others.map((row) => row.cells[at]).filter(kindOf);
    const kinds = below.map(kindOf);
    const usual = [...new Set(kinds)].find((kind) => kinds.filter((each) => each === kind).length * 2 > kinds.length);
    return { cell, below, kind: kindOf(cell), usual };
  });
  if (others.length === 0)
    return columns.some(({ kind }) => kind === 'date') && columns.some(({ kind }) => kind === 'number');
  if (columns.some(({ kind, usual }) => kind && usual && usual !== 'text' && kind !== usual)) return false;
  const alike = columns.filter(({ kind, usual }) => kind && kind === usual);
  if (alike.some(({ kind }) => kind === 'date' || kind === 'code')) return true;
  const numeric = alike.filter(({ kind }) => kind === 'number');
  if (numeric.length === 0)
    return alike.some(
      ({ cell, below }) => below.filter((each) => each === cell).length > Math.max(1, below.length / 2),
    );
  const [labels, figures] = [numeric.map(({ cell }) => cell), numeric.flatMap(({ below }) => below)];
  return !areLabels(labels, figures, columns[0].kind !== 'number');
}
