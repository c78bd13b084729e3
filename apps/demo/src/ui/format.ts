const regions = new Intl.DisplayNames('en', { type: 'region' });

export function formatNumber(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 0 });
}

export function countryName(code: string): string {
  return regions.of(code) ?? code;
}
