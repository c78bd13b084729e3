import { show } from '@varve/document';
import { isSameCurrency, splitCurrency } from './currencies';
import { ordersOf, readDate, usualOrderOf } from './dates';
import { badFile } from './faults';
import type { DateOrder, Decimal, ImportFileOptions } from './import-options';
import { numeral } from './numbers';

function only<Item>(items: ReadonlySet<Item>): Item | undefined {
  return items.size === 1 ? [...items][0] : undefined;
}

/** How one column spells its values, as learnt from the cells that can be read in only one way. */
export class Conventions {
  readonly decimals = new Set<Decimal>();
  /** What the other columns of numbers show. */
  neighbours: ReadonlySet<Decimal> = new Set();
  private readonly orders = new Set<DateOrder>();
  private currency: string | undefined;

  constructor(
    private readonly options: ImportFileOptions,
    private readonly delimiter?: string,
  ) {}

  noteNumber(text: string): void {
    if (!/[.,]/.test(text)) return;
    const [point, comma] = [numeral(text, '.'), numeral(text, ',')];
    if (!point !== !comma) this.decimals.add(point ? '.' : ',');
  }

  noteDate(text: string): void {
    const orders = ordersOf(text);
    if (orders.length === 1) this.orders.add(orders[0]);
  }

  numeral(text: string): string | undefined {
    const digits = this.digitsOf(text);
    const [, currency] = digits === undefined ? [] : splitCurrency(text);
    this.currency ??= currency;
    if (!currency || isSameCurrency(currency, this.currency as string)) return digits;
    throw badFile(
      `The column mixes ${this.currency} and ${currency}. Read it as a string with the option types`,
      'types',
    );
  }

  private digitsOf(text: string): string | undefined {
    if (this.options.decimal) return numeral(text, this.options.decimal);
    const point = numeral(text, '.');
    if (point === text && this.decimals.size === 1 && this.decimals.has('.')) return point;
    const comma = numeral(text, ',');
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    const shown = this.decimals.size > 0 ? this.decimals : this.neighbours;
    // With nothing else to go by, the mark that usually goes with the delimiter is a decimal mark.
    const usual = this.delimiter?.[0] === ';' ? ',' : '.';
    const decimal = shown.size > 0 ? only(shown) : text.includes(usual) && usual;
    if (decimal) return decimal === '.' ? point : comma;
    throw badFile(`${show(text)} could be ${point} or ${comma}. Pass decimal: '.' or ','`, 'decimal');
  }

  date(text: string): Date | undefined {
    const { options } = this;
    const possible = options.dateOrder ? [] : ordersOf(text);
    if (possible.length === 0) return readDate(text, options.dateOrder ?? 'dmy', options);
    // Past the surveyed start of a stream, the first date to need an order fixes it.
    const first = possible.length === 1 ? possible[0] : usualOrderOf(text);
    if (this.orders.size === 0 && first) this.orders.add(first);
    const order = only(this.orders);
    if (order && possible.includes(order)) return readDate(text, order, options);
    const problem = this.orders.size > 0 ? 'is among dates that disagree on whether they have' : 'could have';
    throw badFile(`${show(text)} ${problem} the day or the month first. Pass dateOrder: 'dmy' or 'mdy'`, 'dateOrder');
  }
}
