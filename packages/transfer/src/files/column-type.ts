import { show } from '@varve/document';
import { badFile, type Guess } from './faults';
import type { CellType } from './import-options';
import { fitsNumber, numeral } from './numbers';

export const NO_VALUE = /^(|null|none|nil|na|n\/a|n\.a\.|#n\/a|\\n|-|–|—)$/i;
export const NOT_FINITE = /^(nan|[+-]?inf(inity)?)$/i;

/** So many cells say whether a column of text is mostly amounts. */
const SAMPLE = 100;
const ADDRESS = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;
const VERSION = /^\d{1,4}(\.\d{1,3})?$/;
const NAMES_LABELS = /(^|[^a-z])(ver|version|release|section|chapter|clause|firmware|build)s?$/;
const NAMES_AMOUNTS =
  /amount|price|cost|total|balance|fee|tax|value|rate|debit|credit|weight|score|percent|betrag|preis|saldo|prix|montant|importe|precio|(^|[^a-z])(sum|qty|lat|lon|lng)|[%\p{Sc}]/u;

function isJson(text: string): boolean {
  try {
    return /^[[{]/.test(text) && typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

/** Stricter than reading a number field: 00501, +4930 and a long serial number would not survive as numbers. */
function plainType(text: string): CellType {
  if (/^(true|false)$/i.test(text)) return 'boolean';
  const digits = /^[-−]?(?!0\d)[\d.,][\d.,'’\u00a0\u202f]*(e[+-]\d+|e\d\d?)?$/i.test(text)
    ? (numeral(text, '.') ?? numeral(text, ','))
    : undefined;
  if (digits !== undefined && fitsNumber(digits)) return 'number';
  return isJson(text) ? 'json' : 'string';
}

/** Works out the type of a column that no schema describes. It is shown cells, and then settled. */
export class ColumnType {
  /** The type that all cells have in common, but for those that say "no value". */
  type: CellType | undefined;
  private placeholder: string | undefined;
  private hasNotFinite = false;
  private readonly sample: string[] = [];
  /** The first cell that is no plain number. */
  private odd: string | undefined;
  private areAddresses = true;
  private areVersions = true;
  /** A cell such as 1.10, which as a number would be another version. */
  private padded: string | undefined;
  private readonly fractionLengths = new Set<number>();

  constructor(private readonly header: string) {}

  note(text: string): void {
    if (this.sample.length < SAMPLE) this.sample.push(text);
    if (this.type === 'string') return;
    const type = plainType(text);
    if (type === 'string' && NO_VALUE.test(text)) {
      this.placeholder ??= text;
      return;
    }
    if (type === 'string' && NOT_FINITE.test(text)) {
      this.hasNotFinite = true;
      return;
    }
    if (type !== 'number') this.odd ??= text;
    this.type = (this.type ?? type) === type ? type : 'string';
    this.areAddresses &&= ADDRESS.test(text);
    this.areVersions &&= VERSION.test(text);
    if (!this.areVersions) return;
    const [, fraction] = text.split('.');
    if (fraction) this.fractionLengths.add(fraction.length);
    if (fraction?.endsWith('0') && (this.padded?.endsWith('.0') ?? true)) this.padded = text;
  }

  settle(): Guess[] {
    const guess = (message: string): Guess[] => [{ column: this.header, option: 'types', message }];
    const name = this.header.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
    const { padded, placeholder } = this;
    const isNumber = this.type === 'number';
    if ((isNumber && this.areAddresses) || (this.type === 'json' && placeholder)) this.type = 'string';
    if (!isNumber && this.hasNotFinite) this.type = 'string';
    const amounts = this.sample.filter((text) => !/^[0+]\d/.test(text) && (numeral(text, '.') ?? numeral(text, ',')));
    const isSpoilt =
      this.type === 'string' && this.odd && !/^0\d/.test(this.odd) && amounts.length * 2 > this.sample.length;
    const guesses = isSpoilt ? guess(`It looks like numbers, but was kept as text because of ${show(this.odd)}.`) : [];
    if (isNumber && this.areVersions && padded && (NAMES_LABELS.test(name) || !NAMES_AMOUNTS.test(name))) {
      // 2.0 is how many programs write a whole number, and amounts have all as many decimals.
      const isOdd = !padded.endsWith('.0');
      if (NAMES_LABELS.test(name) || (isOdd && this.fractionLengths.size > 1)) this.type = 'string';
      if (this.type === 'string')
        guesses.push(...guess(`It was kept as text, since ${show(padded)} may be a version.`));
      else if (isOdd) guesses.push(...guess(`It was read as numbers, so ${show(padded)} became ${Number(padded)}.`));
    }
    this.type ??= 'string';
    if (placeholder && this.type !== 'string')
      guesses.push(...guess(`${show(placeholder)} was read as an empty cell.`));
    return guesses;
  }

  /** Whether a cell stands for no value. Only the start of a stream is surveyed, so a later cell can prove the type wrong. */
  isEmpty(text: string): boolean {
    if (!text || this.type === 'string' || plainType(text) === this.type) return false;
    if (NO_VALUE.test(text)) return true;
    if (this.type === 'number' && NOT_FINITE.test(text)) return false;
    throw badFile(`${show(text)} is not a ${this.type}, as the cells above are. Pass the option types`, 'types');
  }
}
