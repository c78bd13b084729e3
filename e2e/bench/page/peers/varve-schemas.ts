import * as v from 'valibot';
import { addField, collection, defineSchema } from 'varve/schema';
import { City } from '../city';
import { grow, type Release } from '../peer';

const base = collection(City, { id: 'cityId' }).index('population').index('country').index('name');
const TaggedCity = v.object({ ...City.entries, tags: v.array(v.string()) });

/** Functions, so that a worker's start-up pays for one schema only. */
export const schemas = {
  base: () => defineSchema({ cities: base }),
  regional: () => defineSchema({ cities: base.index(['country', 'adminCode', 'population']) }),
  tagged: () => defineSchema({ cities: base.version(2, TaggedCity, [addField('tags', [])]) }),
  grown: () =>
    defineSchema({ cities: base.version(2, City, (city) => ({ ...city, population: grow(city.population) })) }),
} satisfies Record<Release, unknown>;
