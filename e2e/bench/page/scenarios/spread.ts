import type { City } from '../city';
import type { Context } from './scenario';

export const SINGLE_CALLS = 300;

/** Cities from all over the collection, so that no peer gains from their being stored together. */
export async function spreadOfCities({ loadCities }: Context): Promise<City[]> {
  const cities = await loadCities();
  return Array.from({ length: SINGLE_CALLS }, (_, at) => cities[Math.floor((at * cities.length) / SINGLE_CALLS)]);
}
