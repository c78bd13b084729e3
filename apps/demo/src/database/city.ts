import * as v from 'valibot';

/** Each message is shown to the user as it is. */
const missing = ({ expected }: v.ObjectIssue): string => `A place needs a value for ${expected}.`;
const degrees = (most: number, name: string) =>
  v.message(v.pipe(v.number(), v.minValue(-most), v.maxValue(most)), `A ${name} lies between -${most} and ${most}.`);

export const CityV1 = v.object(
  {
    id: v.number('An id is a number.'),
    name: v.message(v.pipe(v.string(), v.regex(/\S/)), 'A city needs a name.'),
    country: v.message(v.pipe(v.string(), v.regex(/^[A-Z]{2}$/)), 'A country is two capital letters.'),
    kind: v.picklist(['capital', 'seat', 'town'], 'A kind is capital, seat or town.'),
    population: v.message(
      v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
      'A population is a whole number, 0 or more.',
    ),
    longitude: degrees(180, 'longitude'),
    latitude: degrees(90, 'latitude'),
  },
  missing,
);
export const CityV2 = v.object(
  { ...CityV1.entries, tags: v.message(v.array(v.string()), 'Tags are a list of words.') },
  missing,
);
export const CityV3 = v.object(
  { ...CityV2.entries, hemisphere: v.picklist(['north', 'south'], 'A hemisphere is north or south.') },
  missing,
);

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
