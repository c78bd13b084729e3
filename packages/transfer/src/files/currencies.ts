const MARK = String.raw`[A-Z]{3}|(?:[A-Z]{1,2})?\p{Sc}|kr\.?|zł|Kč|Ft|lei|лв\.?|руб\.?|Fr\.|Rs\.?|Rp|元|円|원`;
const BEFORE = /* @__PURE__ */ new RegExp(String.raw`^([-+−(]?)(${MARK})\s?(?=[-+−(]?[.,]?\d)`, 'u');
const AFTER = /* @__PURE__ */ new RegExp(String.raw`([\d).,-])\s?(${MARK})([-)]?)$`, 'u');

/** For a sign that several currencies share, the codes that it may stand beside. */
const CODES: Readonly<Record<string, RegExp>> = {
  $: /D$|MXN|BRL|CLP|COP|ARS/,
  '€': /EUR/,
  '£': /GBP/,
  '¥': /JPY|CNY/,
  kr: /[SNDI][EOKS]K/,
};

let known: ReadonlySet<string> | undefined;

function isCurrency(mark: string): boolean {
  if (!/^[A-Z]{3}$/.test(mark)) return true;
  known ??= new Set(Intl.supportedValuesOf('currency'));
  return known.has(mark);
}

/** An amount without its currency, and that currency. */
export function splitCurrency(text: string): [amount: string, currency?: string] {
  if (!/[^-\d.,]/.test(text)) return [text];
  const before = BEFORE.exec(text);
  if (before && isCurrency(before[2])) return [before[1] + text.slice(before[0].length), before[2]];
  const after = AFTER.exec(text);
  return after && isCurrency(after[2]) ? [text.slice(0, after.index) + after[1] + after[3], after[2]] : [text];
}

export function isSameCurrency(a: string, b: string): boolean {
  const [one, other] = [a, b].map((mark) => mark.normalize('NFKC').replace(/\.$/, ''));
  return one === other || !!CODES[one]?.test(other) || !!CODES[other]?.test(one);
}
