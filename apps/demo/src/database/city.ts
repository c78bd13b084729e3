import * as v from 'valibot';

export const CityV1 = v.object({
  id: v.number(),
  name: v.pipe(v.string(), v.regex(/\S/, 'A city needs a name')),
  country: v.pipe(v.string(), v.regex(/^[A-Z]{2}$/, 'A country is two capital letters')),
  kind: v.picklist(['capital', 'seat', 'town']),
  population: v.pipe(
    v.number(),
    v.safeInteger('A population is a whole number'),
    v.minValue(0, 'A population cannot be negative'),
  ),
  longitude: v.pipe(v.number(), v.minValue(-180), v.maxValue(180)),
  latitude: v.pipe(v.number(), v.minValue(-90), v.maxValue(90)),
});
export const CityV2 = v.object({ ...CityV1.entries, tags: v.array(v.string()) });
export const CityV3 = v.object({ ...CityV2.entries, hemisphere: v.picklist(['north', 'south']) });

/** What every version has, and so what the page can count on. */
export type City = v.InferOutput<typeof CityV1>;

/** A city as it is downloaded. */
export type CityRow = readonly [
  id: number,
  name: string,
  country: string,
  kind: City['kind'],
  population: number,
  longitude: number,
  latitude: number,
];
