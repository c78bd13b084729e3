import * as v from 'valibot';
import { addField, collection, defineSchema, renameField } from 'varve/schema';
import { City } from '../city';

const Renamed = v.object({ ...v.omit(City, ['population']).entries, people: v.number(), tags: v.array(v.string()) });
const cities = collection(City, { id: 'cityId' });
const steps = [renameField('population', 'people'), addField('tags', [])] as const;

export const schemas = {
  older: defineSchema({ cities: cities.index('population') }),
  newer: defineSchema({ cities: cities.version(2, Renamed, steps, { reversible: true }).index('people') }),
};
