// This file runs in the worker. The page imports only its types.
import * as v from 'valibot';
import { addField, collection, defineSchema, type Schema } from 'varve/schema';
import type { Release } from './release';

const CityV1 = v.object({
  id: v.number(),
  name: v.pipe(v.string(), v.regex(/\S/, 'A city needs a name')),
  country: v.string(),
  population: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  latitude: v.number(),
  longitude: v.number(),
});
const CityV2 = v.object({ ...CityV1.entries, tags: v.array(v.string()) });
const CityV3 = v.object({ ...CityV2.entries, hemisphere: v.picklist(['north', 'south']) });

/** What every version has, and so what the page can count on. */
export type City = v.InferOutput<typeof CityV1>;

export type Atlas = Schema<{ cities: ReturnType<typeof collection<typeof CityV1>> }, Record<never, never>>;

/** An app has one schema, the newest. The demo keeps three, so that a button can ship the next. */
export function schemaOf({ version, writeBack }: Release): Schema {
  const v1 = collection(CityV1, { writeBack })
    .index('population')
    .index(['country', 'population'])
    .index('name')
    .index('name', { name: 'name in any case', caseSensitive: false });
  // A step names the field that it touches, so the indexes stay ready.
  const v2 = v1.version(2, CityV2, [addField('tags', [])]);
  // A function could change anything, so the indexes are rebuilt in the background.
  const v3 = v2.version(3, CityV3, (city) => ({ ...city, hemisphere: city.latitude < 0 ? 'south' : 'north' }) as const);
  return defineSchema({ cities: [v1, v2, v3][version - 1] });
}
