import type { City } from './city.ts';

const STANDING = { town: 0, seat: 0.4, capital: 1 };

export const LIKENESS_DIMENSIONS = 6;

/** A vector that is near those of places with a like size, standing, latitude and part of the world. */
export function likeness({ population, kind, latitude, longitude }: City): number[] {
  const north = (latitude * Math.PI) / 180;
  const east = (longitude * Math.PI) / 180;
  const onGlobe = [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  return [2 * Math.log10(population + 100), STANDING[kind], 3 * Math.abs(north), ...onGlobe];
}
