import { splitCurrency } from './currencies';
import type { Decimal } from './import-options';

function pattern(point: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group}'’\s]\d{3})+|[1-9]\d?(?:${group}\d\d)+${group}\d{3}`;
  return new RegExp(String.raw`^([+-]?)(?=${point}?\d)(\d*|${grouped})(?:${point}(\d*))?(?:e([+-]?\d+))?(\s?%)?$`, 'i');
}

const PATTERNS = { '.': /* @__PURE__ */ pattern('\\.', ','), ',': /* @__PURE__ */ pattern(',', '\\.') };
const LONGEST = 4096;

/** A spelling of a number in the notation that `Number` and `BigInt` read, if it is one with this decimal mark. */
export function numeral(text: string, decimal: Decimal): string | undefined {
  if (text.length > LONGEST) return undefined;
  if (/^-?\d+$/.test(text)) return text;
  const [amount] = splitCurrency(text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')));
  const plain = amount.replace('−', '-').replace(/^\((.+)\)$|^([^-]+)-$/, '-$1$2');
  const match = PATTERNS[decimal].exec(plain);
  if (!match) return undefined;
  const [, sign, whole, fraction, exponent = '0', percent] = match;
  const power = Number(exponent) - (percent ? 2 : 0);
  return `${sign === '-' ? sign : ''}${whole.replace(/\D/g, '') || 0}${fraction ? `.${fraction}` : ''}${power ? `e${power}` : ''}`;
}

/** False for a whole number that would lose digits, or a number out of range. */
export function fitsNumber(digits: string): boolean {
  const value = Number(digits);
  if (!Number.isFinite(value)) return false;
  if (Number.isSafeInteger(value) || !/^-?\d+$/.test(digits)) return true;
  return String(value) === digits || BigInt(value) === BigInt(digits);
}
