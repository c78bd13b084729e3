import * as v from 'valibot';
import { addField, collection, defineSchema, renameField, type Schema } from 'varve/schema';

const CityV1 = v.object({ id: v.number(), name: v.string(), country: v.string(), population: v.number() });
const CityV2 = v.object({ ...CityV1.entries, tags: v.array(v.string()) });
const CityV3 = v.object({ ...v.omit(CityV2, ['name']).entries, title: v.string() });

export type City = v.InferOutput<typeof CityV1>;

/** It changes both indexed fields, so an index left over from v1 gives wrong rows in the wrong order. */
function toV2(city: City): v.InferOutput<typeof CityV2> {
  return { ...city, country: city.country.toLowerCase(), population: Math.round(city.population / 1000), tags: [] };
}

const citiesV1 = collection(CityV1).index(['country', 'population']);
const citiesV2 = citiesV1.version(2, CityV2, toV2);
const citiesV3 = citiesV2.version(3, CityV3, [renameField('name', 'title')]);

const reversibleCities = citiesV1.version(2, CityV3, [renameField('name', 'title'), addField('tags', [])], {
  reversible: true,
});

/** No release changes this collection, so it goes on working in an outdated tab. */
const notes = collection(
  v.object({ id: v.string(), text: v.string(), likes: v.optional(v.number(), 0), file: v.optional(v.blob()) }),
);

export const releases = {
  v1: defineSchema({ cities: citiesV1, notes }),
  'v1-name-index': defineSchema({ cities: citiesV1.index('name'), notes }),
  v2: defineSchema({ cities: citiesV2, notes }),
  'v2-reversible': defineSchema({ cities: reversibleCities, notes }),
  v3: defineSchema({ cities: citiesV3, notes }),
};

export type Release = keyof typeof releases;

/** The page passes its release as the worker's name. */
export function chosenRelease(): Schema {
  if (!Object.hasOwn(releases, self.name)) throw new Error(`There is no release "${self.name}".`);
  return releases[self.name as Release];
}
