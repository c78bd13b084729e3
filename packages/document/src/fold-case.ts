const BEYOND_ASCII = /[\u0080-\uffff]/;

/**
 * The one locale-free case fold behind filters, indexes and uniqueness. The trip through upper case joins
 * "ß" with "ss"; a final sigma and the dot of "İ" are levelled by hand, so that prefixes fold like whole words.
 */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (!BEYOND_ASCII.test(lower)) return lower;
  return lower.toUpperCase().toLowerCase().replaceAll('ς', 'σ').replaceAll('i\u0307', 'i');
}

/** Folds a string, or the strings of an array. Other values have no case. */
export function foldValue(value: unknown): unknown {
  if (typeof value === 'string') return foldCase(value);
  return Array.isArray(value) ? value.map(foldValue) : value;
}
